// Multiplies an expression in k out into a sum of hypergeometric terms, and does arithmetic on such terms.
#include "functions/series/hypergeometric.h"

#include <algorithm>

#include "functions/shared.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

bool isPolynomial(const Hypergeometric& term, int degree) {
  return term.isRationalFunction() && term.rational.isPolynomialUpTo(degree);
}

/// Estimates the work of the addition or multiplication whose result is f, for charging to a budget.
int64_t workOf(const RationalFunction& f) {
  const int64_t size = f.num.degree() + f.den.degree() + 32;
  return 2 * size * size * (std::max(f.num.bits(), f.den.bits()) / 64 + 8);
}

/// Turns an expression in k into a sum of hypergeometric terms in j, where k = first + stride·j. Pattern::fold calls it
/// for each operation, with the results for that operation's operands.
class Expander {
 public:
  Expander(Builder& builder, Integer first, int stride)
      : builder_(builder), first_(std::move(first)), stride_(stride) {}

  TermList operator()(const Pattern::Instruction& step, const TermList& a, const TermList& b) {
    using Op = Pattern::Op;
    span_ = step.span ? step.span : builder_.origin.span;
    switch (step.op) {
      case Op::Variable: return {{RationalFunction::line(stride_, first_)}};
      case Op::Constant: return {constant(*step.value)};
      case Op::Negate: return negated(b);
      case Op::Add: return sum(a, b);
      case Op::Subtract: return sum(a, negated(b));
      case Op::Multiply: return product(a, b);
      case Op::Divide: return product(a, inverse(b));
      case Op::Power: return power(a, b);
      case Op::Factorial: return factorial(b);
      case Op::Binomial: return binomial(a, b);
      case Op::Floor: return floor(b);
      case Op::Ceil: return negated(floor(negated(b)));
      case Op::Abs: break;
    }
    throw noRule("takes an absolute value");
  }

 private:
  static constexpr size_t kMostTerms = 16;

  NoForm noRule(const std::string& why) const {
    return {Error::Kind::Undecided,
            builder_.origin.label.text() + " fits no rule that bounds its tail, since it " + why + ".", span_};
  }
  Error error(const std::string& what, const Integer& j) const { return errorAt(what, first_ + stride_ * j, span_); }

  static Hypergeometric constant(const Form& value) {
    return value.exact ? Hypergeometric{RationalFunction(*value.exact)}
                       : Hypergeometric{RationalFunction(1), value, Pattern(1).constant()};
  }

  /// Returns the sum as a polynomial with rational coefficients and at most this degree, or null if it is not one.
  static const RationalFunction* polynomial(const TermList& terms, int degree) {
    return terms.size() == 1 && terms[0].scale.is(1) && isPolynomial(terms[0], degree) ? &terms[0].rational : nullptr;
  }

  bool same(const Form& a, const Form& b) {
    return a.exact || b.exact ? a.exact == b.exact : builder_.node(a) == builder_.node(b);
  }

  /// Adds `term` to the sum `terms`, merging it with a term that differs from it only in the rational function.
  void add(TermList& terms, Hypergeometric term) {
    builder_.budget.spend(workOf(term.rational));
    if (terms.size() > kMostTerms) {
      throw Error(Error::Kind::Limit, builder_.origin.label.text() + " is too much work to multiply out.", span_);
    }
    for (Hypergeometric& other : terms) {
      if (other.factorials != term.factorials || !same(other.base, term.base) || !same(other.scale, term.scale)) {
        continue;
      }
      other.rational = other.rational + term.rational;
      return;
    }
    terms.push_back(std::move(term));
  }

  TermList sum(TermList a, const TermList& b) {
    for (const Hypergeometric& term : b) add(a, term);
    // Terms that are zero are dropped, unless they involve a number that is not known to be rational. That number must
    // still be computed, since it may turn out to be undefined.
    const auto vanished = [](const Hypergeometric& term) {
      return term.rational.isZero() && term.scale.exact && term.base.exact;
    };
    a.erase(std::remove_if(a.begin(), a.end(), vanished), a.end());
    return a.empty() ? TermList(1) : a;
  }

  TermList product(const TermList& a, const TermList& b) {
    TermList all;
    for (const Hypergeometric& left : a) {
      for (const Hypergeometric& right : b) add(all, productOf(builder_, left, right));
    }
    return sum(std::move(all), {});
  }

  TermList negated(const TermList& a) { return product(a, {{RationalFunction(-1)}}); }

  TermList inverse(const TermList& a) {
    if (a.size() > 1) throw noRule("divides by a sum of unlike terms");
    if (const auto pole = a[0].rational.firstZero(builder_.budget)) throw error("Division by zero", *pole);
    if (a[0].base.is(0)) throw error("Division by zero", 1);
    return {inverseOf(builder_, a[0])};
  }

