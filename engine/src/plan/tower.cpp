#include "plan/tower.h"

#include <algorithm>

namespace cfscope {
namespace {

template <typename Call>
auto located(const PlanNode& level, Call call) {
  try {
    return call(*level.tower);
  } catch (const Error& error) {
    throw Error(error.kind(), error.what(), error.span() ? error.span() : level.origin.span);
  }
}

}  // namespace

bool canStart(const PlanNode& level, int64_t n, const Interval& argument) {
  if (!level.tower->converges) return boundAt(level, n, argument).finite();
  return located(level, [&](const Tower& tower) { return tower.converges(argument); });
}

Matrix levelAt(const PlanNode& level, int64_t n, const Interval& argument) {
  Matrix matrix = located(level, [&](const Tower& tower) { return tower.series.level(n); });
  return matrix.inputs() == 2 && argument.isPoint() ? matrix.fixed(kX, Ratio(argument.lo.reduced())) : matrix;
}

Interval boundAt(const PlanNode& level, int64_t n, const Interval& argument) {
  return located(level, [&](const Tower& tower) { return tower.series.bound(n, argument); });
}

Matrix productOfLevels(const std::function<Matrix(int64_t)>& level, int64_t first, int64_t end, const Origin& origin) {
  if (end - first == 1) return level(first);
  const int64_t middle = (first + end) / 2;
  Matrix product = compose(productOfLevels(level, first, middle, origin), productOfLevels(level, middle, end, origin));
  if (product.bits() > kMaxBits) throw origin.tooLong();
  return product;
}

Error CutOff::error(Scale width) const {
  const std::string places = std::to_string(std::max<Scale>(-width, 0) / scaleOf(10));
  const std::string gain = width == kInfiniteScale ? "no proven bound" : "only " + places + " decimal places";
  return origin.error(Error::Kind::Undecided,
                      "converges too slowly for the budget: " + std::to_string(terms) + " of its terms give " + gain);
}

}  // namespace cfscope
