// Gosper's summation algorithm, which finds the exact sum of a telescoping series such as Σ 1/(k(k + 1)).
#include "functions/series/hypergeometric.h"

#include <algorithm>

#include "cfscope/format.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

// The search for an exact sum cannot be paused, so it must be short. The first limit is on the degrees of its
// polynomials and the shifts j → j + h that it tries. The second is on the bits of their coefficients.
constexpr int kMaxSearchDegree = 48;
constexpr int64_t kMaxSearchBits = 512;

bool isSmall(const RationalFunction& f, int64_t bits) {
  return f.num.degree() + f.den.degree() <= kMaxSearchDegree && f.num.bits() + f.den.bits() <= bits;
}

/// Merges the parts whose quotient is a rational function, such as 1/j! and 1/(j + 1)!, into single terms. Returns
/// nothing if the arguments of their factorials are too far apart.
std::optional<TermList> merged(TermList parts) {
  std::map<int64_t, int64_t> leastOffset;
  for (const Hypergeometric& part : parts) {
    for (const auto& [line, exponent] : part.factorials) {
      int64_t& least = leastOffset.insert(line).first->second;
      least = std::min(least, line.second);
    }
  }
  TermList sums;
  for (Hypergeometric& part : parts) {
    for (const auto& [line, exponent] : std::exchange(part.factorials, {})) {
      const auto [slope, offset] = line;
      const int64_t least = leastOffset[slope];
      if ((offset - least) * std::abs(exponent) > kMaxSearchDegree) return std::nullopt;
      for (int64_t i = 0; i < (offset - least) * std::abs(exponent); ++i) {
        const auto factor = RationalFunction::line(toInteger(slope), toInteger(offset - i % (offset - least)));
        part.rational = part.rational * (exponent > 0 ? factor : factor.inverse());
      }
      if ((part.factorials[{slope, least}] += exponent) == 0) part.factorials.erase({slope, least});
    }
    const auto like = std::find_if(sums.begin(), sums.end(), [&](const Hypergeometric& sum) {
      return sum.base.exact == part.base.exact && sum.factorials == part.factorials;
    });
    if (like == sums.end()) {
      sums.push_back(part);
    } else {
      like->rational = like->rational + part.rational;
    }
  }
  return sums;
}

/// The ratio of consecutive summands, written with polynomials as a(j)/b(j) · c(j + 1)/c(j). They are chosen so that
/// a(j) shares no factor with b(j + h) for h = 0, 1, …, up to a limit.
struct GosperForm {
  Polynomial a;
  Polynomial b;
  Polynomial c{{1}};

  explicit GosperForm(const RationalFunction& ratio) : a(ratio.num), b(ratio.den) {
    for (int h = 1; h <= kMaxSearchDegree && c.degree() <= kMaxSearchDegree; ++h) {
      const Polynomial common = commonFactor(a, b.shiftedBy(h));
      if (common.degree() < 1) continue;
      a = a / common;
      b = b / common.shiftedBy(-h);
      for (int i = 1; i <= h; ++i) c = c * common.shiftedBy(-i);
    }
  }
};

/// A candidate polynomial x for Gosper's equation b(j − 1)·x(j) − a(j)·x(j + 1) = c(j). `image` is the left-hand side
/// for this x.
struct Trial {
  RationalFunction x;
  RationalFunction image;

  /// Lowers the degree of `image` as far as possible by subtracting multiples of earlier candidates from both `x` and
  /// `image`, as in Gaussian elimination. `known` holds those candidates, keyed by the degree of their `image`.
  void reduceBy(const std::map<int, Trial>& known) {
    while (known.count(image.num.degree()) != 0) {
      const int degree = image.num.degree();
      const Trial& other = known.at(degree);
      const RationalFunction multiple(image.coefficient(degree) / other.image.coefficient(degree));
      x = x - multiple * other.x;
      image = image - multiple * other.image;
    }
  }
};