  TermList wholePower(const TermList& base, const Integer& exponent) {
    if (exponent < 0) return wholePower(inverse(base), -exponent);
    if (exponent == 0) return sum(product(base, TermList(1)), {{RationalFunction(1)}});
    if (exponent == 1) return base;
    if (exponent > toInteger(kMaxBits)) throw builder_.origin.tooLong();
    const TermList half = wholePower(base, exponent / 2);
    return exponent % 2 == 0 ? product(half, half) : product(product(half, half), base);
  }

  TermList power(const TermList& base, const TermList& exponent) {
    const RationalFunction* fixed = polynomial(exponent, 0);
    if (fixed != nullptr && isWhole(fixed->coefficient(0))) return wholePower(base, fixed->num[0]);
    if (base.size() > 1 || !isPolynomial(base[0], 0)) {
      throw noRule("raises its variable to a power that is not a fixed whole number");
    }
    const Rational coefficient = base[0].rational.coefficient(0);
    const Form number =
        coefficient == 1 ? base[0].scale : builder_.product(builder_.constant(coefficient), base[0].scale);
    Hypergeometric result = constant(builder_.constant(1));
    for (const Hypergeometric& part : exponent) {
      if (!isPolynomial(part, 1)) {
        throw noRule("has an exponent that is not linear, and is not a series with gaps like sum(10^(-k!))");
      }
      const auto to = [&](int power) {
        return realPower(builder_, number.exact ? builder_.constant(*number.exact) : number,
                         builder_.product(builder_.constant(part.rational.coefficient(power)), part.scale));
      };
      Hypergeometric factor = constant(part.rational.num[0] == 0 ? builder_.constant(1) : to(0));
      factor.base = to(1);
      result = productOf(builder_, result, factor);
    }
    return {result};
  }

  TermList factorial(const TermList& a) {
    constexpr int kSteepest = 100;
    constexpr int64_t kWorkPerBit = 16;
    const RationalFunction* line = polynomial(a, 1);
    if (line == nullptr) throw noRule("has a factorial of what is not linear in its variable");
    const Rational slope = line->coefficient(1);
    const Rational offset = line->coefficient(0);
    const auto errorAtIndex = [&](const Integer& j) {
      return errorOfFactorial(offset + slope * j, first_ + stride_ * j, span_);
    };
    if (!isWhole(offset) || offset < 0) throw errorAtIndex(0);
    if (!isWhole(slope)) throw errorAtIndex(1);
    if (slope < 0) throw errorAtIndex(offset.get_num() / -slope.get_num() + 1);
    if (slope > kSteepest) {
      throw builder_.origin.notComputed("the argument of a factorial may grow by at most " + std::to_string(kSteepest) +
                                        " from term to term. Add up its first terms instead");
    }
    const auto first = exactFactorial(offset.get_num());
    if (!first) throw builder_.origin.tooLong();
    builder_.budget.spend(bitsOf(*first) * kWorkPerBit);
    Hypergeometric result{RationalFunction(slope == 0 ? *first : 1)};
    if (slope > 0) result.factorials[{toInt64(slope.get_num()), toInt64(offset.get_num())}] = 1;
    return {result};
  }

  TermList binomial(const TermList& n, const TermList& m) try {
    const TermList top = factorial(n);
    const TermList bottom = factorial(m);
    return product(top, inverse(product(bottom, factorial(sum(n, negated(m))))));
  } catch (const Error& error) {
    // binomial(n, m) was expanded as n!/(m!·(n − m)!). It can have a value where those factorials have none, as
    // binomial(2, 5) = 0 does, so the error must not say that it is undefined.
    if (error.kind() != Error::Kind::Domain && error.kind() != Error::Kind::Unsupported) throw;
    throw builder_.origin.notComputed(
        "in a series, binomial(n, m) needs whole numbers with 0 ≤ m ≤ n at every k. Start at a later k, or write it as "
        "a product");
  }

  TermList floor(const TermList& a) {
    const RationalFunction* f = polynomial(a, std::numeric_limits<int>::max());
    for (int i = 1; f != nullptr && i <= f->num.degree(); ++i) {
      if (!isWhole(f->coefficient(i))) f = nullptr;
    }
    if (f == nullptr) {
      throw noRule("rounds what is not a polynomial whose fractional part repeats within 2, 3, 4 or 6 terms");
    }
    const Rational offset = f->coefficient(0);
    return {{*f + RationalFunction(Ratio(offset).floor() - offset)}};
  }

  Builder& builder_;
  Integer first_;
  int stride_;
  /// The place in the text of the operation being expanded, for error messages.
  std::optional<Span> span_;
};

}  // namespace

