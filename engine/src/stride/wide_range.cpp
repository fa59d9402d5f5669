#include "stride/wide_range.h"

namespace cfscope {
namespace {

/// Returns the range over x of one row of a two-input matrix, when y equals x. The row is then a quadratic in x, so its
/// extremes are at the ends of x or at its vertex.
Interval rangeOfRow(const Matrix& matrix, size_t row, const Interval& x) {
  const Integer& a = matrix.cells[4 * row];
  const Integer b = matrix.cells[4 * row + 1] + matrix.cells[4 * row + 2];
  const Integer& c = matrix.cells[4 * row + 3];
  const auto at = [&](const Ratio& t) { return Interval::point((a * t + b) * t + c); };
  const Interval ends = hull(at(x.lo), at(x.hi));
  return a != 0 && x.contains(Ratio(-b, 2 * a)) ? hull(ends, at({-b, 2 * a})) : ends;
}

/// Returns true if some x and y really give `value`, an end of the machine's range, although the intervals may have
/// open ends. The extremes are at the corners of the box x × y. A corner at an open end is not in the box, so it counts
/// only if the machine has the same value all along a side of the box from that corner.
bool reaches(const std::vector<Corner>& corners, const Ratio& value, const Interval& x, const Interval& y) {
  const auto has = [&](size_t i) { return corners[i].value() == value; };
  for (size_t i = 0; i < corners.size(); ++i) {
    const bool xOpen = (i & 2) != 0 ? x.hiOpen : x.loOpen;
    const bool yOpen = (i & 1) != 0 ? y.hiOpen : y.loOpen;
    if (has(i) && (!xOpen || has(i ^ 2)) && (!yOpen || has(i ^ 1))) return true;
  }
  return false;
}

}  // namespace

Interval wideRangeOf(const Matrix& matrix, const Interval& x, const Interval& y, bool twins) {
  Interval range = rangeOf(matrix, x, y);
  if (matrix.inputs() == 1) return range;
  if (range.finite()) {
    const std::vector<Corner> corners = matrix.corners(x, y);
    range.loOpen = !reaches(corners, range.lo, x, y);
    range.hiOpen = !reaches(corners, range.hi, x, y);
  }
  if (!twins) return range;
  return intersect(range, rangeOf(quotientOfInputs(), rangeOfRow(matrix, 0, x), rangeOfRow(matrix, 1, x)));
}

}  // namespace cfscope
