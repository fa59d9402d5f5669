// sum(), prod() and kfrac(), whose terms the user types as expressions in k, and davison(), which computes exp of a
// rational as a product of matrices.
#include "functions/series/finite.h"
#include "functions/series/series.h"
#include "functions/table.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

Integer wholeLimit(const Builder& b, const Form& limit) {
  if (!limit.exact || !isWhole(*limit.exact)) {
    throw b.origin.notComputed("the first and last values of k must be whole numbers");
  }
  return limit.exact->get_num();
}

Task<Form> endlessSum(Builder& b, Patterns x) {
  co_return sumOf(b, x[0], x.size() == 1 ? 1 : wholeLimit(b, x[1].constant()));
}

Task<Form> endlessProduct(Builder& b, Patterns x) {
  throw b.origin.notComputed("a product must end. Write a partial one, as in prod(" + x[0].label.text() + ", " +
                             (x.size() == 1 ? "1" : x[1].label.text()) + ", 100)");
}

template <Operation operation>
Task<Form> betweenLimits(Builder& b, Sequences x, Arguments limits) {
  const Integer first = wholeLimit(b, limits[0]);
  return finiteSumOrProduct(b, operation, x[0], first, wholeLimit(b, limits[1]));
}

Meaning telescopedSum(Field& f, const Plan& plan, const std::string& /*text*/) {
  const auto closed = plan.closedForm ? plan.closedForm() : std::nullopt;
  if (!closed) throw OutOfReach();
  return {f.rational(closed->value), closed->proof};
}

Exact exactSum(Field& f, ExactSequences x, const Integer& first, const Integer& last) {
  Exact sum = f.rational(0);
  for (Integer k = last; k >= first; --k) sum = f.sum(x[0](k), sum);
  return sum;
}

Exact exactProduct(Field& f, ExactSequences x, const Integer& first, const Integer& last) {
  Exact product = f.rational(1);
  for (Integer k = last; k >= first; --k) product = f.product(x[0](k), product);
  return product;
}

Exact exactFraction(Field& f, ExactSequences x, const Integer& first, const Integer& last) {
  Exact tail = f.rational(0);
  for (Integer k = last; k >= first; --k) {
    const Exact numerator = x[0](k);
    tail = exactly::quotient(f, numerator, f.sum(x[1](k), tail));
  }
  return tail;
}

/// Gives towerOf the matrices and a-priori bounds for exp(l/m) by Davison's product. Multiply the matrices
/// (c + l, c; c, c − l) for c = m, 3m, 5m, …. In each column, the top entry over the bottom one tends to exp(l/m).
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
    throw b.origin.notComputed(x[0].label.text() + " is not known to be rational. For any other power of e, write exp");
  }
  const Rational& r = *x[0].exact;
  if (abs(r) > toInteger(kMaxBits)) throw beyondSize(b.origin.label.text(), sgn(r), b.origin.span);
  if (r == 0) return b.constant(1);
  // For |r| above this, exp(r) is computed as exp(r/n)ⁿ. Otherwise the value would be so large that level 1's
  // denominator would be nearly 0, and patience would run out before it was proven not to be 0.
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
       .help = {Topic::Series, "From k = 1 or the k given, for ever or to a last k"},
       .usage = "sum(1/k^2)  sum(1/k!, 0)  sum(1/k, 1, 10)",
       .example = "sum(1/k!, 0) or sum(1/k, 1, 10)",
       .arity = {1, 3},
       .bind = endlessSum,
       .indexedArguments = 1,
       .loop = betweenLimits<Operation::Add>,
       .notation = [](Formulas x) { return Formula(Formula::Kind::Sum, x, "k"); },
       .exactOfPlan = telescopedSum,
       .exactLoop = exactSum,
       .elementary = false},
      {.spellings = {"prod", "product"},
       .help = {Topic::Series, "A product, from a first k to a last"},
       .usage = "prod(1+1/k, 1, 10)",
       .example = "prod(1+1/k, 1, 10)",
       .arity = {1, 3},
       .bind = endlessProduct,
       .indexedArguments = 1,
       .loop = betweenLimits<Operation::Multiply>,
       .notation = [](Formulas x) { return Formula(Formula::Kind::Product, x, "k"); },
       .exactLoop = exactProduct,
       .elementary = false},
      {.spellings = {"kfrac"},
       .help = {Topic::Series, "a₁/(b₁ + a₂/(b₂ + …)), for ever or to a last k"},
       .usage = "kfrac(k^2, 2k+1)  kfrac(1, k, 5)",
       .example = "kfrac(k^2, 2k+1)",
       .arity = {2, 3},
       .bind = [](Builder& b, Patterns x) { return typedFraction(b, x[0], x[1]); },
       .indexedArguments = 2,
       .loop = [](Builder& b, Sequences x,
                  Arguments last) { return finiteFraction(b, x[0], x[1], wholeLimit(b, last[0])); },
       .notation = [](Formulas x) { return Formula(Formula::Kind::Continued, x); },
       .exactLoop = exactFraction,
       .elementary = false},
      {.spellings = {"davison"},
       .help = {Topic::Series, "exp of a rational, by Davison's product"},
       .usage = "davison(1/3)",
       .build = davisonOf,
       .exact = [](Field& f, Operands x) { return f.exp(x[0]); },
       .trustsBuild = true},
  };
}

}  // namespace cfscope
