#include "exact/lattice.h"

#include <algorithm>

namespace cfscope {
namespace {

/// LLL lattice reduction, in integers only. d_[i] is the Gram determinant of the first i rows, and lambda_[i][j] is
/// d_[j+1]·μ[i][j], where μ holds the Gram-Schmidt coefficients.
class ShortBasis {
 public:
  /// Starts from the basis whose row i is the i-th unit vector followed by values[i].
  explicit ShortBasis(const Terms& values)
      : rows(values.size(), Terms(values.size())), d_(values.size() + 1, 1), lambda_(rows) {
    for (size_t i = 0; i < values.size(); ++i) {
      rows[i][i] = 1;
      rows[i].push_back(values[i]);
      d_[i + 1] = d_[i] + values[i] * values[i];
      for (size_t j = 0; j < i; ++j) lambda_[i][j] = values[i] * values[j];
    }
  }

  std::vector<Terms> rows;

  /// Takes one step of LLL: swaps two rows, or moves on to the next row. Returns false once the basis is reduced.
  bool step() {
    shorten(k_ - 1);
    const Integer lambda = lambda_[k_][k_ - 1];
    const Integer swapped = d_[k_ + 1] * d_[k_ - 1] + lambda * lambda;
    if (4 * swapped >= 3 * d_[k_] * d_[k_]) {
      for (size_t j = k_ - 1; j-- > 0;) shorten(j);
      return ++k_ < rows.size();
    }
    std::swap(rows[k_], rows[k_ - 1]);
    for (size_t j = 0; j + 1 < k_; ++j) std::swap(lambda_[k_][j], lambda_[k_ - 1][j]);
    const Integer d = swapped / d_[k_];
    for (size_t i = k_ + 1; i < rows.size(); ++i) {
      const Integer old = lambda_[i][k_];
      lambda_[i][k_] = (d_[k_ + 1] * lambda_[i][k_ - 1] - lambda * old) / d_[k_];
      lambda_[i][k_ - 1] = (d * old + lambda * lambda_[i][k_]) / d_[k_ + 1];
    }
    d_[k_] = d;
    k_ = std::max<size_t>(k_ - 1, 1);
    return true;
  }

 private:
  void shorten(size_t j) {
    const Integer times = Ratio(lambda_[k_][j], d_[j + 1]).nearest();
    if (times == 0) return;
    for (size_t i = 0; i < rows[j].size(); ++i) rows[k_][i] -= times * rows[j][i];
    for (size_t i = 0; i < j; ++i) lambda_[k_][i] -= times * lambda_[j][i];
    lambda_[k_][j] -= times * d_[j + 1];
  }

  Terms d_;
  std::vector<Terms> lambda_;
  size_t k_ = 1;
};

}  // namespace

std::vector<Terms> Relations::among(const std::vector<NumberId>& numbers, int64_t bits) {
  const auto key = std::pair(numbers, bits);
  if (known_.count(key) != 0) return known_[key];
  Terms values;
  int64_t length = bits;
  for (const NumberId id : numbers) {
    length = std::max(length, bitLength(values.emplace_back(decider_.fixedPoint(id, bits))));
  }
  if (length > 4 * bits) return {};
  budget_.need(reduce(key, std::move(values), length));
  return known_[key];
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task may outlive its caller
Task<> Relations::reduce(Question question, Terms values, int64_t length) {
  ShortBasis basis(values);
  while (basis.step()) {
    budget_.spend(length);
    if (budget_.sliceIsFull()) co_await Pause();
  }
  const int64_t longest = question.second / std::ssize(values) - 8;
  std::vector<Terms>& found = known_[question];
  for (Terms& row : basis.rows) {
    const bool isShort = std::all_of(row.begin(), row.end(), [&](const Integer& m) { return bitLength(m) <= longest; });
    row.pop_back();
    if (isShort) found.push_back(row);
  }
}

}  // namespace cfscope
