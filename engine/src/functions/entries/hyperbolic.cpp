// The hyperbolic functions and their inverses, all by way of exp and log.
#include "functions/shared.h"

namespace cfscope {
namespace {

/// Returns (eˣ + sign·e⁻ˣ)/2, which is cosh x for sign = 1 and sinh x for sign = −1.
template <int sign>
Form sinhOrCosh(Builder& b, Arguments x) {
  if (x[0].exact && abs(*x[0].exact) > toInteger(kMaxBits)) throw b.origin.tooLarge();
  const Form growth = expOf(b, x[0]);
  return b.quotient(b.sum(growth, b.quotient(b.constant(sign), growth)), b.constant(2));
}

template <int sign>
Form cschOrSech(Builder& b, Arguments x) {
  return b.quotient(b.constant(1), sinhOrCosh<sign>(b, x));
}

/// Returns (e²ˣ − sign)/(e²ˣ + sign), which is tanh x for sign = 1 and coth x for sign = −1.
template <int sign>
Form tanhOrCoth(Builder& b, Arguments x) {
  const Form growth = expOf(b, b.product(b.constant(2), x[0]));
  const Form below = b.difference(growth, b.constant(1));
  const Form above = b.sum(growth, b.constant(1));
  return sign > 0 ? b.quotient(below, above) : b.quotient(above, below);
}

Task<Interval> asinhAt(const Ratio& x, int64_t bits) {
  const Interval root = rootOf(Interval::point(x * x + 1), 2, bits);
  const RangeQuery sum{{root.lo + abs(x), root.hi + abs(x)}, {}, 0, bits};
  const Interval size = co_await rangeOfLog(sum);
  co_return x.sign() < 0 ? -size : size;
}

/// Returns the range of asinh from its values at the two ends. Interval arithmetic on log(x + √(x² + 1)) can fail for a
/// wide x, because it treats the two summands as independent and so lets their sum reach 0.
Task<Interval> rangeOfAsinh(const RangeQuery& query) { return rangeOfRising(query, asinhAt); }

constexpr Primitive kAsinh{.name = "asinh", .enclose = rangeOfAsinh};

Form asinhOf(Builder& b, Arguments arguments) {
  const Form& x = arguments[0];
  // Use asinh(x) = −asinh(−x), because for a large negative x the sum x + √(x² + 1) would nearly cancel.
  if (x.exact && *x.exact < 0) return b.negate(asinhOf(b, {b.negate(x)}));
  const Form value = logOf(b, b.sum(x, rootOf(b, b.sum(b.square(x), b.constant(1)), 2)));
  return x.exact ? value : b.withFallback(value, kAsinh, {x});
}

Form acoshOf(Builder& b, Arguments x) {
  restrict(b, x[0], {{Ratio(1), Ratio::infinity()}, Domain::Edge::Continuous, "below 1", "1"});
  return logOf(b, b.sum(x[0], rootOf(b, b.difference(b.square(x[0]), b.constant(1)), 2)));
}

Form atanhOf(Builder& b, Arguments x) {
  restrict(b, x[0], {{Ratio(-1), Ratio(1), true, true}, Domain::Edge::Singular, "not strictly between −1 and 1"});
  const Form one = b.constant(1);
  return b.quotient(logOf(b, b.quotient(b.sum(one, x[0]), b.difference(one, x[0]))), b.constant(2));
}

/// Returns cosh x (sign = 1) or sinh x (sign = −1) for exact algebra. Both are computed on purpose: `f` remembers the
/// numbers that it has built, so it can later recognise √(sinh² x + 1) as cosh x.
template <int sign>
Exact exactSinhOrCosh(Field& f, Operands x) {
  const Exact growth = f.exp(x[0]);
  const Exact decay = f.quotient(f.rational(1), growth);
  const Exact cosh = f.scaled(f.sum(growth, decay), Rational(1, 2));
  const Exact sinh = f.scaled(f.difference(growth, decay), Rational(1, 2));
  return sign > 0 ? cosh : sinh;
}

template <int sign>
Exact exactCschOrSech(Field& f, Operands x) {
  return exactly::quotient(f, f.rational(1), exactSinhOrCosh<sign>(f, x),
                           "it is a pole, a division by a hyperbolic sine of zero");
}

template <int sign>
Exact exactTanhOrCoth(Field& f, Operands x) {
  const Exact top = exactSinhOrCosh<-sign>(f, x);
  return exactly::quotient(f, top, exactSinhOrCosh<sign>(f, x),
                           "it is a pole, a division by a hyperbolic sine of zero");
}

/// Returns log(x + √(x² + sign)), which is asinh x for sign = 1 and acosh x for sign = −1.
template <int sign>
Exact exactAsinhOrAcosh(Field& f, Operands x) {
  requireDefined(sign > 0 || f.sign(f.plus(x[0], -1)) >= 0, "its argument is below 1");
  return exactly::log(f, f.sum(x[0], exactly::sqrt(f, f.plus(f.square(x[0]), sign))));
}

Exact exactAtanh(Field& f, Operands x) {
  const Exact one = f.rational(1);
  requireDefined(f.sign(f.difference(one, f.square(x[0]))) > 0, "its argument is not strictly between −1 and 1");
  return f.scaled(exactly::log(f, f.quotient(f.sum(one, x[0]), f.difference(one, x[0]))), Rational(1, 2));
}

}  // namespace

Entries hyperbolicEntries() {
  const auto entry = [](std::vector<std::string> spellings, Form (*build)(Builder&, Arguments),
                        Exact (*exact)(Field&, Operands)) {
    return Function{.spellings = std::move(spellings),
                    .help = {Topic::Hyperbolic, "Hyperbolic functions"},
                    .build = build,
                    .exact = exact};
  };
  return {
      entry({"sinh"}, sinhOrCosh<-1>, exactSinhOrCosh<-1>),
      entry({"cosh"}, sinhOrCosh<1>, exactSinhOrCosh<1>),
      entry({"tanh"}, tanhOrCoth<1>, exactTanhOrCoth<1>),
      entry({"coth"}, tanhOrCoth<-1>, exactTanhOrCoth<-1>),
      entry({"sech"}, cschOrSech<1>, exactCschOrSech<1>),
      entry({"csch", "cosech"}, cschOrSech<-1>, exactCschOrSech<-1>),
      entry({"asinh", "arcsinh", "arsinh"}, asinhOf, exactAsinhOrAcosh<1>),
      entry({"acosh", "arccosh", "arcosh"}, acoshOf, exactAsinhOrAcosh<-1>),
      entry({"atanh", "arctanh", "artanh"}, atanhOf, exactAtanh),
  };
}

}  // namespace cfscope
