// Sums series with gaps, such as Liouville's Σ 10^(−k!), whose exponents skip ever more numbers. They have the form
// Σ h(k)·q^g(k), where q is rational with |q| < 1, h is hypergeometric, and g is an increasing sequence of whole
// numbers.
#include <algorithm>

#include "cfscope/format.h"
#include "functions/series/hypergeometric.h"
#include "functions/series/series.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

/// The term h(k)·q^g(k), or just h(k) if `g` is not set.
struct GapTerm {
  Pattern h = 1;
  std::optional<Pattern> g{};
  Rational q{};
};

/// Splits an expression in k into h·q^g, one operation at a time as Pattern::fold calls it. q^g collects the powers
/// whose exponents are not linear in k: k·10^(−k!) gives h = k, q = 1/10 and g = k!. Throws NoForm unless those powers
/// are factors of the whole expression and share one base.
class GapSplitter {
 public:
  GapSplitter(Builder& builder, Integer first) : builder_(builder), first_(std::move(first)) {}

  GapTerm operator()(const Pattern::Instruction& step, const GapTerm& a, const GapTerm& b) const {
    using Op = Pattern::Op;
    if (step.op == Op::Variable) return {Pattern()};
    if (step.op == Op::Constant) return {Pattern(*step.value, step.span)};
    const bool factors = step.op == Op::Negate || step.op == Op::Multiply || step.op == Op::Divide;
    if ((!factors && (a.g || b.g)) || (a.g && b.g && a.q != b.q)) throw NoForm(Error::Kind::Undecided, "");
    if (step.op < Op::Add) return {b.h.apply(step.op, nullptr, step.span), b.g, b.q};
    if (step.op == Op::Power && makesGaps(a.h, b.h)) {
      const Rational base = a.h.constant().exact.value();
      return abs(base) < 1 ? GapTerm{1, b.h, base} : GapTerm{1, 0 - b.h, 1 / base};
    }
    GapTerm result{a.h.apply(step.op, &b.h, step.span), a.g, a.g ? a.q : b.q};
    if (b.g) result.g = a.g.value_or(0).apply(step.op == Op::Divide ? Op::Subtract : Op::Add, &*b.g);
    return result;
  }

 private:
  bool makesGaps(const Pattern& base, const Pattern& exponent) const {
    const auto value = base.variable.empty() ? base.constant().exact : std::nullopt;
    if (!value || bitsOf(*value) < 2) return false;
    const TermList parts = hypergeometricTerms(builder_, exponent, first_);
    return !std::all_of(parts.begin(), parts.end(), [](const Hypergeometric& part) {
      return part.isRationalFunction() && part.rational.isPolynomialUpTo(1);
    });
  }

  Builder& builder_;
  Integer first_;
};

/// Returns true if the term is proven to be a whole number for every j ≥ 0. For its polynomial factor of degree d, it
/// is enough to check d + 1 consecutive values.
bool isAlwaysWhole(const Hypergeometric& part) {
  if (!part.hasRationalValues() || !isWhole(*part.base.exact) || *part.base.exact < 1 ||
      part.rational.den.degree() > 0) {
    return false;
  }
  for (int j = 0; j <= part.rational.num.degree(); ++j) {
    if (!isWhole(part.rational.at(j).reduced())) return false;
  }
  return std::all_of(part.factorials.begin(), part.factorials.end(),
                     [](const auto& power) { return power.second > 0; });
}

/// Returns true if, from k on, the values of g are proven to be whole, positive and strictly increasing.
bool risesFrom(Builder& builder, const Pattern& g, const Integer& k) {
  bool strictly = false;
  Ratio start;
  for (const Hypergeometric& part : hypergeometricTerms(builder, g, k)) {
    if (!isAlwaysWhole(part)) return false;
    const int rise = (part.growth() * part.rational.next() - part.rational).rangeFrom(0).lo.sign();
    if (rise < 0) return false;
    strictly = strictly || rise > 0;
    start = start + part.at(0);
  }
  return strictly && start.sign() > 0;
}

/// Gives towerOf the matrices and a-priori bounds for Σ h(k)·q^g(k). The exponents are divided at the points
/// E(n) = edge(n). Level n is the sum of all summands with g(k) > E(n − 1), divided by q^E(n − 1). It adds those with
/// g(k) ≤ E(n) itself, and reads the rest from level n+1.
/// E(n) is the n-th exponent until the gaps between exponents grow wide, and then rises by a fixed amount per level. A
/// wide gap is thus spread over many levels, so no level has long numbers and no huge power is computed early.
class GapRules {
 public:
  /// `fall` bounds how fast the summands shrink, and must be below 1. It is at least |q·h(j + 1)/h(j)| for every j ≥ 0,
  /// where h is taken without its rational function.
  GapRules(TermList g, Rational q, Hypergeometric h, const Ratio& fall, Integer first)
      : g_(std::move(g)), q_(std::move(q)), h_(std::move(h)), first_(std::move(first)) {
    // `tailFactor_` is the constant that tail() uses to bound the sum of all later summands. It is S·d!/(1 − fall)ᵈ⁺¹.
    // Here d is the degree of the numerator of h's rational function R, and S is the sum of the absolute values of that
    // numerator's coefficients. R's denominator is a nonzero integer, so |R(j)| ≤ S·(j + 1)ᵈ.
    // The rest comes from Σ (m + 1)ᵈ·fallᵐ ≤ d!/(1 − fall)ᵈ⁺¹.
    const int degree = h_.rational.num.degree();
    const Ratio rest = 1 - fall;
    tailFactor_ = {h_.rational.num.sumOfSizes() * factorial(Integer(degree)) * power(rest.den, degree + 1),
                   power(rest.num, degree + 1)};
  }

