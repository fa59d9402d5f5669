#include "plan/builder.h"

#include <algorithm>

#include "plan/primitive.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

using Row = Form::Row;

bool isConstant(const Row& p) { return p[1] == 0 && p[2] == 0 && p[3] == 0; }

/// Adds the polynomial a·b to `sum`. Returns false if the product has an x² or a y², which no machine can hold.
bool addProduct(Row& sum, const Row& a, const Row& b) {
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < b.size(); ++j) {
      if (a[i] == 0 || b[j] == 0) continue;
      if ((i & j) != 0) return false;
      sum[i | j] += a[i] * b[j];
    }
  }
  return true;
}

/// Rewrites the fraction `form` over the list `inputs`, to which it appends the nodes that it reads: its x may become
/// y, for example. With `share`, a node already in the list is reused. Returns nothing if the list would exceed two.
std::optional<Form> movedOnto(std::vector<PlanId>& inputs, const Form& form, bool share) {
  std::array<size_t, 2> slots{0, 0};
  for (size_t i = 0; i < form.inputs.size(); ++i) {
    size_t slot = share ? 0 : inputs.size();
    while (slot < inputs.size() && (inputs[slot] != form.inputs[i] || slots[0] == size_t{1} << slot)) ++slot;
    if (slot == 2) return std::nullopt;
    if (slot == inputs.size()) inputs.push_back(form.inputs[i]);
    slots.at(i) = size_t{1} << slot;
  }
  Form moved;
  for (size_t i = 0; i < size_t{1} << form.inputs.size(); ++i) {
    const size_t target = ((i & 1) != 0 ? slots[0] : 0) | ((i & 2) != 0 ? slots[1] : 0);
    moved.top.at(target) = form.top.at(i);
    moved.bottom.at(target) = form.bottom.at(i);
  }
  return moved;
}

/// Returns `form` with this label. A constant is labelled with its value instead, so 2·3 shows as 6, unless `label`
/// mentions a named value such as the argument t, which the user should still see.
Form labelled(Form form, Formula label) {
  form.label = form.inputs.empty() && label.letters().empty() ? Formula::of(*form.exact) : std::move(label);
  return form;
}

/// Returns the label of a·b. A constant factor is written as in a book: −x, 2x or 3x/4.
Formula productLabel(const Form& a, const Form& b) {
  if (b.is(1)) return a.label;
  return a.inputs.empty() && a.label.letters().empty() ? b.label.times(*a.exact) : a.label * b.label;
}

Error refusalOf(const Ratio& constant, const Origin& origin) {
  const Scale size = constant.scale();
  if (std::abs(size) <= kMaxDigits * scaleOf(10)) return origin.tooLong();
  return origin.beyond(size > 0 ? 1 : -1);
}

Form reciprocal(Form form, const Origin& origin) {
  std::swap(form.top, form.bottom);
  if (form.exact) {
    form.exact = 1 / *form.exact;
  } else {
    form.divides = origin;
  }
  return form;
}

/// Returns the sum or the product of two subexpressions as one machine's formula, or nothing if that would need more
/// than two inputs or the square of an input.
std::optional<Form> fused(bool adding, const Form& a, const Form& second, bool share) {
  Form result;
  result.inputs = a.inputs;
  const auto b = movedOnto(result.inputs, second, share);
  if (!b || !addProduct(result.bottom, a.bottom, b->bottom)) return std::nullopt;
  const bool linear = adding ? addProduct(result.top, a.top, b->bottom) && addProduct(result.top, a.bottom, b->top)
                             : addProduct(result.top, a.top, b->top);
  return linear ? std::optional(std::move(result)) : std::nullopt;
}

/// Returns the work to charge for a number of this length. Short numbers are free, so that an ordinary text never meets
/// the limit on long arithmetic.
int64_t workIfLong(int64_t bits) {
  constexpr int64_t kCheapBits = 4096;
  return bits > kCheapBits ? bits : 0;
}

}  // namespace

