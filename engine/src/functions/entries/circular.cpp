// The trigonometric functions and their inverses.
#include "fast/elementary.h"
#include "functions/series/series.h"
#include "functions/shared.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

Form halfPi(Builder& b) { return b.quotient(piSource(b), b.constant(2)); }

Form cosTower(Builder& b, const Form& angle) {
  return b.tower({cosSeries()}, b.square(angle), "cos", Formula::call("cos", {angle.label}));
}

/// Describes the cosine's series as the paper uses it: on the angle as given, without first moving it near 0. The paper
/// asks for an angle within π/2 of 0, but its a-priori bound needs only x² < 5/2, so angles up to 1.58 are accepted.
PaperForm cosInPaper() {
  const Ratio most(158, 100);
  return {{-most, most}, "an argument within π/2 of 0", [](const Reduction& r) { return cosTower(r.builder, r.t); }};
}

/// Reduces sin t or cos t to ±cos(t − p), where p is the function's nearest peak or trough. The new angle is small
/// enough for the cosine's series.
Outcome reduceSinOrCos(const Reduction& r, bool sine) {
  // The angle t is moved towards 0 by a multiple of π/2, chosen from an enclosure of t/π. If that is narrower than
  // 1/400, the new angle is at most π/2 + π/400, so its square is below 5/2, as the cosine's series requires. The
  // constant is that width as a Scale: 256·log₂(1/400).
  constexpr Scale kOneIn400 = -2214;
  const Ratio justBelowHalfPi(157, 100);
  Builder& b = r.builder;
  if (r.t.is(0)) return r.exactly(r.number(sine ? 0 : 1));
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (!sine && r.within(justBelowHalfPi)) {
    return r.become(cosTower(b, r.t), "The argument is within π/2 of 0, where the series is quick");
  }
  const Form pi = piSource(b);
  const Rational offset = sine ? Rational(1, 2) : Rational(0);
  const PlanId turns = b.node(b.quotient(r.t, pi));
  if (!r.progress.narrowerThan(turns, kOneIn400)) return Refine{turns, kOneIn400};
  const Integer k = (midpointOf(r.progress.enclosureOf(turns)) - Ratio(offset)).nearest();
  const Rational multiple = k + offset;
  const Form rest = multiple == 0 ? r.t : r.moved(b.product(r.number(abs(multiple)), pi), multiple < 0);
  const Form series = cosTower(b, rest).named(Formula::call("cos", {rest.label}));
  return r.become(k % 2 == 0 ? series : b.negate(series), "The new angle is small enough for the series");
}

template <bool sine>
constexpr Primitive kWave{.name = sine ? "sin" : "cos",
                          .reduce = [](const Reduction& r) { return reduceSinOrCos(r, sine); },
                          .enclose = [](const RangeQuery& query) { return rangeOfWave(query, sine); },
                          .inPaper = sine ? nullptr : cosInPaper};

Form sinOf(Builder& b, const Form& x) { return x.is(0) ? b.constant(0) : b.apply(kWave<true>, x); }
Form cosOf(Builder& b, const Form& x) { return x.is(0) ? b.constant(1) : b.apply(kWave<false>, x); }

Form asinOf(Builder& b, const Form& x);
Form atanOf(Builder& b, const Form& x);

Domain asinDomain(const Interval& /*x*/ = {}, int64_t /*n*/ = 0) {
  return {{Ratio(-1), Ratio(1)}, Domain::Edge::Continuous, "outside [−1, 1]", "±1"};
}

Form asinBySeries(const Reduction& r) {
  Builder& b = r.builder;
  const Formula k = Formula::symbol("k");
  const Formula term = Formula::call("binomial", {k.times(2), k}) * (r.t.label / Formula::of(2)).power(k.times(2)) /
                       (k.times(2) + Formula::of(1));
  return b.product(r.t, b.tower({asinSeries()}, b.square(r.t), "asin", sumFrom(0, term)));
}

