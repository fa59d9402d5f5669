// Evaluates finite sums, products and continued fractions.
#include "functions/series/finite.h"

#include <algorithm>

#include "fast/expansion.h"
#include "fast/long_arithmetic.h"
#include "functions/series/hypergeometric.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

/// Combines loop.item(first) to loop.item(end − 1) with loop.join, in pairs, then pairs of pairs, and so on. Only the
/// last few joins then work on long numbers.
template <typename Loop>
auto byHalves(Loop& loop, int64_t first, int64_t end) -> decltype(loop.item(first)) {
  if (end - first == 1) co_return co_await loop.item(first);
  const auto left = co_await byHalves(loop, first, (first + end) / 2);
  const auto right = co_await byHalves(loop, (first + end) / 2, end);
  co_return co_await loop.join(left, right);
}

Error pastLimit(const Builder& b, int64_t most, const std::string& what) {
  return b.origin.pastLimit("is too long: the limit is " + std::to_string(most) + " " + what);
}

int64_t countOfTerms(const Builder& b, const Integer& first, const Integer& last) {
  // Programs disagree on the value of a sum whose limits are reversed, so it is refused. An empty range is allowed.
  if (last < first - 1) throw b.origin.notComputed("k counts upward, so its last value must not be below its first");
  if (last - first > kMostSteps) throw pastLimit(b, kMostSteps, "terms");
  return toInt64(last - first + 1);
}

/// Returns x + y or x·y in lowest terms, and charges the work to the budget. A long gcd is computed in slices.
Task<Rational> combined(Builder& b, Operation operation, const Rational& x, const Rational& y) {
  b.loopBudget.spend(workOfFractions(x, y));
  const bool adding = operation == Operation::Add;
  const int64_t grain = co_await Grain();
  Rational result;
  if (std::min(bitsOf(x), bitsOf(y)) <= grain / kGrainsPerGcd) {
    result = adding ? Rational(x + y) : Rational(x * y);
  } else {
    const Ratio uncancelled = adding ? Ratio(x) + Ratio(y) : Ratio(x) * Ratio(y);
    result = co_await lowestTerms(uncancelled);
  }
  if (bitsOf(result) > kMaxBits) throw b.origin.tooLong();
  co_return std::move(result);
}

Rational valueAt(const RationalFunction& f, int64_t j, Budget& budget) {
  budget.spend(f.workAt(j));
  return f.at(toInteger(j)).reduced();
}

/// Returns the term as a sum of hypergeometric terms whose values are all rational, or an empty list if it has no such
/// form.
TermList rationalParts(Builder& b, const Sequence& term, const Integer& first) {
  try {
    const TermList parts = term.pattern ? hypergeometricTerms(b, *term.pattern, first) : TermList();
    const bool rational = std::all_of(parts.begin(), parts.end(), std::mem_fn(&Hypergeometric::hasRationalValues));
    return rational ? parts : TermList();
  } catch (const Error&) {
    // On an empty list the caller evaluates each summand separately. Even a division by zero is not reported here,
    // since it may occur only beyond the last k.
    return {};
  }
}

/// Evaluates an expression in k, such as the 1/k in sum(1/k, 1, 10), at k = first + j by the quickest method that
/// applies.
class Values {
 public:
  Values(Builder& builder, const Sequence& sequence, const Integer& first, int64_t count)
      : parts(count > kFewTerms ? rationalParts(builder, sequence, first) : TermList()),
        budget_(builder.loopBudget),
        sequence_(sequence),
        first_(first) {}

  /// The expression in k, rewritten as a sum of hypergeometric terms. Empty if that is impossible, or if k takes too
  /// few values for the rewriting to save time.
  const TermList parts;
  /// The values found so far that are not known to be rational.
  std::vector<Form> reals;

  /// Returns the value at k = first + j if it is known to be rational. Otherwise adds it to `reals` and returns
  /// nothing.
  Task<std::optional<Rational>> at(int64_t j) {
    if (auto value = byPattern(j)) co_return std::move(value);
    const Integer k = first_ + toInteger(j);
    const Form value = co_await sequence_.at(k);
    if (!value.exact) reals.push_back(value);
    co_return value.exact;
  }

 private:
  static constexpr int64_t kFewTerms = 50;