/// Returns a T with t(j) = T(j) − T(j + 1), where t is `term`, or nothing if none is found. With t(j + 1)/t(j) written
/// as a(j)/b(j) · c(j + 1)/c(j), it searches for a polynomial x with b(j − 1)·x(j) − a(j)·x(j + 1) = c(j). Then
/// T(j) = t(j)·b(j − 1)·x(j)/c(j).
std::optional<Hypergeometric> antidifferenceOf(Hypergeometric term) {
  // The term is allowed more bits than its ratio t(j + 1)/t(j), because a long constant factor cancels in the ratio.
  if (!isSmall(term.rational, 16 * kMaxSearchBits) || !isSmall(term.ratio(), kMaxSearchBits)) return std::nullopt;
  const GosperForm form(term.ratio());
  if (form.c.degree() > kMaxSearchDegree) return std::nullopt;
  const Polynomial one({1});
  const RationalFunction a(form.a, one);
  const RationalFunction b(form.b.shiftedBy(-1), one);
  std::map<int, Trial> known;
  RationalFunction x(1);
  for (int degree = 0; degree <= kMaxSearchDegree + 1; ++degree, x = x * RationalFunction::line(1, 0)) {
    Trial next{x, b * x - a * x.next()};
    next.reduceBy(known);
    if (next.image.isZero()) continue;
    known[next.image.num.degree()] = next;
    Trial rest{RationalFunction(), RationalFunction(-1 * form.c, one)};
    rest.reduceBy(known);
    if (!rest.image.isZero()) continue;
    const RationalFunction found = term.rational * b * rest.x * RationalFunction(one, form.c);
    // Checking t(j) = T(j) − T(j + 1) proves the result. It also rules out a pole of T at a whole j ≥ 0: t has none, so
    // such a pole would force another at j + 1, and so on for ever.
    ensure((found - term.growth() * found.next() - term.rational).isZero(), "a closed form does not telescope");
    term.rational = found;
    return term;
  }
  return std::nullopt;
}

/// Returns whether `tail`, the T(j) of a telescoping sum, is proven to tend to 0. If it is a rational function with a
/// finite limit, that limit is first subtracted from it, which does not change the summands T(j) − T(j + 1).
bool makeVanish(Hypergeometric& tail) {
  if (tail.isRationalFunction() && tail.rational.limit().finite()) {
    tail.rational = tail.rational - RationalFunction(tail.rational.limit().reduced());
    return true;
  }
  const RationalFunction ratio = tail.ratio();
  return abs(ratio.limit()) < 1 || (abs(ratio.limit()) == 1 && ratio.decay() > 0);
}

/// Returns the term `tail`, which is a function of j, as a formula in k = first + j.
Formula formulaInK(Hypergeometric tail, int first) {
  tail.rational = tail.rational.shiftedBy(-first) * RationalFunction(exactPower(*tail.base.exact, -first).value());
  tail.base.label = Formula::of(*tail.base.exact);
  for (const auto& [line, exponent] : std::exchange(tail.factorials, {})) {
    tail.factorials[{line.first, line.second - line.first * first}] = exponent;
  }
  return tail.formula("k");
}

}  // namespace

std::optional<ClosedForm> telescoped(const TermList& parts, const Integer& first, int stride) {
  const auto searchable = [](const Hypergeometric& part) {
    return part.hasRationalValues() && !part.base.is(0) && bitsOf(*part.base.exact) <= kMaxSearchBits;
  };
  const auto sums = std::all_of(parts.begin(), parts.end(), searchable) ? merged(parts) : std::nullopt;
  if (!sums) return std::nullopt;
  const bool inK = stride == 1 && abs(first) <= kMaxSearchDegree;
  Rational value;
  Formula closed;
  for (const Hypergeometric& sum : *sums) {
    if (sum.rational.isZero()) continue;
    auto tail = antidifferenceOf(sum);
    if (!tail || !makeVanish(*tail)) return std::nullopt;
    value += tail->at(0).reduced();
    const Formula part = inK ? formulaInK(*tail, static_cast<int>(first.get_si())) : tail->formula();
    closed = closed.empty() ? part : closed + part;
  }
  const std::string index = inK ? "k" : "j";
  const std::string start = inK ? abbreviate(first) : "0";
  const std::string terms = stride == 1 ? "its terms" : "its terms, taken " + std::to_string(stride) + " at a time,";
  return ClosedForm{value, terms + " are T(" + index + ") − T(" + index + " + 1) from " + index + " = " + start +
                               " on, where T(" + index + ") = " + (closed.empty() ? "0" : closed.text()) +
                               " tends to 0, so all cancels but T(" + start + ")"};
}

}  // namespace cfscope
