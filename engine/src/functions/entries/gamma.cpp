// The function Γ and Euler's constant γ. Both cut an integral at N: a series gives the part below, and
// Legendre's fraction F the part above.
#include "functions/series/series.h"
#include "functions/shared.h"
#include "plan/exact.h"

namespace cfscope {
namespace {

/// A larger N makes the fraction quicker and the series slower.
Integer cutFor(int64_t bits) {
  constexpr int64_t kBitsPerUnit = 12;
  return shifted(1, std::max<int64_t>(bitLength(toInteger(bits / kBitsPerUnit)) - 1, 2));
}

/// F(x) = 1/(N + (1 − x)/(1 + 1/(N + (2 − x)/(1 + 2/(N + …))))), two storeys to a level.
struct LegendreRules {
  Integer cut;

  Matrix matrix(int64_t level) const {
    const Integer n = toInteger(level);
    return {{0, 0, n, 1, 0, -1, cut * n, cut + n}};
  }
  static bool converges(const Interval& /*x*/) { return true; }
  TailBound tail(int64_t level, const Interval& x) const {
    const Integer n = toInteger(level);
    if (x.hi > Ratio(n)) return {};
    return {{{x.lo.den, (cut + n) * x.lo.den - x.lo.num}, {1, cut}},
            "From here on nothing in the fraction is negative, so its first storey bounds it."};
  }
};

/// Σ Nᵏ/(x(x + 1)…(x + k)): level n is (1 + N·y)/(x + n − 1).
struct RisingSumRules {
  Integer cut;

  Matrix matrix(int64_t n) const { return {{0, 0, cut, 1, 0, 1, 0, toInteger(n - 1)}}; }
  static bool converges(const Interval& x) { return x.lo.sign() > 0; }
  TailBound tail(int64_t n, const Interval& x) const {
    const Ratio least = distance(Ratio(Integer(cut + 1 - toInteger(n))), x.lo);
    if (least.sign() <= 0) return {};
    return {{{x.hi.den, x.hi.num + toInteger(n - 1) * x.hi.den}, {least.den, least.num}},
            "From here on the terms shrink, so a geometric series bounds their sum (the ratio rule)."};
  }
};

Form legendreFraction(Builder& b, const Integer& cut, const Form& x) {
  return b.tower(towerOf("q", LegendreRules{cut}), x, "legendre " + cut.get_str());
}

/// x(x + 1)…(x + count − 1), for a count from 1.
Form risingProduct(Builder& b, const Form& x, const Integer& count) {
  constexpr int kMostMachines = 1000;
  if (x.exact) {
    const Integer& den = x.exact->get_den();
    if (count * toInteger(bitLength(abs(x.exact->get_num()) + count * den)) > toInteger(kMaxBits)) {
      throw b.origin.tooLarge();
    }
    const auto factor = [&](int64_t i) { return Matrix{{x.exact->get_num() + toInteger(i) * den, 0, 0, den}}; };
    const Matrix product = productOfLevels(factor, 0, toInt64(count), b.origin);
    return b.constant(Rational(product.top(0), product.bottom(1)));
  }
  if (count > kMostMachines) {
    throw Error(Error::Kind::Limit,
                "In " + b.origin.label + ", an argument that is not rational must be within ±" +
                    std::to_string(kMostMachines) + ".",
                b.origin.span);
  }
  if (count == 1) return x;
  const Integer half = count / 2;
  const Form lower = risingProduct(b, x, half);
  return b.product(lower, risingProduct(b, b.sum(x, b.constant(Rational(half))), count - half));
}

Form gammaOfWhole(Builder& b, const Integer& n) {
  if (n <= 0) throw b.origin.undefined("Γ has a pole at 0 and at each negative integer");
  const auto value = exactFactorial(n - 1);
  if (!value) throw b.origin.tooLarge();
  return b.constant(*value);
}

Outcome reduceGamma(const Reduction& r) {
  Builder& b = r.builder;
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (r.t.exact && isWhole(*r.t.exact)) return r.exactly(gammaOfWhole(b, r.t.exact->get_num()));
  const Integer steps = midpointOf(r.bounds).nearest() - 1;
  const Form amount = r.number(Rational(abs(steps)));
  const Form u = steps == 0 ? r.t : b.sealed(r.moved(amount, steps < 0));
  // The factors come first: they may be refused.
  const Form factors = steps == 0 ? r.number(1) : risingProduct(b, steps > 0 ? u : r.t, abs(steps));
  const Integer cut = cutFor(r.bits);
  const Form n = r.number(Rational(cut));
  const Form weight = expOf(b, b.difference(b.product(u, logOf(b, n)), n));
  const Form series = b.tower(towerOf("s", RisingSumRules{cut}), u, "rising " + cut.get_str());
  const Form near = b.product(weight, b.sum(series, legendreFraction(b, cut, u)));
  const std::string factorText = steps == 0 ? "" : steps > 0 ? " · u(u + 1)…(t − 1)" : "/(t(t + 1)…(u − 1))";
  const std::string shown = cut.get_str();
  return r.become(steps >= 0 ? b.product(factors, near) : b.quotient(near, factors),
                  "Γ(t) = exp(u·log " + shown + " − " + shown + ")·(s₁ + q₁)" + factorText +
                      ", where u = " + (steps == 0 ? "t" : Reduction::movedText(amount.label, steps < 0)),
                  r.theArgument() + ". The series s is the part of Euler's integral below " + shown +
                      ", and the fraction q the part above");
}

constexpr Primitive kGamma{.name = "gamma", .reduce = reduceGamma};

Outcome reduceEulerGamma(const Reduction& r) {
  Builder& b = r.builder;
  const Integer cut = cutFor(r.bits);
  const Form n = r.number(Rational(cut));
  const Pattern k;
  const Form series = sumOf(b, raised(b.negate(n), k) / (-1 * k * factorialOf(k)), 1);
  const Form above = b.product(expOf(b, b.negate(n)), legendreFraction(b, cut, r.t));
  const std::string shown = cut.get_str();
  return r.become(b.difference(b.difference(series, logOf(b, n)), above),
                  "γ = s₁ − log " + shown + " − exp(−" + shown + ")·q₁",
                  "The series s and the fraction q are the two parts of the exponential integral, cut at " + shown);
}

constexpr Primitive kEulerGamma{.name = "eulergamma", .reduce = reduceEulerGamma};

Form gammaOf(Builder& b, Arguments x) {
  return x[0].exact && isWhole(*x[0].exact) ? gammaOfWhole(b, x[0].exact->get_num())
                                            : b.apply(kGamma, x[0], Label(b.origin.label));
}

}  // namespace

Entries gammaEntries() {
  return {
      {.spellings = {"gamma"},
       .help = "Γ(x), which is (x − 1)! at whole x",
       .usage = "gamma(x)",
       .lookalike = "eulergamma",
       .build = gammaOf,
       .inPattern = [](Builder& b, Patterns x) { return patternOf<Pattern::Op::Factorial>(b, {x[0] - 1}); },
       .notation = [](Labels x) { return Label::call("Γ", x); }},
      {.spellings = {"eulergamma"},
       .topic = Topic::Constants,
       .help = "Constants",
       .fewestArguments = 0,
       .mostArguments = 0,
       .build = [](Builder& b, Arguments) { return b.apply(kEulerGamma, b.constant(0), Label("γ")); },
       .notation = [](Labels) { return Label("γ"); }},
  };
}

}  // namespace cfscope
