// Sums and fractions of the user's own, and Davison's product.
#include "functions/series/series.h"
#include "functions/table.h"
#include "plan/exact.h"

namespace cfscope {
namespace {

Form typedSum(Builder& b, Patterns arguments) {
  const std::optional<Rational> first = arguments.size() == 1 ? Rational(1) : arguments[1].constant().exact;
  if (!first || !isWhole(*first)) throw b.origin.notComputed("the first value of k must be a whole number");
  return sumOf(b, arguments[0], first->get_num());
}

/// exp(l/m) is the product of (c + l, c; c, c − l) over c = m, 3m, 5m, ….
struct DavisonRules {
  Integer l;
  Integer m;

  Matrix matrix(int64_t n) const {
    const Integer c = toInteger(2 * n - 1) * m;
    return {{c + l, c, c, c - l}};
  }
  static bool converges(const Interval& /*x*/) { return true; }
  TailBound tail(int64_t n, const Interval& /*x*/) const {
    if (toInteger(2 * n - 1) * m <= abs(l)) return {};
    return {rangeOf(matrix(n), {Ratio(), Ratio::infinity()}),
            "From here on no matrix has a negative entry, so this level lies between the ratios of its two columns."};
  }
};

Form davisonOf(Builder& b, Arguments x) {
  if (!x[0].exact) {
    throw b.origin.notComputed(x[0].label.text() + " is not plainly rational. For any other power of e, write exp");
  }
  const Rational& r = *x[0].exact;
  if (abs(r) > toInteger(kMaxBits)) throw beyondSize(b.origin.label.text(), sgn(r), b.origin.span);
  if (r == 0) return b.constant(1);
  // A larger value would be so near a pole of the first level that patience could not tell them apart.
  constexpr int kLargest = 256;
  const Integer parts = Ratio(Rational(abs(r) / kLargest)).ceil();
  const int sign = parts > 1 ? sgn(r) : 1;
  const Rational part = sign * r / parts;
  return b.power(b.tower(towerOf("d", DavisonRules{part.get_num(), part.get_den()}), std::nullopt,
                         "davison " + part.get_str(), Formula::call("exp", {Formula::of(part)})),
                 sign * toInt64(parts));
}

}  // namespace

Entries typedEntries() {
  return {
      {.spellings = {"sum"},
       .topic = Topic::Series,
       .help = "A series, from k = 1 or from the k given",
       .usage = "sum(1/k^2)  sum(1/k!, 0)",
       .example = "sum(1/k!, 0)",
       .mostArguments = 2,
       .bind = typedSum,
       .notation = [](Formulas x) { return Formula(Formula::Kind::Sum, x, "k"); }},
      {.spellings = {"kfrac"},
       .topic = Topic::Series,
       .help = "a₁/(b₁ + a₂/(b₂ + …)), from patterns a and b",
       .usage = "kfrac(k^2, 2k+1)",
       .example = "kfrac(k^2, 2k+1)",
       .fewestArguments = 2,
       .mostArguments = 2,
       .bind = [](Builder& b, Patterns x) { return fractionOf(b, x[0], x[1]); },
       .notation = [](Formulas x) { return Formula(Formula::Kind::Continued, x); }},
      {.spellings = {"davison"},
       .topic = Topic::Series,
       .help = "exp of a rational, by Davison's product",
       .usage = "davison(1/3)",
       .build = davisonOf},
  };
}

}  // namespace cfscope