  /// Returns the value at k = first + j by plain rational arithmetic, or nothing if that cannot give it, as for
  /// k^(1/2). The caller then compiles the expression for this k, which finds the value or reports the error.
  std::optional<Rational> byPattern(int64_t j) const try {
    if (parts.size() == 1 && parts[0].isRationalFunction()) return valueAt(parts[0].rational, j, budget_);
    return sequence_.pattern ? sequence_.pattern->at(first_ + toInteger(j), &budget_) : std::nullopt;
  } catch (const Error& error) {
    if (error.kind() == Error::Kind::Limit) throw;
    return std::nullopt;
  }

  Budget& budget_;
  const Sequence& sequence_;
  Integer first_;
};

/// Tells byHalves how to add or multiply the values that are known to be rational. Any other value counts here as 0 in
/// a sum, or as 1 in a product, and is left for RealTerms.
struct RationalTerms {
  Builder& b;
  Operation operation;
  Values& values;

  int neutral() const { return operation == Operation::Add ? 0 : 1; }
  Task<Rational> item(int64_t j) const {
    constexpr size_t kMostRealTerms = 1000;
    const std::optional<Rational> value = co_await values.at(j);
    if (values.reals.size() > kMostRealTerms) {
      throw pastLimit(b, kMostRealTerms, "terms that are not known to be rational");
    }
    co_return value.value_or(neutral());
  }
  Task<Rational> join(const Rational& x, const Rational& y) const { return combined(b, operation, x, y); }
};

/// Tells byHalves how to add or multiply the values that are not known to be rational: by building machines.
struct RealTerms {
  Builder& b;
  Operation operation;
  const std::vector<Form>& reals;

  Task<Form> item(int64_t j) const { co_return reals[j]; }
  Task<Form> join(const Form& x, const Form& y) const {
    co_return operation == Operation::Add ? b.sum(x, y) : b.product(x, y);
  }
};

/// Tells byHalves how to sum a hypergeometric series. Summands such as 1/k! are long numbers, but the ratio of one to
/// the next is short. So the sum of each segment of consecutive summands is kept divided by the segment's "unit", the
/// powers and factorials of its first summand: 1/5! + 1/6! is kept as 1 + 1/6, with the unit 1/5!.
struct TermsByRatios {
  struct Segment {
    Rational sum;
    /// The factor that converts the next segment's `sum` to the same unit as this `sum`, so that they can be added.
    Rational growth;
  };

  Builder& b;
  const Hypergeometric& term;
  RationalFunction growth = term.growth();

  Task<Segment> item(int64_t j) const {
    Segment single;
    single.sum = valueAt(term.rational, j, b.loopBudget);
    single.growth = valueAt(growth, j, b.loopBudget);
    co_return std::move(single);
  }
  Task<Segment> join(const Segment& x, const Segment& y) const {
    const Rational later = co_await combined(b, Operation::Multiply, x.growth, y.sum);
    Segment both;
    both.sum = co_await combined(b, Operation::Add, x.sum, later);
    both.growth = co_await combined(b, Operation::Multiply, x.growth, y.growth);
    co_return std::move(both);
  }
};

Task<Form> sumByRatios(Builder& b, const TermList& parts, int64_t count) {
  Rational total;
  for (const Hypergeometric& part : parts) {
    const TermsByRatios terms{b, part};
    const TermsByRatios::Segment whole = co_await byHalves(terms, 0, count);
    const Rational sum = co_await combined(b, Operation::Multiply, part.unitAt(0).reduced(), whole.sum);
    total = co_await combined(b, Operation::Add, total, sum);
  }
  co_return b.constant(total);
}

/// Tells byHalves how to multiply the matrices of a finite continued fraction, which has one matrix for each level.
struct LevelProduct {
  Builder& b;
  const std::vector<Matrix>& levels;

  Task<Matrix> item(int64_t n) const { co_return levels[n]; }
  /// Returns the product of two matrices. Its four coefficients may share a large factor, but a gcd is costly, so the
  /// factor is divided out only when the product would otherwise exceed the size limit.
  Task<Matrix> join(const Matrix& outer, const Matrix& inner) const {
    Matrix product = co_await composeInSlices(outer, inner);
    b.loopBudget.spend(4 * workOfProduct(product.bits()));
    if (product.bits() <= kMaxBits) co_return std::move(product);
    b.loopBudget.spend(kProductsPerGcd * workOfProduct(product.bits()));
    Integer common = 0;
    for (const Integer& cell : product.cells) {
      if (cell == 0) continue;
      const Rational reduced = co_await lowestTerms(Ratio(common, cell));
      common = abs(cell) / reduced.get_den();
    }
    for (Integer& cell : product.cells) cell /= common;
    if (product.bits() > kMaxBits) throw b.origin.tooLong();
    co_return std::move(product);
  }
};