  Matrix matrix(int64_t n) const {
    const Integer from = edge(n - 1);
    const Integer to = edge(n);
    Rational held;
    for (int64_t j = firstAbove(from); exponent(j) <= to; ++j) {
      held += h_.at(j).reduced() * powerOfQ(exponent(j) - from);
    }
    const Rational unit = powerOfQ(to - from);
    return {{unit.get_num() * held.get_den(), held.get_num() * unit.get_den(), 0, unit.get_den() * held.get_den()}};
  }

  static bool converges(const Interval& /*x*/) { return true; }

  TailBound tail(int64_t n, const Interval& /*x*/) const {
    // If two consecutive exponents differ by more than this, the bound pretends that they differ by only this much.
    // That makes it looser but still correct, and avoids a huge power of q.
    constexpr int kWidestLaterGap = 64;
    const Integer widest = toInteger(kMaxBits / 2 / bitsOf(q_));
    const Integer from = edge(n - 1);
    const int64_t j = firstAbove(from);
    const Integer gap = std::clamp<Integer>(exponent(j + 1) - exponent(j), 1, kWidestLaterGap);
    const Ratio later =
        abs(h_.unitAt(j + 1) * Ratio(powerOfQ(gap))) * tailFactor_ * power(toInteger(j + 2), h_.rational.num.degree());
    const bool positive = q_ > 0 && *h_.base.exact > 0 && h_.rational.rangeFrom(toInteger(j)).lo.sign() >= 0;
    const Interval terms{positive ? h_.at(j) : h_.at(j) - later, h_.at(j) + later};
    const Ratio unit(powerOfQ(std::min<Integer>(exponent(j) - from, widest)));
    Interval units = Interval::point(unit);
    if (exponent(j) - from > widest) units = hull(units, Interval::point(q_ > 0 ? Ratio() : -unit));
    return {productRange(units, terms), "From k = " + abbreviate(Integer(first_ + toInteger(j))) +
                                            " on, each exponent is a whole number beyond the one before, so a "
                                            "geometric series bounds the sum of the terms (the rule for gaps)."};
  }

 private:
  static constexpr int64_t kBitsPerLevel = 4096;

  Integer exponent(int64_t j) const {
    Ratio sum;
    for (const Hypergeometric& part : g_) sum = sum + part.at(j);
    return sum.floor();
  }

  Integer edge(int64_t n) const {
    const Integer evenly = toInteger(n * (kBitsPerLevel / bitsOf(q_) + 1));
    return n == 0 || firstAbove(evenly) < n ? evenly : exponent(n - 1);
  }

  /// Returns the first j whose exponent is above `limit`. The search doubles its step and then halves it, so it never
  /// evaluates an exponent far beyond the answer, which could be too long to hold.
  int64_t firstAbove(const Integer& limit) const {
    int64_t j = 0;
    int64_t step = 1;
    for (; exponent(j + step - 1) <= limit; step *= 2) j += step;
    for (step /= 2; step > 0; step /= 2) j += exponent(j + step - 1) <= limit ? step : 0;
    return j;
  }

  Rational powerOfQ(const Integer& count) const {
    const auto value = exactPower(q_, count);
    if (!value) throw needsLongNumber("The series", std::nullopt);
    return *value;
  }

  TermList g_;
  Rational q_;
  Hypergeometric h_;
  Integer first_;
  Ratio tailFactor_;
};

std::optional<Form> sumOfGapTerms(Builder& b, const Pattern& term, const GapTerm& split, const Integer& first) {
  constexpr int kLatestStart = 32;
  Integer start = first;
  while (!risesFrom(b, split.g.value().rational(), start)) {
    if (++start - first > kLatestStart) return std::nullopt;
  }
  const TermList whole = hypergeometricTerms(b, split.h, first);
  const Hypergeometric h = hypergeometricTerms(b, split.h, start)[0];
  if (whole.size() > 1 || !h.hasRationalValues() || h.base.is(0) || h.rational.isZero()) return std::nullopt;
  const Ratio fall = largestSize(h.growth().rangeFrom(0)) * abs(Ratio(split.q));
  if (fall >= 1) return std::nullopt;
  // The tower needs exponents that are whole, positive and increasing, which holds from k = start on. The earlier
  // summands are added up exactly here.
  Rational head;
  for (Integer k = first; k < start; ++k) {
    const auto value = term.rational().at(k, &b.budget);
    if (!value) throw b.origin.tooLong();
    head += *value;
  }
  const Form rest =
      b.tower(towerOf("s", GapRules(hypergeometricTerms(b, *split.g, start), split.q, h, fall, start)), std::nullopt,
              "gaps " + start.get_str() + " " + term.identity(b), sumFrom(start, term.label));
  return head == 0 ? rest : b.sum(b.constant(head), rest);
}

}  // namespace

std::optional<Form> sumWithGaps(Builder& builder, const Pattern& term, const Integer& first) try {
  const auto split = term.fold<GapTerm>(GapSplitter(builder, first));
  return split.g ? sumOfGapTerms(builder, term, split, first) : std::nullopt;
} catch (const NoForm&) {
  return std::nullopt;
}

}  // namespace cfscope
