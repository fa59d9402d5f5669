// Riemann's zeta function ζ at whole numbers, and Catalan's constant.
#include "functions/series/series.h"
#include "functions/shared.h"
#include "plan/rationals.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

/// Returns Σ (−1)ᵏ·C(n − 1, k)/(k + 1)ˢ over 0 ≤ k < n, the n-th of the finite differences in Euler's transform of the
/// alternating series for ζ(s). These values are positive and decrease as n grows.
Ratio eulerDifference(int64_t n, int64_t s) {
  Integer common = 1;
  for (int64_t k = 2; k <= n; ++k) common = lcm(common, toInteger(k));
  common = power(common, s);
  Integer sum = 0;
  Integer binomial = 1;
  for (int64_t k = 0; k < n; ++k) {
    sum += binomial * (common / power(toInteger(k + 1), s));
    binomial = binomial * toInteger(k + 1 - n) / toInteger(k + 1);
  }
  return Ratio(Ratio(sum, common).reduced());
}

/// Returns the tower for Euler's transform of Σ 2·(−1)ᵏ⁺¹/kˢ. Level n is eulerDifference(n, s) plus half of level n+1.
Tower eulerTransform(int64_t s) {
  return {
      {"s",
       [s](int64_t n) {
         const Ratio c = eulerDifference(n, s);
         return Matrix{{c.den, 2 * c.num, 0, 2 * c.den}};
       },
       [s](int64_t n, const Interval&) {
         return productRange(Interval::point(eulerDifference(n, s)), {Ratio(1), Ratio(2)});
       }},
      nullptr,
      [](int64_t, const Interval&) {
        return "After Euler's transform each term is positive, and at most half of the one before (the ratio rule).";
      }};
}

/// Gives towerOf the matrices and a-priori bounds for Σ 1/kˢ. Level n is 1/nˢ plus level n+1.
struct PowerSumRules {
  int64_t s;

  Matrix matrix(int64_t n) const {
    const Integer size = power(toInteger(n), s);
    return {{size, 1, 0, size}};
  }
  static bool converges(const Interval& /*x*/) { return true; }
  TailBound tail(int64_t n, const Interval& /*x*/) const {
    const Integer size = power(toInteger(n), s);
    return {{{1, size}, {toInteger(s - 1 + n), toInteger(s - 1) * size}},
            "The terms after the first fit under a falling curve (the integral rule)."};
  }
};

Outcome reduceZeta(const Reduction& r) {
  // For ζ(s) with s at least this, summing 1/kˢ directly is quicker than Euler's transform of the alternating series.
  constexpr int64_t kSteep = 40;
  Builder& b = r.builder;
  const int64_t s = r.function.n;
  const std::string identity = "zeta " + std::to_string(s);
  const Formula k = Formula::symbol("k");
  if (s >= kSteep) {
    return r.become(b.tower(towerOf("s", PowerSumRules{s}), std::nullopt, identity,
                            sumFrom(1, Formula::of(1) / k.power(r.t.label))),
                    "The argument is so large that the series is quick as it stands");
  }
  const Formula alternating = Formula::of(2) * Formula::of(-1).power(k + Formula::of(1)) / k.power(r.t.label);
  const Form factor = r.number(Rational(shifted(1, s - 2), shifted(1, s - 1) - 1));
  return r.become(b.product(factor, b.tower(eulerTransform(s), std::nullopt, identity, sumFrom(1, alternating))),
                  "The tower is Euler's transform of the alternating series, and gains a bit a level");
}

