#include "algebra/interpreter.h"

#include <algorithm>

#include "cfscope/polynomial.h"
#include "compile/labels.h"
#include "language/writer.h"
#include "plan/exact.h"
#include "plan/plan.h"

namespace cfscope {
namespace {

using Operands = const std::vector<Exact>&;

class Interpreter {
 public:
  explicit Interpreter(Field& field) : f_(field) {}

  Exact operation(const SyntaxNode& node, Operands x) {
    using Kind = SyntaxNode::Kind;
    switch (node.kind) {
      case Kind::Number: return f_.rational(node.numeral.value);
      case Kind::Negate: return f_.scaled(x[0], -1);
      case Kind::Add: return f_.sum(x[0], x[1]);
      case Kind::Subtract: return f_.difference(x[0], x[1]);
      case Kind::Multiply: return f_.product(x[0], x[1]);
      case Kind::Divide: return divide(x[0], x[1]);
      case Kind::Power: return raise(x[0], x[1]);
      case Kind::Fraction: return fraction(x, node.periodLength);
      default: return named(node.name, x);
    }
  }

 private:
  Exact one() { return f_.rational(1); }
  Exact halfPi() { return f_.scaled(f_.pi(), Rational(1, 2)); }
  Exact square(const Exact& x) { return f_.product(x, x); }
  Exact sqrt(const Exact& x) { return power(x, Rational(1, 2)); }
  static void require(bool holds, const char* fault) {
    if (!holds) throw Undefined(fault);
  }

  Exact divide(const Exact& a, const Exact& b, const char* fault = "it is a division by zero") {
    require(f_.sign(b) != 0, fault);
    return f_.quotient(a, b);
  }

  Exact log(const Exact& x) {
    require(f_.sign(x) != 0, "it takes the logarithm of zero");
    require(f_.sign(x) > 0, "it takes the logarithm of a negative number");
    return f_.log(x);
  }

  Exact power(const Exact& x, const Rational& exponent) {
    if (isWhole(exponent) && exponent >= 0) return f_.power(x, exponent);
    const int sign = f_.sign(x);
    require(sign != 0 || exponent > 0, "it is a division by zero");
    require(sign >= 0 || exponent.get_den() % 2 != 0, "it takes an even root of a negative number");
    if (sign == 0) return f_.rational(0);
    return f_.scaled(f_.power(f_.scaled(x, sign), exponent), exponent.get_num() % 2 == 0 ? 1 : sign);
  }

  Exact raise(const Exact& base, const Exact& exponent) {
    if (const auto value = f_.plain(exponent)) return power(base, *value);
    if (f_.sign(base) < 0) throw OutOfReach();
    if (f_.sign(base) > 0) return f_.exp(f_.product(exponent, f_.log(base)));
    require(f_.sign(exponent) >= 0, "it is a division by zero");
    return f_.rational(f_.sign(exponent) == 0 ? 1 : 0);
  }

  Exact fraction(Operands x, size_t periodLength) {
    Terms terms;
    for (const Exact& term : x) {
      const auto value = f_.plain(term);
      if (!value || !isWhole(*value)) throw OutOfReach();
      terms.push_back(value->get_num());
    }
    if (periodLength == 0) return f_.rational(valueOf(terms));
    // The repeating tail is the larger fixed point of its own convergents.
    const Matrix m = convergentsOf(std::span<const Integer>(terms).last(periodLength));
    const Integer trace = m.top(0) - m.bottom(1);
    const Exact root = sqrt(f_.rational(Rational(trace * trace + 4 * m.top(1) * m.bottom(0))));
    const Exact tail = f_.scaled(f_.sum(root, f_.rational(Rational(trace))), Rational(1, 2 * m.bottom(0)));
    std::vector<Exact> machine;
    for (const Integer& cell :
         convergentsOf(std::span<const Integer>(terms).first(terms.size() - periodLength)).cells) {
      machine.push_back(f_.rational(Rational(cell)));
    }
    machine.push_back(tail);
    return matrix(machine);
  }

  Exact matrix(Operands x) {
    const std::vector<Exact> columns =
        x.size() == 5 ? std::vector{x[4], one()} : std::vector{f_.product(x[8], x[9]), x[8], x[9], one()};
    const auto row = [&](size_t first) {
      Exact sum = f_.rational(0);
      for (size_t i = 0; i < columns.size(); ++i) sum = f_.sum(sum, f_.product(x[first + i], columns[i]));
      return sum;
    };
    const Exact top = row(0);
    return divide(top, row(columns.size()));
  }