Form Form::named(Formula name) const {
  Form copy = *this;
  copy.label = std::move(name);
  return copy;
}

Form Builder::constant(const Rational& value) {
  if (bitsOf(value) > kMaxBits) throw refusalOf(Ratio(value), origin);
  longArithmetic_.spend(16 * workIfLong(bitsOf(value)), origin.span);
  return {{}, {value.get_num()}, {value.get_den()}, value, Formula::of(value)};
}

Form Builder::of(PlanId id) {
  const PlanNode& node = plan_[id];
  if (node.kind == PlanNode::Kind::Constant) return constant(*node.exact);
  return {{id}, {0, 1}, {1}, node.exact, node.label, std::nullopt, true};
}

Form Builder::add(PlanNode node, Formula label, const std::string& identity) {
  node.label = label;
  if (node.origin.label.empty()) node.origin = origin;
  return of(plan_.add(std::move(node), identity)).named(std::move(label));
}

PlanId Builder::node(const Form& form) {
  if (form.inputs.size() == 1 && form.top == Row{0, 1} && form.bottom == Row{1}) return form.inputs[0];
  PlanNode node{form.inputs.empty() ? PlanNode::Kind::Constant : PlanNode::Kind::Machine, form.inputs};
  const Row& t = form.top;
  const Row& b = form.bottom;
  node.matrix = form.inputs.size() == 2 ? Matrix{{t[3], t[1], t[2], t[0], b[3], b[1], b[2], b[0]}}
                                        : Matrix{{t[1], t[0], b[1], b[0]}};
  node.exact = form.exact;
  node.label = form.label;
  node.origin = form.divides.value_or(origin);
  node.origin.sized = node.origin.label.text() == form.label.text();
  return plan_.add(std::move(node));
}

Form Builder::sealed(const Form& form) {
  Form machine = of(node(form)).named(form.label);
  machine.bare = form.bare;
  return machine;
}

Form Builder::lettered(const Form& form, const std::string& letter) {
  return sealed(form).named(Formula::letter(letter, 0, node(form), form.label));
}

Form Builder::negate(const Form& a) const {
  Form result = a.named(-a.label);
  result.bare = false;
  for (Integer& coefficient : result.top) coefficient = -coefficient;
  if (a.exact) result.exact = -*a.exact;
  return result;
}

Form Builder::sum(const Form& a, const Form& b) {
  return labelled(combine(Operator::Add, a, b), a.is(0) ? b.label : a.label + b.label);
}

Form Builder::difference(const Form& a, const Form& b) {
  return labelled(combine(Operator::Add, a, negate(b)), a.label - b.label);
}

Form Builder::product(const Form& a, const Form& b) {
  return labelled(combine(Operator::Multiply, a, b), productLabel(a, b));
}

Form Builder::quotient(const Form& a, const Form& b) {
  if (b.is(0)) throw origin.divisionByZero();
  // A divisor whose own denominator may be zero stays a separate machine: fusing 1/(1/x) into x would hide the pole at
  // x = 0.
  const Form divisor = bottomCannotVanish(b) ? b : sealed(b);
  return labelled(combine(Operator::Divide, a, divisor), b.is(1) ? a.label : a.label / b.label);
}

Form Builder::power(const Form& base, int64_t exponent) {
  const Formula label = base.label.power(Formula::of(Rational(toInteger(exponent))));
  if (exponent < 0) return quotient(constant(1), power(base, -exponent)).named(label);
  // x⁰ is built as 0·x + 1, so that x is still read and an error in it is still reported.
  if (exponent == 0) return sum(product(constant(0), base), constant(1)).named(label);
  if (exponent == 1) return base;
  if (exponent % 2 != 0) return product(power(base, exponent - 1), base).named(label);
  const Form half = sealed(power(base, exponent / 2));
  return labelled(product(half, half), label);
}

