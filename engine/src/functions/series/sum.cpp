// Builds the tower for an infinite sum of hypergeometric terms. Write summand j as R(j)·h(j), where R is a rational
// function and h holds the powers and factorials. Level j+1 is then R(j) + (h(j + 1)/h(j))·(level j+2).
// If h has a power xʲ whose base is not known to be rational, as in Σ πʲ/j!, every level reads x as an input.
#include <algorithm>

#include "cfscope/format.h"
#include "functions/series/hypergeometric.h"
#include "functions/series/series.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

constexpr const char* kDoNotVanish = "its terms do not tend to 0";

/// Applies the ratio test and Gauss's test to a series whose consecutive terms have this ratio. Returns the reason why
/// the series diverges, or an empty string if it converges.
std::string divergenceOf(const RationalFunction& ratio) {
  const Ratio limit = ratio.limit();
  const Ratio size = abs(limit);
  if (size < 1) return "";
  if (size > 1 || ratio.decay() <= 0) return kDoNotVanish;
  return limit.sign() > 0 && ratio.decay() <= 1 ? "its terms shrink no faster than those of the harmonic series" : "";
}

/// Returns `value` rounded up to a short number, as text to follow "at most" in an explanation. Requires value > 0.
std::string atMost(const Ratio& value) {
  constexpr int64_t kShort = 10;
  if (Ratio(value.reduced()).bits() <= kShort) return abbreviate(value);
  const Integer below = (1 / value).floor();
  return abbreviate(below >= 10 ? Ratio(1, below) : Ratio((100 * value).ceil(), 100), 12);
}

/// Gives towerOf the matrices and a-priori bounds for the sum of one hypergeometric term over j = 0, 1, 2, ….
class SumRules {
 public:
  /// `lead` multiplies the value of every level. For level 1 to be the sum itself, pass term.unitAt(0), the value of
  /// the factorials at j = 0. Explanations for the user name the index `index` and count it from `first`.
  /// `divergent` turns a reason for divergence into an Error.
  SumRules(const Hypergeometric& term, const Rational& lead, std::string index, Integer first,
           std::function<Error(const std::string&)> divergent)
      : real_(!term.base.exact),
        index_(std::move(index)),
        first_(std::move(first)),
        divergent_(std::move(divergent)),
        value_(term.rational * RationalFunction(lead)),
        growth_(term.growth()),
        ratio_(term.ratio()),
        bottom_(growth_.den * (value_.den / commonFactor(growth_.den, value_.den))),
        slope_(growth_.num * (bottom_ / growth_.den)),
        offset_(value_.num * (bottom_ / value_.den)) {
    if (!real_ && ratio_.limit() == 1) {
      kummer_ = RationalFunction::line(1, 1) + ratio_ * RationalFunction::line(-1, -2);
    }
  }

  std::string identity() const { return "sum " + slope_.text() + " " + offset_.text() + " " + bottom_.text(); }

  Matrix matrix(int64_t n) const {
    const Integer j = toInteger(n - 1);
    if (real_) return {{slope_.at(j), 0, 0, offset_.at(j), 0, 0, 0, bottom_.at(j)}};
    return {{slope_.at(j), offset_.at(j), 0, bottom_.at(j)}};
  }

  bool converges(const Interval& x) const {
    if (!real_) return true;
    const Ratio limit = ratio_.limit();
    if (!limit.finite() && x.containsZero()) return false;
    const Interval size =
        limit.finite() ? absolute(productRange(Interval::point(limit), x)) : Interval::point(Ratio::infinity());
    if (size.lo > 1) throw divergent_(kDoNotVanish);
    return size.hi < 1;
  }