  /// The angle of the point (x, y), from −π to π.
  Exact angle(const Exact& x, const Exact& y) {
    if (f_.sign(x) > 0) return f_.angleOf(x, y);
    require(f_.sign(x) != 0 || f_.sign(y) != 0, "the point (0, 0) has no angle");
    if (f_.sign(x) == 0) return f_.scaled(halfPi(), f_.sign(y));
    const Exact mirrored = f_.angleOf(f_.scaled(x, -1), y);
    return f_.difference(f_.scaled(f_.pi(), f_.sign(y) < 0 ? -1 : 1), mirrored);
  }

  Exact asin(const Exact& x) {
    const Exact rest = f_.difference(one(), square(x));
    require(f_.sign(rest) >= 0, "its argument is outside [−1, 1]");
    return angle(sqrt(rest), x);
  }

  std::pair<Exact, Exact> coshAndSinh(const Exact& x) {
    const Exact growth = f_.exp(x);
    const Exact decay = f_.quotient(one(), growth);
    return {f_.scaled(f_.sum(growth, decay), Rational(1, 2)), f_.scaled(f_.difference(growth, decay), Rational(1, 2))};
  }

  Exact named(const std::string& name, Operands x) {
    if (name == "pi") return f_.pi();
    if (name == "tau" || name == "degree") return f_.scaled(f_.pi(), name == "tau" ? Rational(2) : Rational(1, 180));
    if (name == "e") return f_.e();
    if (name == "phi") return f_.scaled(f_.sum(one(), sqrt(f_.rational(5))), Rational(1, 2));
    if (name == "sqrt" || name == "cbrt") return power(x[0], Rational(1, name == "sqrt" ? 2 : 3));
    if (name == "root") return raise(x[0], divide(one(), x[1]));
    if (name == "abs") return f_.scaled(x[0], f_.sign(x[0]));
    if (name == "floor") return f_.floor(x[0]);
    if (name == "ceil") return f_.scaled(f_.floor(f_.scaled(x[0], -1)), -1);
    if (name == "frac") return f_.difference(x[0], f_.floor(x[0]));
    if (name == "round" && !f_.plain(x[0])) return f_.floor(f_.sum(x[0], f_.rational(Rational(1, 2))));
    if (name == "digits") return x[0];
    if (name == "matrix") return matrix(x);
    if (name == "exp" || name == "davison") return f_.exp(x[0]);
    if (name == "ln" || (name == "log" && x.size() == 1)) return log(x[0]);
    if (name == "log" || name == "log2" || name == "log10") {
      const Exact base = log(name == "log" ? x[1] : f_.rational(name == "log2" ? 2 : 10));
      return divide(log(x[0]), base, "its base is 1");
    }
    if (name == "asin") return asin(x[0]);
    if (name == "acos") return f_.difference(halfPi(), asin(x[0]));
    if (name == "atan") return angle(one(), x[0]);
    if (name == "atan2") return angle(x[1], x[0]);
    if (name == "asinh") return log(f_.sum(x[0], sqrt(f_.sum(square(x[0]), one()))));
    if (name == "acosh") {
      require(f_.sign(f_.difference(x[0], one())) >= 0, "its argument is below 1");
      return log(f_.sum(x[0], sqrt(f_.difference(square(x[0]), one()))));
    }
    if (name == "atanh") {
      require(f_.sign(f_.difference(one(), square(x[0]))) > 0, "its argument is not strictly between −1 and 1");
      return f_.scaled(log(f_.quotient(f_.sum(one(), x[0]), f_.difference(one(), x[0]))), Rational(1, 2));
    }
    const bool hyperbolic = name.size() == 4 && name.ends_with('h');
    const std::string ratio = hyperbolic ? name.substr(0, 3) : name;
    const auto isOneOf = [&](std::initializer_list<const char*> names) {
      return std::find(names.begin(), names.end(), ratio) != names.end();
    };
    if (!isOneOf({"cos", "sin", "tan", "cot", "sec", "csc"})) return f_.opaque(name, x);
    const auto [cos, sin] = hyperbolic ? coshAndSinh(x[0]) : f_.cosAndSin(x[0]);
    if (isOneOf({"cos", "sin"})) return ratio == "cos" ? cos : sin;
    if (isOneOf({"tan", "sec"})) {
      return divide(ratio == "tan" ? sin : one(), cos, "it is a pole, a division by a cosine of zero");
    }
    return divide(ratio == "cot" ? cos : one(), sin, "it is a pole, a division by a sine of zero");
  }