Form Builder::apply(const Primitive& function, const Form& argument, int64_t n) {
  const PlanId input = node(argument.exact ? constant(*argument.exact).named(argument.label) : argument);
  PlanNode call{.kind = PlanNode::Kind::Function, .inputs = {input}, .n = n, .function = &function};
  return add(std::move(call), function.of(argument.label, n), function.name);
}

Form Builder::tower(Tower tower, const std::optional<Form>& argument, const std::string& identity,
                    const Formula& value) {
  const std::string name = tower.series.name;
  PlanNode level{.kind = PlanNode::Kind::Level, .n = 1, .tower = std::make_shared<const Tower>(std::move(tower))};
  if (argument) level.inputs = {node(*argument)};
  // The tower's name in formulas, such as y₁, carries the id of its node. A new node gets the next id, but add() may
  // find an equal node instead, so the name is made again from the id that it returns.
  const Form made = add(std::move(level), Formula::letter(name, 1, plan_.nodes.size(), value), identity);
  return of(made.inputs[0]).named(Formula::letter(name, 1, made.inputs[0], value));
}

Form Builder::withFallback(const Form& value, const Primitive& function, const std::vector<Form>& arguments) {
  if (value.exact) return value;
  PlanNode call{.kind = PlanNode::Kind::Function, .function = &function};
  for (const Form& argument : arguments) call.inputs.push_back(node(argument));
  plan_.fallbacks.emplace(node(value), node(add(std::move(call), value.label, function.name)));
  return value;
}

bool Builder::bottomCannotVanish(const Form& form) const {
  if (form.exact || isConstant(form.bottom)) return true;
  const auto& source = plan_[form.inputs[0]].terms;
  return form.inputs.size() == 1 && source && source->endless;
}

Form Builder::combine(Operator op, Form a, Form second) {
  const bool adding = op == Operator::Add;
  while (true) {
    const Form b = op == Operator::Divide ? reciprocal(second, origin) : second;
    for (const bool share : {true, false}) {
      auto result = fused(adding, a, b, share);
      if (!result) continue;
      // The gcd can be skipped for the square of a fraction, or its sum with a whole number: both are in lowest terms.
      const bool lowest =
          result->inputs.empty() && (adding ? a.bottom[0] == 1 || b.bottom[0] == 1 : a.exact == b.exact);
      tidy(*result, lowest);
      if (result->inputs.empty()) {
        result->exact = Rational(result->top[0], result->bottom[0]);
      } else if (a.exact && b.exact) {
        result->exact = constant(adding ? Rational(*a.exact + *b.exact) : Rational(*a.exact * *b.exact)).exact;
      }
      result->divides = a.divides ? a.divides : b.divides;
      if (a.divides && b.divides) result->divides = origin;
      return std::move(*result);
    }
    Form& larger = a.inputs.size() == 2 ? a : second;
    larger = sealed(larger);
  }
}

void Builder::tidy(Form& form, bool inLowestTerms) {
  // The denominator is zero for every input, as in 1/(0·x). Report it here, since a later division would swap the rows
  // and hide it.
  if (form.bottom == Row{}) throw origin.divisionByZero();
  const bool flip = isConstant(form.bottom) && form.bottom[0] < 0;
  Integer common = inLowestTerms ? 1 : 0;
  int64_t bits = 0;
  for (const Row* row : {&form.bottom, &form.top}) {
    for (const Integer& coefficient : *row) {
      // A gcd of two long numbers costs several times what their product does.
      longArithmetic_.spend(200 * workIfLong(std::min(bitLength(common), bitLength(coefficient))), origin.span);
      if (common != 1) common = gcd(common, coefficient);
    }
  }
  for (Row* row : {&form.top, &form.bottom}) {
    for (Integer& coefficient : *row) {
      coefficient /= flip ? Integer(-common) : common;
      bits = std::max(bits, bitLength(coefficient));
    }
  }
  if (bits > kMaxBits) throw form.inputs.empty() ? refusalOf({form.top[0], form.bottom[0]}, origin) : origin.tooLong();
  longArithmetic_.spend(workIfLong(bits), origin.span);
}

}  // namespace cfscope
