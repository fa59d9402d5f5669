#include "plan/pattern.h"

#include "cfscope/format.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

std::optional<Rational> perform(const Pattern::Instruction& step, const Rational& a, const Rational& b,
                                const Integer& k) {
  using Op = Pattern::Op;
  switch (step.op) {
    case Op::Variable: return Rational(k);
    case Op::Constant: return step.value->exact;
    case Op::Negate: return -b;
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide:
      if (b == 0) throw errorAt("Division by zero", k, step.span);
      return a / b;
    case Op::Power:
      if (!isWhole(b)) throw errorAt("The exponent is not a whole number", k, step.span);
      if (a == 0 && b < 0) throw errorAt("Division by zero", k, step.span);
      return exactPower(a, b.get_num());
    case Op::Factorial:
      if (!isWhole(b) || b < 0) throw errorOfFactorial(b, k, step.span);
      return exactFactorial(b.get_num());
    case Op::Binomial:
      if (!isWhole(b) || b < 0) throw errorAt("The lower number of a binomial is negative or not whole", k, step.span);
      return exactBinomial(a, b.get_num());
    case Op::Floor: return Rational(Ratio(b).floor());
    case Op::Ceil: return Rational(Ratio(b).ceil());
    case Op::Abs: return abs(b);
  }
  return std::nullopt;
}

Formula labelOf(Pattern::Op op, const Formula& a, const Formula& b) {
  using Op = Pattern::Op;
  switch (op) {
    case Op::Negate: return -a;
    case Op::Factorial: return a.factorial();
    case Op::Floor: return a.fenced("⌊");
    case Op::Ceil: return a.fenced("⌈");
    case Op::Abs: return a.fenced("|");
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return a.power(b);
    case Op::Binomial: return Formula::call("binomial", {a, b});
    default: return a;
  }
}

}  // namespace

Error errorOfFactorial(const Rational& argument, const Integer& k, std::optional<Span> span) {
  if (isWhole(argument)) return errorAt("The factorial is undefined", k, span);
  return {Error::Kind::Unsupported,
          "In a pattern, a factorial or Γ is computed only at whole numbers, and at k = " + abbreviate(k) +
              " it is not at one. Write (2k)!·√π/(4^k·k!) for Γ(k + 1/2).",
          span};
}

Error errorAt(const std::string& what, const Integer& k, std::optional<Span> span) {
  return {Error::Kind::Domain, what + " at k = " + abbreviate(k) + ".", span};
}

Pattern::Pattern(const Form& constant, std::optional<Span> span)
    : label(constant.label), program_{{Op::Constant, std::make_shared<const Form>(constant), span}} {}

Pattern::Pattern(int whole) : Pattern(Form{{}, {whole}, {1}, Rational(whole), Formula::of(whole)}) {}

Pattern Pattern::apply(Op op, const Pattern* right, std::optional<Span> span) const {
  constexpr size_t kLongestProgram = 1000;
  Pattern result = *this;
  result.label = labelOf(op, label, right != nullptr ? right->label : Formula());
  if (right != nullptr) {
    if (variable.empty()) result.variable = right->variable;
    if (!right->variable.empty() && right->variable != result.variable) {
      throw Error(Error::Kind::Syntax, "One pattern cannot have both " + variable + " and " + right->variable + ".",
                  span);
    }
    result.program_.insert(result.program_.end(), right->program_.begin(), right->program_.end());
  }
  result.program_.push_back({op, nullptr, span});
  if (result.program_.size() > kLongestProgram) {
    throw Error(Error::Kind::Limit,
                "A pattern in " + result.variable + " may have at most " + std::to_string(kLongestProgram) + " parts.",
                span);
  }
  return result;
}

const Form& Pattern::constant() const {
  if (program_.size() == 1 && program_[0].value) return *program_[0].value;
  throw Error(Error::Kind::Syntax, label.text() + " must be a number, without " + variable + ".", program_.back().span);
}

const Pattern& Pattern::rational() const {
  for (const Instruction& step : program_) {
    if (!step.value || step.value->exact) continue;
    throw Error(Error::Kind::Unsupported,
                step.value->label.text() + " must be a rational number here, such as 3 or 2/5.", step.span);
  }
  return *this;
}

std::optional<Rational> Pattern::at(const Integer& k, Budget* budget) const {
  using Value = std::optional<Rational>;
  const Rational none;
  int64_t bits = 0;
  return fold<Value>([&](const Instruction& step, const Value& left, const Value& right) {
    const Rational& a = left ? *left : none;
    const Rational& b = right ? *right : none;
    Value value = bits > 2 * kMaxBits ? std::nullopt : perform(step, a, b, k);
    bits += value ? bitsOf(*value) : 3 * kMaxBits;
    if (value && budget != nullptr) budget->spend(workOfProduct(bitsOf(*value)) + workOfFractions(a, b));
    if (bits > 2 * kMaxBits) value.reset();
    return value;
  });
}

std::string Pattern::identity(Builder& builder) const {
  std::string text;
  for (const Instruction& step : program_) {
    text += std::to_string(static_cast<int>(step.op)) + ":";
    if (step.value) {
      text += step.value->exact ? step.value->exact->get_str(32) : "#" + std::to_string(builder.node(*step.value));
    }
    text += " ";
  }
  return text;
}

}  // namespace cfscope