  Field& f_;
};

/// What the compiler makes of one node, for those whose arguments are patterns.
Expression compiledAlone(const Parsed& parsed, size_t index) {
  return Expression(plainText(parsed.syntax, index), parsed.definitions);
}

/// The compiler has the polynomial expanded, and without repeated factors.
Exact polynomialRoot(Field& field, const Expression& alone) {
  if (const auto& value = alone.rational()) return field.rational(*value);
  const auto& nodes = alone.plan().nodes;
  const auto source =
      std::find_if(nodes.rbegin(), nodes.rend(), [](const auto& node) { return node->terms && node->terms->root; });
  if (source == nodes.rend()) throw OutOfReach();
  return field.algebraic(field.numbers.polynomialRoot((*source)->terms->root->polynomial.coefficients, alone.text()));
}

Meaning endlessSum(Field& field, const Expression& alone) {
  const auto closed = alone.plan().closedForm ? alone.plan().closedForm() : std::nullopt;
  if (!closed) throw OutOfReach();
  return {field.rational(closed->value), closed->proof};
}

Exact ofOperands(Field& field, const Parsed& parsed, const SyntaxNode& node, Operands x) {
  const bool named = node.kind == SyntaxNode::Kind::Call || node.kind == SyntaxNode::Kind::Constant;
  const Function* entry = entryOf(parsed, node);
  if (node.goesOn || node.numeral.unknown || (named && (entry == nullptr || entry->bind != nullptr)))
    throw OutOfReach();
  return Interpreter(field).operation(node, x);
}

/// A sum, a product or a fraction that ends, if it is short enough to be one step of a proof.
class ShortLoop {
 public:
  ShortLoop(Field& field, const Parsed& parsed) : f_(field), parsed_(parsed) {}

  Exact value(const SyntaxNode& node) {
    const bool fraction = node.name == "kfrac";
    const Integer first = fraction ? 1 : limit(node.children[1]);
    const Integer last = limit(node.children[2]);
    if (last < first - 1) throw OutOfReach();
    Exact total = f_.rational(node.name == "prod" ? 1 : 0);
    for (Integer k = last; k >= first; --k) {
      const Exact term = at(node.children[0], k);
      if (fraction) {
        // A numerator of 0 ends the fraction, and what lies below it then need have no value.
        const Exact below = f_.sum(at(node.children[1], k), total);
        if (f_.sign(term) == 0 || f_.sign(below) == 0) throw OutOfReach();
        total = f_.quotient(term, below);
      } else {
        total = node.name == "prod" ? f_.product(term, total) : f_.sum(term, total);
      }
    }
    return total;
  }

 private:
  Integer limit(size_t index) {
    const auto value = f_.plain(at(index, 0));
    if (!value || !isWhole(*value)) throw OutOfReach();
    return value->get_num();
  }

  Exact at(size_t index, const Integer& k) {
    const SyntaxNode& node = parsed_.syntax[index];
    if (--nodesLeft_ < 0 || node.periodLength > 0) throw OutOfReach();
    if (isVariable(parsed_, node)) return f_.rational(Rational(k));
    std::vector<Exact> operands;
    for (const size_t child : node.children) operands.push_back(at(child, k));
    return ofOperands(f_, parsed_, node, operands);
  }

  Field& f_;
  const Parsed& parsed_;
  int nodesLeft_ = 1000;
};

}  // namespace

Meaning interpret(Field& field, const Parsed& parsed, size_t index, const std::vector<std::optional<Exact>>& operands) {
  const SyntaxNode& node = parsed.syntax[index];
  const Function* entry = entryOf(parsed, node);
  if (entry != nullptr && node.name == "polyroot") return {polynomialRoot(field, compiledAlone(parsed, index))};
  if (entry != nullptr && entry->loop != nullptr && operands.size() == entry->mostArguments) {
    if (!operands.back() || (entry->boundArguments == 1 && !operands[1])) throw OutOfReach();
    try {
      return {ShortLoop(field, parsed).value(node)};
    } catch (const Undefined&) {
      // Inside another loop, or below the end of a fraction, this term may never be taken.
      throw OutOfReach();
    }
  }
  if (entry != nullptr && node.name == "sum") return endlessSum(field, compiledAlone(parsed, index));
  std::vector<Exact> values;
  for (const auto& operand : operands) {
    if (!operand) throw OutOfReach();
    values.push_back(*operand);
  }
  return {ofOperands(field, parsed, node, values)};
}

}  // namespace cfscope
