#include "functions/series/finite.h"

#include <algorithm>

#include "functions/series/hypergeometric.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

/// How far the last k may be from the first.
constexpr int kMostSteps = 100'000;
constexpr size_t kMostRealTerms = 1000;
constexpr int64_t kMostRealStoreys = 200;

/// Joins the items from `first` up to `end` in pairs, and those in pairs, so that few of the operands are long.
template <typename Item, typename Join>
auto byHalves(int64_t first, int64_t end, const Item& item, const Join& join) -> decltype(item(first)) {
  if (end - first == 1) return item(first);
  const int64_t middle = (first + end) / 2;
  const auto left = byHalves(first, middle, item, join);
  return join(left, byHalves(middle, end, item, join));
}

Error pastLimit(const Builder& b, int64_t most, const std::string& what) {
  return {Error::Kind::Limit,
          b.origin.label.text() + " is too long: the limit is " + std::to_string(most) + " " + what + ".",
          b.origin.span};
}

int64_t countOfTerms(const Builder& b, const Integer& first, const Integer& last) {
  // Programs disagree on what such a sum is.
  if (last < first - 1) throw b.origin.notComputed("k counts upward, so its last value must not be below its first");
  if (last - first > kMostSteps) throw pastLimit(b, kMostSteps, "terms");
  return toInt64(last - first + 1);
}

enum class Operation { Add, Multiply };

Rational combined(Builder& b, Operation operation, const Rational& x, const Rational& y) {
  b.loopAllowance.spend(workOfFractions(x, y));
  Rational result = operation == Operation::Add ? Rational(x + y) : Rational(x * y);
  if (bitsOf(result) > kMaxBits) throw b.origin.tooLong();
  return result;
}

Rational valueAt(const RationalFunction& f, int64_t j, Allowance& allowance) {
  allowance.spend(f.workAt(j));
  return f.at(toInteger(j)).reduced();
}

/// Empty unless the term is a sum of hypergeometric ones, all rational.
TermList rationalParts(Builder& b, const Sequence& term, const Integer& first) {
  try {
    const TermList parts = term.pattern ? hypergeometricTerms(b, *term.pattern, first) : TermList();
    return std::all_of(parts.begin(), parts.end(), std::mem_fn(&Hypergeometric::isPlain)) ? parts : TermList();
  } catch (const Error&) {
    // Even a pole says nothing, since it may lie beyond the last k.
    return {};
  }
}

/// The rational values of a sequence from k = first on, by the quickest way that there is.
class QuickValues {
 public:
  QuickValues(Builder& builder, const Sequence& sequence, const Integer& first, int64_t count)
      : parts(count > kFewTerms ? rationalParts(builder, sequence, first) : TermList()),
        allowance_(builder.loopAllowance),
        pattern_(sequence.pattern),
        first_(first) {}

  const TermList parts;

  /// Nothing where the pattern has none, as k^(1/2) has none. Sequence::at then finds the value, or says why not.
  std::optional<Rational> at(int64_t j) const try {
    if (parts.size() == 1 && parts[0].isRational()) return valueAt(parts[0].rational, j, allowance_);
    return pattern_ ? pattern_->at(first_ + toInteger(j), &allowance_) : std::nullopt;
  } catch (const Error& error) {
    if (error.kind() == Error::Kind::Limit) throw;
    return std::nullopt;
  }

 private:
  static constexpr int64_t kFewTerms = 50;

  Allowance& allowance_;
  const std::optional<Pattern>& pattern_;
  Integer first_;
};

Form termByTerm(Builder& b, Operation operation, const Sequence& term, const QuickValues& quick, const Integer& first,
                int64_t count) {
  const int neutral = operation == Operation::Add ? 0 : 1;
  if (count == 0) return b.constant(neutral);
  std::vector<Form> reals;
  const auto rationalPart = [&](int64_t j) -> Rational {
    if (auto value = quick.at(j)) return std::move(*value);
    Form value = term.at(first + toInteger(j));
    if (value.exact) return *value.exact;
    if (reals.size() == kMostRealTerms) throw pastLimit(b, kMostRealTerms, "terms that are not rational");
    reals.push_back(std::move(value));
    return neutral;
  };
  Form rational = b.constant(byHalves(
      0, count, rationalPart, [&](const Rational& x, const Rational& y) { return combined(b, operation, x, y); }));
  if (reals.empty()) return rational;
  const auto join = [&](const Form& x, const Form& y) {
    return operation == Operation::Add ? b.sum(x, y) : b.product(x, y);
  };
  return join(rational, byHalves(
                            0, std::ssize(reals), [&](int64_t i) { return reals[i]; }, join));
}

