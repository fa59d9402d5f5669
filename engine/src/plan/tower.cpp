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

Error slowTower(const PlanNode& level, int64_t terms, std::optional<Scale> width) {
  std::string gain = "no more than this";
  if (width) gain = "only " + std::to_string(std::max<Scale>(-*width, 0) / scaleOf(10)) + " decimal places";
  if (width == kInfiniteScale) gain = "no proven bound";
  return {Error::Kind::Undecided,
          level.origin.label + " converges too slowly for the budget: " + std::to_string(terms) +
              " of its terms give " + gain + ".",
          level.origin.span};
}

}  // namespace cfscope
