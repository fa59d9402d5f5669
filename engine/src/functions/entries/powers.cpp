// Roots and powers.
#include <algorithm>

#include "fast/long_range.h"
#include "functions/shared.h"
#include "plan/rationals.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

/// A root of a higher degree than this is computed as exp(log(x)/degree).
constexpr int kHighestRoot = 1000;

Domain notNegative(const Interval& /*x*/ = {}, int64_t /*n*/ = 0) {
  return {{Ratio(), Ratio::infinity()}, Domain::Edge::Continuous, "negative", "0"};
}

/// Sets the wording of the error for a negative base, which reads "<base> is <error>". The sign is not checked here,
/// but later by the root or logarithm that needs it.
void blameBase(Builder& b, const Form& base, const std::string& error) {
  Domain domain = notNegative();
  domain.outside = error;
  blame(b, base, domain);
}

Formula rootLabel(const Formula& x, const Integer& degree) {
  return degree == 2 ? x.root() : Formula(Formula::Kind::Root, {x, Formula::of(Rational(degree))});
}

Outcome reduceRoot(const Reduction& r) {
  Builder& b = r.builder;
  const int64_t n = r.function.n;
  if (r.signUnknown()) {
    if (const auto refine = r.refineTo(r.patience)) return *refine;
    constexpr int64_t kSpareBits = 16;
    return r.boundedBy({n, [n](const Interval& x, Scale goal) {
                          return rootOf(x, n, kSpareBits + std::max<Scale>(x.magnitude() / n - goal, 0) / kBit);
                        }});
  }
  const Integer degree = toInteger(n);
  if (r.t.exact) {
    // For a rational argument, rootOf has two shortcuts: a root that is itself rational, and a square root, whose terms
    // are known. Use its result only in those cases. Otherwise it is just the root that is being reduced here.
    const Form value = rootOf(b, r.t, degree);
    if (value.exact || n == 2) return r.exactly(value);
  }
  if (n == 2) {
    PlanNode fixedPoint{PlanNode::Kind::FixedPoint, r.function.inputs, quotientOfInputs()};
    return r.become(
        b.add(std::move(fixedPoint), r.function.label),
        {r.t.label.root(), Formula::words(" is the number that equals "), r.t.label, Formula::words(" over itself")},
        "The machine reads its own output as its second input");
  }
  const bool negative = r.bounds.hi.sign() < 0;
  const Form value = expOf(b, b.quotient(logOf(b, negative ? b.negate(r.t) : r.t), r.number(Rational(degree))));
  return r.become(negative ? b.negate(value) : value, r.theSign());
}

Task<Interval> rangeOfRoot(const RangeQuery& query) {
  // An integer n-th root works on numbers n times as long as the result. From this degree on, exp(log(x)/n) is used
  // instead, because it is quicker.
  constexpr int64_t kHighDegree = 16;
  constexpr int64_t kRoughBits = 64;
  const Interval x = query.x.isPoint() ? Interval::point(Ratio(query.x.lo.reduced())) : query.x;
  if (query.n < kHighDegree) co_return co_await rootInSlices(x, query.n, query.bits);
  const Interval rough = rootOf(x, query.n, kRoughBits);
  if (rough.isPoint() || x.containsZero()) co_return rough;
  RangeQuery next = query;
  next.x = absolute(x);
  const Interval logarithm = co_await rangeOfLog(next);
  next.x = rangeOf({{1, 0, 0, toInteger(query.n)}}, logarithm);
  const Interval size = co_await rangeOfExp(next);
  co_return x.lo.sign() < 0 ? -size : size;
}

constexpr Primitive kRoot{.name = "root",
                          .domain = [](const Interval&, int64_t n) { return n % 2 == 0 ? notNegative() : Domain(); },
                          .reduce = reduceRoot,
                          .enclose = rangeOfRoot,
                          .cheap = true,
                          .notation = [](const Formula& x, int64_t n) { return rootLabel(x, toInteger(n)); }};