  TailBound tail(int64_t n, const Interval& x) const {
    const Integer j = toInteger(n - 1);
    const auto scaled = [&](const Interval& range) { return real_ && range.finite() ? productRange(range, x) : range; };
    const auto timesTerm = [&](const Ratio& lo, const Ratio& hi) {
      return productRange(Interval::point(value_.at(j)), {lo, hi});
    };
    const std::string from = "From " + index_ + " = " + abbreviate(Integer(first_ + j)) + " on, ";
    const Interval ratio = scaled(ratio_.rangeFrom(j));
    const Ratio q = largestSize(ratio);
    if (ratio.hi.sign() <= 0 && q <= 1) {
      return {
          timesTerm(1 - q, Ratio(1)),
          from + "the terms alternate and do not grow, so the first of them bounds their sum (the alternating rule)."};
    }
    if (q < 1) {
      const Ratio most = 1 / (1 - q);
      return {timesTerm(ratio.lo.sign() >= 0 ? Ratio(1) : 2 - most, most),
              from + "each term is followed by one of at most " + atMost(q) +
                  " its size, so a geometric series bounds their sum (the ratio rule)."};
    }
    // Kummer's test: let t(j) be summand j, and κ(j) = (j+1) − (j+2)·t(j+1)/t(j). The sum of κ·t from j on telescopes
    // to (j+1)·t(j), so bounds on κ give bounds on the sum of t.
    const Interval kappa = kummer_ && ratio.lo.sign() > 0 ? kummer_->rangeFrom(j) : Interval();
    if (kappa.finite() && kappa.lo.sign() > 0) {
      return {timesTerm((j + 1) / kappa.hi, (j + 1) / kappa.lo),
              from + "the terms shrink like a power of k, so their sum is bounded as by an integral (Kummer's rule)."};
    }
    // The tests above can fail because the summand's rational function R has a zero, or nearly a pole, at some later j.
    // But R's denominator is a nonzero integer, so |R| is at most the size of its numerator. Put that in place of R,
    // and bound the result by a geometric series.
    const Ratio growth = largestSize(scaled(growth_.rangeFrom(j)));
    const int degree = value_.num.degree();
    const Integer now = power(j + 1, degree);
    const Ratio fall = growth * power(j + 2, degree) / now;
    if (!growth.finite() || fall >= 1) return {};
    const Ratio most = value_.num.sumOfSizes() * now / (1 - fall);
    return {{-most, most},
            from + "the terms are no larger than those of a series with a ratio of at most " + atMost(fall) +
                " (the comparison rule)."};
  }

 private:
  /// True if the summand has a power xʲ whose base is not known to be rational. Each level then reads x as an input.
  bool real_;
  std::string index_;
  Integer first_;
  std::function<Error(const std::string&)> divergent_;
  /// The summand's rational function (all but its powers and factorials), times the constructor's `lead`.
  RationalFunction value_;
  /// The ratio of consecutive summands, counting only their powers and factorials.
  RationalFunction growth_;
  /// The ratio of consecutive summands, counting their rational function too.
  RationalFunction ratio_;
  std::optional<RationalFunction> kummer_;
  /// Level n is (slope·x·y + offset)/bottom, where y is level n+1 and the polynomials are evaluated at j = n − 1.
  Polynomial bottom_;
  Polynomial slope_;
  Polynomial offset_;
};

/// One of the hypergeometric series into which a sum is split. Each part is summed separately.
struct SumPart {
  Hypergeometric term;
  /// True if this series is already proven to converge. It is false for one such as Σ πʲ/j!, whose convergence is
  /// tested only at run time, when bounds on the base π are known.
  bool converges = false;
  /// True if divergence of this part proves divergence of the whole sum, because no other part can cancel it.
  bool decides = false;
  /// The formula that displays this series, without the constant factor `term.scale`.
  Formula sum{};
  Integer first = 0;
};

Error divergenceError(const Origin& origin, const SumPart& part, const std::string& why) {
  if (!part.decides) return origin.undecided("some of its parts diverge, and no rule says whether they cancel");
  return origin.error(Error::Kind::Domain, "diverges: " + why);
}

/// Handles a series that diverges, usually by throwing at once. But its constant factor `scale`, if not known to be
/// rational, could be 0, as √2·√2 − 2 is. In that case this returns a tower that throws once the factor is proven not
/// to be 0.
Form divergentPart(Builder& b, const SumPart& part) {
  const Error error = divergenceError(b.origin, part, divergenceOf(part.term.ratio()));
  if (part.term.scale.exact || !part.decides) throw Error(error);
  Tower never{{"s", nullptr, nullptr},
              [error](const Interval& x) { return x.containsZero() ? false : throw Error(error); }};
  return b.tower(std::move(never), part.term.scale, "divergent", b.origin.label);
}