/// Describes the arcsine's series as the paper uses it: on the argument as given, without first moving it near 0. The
/// paper also allows ±1, but there the tower's bounds never shrink to a point, so those two arguments are excluded.
PaperForm asinInPaper() {
  return {{Ratio(-1), Ratio(1), true, true}, "an argument strictly between −1 and 1", asinBySeries};
}

Outcome reduceAsin(const Reduction& r) {
  // For |t| up to 5/8, each level of the series adds more than one bit of precision.
  const Ratio quickEnough(5, 8);
  Builder& b = r.builder;
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (r.t.is(0)) return r.exactly(r.number(0));
  if (r.within(quickEnough)) return r.become(asinBySeries(r), "The argument is far enough from ±1 for the series");
  const Form two = r.number(2);
  const Form cosine = rootOf(b, b.difference(r.number(1), b.square(r.t)), 2);
  const Form half = b.quotient(r.t, rootOf(b, b.sum(two, b.product(two, cosine)), 2));
  return r.become(b.product(two, asinOf(b, half)), "The series crawls near ±1, so the angle is halved first");
}

Task<Interval> rangeOfAsin(const RangeQuery& query) {
  const SlopeBound slope = [](const Interval& x, const Interval&) {
    return exponentAbove(1 / (1 - absolute(x).hi)) / 2 + 1;
  };
  return rangeOfRising(query, asinAt, absolute(query.x).hi == 1 ? nullptr : slope);
}

constexpr Primitive kAsin{.name = "asin",
                          .domain = asinDomain,
                          .reduce = reduceAsin,
                          .enclose = rangeOfAsin,
                          .reductionMeetsEdge = true,
                          .inPaper = asinInPaper};

Outcome reduceAtan(const Reduction& r) {
  Builder& b = r.builder;
  if (absolute(r.bounds).lo > 1) {
    const bool positive = r.bounds.lo.sign() > 0;
    const Form right = positive ? halfPi(b) : b.negate(halfPi(b));
    return r.become(b.difference(right, atanOf(b, b.quotient(r.number(1), r.t))),
                    "The argument is large, so its reciprocal is small");
  }
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (r.t.is(0)) return r.exactly(r.number(0));
  return r.become(asinOf(b, b.quotient(r.t, rootOf(b, b.sum(r.number(1), b.square(r.t)), 2))),
                  "Both are the same angle of one right triangle");
}

Task<Interval> rangeOfAtan(const RangeQuery& query) {
  return rangeOfRising(query, atanAt, [](const Interval&, const Interval&) { return int64_t{1}; });
}

constexpr Primitive kAtan{"atan", nullptr, reduceAtan, rangeOfAtan};

Form asinOf(Builder& b, const Form& x) { return x.is(0) ? b.constant(0) : b.apply(kAsin, x); }
Form atanOf(Builder& b, const Form& x) { return x.is(0) ? b.constant(0) : b.apply(kAtan, x); }

Form checkedAsin(Builder& b, Arguments x) {
  restrict(b, x[0], asinDomain());
  return asinOf(b, x[0]);
}

Form acosOf(Builder& b, Arguments x) { return x[0].is(1) ? b.constant(0) : b.difference(halfPi(b), checkedAsin(b, x)); }