/// Returns a rough enclosure of x^y, from 0 to a power of two, without using log x, since x may be 0. Returns the whole
/// line unless y is proven positive and that power of two is within the size limit.
Interval powerNearZero(const Interval& x, const Interval& y) {
  if (y.lo.sign() <= 0) return {};
  if (x.hi.sign() <= 0) return Interval::zero();
  const int64_t size = x.hi <= 1 ? std::min<int64_t>(exponentAbove(x.hi), 0) : exponentAbove(x.hi);
  const Ratio& worst = size < 0 ? y.lo : y.hi;
  const Integer exponent = std::max((toInteger(size) * worst).ceil(), toInteger(-kMaxBits));
  if (exponent > toInteger(kMaxBits)) return {};
  const Integer scale = shifted(1, std::abs(toInt64(exponent)));
  return {Ratio(), exponent < 0 ? Ratio(1, scale) : Ratio(scale)};
}

Outcome reducePowerNearZero(const Reduction& r) {
  const PlanId exponent = r.function.inputs[1];
  const Interval y = r.progress.enclosureOf(exponent);
  const bool positive = y.finite() && y.lo.sign() > 0;
  if (!positive && y.hi.sign() > 0 && !r.progress.narrowerThan(exponent, r.patience)) {
    return Refine{exponent, r.patience};
  }
  if (!r.bounds.containsZero() || !powerNearZero(r.bounds, y).finite()) {
    throw r.function.origin.undecided("its base cannot be told from zero");
  }
  const Integer degree = std::min((1 / y.lo).ceil(), toInteger(kMaxBits));
  return r.boundedBy({toInt64(degree), [y](const Interval& x, Scale) { return powerNearZero(x, y); }});
}

Interval rangeOfPowerNearZero(const RangeQuery& query) { return powerNearZero(query.x, query.y); }

constexpr Primitive kPowerNearZero{"power", notNegative, reducePowerNearZero, atOnce<rangeOfPowerNearZero>};

Form positivePower(Builder& b, const Form& base, const Form& exponent) {
  const Form value = expOf(b, b.product(exponent, logOf(b, base)));
  return base.exact || isE(b, base) ? value : b.withFallback(value, kPowerNearZero, {base, exponent});
}

/// Returns base^exponent as exp(exponent·log(base)). This serves for exponents that are not known to be rational, and
/// for powers that are too long to compute exactly or to build by squaring.
Form powerThroughLog(Builder& b, const Form& base, const Form& exponent) {
  // The logarithm fails for a base that is 0 or negative, although the power may have a value there. So its errors must
  // say "not computed" rather than "undefined".
  b.origin.formulaMayFailAt = Interval();
  if (!exponent.exact || exponent.exact->get_den() % 2 == 0) return positivePower(b, base, exponent);
  // The exponent has an odd denominator, so a negative base is allowed, as in (−8)^(1/3) = −2.
  b.origin.condition.reset();
  Form size = positivePower(b, absOf(b, base), exponent);
  if (exponent.exact->get_num() % 2 == 0 || (base.exact && *base.exact > 0)) return size;
  return b.product(b.quotient(base, absOf(b, base)), size);
}

Form wholePower(Builder& b, const Form& base, const Integer& exponent) {
  constexpr int kMostSquarings = 20;
  if (base.is(0) && exponent < 0) throw b.origin.divisionByZero();
  if (base.exact) {
    if (const auto value = exactPower(*base.exact, exponent)) return b.constant(*value);
    if (abs(exponent * toInteger(Ratio(*base.exact).scale())) > toInteger(kMaxBits * kBit) &&
        (abs(*base.exact) >= 2 || 2 * abs(*base.exact) <= 1)) {
      throw b.origin.beyond(abs(*base.exact) > 1 ? sgn(exponent) : -sgn(exponent));
    }
  } else if (bitLength(exponent) <= kMostSquarings) {
    return b.power(base, toInt64(exponent));
  }
  return powerThroughLog(b, base, b.constant(Rational(exponent)));
}