/// Terms such as 1/k! are long, but their ratios are short. So a stretch of them is counted in units of its first.
Rational sumByRatios(Builder& b, const Hypergeometric& term, int64_t count) {
  struct Stretch {
    Rational sum;
    /// The unit of the stretch that follows.
    Rational growth;
  };
  const RationalFunction growth = term.growth();
  const auto single = [&](int64_t j) -> Stretch {
    return {valueAt(term.rational, j, b.loopAllowance), valueAt(growth, j, b.loopAllowance)};
  };
  const auto join = [&](const Stretch& x, const Stretch& y) -> Stretch {
    return {combined(b, Operation::Add, x.sum, combined(b, Operation::Multiply, x.growth, y.sum)),
            combined(b, Operation::Multiply, x.growth, y.growth)};
  };
  return combined(b, Operation::Multiply, term.unitAt(0).reduced(), byHalves(0, count, single, join).sum);
}

/// Whether any storey divides by zero, which a product of matrices would hide. Remainders find the few to try exactly.
bool hasPole(const std::vector<Matrix>& levels, const std::function<Corner(int64_t first)>& valueFrom) {
  const Integer prime = shifted(1, 61) - 1;
  Corner tail{0, 1};
  for (int64_t n = std::ssize(levels) - 1; n >= 0; --n) {
    const Matrix& level = levels[n];
    tail = {level.top(1) * tail.bottom % prime, (level.bottom(0) * tail.top + level.bottom(1) * tail.bottom) % prime};
    if (tail.bottom == 0 && valueFrom(n).bottom == 0) return true;
  }
  return false;
}

/// What is common to all four cells may be most of their length. Finding it is slow, so that waits until it is needed.
Matrix composedAndCancelled(Builder& b, const Matrix& outer, const Matrix& inner) {
  Matrix product = compose(outer, inner);
  b.loopAllowance.spend(4 * workOfProduct(product.bits()));
  if (product.bits() <= kMaxBits) return product;
  b.loopAllowance.spend(24 * workOfProduct(product.bits()));
  Integer common = 0;
  for (const Integer& cell : product.cells) common = gcd(common, cell);
  for (Integer& cell : product.cells) cell /= common;
  if (product.bits() > kMaxBits) throw b.origin.tooLong();
  return product;
}

Form realFraction(Builder& builder, const Sequence& a, const Sequence& b, int64_t count) {
  if (count > kMostRealStoreys) throw pastLimit(builder, kMostRealStoreys, "storeys, unless all are rational");
  std::vector<std::pair<Form, Form>> storeys;
  for (int k = 1; k <= count; ++k) {
    Form top = a.at(k);
    if (top.is(0)) break;
    storeys.emplace_back(std::move(top), b.at(k));
  }
  Form tail = builder.quotient(storeys.back().first, storeys.back().second);
  for (auto storey = storeys.rbegin() + 1; storey != storeys.rend(); ++storey) {
    tail = builder.quotient(storey->first, builder.sum(storey->second, tail));
  }
  return tail;
}

}  // namespace

Form finiteSum(Builder& builder, const Sequence& term, const Integer& first, const Integer& last) {
  const int64_t count = countOfTerms(builder, first, last);
  const QuickValues quick(builder, term, first, count);
  if (std::all_of(quick.parts.begin(), quick.parts.end(), std::mem_fn(&Hypergeometric::isRational))) {
    return termByTerm(builder, Operation::Add, term, quick, first, count);
  }
  Rational total;
  for (const Hypergeometric& part : quick.parts) {
    total = combined(builder, Operation::Add, total, sumByRatios(builder, part, count));
  }
  return builder.constant(total);
}

Form finiteProduct(Builder& builder, const Sequence& factor, const Integer& first, const Integer& last) {
  const int64_t count = countOfTerms(builder, first, last);
  return termByTerm(builder, Operation::Multiply, factor, {builder, factor, first, count}, first, count);
}

Form finiteFraction(Builder& builder, const Sequence& a, const Sequence& b, const Integer& last) {
  const int64_t count = countOfTerms(builder, 1, last);
  const QuickValues tops(builder, a, 1, count);
  const QuickValues bottoms(builder, b, 1, count);
  std::vector<Matrix> levels;
  for (int64_t j = 0; j < count; ++j) {
    auto top = tops.at(j);
    if (!top) top = a.at(toInteger(j + 1)).exact;
    // A numerator of 0 ends it.
    if (top == 0) break;
    auto bottom = bottoms.at(j);
    if (!bottom) bottom = b.at(toInteger(j + 1)).exact;
    if (!top || !bottom) return realFraction(builder, a, b, count);
    levels.push_back(storeyOf(Ratio(*top), Ratio(*bottom)));
  }
  return builder.constant(valueOfStoreys(builder, levels));
}

Rational valueOfStoreys(Builder& builder, const std::vector<Matrix>& levels) {
  if (levels.empty()) return 0;
  const auto valueFrom = [&](int64_t first) {
    const auto join = [&](const Matrix& x, const Matrix& y) { return composedAndCancelled(builder, x, y); };
    return byHalves(
               first, std::ssize(levels), [&](int64_t n) { return levels[n]; }, join)
        .at(Ratio());
  };
  if (hasPole(levels, valueFrom)) throw builder.origin.divisionByZero();
  const Corner value = valueFrom(0);
  return Ratio(value.top, value.bottom).reduced();
}

}  // namespace cfscope
