#include "plan/pattern.h"

#include <map>

#include "cfscope/format.h"
#include "plan/exact.h"

namespace cfscope {

Pattern::Pattern(const Rational& constant, Label text)
    : label(std::move(text)), program_{{Op::Constant, constant, {}}} {}

Pattern::Op Pattern::opOf(const SyntaxNode& node) {
  using Kind = SyntaxNode::Kind;
  static const std::map<Kind, Op> kOperators{{Kind::Negate, Op::Negate},     {Kind::Add, Op::Add},
                                             {Kind::Subtract, Op::Subtract}, {Kind::Multiply, Op::Multiply},
                                             {Kind::Divide, Op::Divide},     {Kind::Power, Op::Power}};
  static const std::map<std::string, Op> kFunctions{
      {"factorial", Op::Factorial}, {"floor", Op::Floor}, {"ceil", Op::Ceil}, {"abs", Op::Abs}};
  if (kOperators.count(node.kind) != 0) return kOperators.at(node.kind);
  if (kFunctions.count(node.name) != 0) return kFunctions.at(node.name);
  throw Error(Error::Kind::Syntax, "A pattern in k must stay rational: use + − * / ^ ! abs, floor and ceil.",
              node.span);
}

void Pattern::apply(const SyntaxNode& node, const Pattern* right) {
  constexpr size_t kLongestProgram = 1000;
  const Op op = opOf(node);
  if (right != nullptr) program_.insert(program_.end(), right->program_.begin(), right->program_.end());
  program_.push_back({op, 0, node.span});
  if (program_.size() > kLongestProgram) {
    throw Error(Error::Kind::Limit, "A pattern in k may have at most " + std::to_string(kLongestProgram) + " parts.",
                node.span);
  }
}

std::optional<Rational> Pattern::run(const Instruction& step, const Rational& a, const Rational& b, const Integer& k) {
  const auto fail = [&](const std::string& what) {
    return Error(Error::Kind::Domain, what + " at k = " + abbreviate(k) + ".", step.span);
  };
  switch (step.op) {
    case Op::K: return Rational(k);
    case Op::Constant: return step.constant;
    case Op::Negate: return -b;
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide:
      if (b == 0) throw fail("Division by zero");
      return a / b;
    case Op::Power:
      if (!isWhole(b)) throw fail("The exponent is not a whole number");
      if (a == 0 && b < 0) throw fail("Division by zero");
      return exactPower(a, b.get_num());
    case Op::Factorial:
      if (!isWhole(b) || b < 0) throw fail("The factorial is undefined");
      return exactFactorial(b.get_num());
    case Op::Floor: return Rational(Ratio(b).floor());
    case Op::Ceil: return Rational(Ratio(b).ceil());
    case Op::Abs: return abs(b);
  }
  return std::nullopt;
}

std::optional<Rational> Pattern::at(const Integer& k) const {
  std::vector<Rational> stack;
  const auto pop = [&] {
    Rational top = std::move(stack.back());
    stack.pop_back();
    return top;
  };
  int64_t bits = 0;
  for (const Instruction& step : program_) {
    const Rational b = step.op >= Op::Negate ? pop() : Rational();
    const Rational a = step.op >= Op::Add && step.op <= Op::Power ? pop() : Rational();
    auto value = run(step, a, b, k);
    if (!value) return std::nullopt;
    bits += bitsOf(*value);
    if (bits > 2 * kMaxBits) return std::nullopt;
    stack.push_back(std::move(*value));
  }
  return pop();
}

std::string Pattern::identity() const {
  std::string text;
  for (const Instruction& step : program_) {
    text += std::to_string(static_cast<int>(step.op)) + ":" + step.constant.get_str(32) + " ";
  }
  return text;
}

}  // namespace cfscope