/// Builds a(1)/(b(1) + a(2)/(b(2) + …)) with `count` levels out of machines, for when some a(k) or b(k) is not known to
/// be rational.
Task<Form> realFraction(Builder& builder, const Sequence& a, const Sequence& b, int64_t count) {
  if (count > kMostRealLevels) throw pastLimit(builder, kMostRealLevels, "levels, unless all are rational");
  std::vector<std::pair<Form, Form>> levels;
  for (Integer k = 1; k <= toInteger(count); ++k) {
    const Form top = co_await a.at(k);
    const Form bottom = co_await b.at(k);
    levels.emplace_back(top, bottom);
  }
  Form tail = builder.quotient(levels.back().first, levels.back().second);
  for (auto level = levels.rbegin() + 1; level != levels.rend(); ++level) {
    tail = builder.quotient(level->first, builder.sum(level->second, tail));
  }
  co_return std::move(tail);
}

}  // namespace

Task<Form> finiteSumOrProduct(Builder& builder, Operation operation, const Sequence& term, Integer first,
                              Integer last) {
  const int64_t count = countOfTerms(builder, first, last);
  Values values(builder, term, first, count);
  const bool shortTerms =
      std::all_of(values.parts.begin(), values.parts.end(), std::mem_fn(&Hypergeometric::isRationalFunction));
  if (operation == Operation::Add && !shortTerms) co_return co_await sumByRatios(builder, values.parts, count);
  const RationalTerms rationals{builder, operation, values};
  if (count == 0) co_return builder.constant(rationals.neutral());
  const Rational total = co_await byHalves(rationals, 0, count);
  Form rational = builder.constant(total);
  if (values.reals.empty()) co_return std::move(rational);
  const RealTerms reals{builder, operation, values.reals};
  const Form real = co_await byHalves(reals, 0, std::ssize(values.reals));
  co_return co_await reals.join(rational, real);
}

Task<Form> finiteFraction(Builder& builder, const Sequence& a, const Sequence& b, Integer last) {
  const int64_t count = countOfTerms(builder, 1, last);
  Values tops(builder, a, 1, count);
  Values bottoms(builder, b, 1, count);
  std::vector<Matrix> levels;
  for (int64_t j = 0; j < count; ++j) {
    const std::optional<Rational> top = co_await tops.at(j);
    const std::optional<Rational> bottom = co_await bottoms.at(j);
    if (!top || !bottom) co_return co_await realFraction(builder, a, b, count);
    levels.push_back(levelOf(Ratio(*top), Ratio(*bottom)));
  }
  co_return co_await valueOfLevels(builder, levels);
}

Task<Form> valueOfLevels(Builder& builder, const std::vector<Matrix>& levels) {
  // Multiplying the matrices would not reveal that an inner level divides by zero. So the fraction is first evaluated
  // from the bottom up modulo a prime. Only a level whose denominator is 0 modulo the prime needs an exact check.
  const Integer prime = shifted(1, 61) - 1;
  const LevelProduct factors{builder, levels};
  Corner remainders{0, 1};
  // Only the levels before `end` affect the value. A numerator of 0 makes its whole level 0, so `end` is lowered to
  // that level. A division by zero in the deeper levels is still an error.
  int64_t end = std::ssize(levels);
  for (int64_t n = end - 1; n >= 0; --n) {
    const Matrix& level = levels[n];
    const Integer below = level.bottom(0) * remainders.top + level.bottom(1) * remainders.bottom;
    remainders.top = level.top(1) * remainders.bottom % prime;
    remainders.bottom = below % prime;
    if (remainders.bottom == 0) {
      const Matrix rest = co_await byHalves(factors, n, end);
      if (rest.bottom(1) == 0) throw builder.origin.divisionByZero();
    }
    if (level.top(1) == 0) {
      end = n;
      remainders = {0, 1};
    }
    co_await Pause();
  }
  Matrix product;
  if (end > 0) product = co_await byHalves(factors, 0, end);
  const Rational value = co_await lowestTerms(Ratio(product.top(1), product.bottom(1)));
  co_return builder.constant(value);
}

}  // namespace cfscope
