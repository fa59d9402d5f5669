// The gamma function Γ and Euler's constant γ. Each is computed from an integral that is split at a point N, called the
// cut. A series gives the part below N, and Legendre's continued fraction F gives the part above.
#include "functions/series/series.h"
#include "functions/shared.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

/// Returns the point N at which to split the integral, for a precision of `bits`. It is a power of two, at least 4. A
/// larger N slows the series for the part below N, and speeds up the continued fraction for the part above.
Integer cutFor(int64_t bits) {
  constexpr int64_t kBitsPerUnit = 12;
  return shifted(1, std::max<int64_t>(bitLength(toInteger(bits / kBitsPerUnit)) - 1, 2));
}

/// Gives towerOf the matrices and a-priori bounds for Legendre's fraction, where N is `cut`:
/// F(x) = 1/(N + (1 − x)/(1 + 1/(N + (2 − x)/(1 + 2/(N + …))))).
/// Each level covers two divisions: level n is 1/(N + (n − x)/(1 + n·y)), where y is level n+1.
struct LegendreRules {
  Integer cut;

  Matrix matrix(int64_t level) const {
    const Integer n = toInteger(level);
    return {{0, 0, n, 1, 0, -1, cut * n, cut + n}};
  }
  static bool converges(const Interval& /*x*/) { return true; }
  TailBound tail(int64_t level, const Interval& x) const {
    const Integer n = toInteger(level);
    if (x.hi > n) return {};
    return {{1 / (cut + n - x.lo), {1, cut}},
            "From here on nothing in the fraction is negative, so its first numerator and denominator bound it."};
  }
};

/// Gives towerOf the matrices and a-priori bounds for Σ Nᵏ/(x(x + 1)…(x + k)), where N is `cut`.
/// Level n is (1 + N·y)/(x + n − 1), where y is level n+1.
struct RisingSumRules {
  Integer cut;

  Matrix matrix(int64_t n) const { return {{0, 0, cut, 1, 0, 1, 0, toInteger(n - 1)}}; }
  static bool converges(const Interval& x) { return x.lo.sign() > 0; }
  TailBound tail(int64_t n, const Interval& x) const {
    const Ratio least = x.lo - (cut + 1 - toInteger(n));
    if (least.sign() <= 0) return {};
    return {{1 / (x.hi + toInteger(n - 1)), 1 / least},
            "From here on the terms shrink, so a geometric series bounds their sum (the ratio rule)."};
  }
};

Form legendreFraction(Builder& b, const Integer& cut, const Form& x) {
  // The screen shows an equivalent, shorter form of Legendre's fraction, with one division per level instead of two.
  const Formula k = Formula::symbol("k");
  const auto less = [&](const Formula& from) { return x.is(0) ? from : from - x.label; };
  const Formula first = Formula::of(Rational(cut + 1));
  const Formula rest(Formula::Kind::Continued, {-k * less(k), less(k.times(2) + first)});
  return b.tower(towerOf("q", LegendreRules{cut}), x, "legendre " + cut.get_str(),
                 Formula::of(1) / (less(first) + rest));
}

/// Returns the formula that displays the product x(x + 1)…(x + last).
Formula risingLabel(const Formula& x, const Formula& last) {
  return {Formula::Kind::Product, {x + Formula::symbol("j"), Formula::of(0), last}, "j"};
}

Form productByHalves(Builder& b, const Form& x, const Integer& count) {
  if (count == 1) return x;
  const Integer half = count / 2;
  const Form lower = productByHalves(b, x, half);
  return b.product(lower, productByHalves(b, b.sum(x, b.constant(Rational(half))), count - half));
}

Form gammaOfWhole(Builder& b, const Integer& n) {
  if (n <= 0) throw b.origin.undefined("Γ has a pole at 0 and at each negative integer");
  const auto value = exactFactorial(n - 1);
  if (!value) throw b.origin.tooLarge();
  return b.constant(*value);
}

/// Shifts the argument by a whole number to a u near 1, using Γ(x + 1) = x·Γ(x). Then splits the integral for Γ(u) at
/// N = cutFor(bits). With F for Legendre's continued fraction, this gives
/// Γ(u) = Nᵘ·e⁻ᴺ·(F(u) + Σ Nᵏ/(u(u + 1)…(u + k))).
Outcome reduceGamma(const Reduction& r) {
  Builder& b = r.builder;
  if (const auto refine = r.refineTo(Reduction::kRough)) return *refine;
  if (r.t.exact && isWhole(*r.t.exact)) return r.exactly(gammaOfWhole(b, r.t.exact->get_num()));
  const Integer steps = midpointOf(r.bounds).nearest() - 1;
  const Form amount = r.number(Rational(abs(steps)));
  const Form u = steps == 0 ? r.t : b.lettered(r.moved(amount, steps < 0), "u");
  if (steps > 0 && !exactFactorial(steps - 1)) throw b.origin.tooLarge();
  // `factors` is the product that relates Γ(t) to Γ(u), such as u(u + 1) for t = u + 2. Build it before the towers,
  // since it throws if it has too many factors.
  const Form& least = steps > 0 ? u : r.t;
  const Form factors = steps == 0 ? r.number(1) : risingProduct(b, least, abs(steps));
  const Integer cut = cutFor(r.bits);
  const Form n = r.number(Rational(cut));
  const Form weight = expOf(b, b.difference(b.product(u, logOf(b, n)), n));
  const Formula k = Formula::symbol("k");
  const Form series = b.tower(towerOf("s", RisingSumRules{cut}), u, "rising " + cut.get_str(),
                              sumFrom(0, n.label.power(k) / risingLabel(u.label, k)));
  const Form near = b.product(weight, b.sum(series, legendreFraction(b, cut, u)));
  return r.become(
      steps >= 0 ? b.product(factors, near) : b.quotient(near, factors),
      "The series is the part of Euler's integral below " + cut.get_str() + ", and the fraction the part above");
}