/// Returns the angle of the point (x, y), in (−π, π]. The angle jumps by 2π across the negative x axis.
Form atan2Of(Builder& b, Arguments arguments) {
  const Form& y = arguments[0];
  const Form& x = arguments[1];
  if (x.is(0) && y.is(0)) throw b.origin.undefined("the origin has no angle");
  if (x.exact && *x.exact > 0) return atanOf(b, b.quotient(y, x));
  if (y.is(0)) return b.product(halfPi(b), b.difference(b.constant(1), signOf(b, x)));
  if (x.is(0)) return b.product(signOf(b, y), halfPi(b));
  if (x.exact) return b.sum(atanOf(b, b.quotient(y, x)), b.product(signOf(b, y), piSource(b)));
  if (y.exact) return b.difference(b.product(signOf(b, y), halfPi(b)), atanOf(b, b.quotient(x, y)));
  // The half-angle formula below divides by zero on the negative x axis, where atan2 does have a value. So its errors
  // must say "not computed" rather than "undefined".
  b.origin.formulaMayFailAt = Interval();
  const Form radius = rootOf(b, b.sum(b.square(x), b.square(y)), 2);
  return b.product(b.constant(2), atanOf(b, b.quotient(y, b.sum(radius, x))));
}

enum SinOrCos { kOne, kCos, kSin };

Form waveOf(Builder& b, SinOrCos wave, const Form& x) {
  if (wave == kOne) return b.constant(1);
  return wave == kCos ? cosOf(b, x) : sinOf(b, x);
}

Exact exactAsin(Field& f, Operands x) {
  const Exact rest = f.difference(f.rational(1), f.square(x[0]));
  requireDefined(f.sign(rest) >= 0, "its argument is outside [−1, 1]");
  return exactly::angle(f, exactly::sqrt(f, rest), x[0]);
}

Function circular(std::vector<std::string> spellings, Form (*build)(Builder&, Arguments),
                  Exact (*exact)(Field&, Operands)) {
  return {.spellings = std::move(spellings),
          .help = {Topic::Circular, "In radians, unless marked °"},
          .build = build,
          .exact = exact};
}

/// Returns the entry for top(x)/bottom(x), where each of the two is sin, cos or 1. For example, sec is 1/cos.
template <SinOrCos top, SinOrCos bottom>
Function quotientOfWaves(std::vector<std::string> spellings) {
  const auto build = [](Builder& b, Arguments x) {
    return bottom == kOne ? waveOf(b, top, x[0]) : b.quotient(waveOf(b, top, x[0]), waveOf(b, bottom, x[0]));
  };
  const auto exact = [](Field& f, Operands x) {
    const auto [cos, sin] = f.cosAndSin(x[0]);
    const std::array waves{f.rational(1), cos, sin};
    const char* pole =
        bottom == kCos ? "it is a pole, a division by a cosine of zero" : "it is a pole, a division by a sine of zero";
    return bottom == kOne ? waves[top] : exactly::quotient(f, waves[top], waves[bottom], pole);
  };
  Function entry = circular(std::move(spellings), build, exact);
  entry.takesAngle = true;
  return entry;
}

}  // namespace

Entries circularEntries() {
  Function atan2 =
      circular({"atan2", "arctan2"}, atan2Of, [](Field& f, Operands x) { return exactly::angle(f, x[1], x[0]); });
  atan2.usage = "atan2(y,x)";
  atan2.example = "atan2(1, -2)";
  atan2.arity = {2};
  return {
      quotientOfWaves<kSin, kOne>({"sin", "sine"}),
      quotientOfWaves<kCos, kOne>({"cos", "cosine"}),
      quotientOfWaves<kSin, kCos>({"tan", "tangent", "tg"}),
      quotientOfWaves<kCos, kSin>({"cot", "cotan", "ctg"}),
      quotientOfWaves<kOne, kCos>({"sec"}),
      quotientOfWaves<kOne, kSin>({"csc", "cosec"}),
      circular({"asin", "arcsin"}, checkedAsin, exactAsin),
      circular({"acos", "arccos"}, acosOf,
               [](Field& f, Operands x) { return f.difference(f.scaled(f.pi(), Rational(1, 2)), exactAsin(f, x)); }),
      circular(
          {"atan", "arctan", "arctg"}, [](Builder& b, Arguments x) { return atanOf(b, x[0]); },
          [](Field& f, Operands x) { return exactly::angle(f, f.rational(1), x[0]); }),
      atan2,
  };
}

}  // namespace cfscope
