#include "algebra/interpreter.h"

#include <algorithm>

#include "compile/compiler.h"
#include "compile/labels.h"
#include "language/parser.h"
#include "plan/rationals.h"
#include "stride/interval_evaluator.h"

namespace cfscope {
namespace {

/// Makes passes of growing precision, and returns the enclosure once it is this narrow or its inputs let it get no
/// narrower. Throws OutOfReach if that would take too much work.
Task<Interval> narrowed(IntervalEvaluator& evaluator, Scale width) {
  constexpr int64_t kMostWork = 400'000'000;
  constexpr int64_t kSpareBits = 64;
  Scale lastWidth = kInfiniteScale;
  for (int64_t bits = std::max<Scale>(-width / kBit, 0) + kSpareBits; bits * evaluator.cost() <= kMostWork;) {
    const Enclosure pass = co_await evaluator.enclose(bits);
    const Scale now = pass.value.width();
    const bool stuck = now > std::exchange(lastWidth, now) - kBit && pass.limited && pass.value.finite();
    if (now <= width || stuck) co_return pass.value;
    bits += pass.value.finite() ? (now - width) / kBit + kSpareBits : bits;
  }
  throw OutOfReach();
}

/// Encloses the value of `text` at the stride pace. The inputs are given to it as the names a, b and so on, each
/// defined by a single bound.
Task<Interval> encloseCall(const std::string& text, const std::vector<Interval>& inputs, Scale width) {
  Definitions definitions;
  for (size_t i = 0; i < inputs.size(); ++i) {
    definitions.bounds[std::string(1, static_cast<char>('a' + i))] = [bound = inputs[i]](size_t k) {
      return k == 1 ? std::optional(bound) : std::nullopt;
    };
  }
  const Expression call = co_await compile(text, parse(text, definitions));
  IntervalEvaluator evaluator(call.plan(), {.budget = 10});
  Interval value;
  const std::optional<Error> error = co_await CatchError(storing(narrowed(evaluator, width), value));
  if (error && error->kind() != Error::Kind::Undecided) throw Error(*error);
  // A series was cut off before it gave any bound. Give up, since asking for more bits would meet the same limit.
  if (evaluator.caveats().slow && !value.finite()) throw OutOfReach();
  const bool clipped = evaluator.caveats().mayBeUndefined || !evaluator.caveats().edges.empty();
  co_return clipped ? Interval() : value;
}

std::optional<Rational> rationalValueOfCall(const std::string& text) { return Expression(text).rational(); }

}  // namespace

void appendNumber(Syntax& syntax, const Rational& value, Span span) {
  const Rational size = abs(value);
  syntax.push_back({SyntaxNode::Kind::Number, span, {}, numeralOf(size), ""});
  if (value < 0) syntax.push_back({SyntaxNode::Kind::Negate, span, {syntax.size() - 1}, noNumeral(), ""});
}

Interpreter::Interpreter(const Parsed& parsed, ProofBudget& budget, Facts facts)
    : field(budget, {encloseCall, rationalValueOfCall}), parsed_(parsed), budget_(budget), facts_(facts) {}

Meaning Interpreter::interpret(size_t index, const std::vector<std::optional<Exact>>& operands) {
  const SyntaxNode& node = parsed_.syntax[index];
  const Function* entry = entryOf(parsed_, node);
  if (entry != nullptr && entry->bind != nullptr) {
    if (!usesFactsOf(*entry)) throw OutOfReach();
    if (entry->exactLoop == nullptr || operands.size() < entry->arity.most) return fromPlan(*entry, index);
    const auto limits = std::span(operands).subspan(entry->indexedArguments);
    if (!limits.front() || !limits.back()) throw OutOfReach();
    return {loop(*entry, node)};
  }
  std::vector<Exact> values;
  for (const auto& operand : operands) {
    if (!operand) throw OutOfReach();
    values.push_back(*operand);
  }
  return {operation(node, values)};
}

Exact Interpreter::operation(const SyntaxNode& node, Operands x) {
  using Kind = SyntaxNode::Kind;
  if (node.goesOn || node.numeral->unknown) throw OutOfReach();
  switch (node.kind) {
    case Kind::Number: return field.rational(node.numeral->value);
    case Kind::Negate: return field.scaled(x[0], -1);
    case Kind::Add: return field.sum(x[0], x[1]);
    case Kind::Subtract: return field.difference(x[0], x[1]);
    case Kind::Multiply: return field.product(x[0], x[1]);
    case Kind::Divide: return exactly::quotient(field, x[0], x[1]);
    case Kind::Power: return exactly::power(field, x[0], x[1]);
    case Kind::Fraction: return fraction(x, node.periodLength);
    default: return named(node, x);
  }
}

Exact Interpreter::named(const SyntaxNode& node, Operands x) {
  const Function* entry = entryOf(parsed_, node);
  if (entry == nullptr || entry->bind != nullptr) throw OutOfReach();
  return entry->exact != nullptr && usesFactsOf(*entry) ? entry->exact(field, x) : field.opaque(node.name, x);
}

bool Interpreter::usesFactsOf(const Function& entry) {
  if (!entry.elementary && facts_ == Facts::Elementary) return false;
  wentBeyondElementary = wentBeyondElementary || !entry.elementary;
  return true;
}

Exact Interpreter::fraction(Operands x, size_t periodLength) {
  Terms terms;
  for (const Exact& term : x) {
    const auto value = field.asRational(term);
    if (!value || !isWhole(*value)) throw OutOfReach();
    terms.push_back(value->get_num());
  }
  if (periodLength == 0) return field.rational(valueOf(terms));
  // The repeating tail t satisfies t = m(t), where m is the matrix of one period. It is the larger root of that
  // quadratic equation.
  const Matrix m = convergentsOf(std::span<const Integer>(terms).last(periodLength));
  const Rational trace = m.top(0) - m.bottom(1);
  const Exact root = exactly::sqrt(field, field.rational(trace * trace + 4 * m.top(1) * m.bottom(0)));
  const Exact tail = field.scaled(field.plus(root, trace), Rational(1, 2 * m.bottom(0)));
  const Matrix head = convergentsOf(std::span<const Integer>(terms).first(terms.size() - periodLength));
  std::vector<Exact> machine;
  for (const Integer& cell : head.cells) machine.push_back(field.rational(Rational(cell)));
  machine.push_back(tail);
  return exactly::machine(field, machine);
}

/// Returns the value of a call whose arguments are patterns, such as sum(1/2^k). Only the compiler can analyse a
/// pattern, so the call is compiled by itself and its value is taken from the plan.
Meaning Interpreter::fromPlan(const Function& entry, size_t index) {
  if (entry.exactOfPlan == nullptr) throw OutOfReach();
  const std::string text = asciiText(parsed_.syntax, index);
  if (!alone_ || alone_->text() != text) {
    budget_.fillSlice();
    budget_.need(storing(compile(text, parse(text, parsed_.definitions)), alone_));
  }
  return entry.exactOfPlan(field, alone_.value().plan(), text);
}

Exact Interpreter::loop(const Function& entry, const SyntaxNode& node) try {
  constexpr int kMostNodes = 1000;
  nodesLeftInLoop_ = kMostNodes;
  const auto limits = std::span(node.children).subspan(entry.indexedArguments);
  const Integer first = limits.size() == 1 ? 1 : limitOfLoop(limits.front());
  const Integer last = limitOfLoop(limits.back());
  if (last < first - 1 || last - first > kMostNodes) throw OutOfReach();
  std::vector<std::function<Exact(const Integer&)>> sequences;
  for (const size_t argument : std::span(node.children).first(entry.indexedArguments)) {
    sequences.emplace_back([this, argument](const Integer& k) { return valueAt(argument, k); });
  }
  Exact total = entry.exactLoop(field, sequences, first, last);
  // `witness` records how the last operation alone was proven rational. Drop it, so that the user is not shown that as
  // the proof of the whole sum or product.
  total.witness.reset();
  return total;
} catch (const Undefined&) {
  // Give up instead of reporting the undefined term. If this finite sum or product is nested in another, the
  // expression's value may never need that term.
  throw OutOfReach();
}

Integer Interpreter::limitOfLoop(size_t index) {
  const auto value = field.asRational(valueAt(index, 0));
  if (!value || !isWhole(*value)) throw OutOfReach();
  return value->get_num();
}

Exact Interpreter::valueAt(size_t index, const Integer& k) {
  const SyntaxNode& node = parsed_.syntax[index];
  if (--nodesLeftInLoop_ < 0) throw OutOfReach();
  if (isVariable(parsed_, node)) return field.rational(Rational(k));
  // A typed continued fraction, or a function marked trustsBuild, has its arguments checked only by the compiler. The
  // compiler may never have reached this value of k, so give up.
  const Function* entry = entryOf(parsed_, node);
  if (node.kind == SyntaxNode::Kind::Fraction || (entry != nullptr && entry->trustsBuild)) {
    throw OutOfReach();
  }
  std::vector<Exact> operands;
  for (const size_t child : node.children) operands.push_back(valueAt(child, k));
  Exact value = operation(node, operands);
  // Count a long number as several nodes, since arithmetic on it takes longer.
  constexpr int64_t kBitsPerNode = 512;
  nodesLeftInLoop_ -= bitsOf(field.asRational(value).value_or(0)) / kBitsPerNode;
  return value;
}

}  // namespace cfscope