Ratio Hypergeometric::at(int64_t j) const {
  Ratio value = rational.at(toInteger(j));
  const auto multiply = [&](const std::optional<Rational>& factor, int64_t exponent) {
    const auto raised = factor ? exactPower(*factor, toInteger(exponent)) : std::nullopt;
    if (!raised || value.bits() > kMaxBits) throw needsLongNumber("The series", std::nullopt);
    value = value * Ratio(*raised);
  };
  if (base.exact && !base.is(1)) multiply(base.exact, j);
  for (const auto& [line, exponent] : factorials) {
    multiply(exactFactorial(toInteger(line.first * j + line.second)), exponent);
  }
  return value;
}

RationalFunction Hypergeometric::growth() const {
  RationalFunction all(base.exact.value_or(1));
  for (const auto& [line, exponent] : factorials) {
    RationalFunction step(1);
    for (int64_t i = 1; i <= line.first; ++i) {
      step = step * RationalFunction::line(toInteger(line.first), toInteger(line.second + i));
    }
    for (int64_t i = 0; i < std::abs(exponent); ++i) all = all * (exponent > 0 ? step : step.inverse());
  }
  return all;
}

Formula Hypergeometric::formula(const std::string& index) const {
  const FormulaWriter writer{{Formula::symbol(index)}};
  std::array<Formula, 2> sides;
  const auto multiply = [](Formula& side, const Formula& factor) { side = side.empty() ? factor : side * factor; };
  if (rational.num != Polynomial({1})) sides[0] = writer.of(rational.num);
  if (rational.den != Polynomial({1})) sides[1] = writer.of(rational.den);
  if (!base.is(1)) multiply(sides[0], base.label.power(writer.variables[0]));
  for (const auto& [line, exponent] : factorials) {
    const Formula factor = writer.of(Polynomial({toInteger(line.second), toInteger(line.first)})).factorial();
    const Integer times = toInteger(std::abs(exponent));
    multiply(sides.at(exponent > 0 ? 0 : 1), times == 1 ? factor : factor.power(Formula::of(times)));
  }
  const Formula top = sides[0].empty() ? Formula::of(1) : sides[0];
  return sides[1].empty() ? top : top / sides[1];
}

TermList hypergeometricTerms(Builder& builder, const Pattern& pattern, const Integer& first, int stride) {
  TermList terms = pattern.fold<TermList>(Expander(builder, first, stride));
  // Charge the budget in advance: the convergence rules will expand each term's ratio t(j + 1)/t(j) into polynomials.
  for (const Hypergeometric& term : terms) {
    int64_t degree = term.rational.num.degree() + term.rational.den.degree();
    for (const auto& [line, exponent] : term.factorials) degree += line.first * std::abs(exponent);
    constexpr int64_t kHighestCounted = 160;
    degree = std::min(degree, kHighestCounted);
    builder.budget.spend(8 * workOf(term.rational) + 4 * degree * degree * (degree + 100));
  }
  return terms;
}

Hypergeometric productOf(Builder& builder, const Hypergeometric& a, const Hypergeometric& b) {
  const auto times = [&](const Form& x, const Form& y) {
    if (x.is(1)) return y;
    return y.is(1) ? x : builder.product(x, y);
  };
  Hypergeometric product{a.rational * b.rational, times(a.scale, b.scale), times(a.base, b.base), a.factorials};
  for (const auto& [line, exponent] : b.factorials) {
    const int64_t total = product.factorials[line] += exponent;
    if (std::abs(total) > kMaxBits) throw builder.origin.tooLong();
    if (total == 0) product.factorials.erase(line);
  }
  return product;
}

Hypergeometric inverseOf(Builder& builder, Hypergeometric term) {
  term.rational = term.rational.inverse();
  for (Form* factor : {&term.scale, &term.base}) *factor = builder.quotient(builder.constant(1), *factor);
  for (auto& factorial : term.factorials) factorial.second = -factorial.second;
  return term;
}

void forSomeStride(Builder& builder, const std::function<void(int stride)>& attempt) {
  std::optional<Error> failure;
  bool hadForm = false;
  for (const int stride : {1, 2, 3, 4, 6}) {
    try {
      return attempt(stride);
    } catch (const Error& error) {
      const Error placed(error.kind(), error.what(), error.span() ? error.span() : builder.origin.span);
      if (error.kind() == Error::Kind::Domain) throw Error(placed);
      const bool hasForm = dynamic_cast<const NoForm*>(&error) == nullptr;
      if (!failure || (hasForm && !hadForm)) failure = placed;
      hadForm = hadForm || hasForm;
      if (error.kind() != Error::Kind::Undecided) break;
    }
  }
  throw Error(*failure);
}

}  // namespace cfscope