/// Returns an interval that contains ζ(query.n). It sums the alternating series with the weights of Cohen, Rodriguez
/// Villegas and Zagier. After n terms the error is at most 1/d, where d is the Chebyshev polynomial Tₙ(3).
Task<Interval> rangeOfZeta(const RangeQuery& query) {
  // The precision is limited because the work grows with the square of the number of bits.
  constexpr int64_t kMostBits = 1 << 19;
  if (query.bits > kMostBits) {
    throw Error(Error::Kind::Limit, "Beyond ζ(3), zeta is computed to at most 150,000 digits.");
  }
  const int64_t s = query.n;
  const int64_t n = (query.bits + 32) * 2 / 5;

  // Compute d and e with d + e·√8 = (3 + √8)ⁿ by repeated squaring. Then d is Tₙ(3).
  Integer d = 1;
  Integer e = 0;
  for (int64_t bit = bitLength(toInteger(n)); bit-- > 0;) {
    std::tie(d, e) = std::pair<Integer, Integer>(2 * d * d - 1, 2 * d * e);
    if ((n >> bit & 1) != 0) std::tie(d, e) = std::pair<Integer, Integer>(3 * d + 8 * e, d + 3 * e);
  }
  Integer b = -1;
  Integer c = -d;
  Integer sum = 0;
  // `sum` is the series times d, in whole numbers. The loop stops early once the summands are below 1, since they would
  // be rounded to 0 anyway. The returned interval allows an error of 1 for each summand.
  for (int64_t k = 0; k < n && s * (bitLength(toInteger(k + 1)) - 1) <= bitLength(d); ++k) {
    c = b - c;
    sum += c / power(toInteger(k + 1), s);
    b *= toInteger(2 * (k + n) * (k - n));
    b /= toInteger((2 * k + 1) * (k + 1));
    co_await Pause();
  }
  const Integer half = shifted(1, s - 1);
  co_return Interval{{(sum - toInteger(n + 1)) * half, d * (half - 1)},
                     {(sum + toInteger(n + 1)) * half, d * (half - 1)}};
}

constexpr Primitive kZeta{
    .name = "zeta", .reduce = reduceZeta, .enclose = rangeOfZeta, .notation = [](const Formula& x, int64_t) {
      return Formula::call("ζ", {x});
    }};

Form zetaOf(Builder& b, Arguments x) {
  constexpr int kLargest = 10'000;
  if (x[0].is(1)) throw b.origin.undefined("ζ has a pole at 1, where its series is the harmonic one");
  const Integer s = wholeArgument(b, x[0], 2, kLargest, "its argument",
                                  "Any other value can be typed by its digits, as in 2.6123753...");
  if (s == 2) return b.quotient(b.square(piSource(b)), b.constant(6));
  if (s > 3) return b.apply(kZeta, x[0], toInt64(s));
  // ζ(3) is computed by Amdeberhan and Zeilberger's series, which gains ten bits with each term.
  const Pattern k;
  return sumOf(b,
               raised(-1, k) * (205 * k * k + 250 * k + 77) * raised(factorialOf(k), 10) /
                   (64 * raised(factorialOf(2 * k + 1), 5)),
               0);
}

/// Returns ζ(s) for exact algebra. Euler showed that ζ(2n) is a rational times π²ⁿ. The rational is found from
/// ζ(2) = π²/6 and the recurrence (n + 1/2)·ζ(2n) = Σ ζ(2j)·ζ(2n − 2j) over 0 < j < n.
Exact exactZeta(Field& f, Operands x) {
  constexpr int kLargest = 100;
  const auto s = f.asRational(x[0]);
  if (!s || *s < 2 || *s > kLargest || !isWhole(*s / 2)) return f.opaque("zeta", x);
  std::vector<Rational> factors{0, Rational(1, 6)};
  for (int n = 2; 2 * n <= *s; ++n) {
    Rational sum;
    for (int j = 1; j < n; ++j) sum += factors[j] * factors[n - j];
    factors.emplace_back(2 * sum / (2 * n + 1));
  }
  return f.scaled(f.power(f.pi(), *s), factors.back());
}

/// Returns Catalan's constant by Pilehrood's series, which gains seven bits with each term.
Form catalanOf(Builder& b, Arguments /*none*/) {
  const Pattern k;
  const Pattern binomials =
      raised(factorialOf(6 * k), 2) / (raised(factorialOf(3 * k), 2) * raised(factorialOf(2 * k), 3));
  return sumOf(b, raised(256, k) * (580 * k * k - 184 * k + 15) / (64 * raised(k, 3) * (2 * k - 1) * binomials), 1);
}

}  // namespace

Entries zetaEntries() {
  return {
      {.spellings = {"zeta"},
       .help = {Topic::Special, "ζ(n), for whole n from 2"},
       .usage = "zeta(n)",
       .example = "zeta(3)",
       .build = zetaOf,
       .notation = [](Formulas x) { return Formula::call("ζ", x); },
       .exact = exactZeta,
       .elementary = false},
      {.spellings = {"catalan"}, .help = kConstantsHelp, .arity = kConstant, .build = catalanOf},
  };
}

}  // namespace cfscope