/// Returns base^(p/q), where p/q is `value`. It usually takes the q-th root and then the p-th power. That is exact when
/// the root is rational, and also works for a base such as √2·√2 − 2, which is 0 but has no bounds that prove it.
/// It uses exp(p/q·log(base)) where that needs far fewer machines: if q is large, or if p is large and the base is a
/// rational whose q-th root is irrational.
Form fractionalPower(Builder& b, const Form& base, const Form& exponent, const Rational& value) {
  constexpr int kShortNumerator = 32;
  const Integer& degree = value.get_den();
  // A root of very high degree is taken through the logarithm, which rejects 0 as well as negative numbers.
  blameBase(b, base, base.exact || degree <= kHighestRoot ? "negative" : "not positive");
  const bool irrational = base.exact && (*base.exact > 0 || degree % 2 != 0) && !exactRoot(*base.exact, degree);
  if (base.exact ? irrational && degree > 2 && abs(value.get_num()) > kShortNumerator : degree > kHighestRoot) {
    return powerThroughLog(b, base, exponent);
  }
  return wholePower(b, rootOf(b, base, degree), value.get_num());
}

Form checkedRoot(Builder& b, const Form& x, const Integer& degree) {
  blameBase(b, x, notNegative().outside);
  return rootOf(b, x, degree);
}

}  // namespace

Form rootOf(Builder& builder, const Form& x, const Integer& degree) {
  if (degree == 1) return x;
  if (x.exact) {
    if (*x.exact < 0 && degree % 2 == 0) throw builder.origin.undefined(builder.origin.outside);
    if (const auto root = exactRoot(*x.exact, degree)) return builder.constant(*root);
    if (degree == 2) return sqrtSource(builder, *x.exact, x.label.root());
  }
  if (degree > kHighestRoot) return powerThroughLog(builder, x, builder.constant(Rational(1, degree)));
  return builder.apply(kRoot, x, toInt64(degree));
}

Form realPower(Builder& builder, const Form& base, const Form& exponent) {
  if (exponent.exact && isWhole(*exponent.exact)) return wholePower(builder, base, exponent.exact->get_num());
  if (isE(builder, base)) return expOf(builder, exponent);
  if (exponent.exact) return fractionalPower(builder, base, exponent, *exponent.exact);
  if (base.is(0)) {
    // 0^y is built as 0·log y, so that the logarithm rejects a negative y. It also rejects y = 0, although 0^0 is 1, so
    // that case must be reported as "not computed" rather than "undefined".
    builder.origin.formulaMayFailAt = Interval::zero();
    blameBase(builder, exponent, "not positive");
    return builder.product(base, logOf(builder, exponent));
  }
  blameBase(builder, base, "not positive, and the exponent is not written as a fraction of whole numbers");
  return powerThroughLog(builder, base, exponent);
}

Entries powersEntries() {
  const Help help{Topic::Powers, "Roots"};
  return {
      {.spellings = {"sqrt"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return checkedRoot(b, x[0], 2); },
       .notation = [](Formulas x) { return x[0].root(); },
       .exact = [](Field& f, Operands x) { return exactly::sqrt(f, x[0]); }},
      {.spellings = {"cbrt", "cuberoot"},
       .help = help,
       .build = [](Builder& b, Arguments x) { return checkedRoot(b, x[0], 3); },
       .notation = [](Formulas x) { return Formula(Formula::Kind::CubeRoot, x); },
       .exact = [](Field& f, Operands x) { return exactly::power(f, x[0], Rational(1, 3)); }},
      {.spellings = {"root", "surd", "nthroot", "sqrtn"},
       .help = help,
       .usage = "root(x,n)",
       .example = "root(7, 5)",
       .arity = {2},
       .build =
           [](Builder& b, Arguments x) {
             if (x[1].is(0)) throw b.origin.undefined("the degree is 0");
             const std::string instead = "Write " + x[0].label.power(Formula::of(1) / x[1].label).text();
             return checkedRoot(b, x[0], wholeArgument(b, x[1], 1, std::nullopt, "the degree", instead));
           },
       .notation = [](Formulas x) { return Formula(Formula::Kind::Root, x); },
       .exact = [](Field& f, Operands x) { return exactly::power(f, x[0], exactly::quotient(f, f.rational(1), x[1])); },
       .trustsBuild = true},
      {.spellings = {"pow", "power"},
       .example = "pow(2, pi)",
       .arity = {2},
       .build =
           [](Builder& b, Arguments x) {
             b.origin.sized = true;
             return realPower(b, x[0], x[1]);
           },
       .notation = [](Formulas x) { return x[0].power(x[1]); }},
  };
}

}  // namespace cfscope