Form towerOfPart(Builder& b, const SumPart& part, const Rational& lead, const Formula& value,
                 std::optional<PlanId> quicker = std::nullopt) {
  const Hypergeometric& term = part.term;
  const auto divergent = [part, origin = b.origin](const std::string& why) {
    if (part.term.scale.exact || !part.decides) return divergenceError(origin, part, why);
    return origin.notComputed("it has a sum only if " + part.term.scale.label.text() + " is 0, since otherwise " + why);
  };
  SumRules rules(term, lead, part.sum.name(), part.first, divergent);
  const std::string identity = rules.identity();
  const Interval first = term.base.exact ? rules.tail(1, {}).bound : Interval();
  // If level 1's a-priori bound is a single point, that point is the sum. Return it as a constant, because such a tower
  // would never read its next level or produce a term.
  if (first.isPoint()) return b.constant(first.lo.reduced());
  Tower tower = towerOf("s", std::move(rules));
  tower.quicker = quicker;
  return b.tower(std::move(tower), term.base.exact ? std::nullopt : std::optional(term.base), identity, value);
}

Form sumOfPart(Builder& b, const SumPart& part) {
  // The summand's constant factor appears in every level's matrix, so a product of n matrices would contain it n times.
  // If the factor is longer than this many bits, a second tower is built with the factor taken outside the sum, for the
  // stride pace to use.
  constexpr int64_t kLongFactor = 512;
  const Hypergeometric& term = part.term;
  if (term.rational.isZero()) return b.product(b.constant(0), b.sum(term.scale, term.base));
  if (term.base.exact && !part.converges) return divergentPart(b, part);
  const Rational lead = term.unitAt(0).reduced();
  const Rational factor = lead * Ratio(term.rational.num.leading(), term.rational.den.leading()).reduced();
  std::optional<PlanId> quicker;
  if (bitsOf(factor) > kLongFactor && bitsOf(factor) <= kMaxBits) {
    quicker =
        b.node(b.product(b.constant(factor), towerOfPart(b, part, lead / factor, part.sum / Formula::of(factor))));
  }
  const Form sum = towerOfPart(b, part, lead, part.sum, quicker);
  return term.scale.is(1) ? sum : b.product(term.scale, sum);
}

std::vector<SumPart> partsOf(Builder& builder, const Pattern& term, const Integer& first, int stride) {
  std::vector<SumPart> parts;
  for (int remainder = 0; remainder < stride; ++remainder) {
    const TermList terms = hypergeometricTerms(builder, term, first + remainder, stride);
    for (const Hypergeometric& part : terms) {
      const bool known = part.base.exact && !part.rational.isZero();
      const std::string error = known ? divergenceOf(part.ratio()) : "";
      parts.push_back({part, part.rational.isZero() || (known && error.empty()),
                       terms.size() == 1 && error == kDoNotVanish, sumFrom(0, part.formula(), "j")});
    }
  }
  const auto doubtful = std::count_if(parts.begin(), parts.end(), [](const SumPart& part) { return !part.converges; });
  for (SumPart& part : parts) part.decides = part.decides || doubtful == 1;
  if (parts.size() == 1 && parts[0].term.scale.is(1)) {
    parts[0].sum = sumFrom(first, term.label);
    parts[0].first = first;
  }
  return parts;
}

Form sumByParts(Builder& builder, const Pattern& term, const Integer& first, int stride) {
  const std::vector<SumPart> parts = partsOf(builder, term, first, stride);
  Form total = sumOfPart(builder, parts[0]);
  for (size_t i = 1; i < parts.size(); ++i) total = builder.sum(total, sumOfPart(builder, parts[i]));
  TermList terms;
  for (const SumPart& part : parts) terms.push_back(part.term);
  builder.keepClosedForm([=] { return telescoped(terms, first, stride); });
  return total;
}

}  // namespace

Form sumOf(Builder& builder, const Pattern& term, const Integer& first) {
  builder.keepClosedForm(nullptr);
  try {
    Form sum;
    forSomeStride(builder, [&](int stride) { sum = sumByParts(builder, term, first, stride); });
    return sum;
  } catch (const Error& error) {
    const auto withGaps = error.kind() == Error::Kind::Undecided ? sumWithGaps(builder, term, first) : std::nullopt;
    if (!withGaps) throw;
    return *withGaps;
  }
}

}  // namespace cfscope