constexpr Primitive kGamma{.name = "gamma", .reduce = reduceGamma, .notation = [](const Formula& x, int64_t) {
                             return Formula::call("Γ", {x});
                           }};

Outcome reduceEulerGamma(const Reduction& r) {
  Builder& b = r.builder;
  const Integer cut = cutFor(r.bits);
  const Form n = r.number(Rational(cut));
  const Pattern k;
  const Form series = sumOf(b, raised(b.negate(n), k) / (-1 * k * factorialOf(k)), 1);
  const Form above = b.product(expOf(b, b.negate(n)), legendreFraction(b, cut, r.t));
  return r.become(b.difference(b.difference(series, logOf(b, n)), above),
                  "The series and the fraction are the two parts of the exponential integral, cut at " + cut.get_str());
}

constexpr Primitive kEulerGamma{.name = "eulergamma",
                                .reduce = reduceEulerGamma,
                                .notation = [](const Formula&, int64_t) { return Formula::symbol("γ"); }};

Form gammaOf(Builder& b, Arguments x) {
  return x[0].exact && isWhole(*x[0].exact) ? gammaOfWhole(b, x[0].exact->get_num()) : b.apply(kGamma, x[0]);
}

/// Returns Γ(x) for exact algebra. For a rational x that is not whole, Γ(x + 1) = x·Γ(x) and Γ(x)·Γ(1 − x) = π/sin πx
/// move the argument into (0, 1/2], so that related values can cancel.
Exact exactGamma(Field& f, Operands x) {
  constexpr int kFarthest = 100;
  const auto value = f.asRational(x[0]);
  if (!value || isWhole(*value) || abs(*value) > kFarthest) return f.opaque("gamma", x);
  const Integer steps = Ratio(*value).floor();
  const Rational rest = *value - steps;
  const Rational rising = exactRising(std::min(rest, *value), abs(steps)).value_or(0);
  if (rising == 0) return f.opaque("gamma", x);
  Exact near =
      2 * rest == 1 ? exactly::sqrt(f, f.pi()) : f.opaque("gamma", {f.rational(std::min<Rational>(rest, 1 - rest))});
  if (2 * rest > 1) near = f.quotient(f.pi(), f.product(f.cosAndSin(f.scaled(f.pi(), rest)).second, near));
  return f.scaled(near, steps < 0 ? Rational(1 / rising) : rising);
}

}  // namespace

Form risingProduct(Builder& builder, const Form& x, const Integer& count) {
  constexpr int kMostMachines = 1000;
  constexpr int kMostWrittenOut = 2;
  const Formula label = risingLabel(x.label, Formula::of(Rational(count - 1)));
  if (x.exact) {
    const auto value = exactRising(*x.exact, count);
    if (!value) throw builder.origin.tooLong();
    return builder.constant(*value).named(count == 1 ? x.label : label);
  }
  if (count > kMostMachines) {
    throw builder.origin.pastLimit("needs more than " + std::to_string(kMostMachines) +
                                   " factors that are not known to be rational, which is the limit");
  }
  const Form product = productByHalves(builder, x, count);
  return count <= kMostWrittenOut ? product : product.named(label);
}

Entries gammaEntries() {
  return {
      {.spellings = {"gamma"},
       .help = {Topic::Special, "Γ(x), which is (x − 1)! at whole x"},
       .usage = "gamma(x)",
       .lookalike = "eulergamma",
       .build = gammaOf,
       .inPattern = [](Builder& b, Patterns x) { return patternOf<Pattern::Op::Factorial>(b, {x[0] - 1}); },
       .notation = [](Formulas x) { return Formula::call("Γ", x); },
       .exact = exactGamma,
       .elementary = false},
      {.spellings = {"eulergamma"},
       .help = kConstantsHelp,
       .arity = kConstant,
       .build = [](Builder& b, Arguments) { return b.apply(kEulerGamma, b.constant(0)); },
       .notation = [](Formulas) { return Formula::symbol("γ"); }},
  };
}

}  // namespace cfscope
