// The matrix operations of Gosper's algorithm: ingesting a term, producing a term, and finding the range.
#include "cfscope/matrix.h"

#include <algorithm>

namespace cfscope {
namespace {

/// Calls visit(i, j) for each pair of cells that appear in the function as cells[i]·v + cells[j], where v is the given
/// input. For x in (px + q)/(rx + s), the pairs are (p, q) and (r, s).
template <typename Visit>
void forEachPair(const Matrix& matrix, Side side, Visit visit) {
  const size_t gap = matrix.gapOf(side);
  for (size_t i = 0; i < matrix.cells.size(); ++i) {
    if ((i & gap) == 0) visit(i, i + gap);
  }
}

void addProduct(Integer& sum, const Integer& a, const Integer& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

Integer dot(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  Integer sum = a * b;
  addProduct(sum, c, d);
  return sum;
}

/// Returns (high·x + low) · x.den. Most tails run from 1 to ∞, and those two values of x need no multiplication.
Integer weighted(const Integer& high, const Integer& low, const Ratio& x) {
  if (x.num == 1 && x.den == 0) return high;
  if (x.num == 1 && x.den == 1) return high + low;
  return dot(high, x.num, low, x.den);
}

bool openOrFixed(const Interval& input) { return (input.loOpen && input.hiOpen) || input.isPoint(); }

}  // namespace

int64_t Matrix::bits() const {
  int64_t longest = 0;
  for (const Integer& cell : cells) longest = std::max(longest, bitLength(cell));
  return longest;
}

void Matrix::ingest(Side side, const Integer& term, Base base) {
  forEachPair(*this, side, [&](size_t i, size_t j) {
    addProduct(cells[j], term, cells[i]);
    if (base == kTerms) {
      cells[i].swap(cells[j]);
    } else {
      cells[j] *= base;
    }
  });
}

void Matrix::ingestEnd(Side side, Base base) {
  forEachPair(*this, side, [&](size_t i, size_t j) {
    if (base == kTerms) cells[i].swap(cells[j]);
    cells[i] = 0;
  });
}

void Matrix::produce(const Integer& term, Base base) {
  for (size_t column = 0; column < columns(); ++column) {
    Integer& upper = cells[column];
    Integer& lower = cells[columns() + column];
    mpz_submul(upper.get_mpz_t(), term.get_mpz_t(), lower.get_mpz_t());
    if (base == kTerms) {
      upper.swap(lower);
    } else {
      upper *= base;
    }
  }
}

Matrix Matrix::fixed(Side side, const Ratio& value) const {
  std::vector<Integer> rest;
  rest.reserve(4);
  forEachPair(*this, side, [&](size_t i, size_t j) { rest.push_back(weighted(cells[i], cells[j], value)); });
  return {std::move(rest)};
}

Corner Matrix::at(const Ratio& x) const { return {weighted(cells[0], cells[1], x), weighted(cells[2], cells[3], x)}; }

Ratio Matrix::valueAt(const Ratio& x) const {
  Corner corner = at(x);
  return {std::move(corner.top), std::move(corner.bottom)};
}

std::vector<Corner> Matrix::corners(const Interval& x, const Interval& y) const {
  std::vector<Corner> values;
  values.reserve(columns());
  for (const Ratio* end : {&x.lo, &x.hi}) {
    if (inputs() == 1) {
      values.push_back(at(*end));
    } else {
      const Matrix edge = fixed(kX, *end);
      values.push_back(edge.at(y.lo));
      values.push_back(edge.at(y.hi));
    }
  }
  return values;
}

Matrix compose(const Matrix& outer, const Matrix& inner) {
  std::vector<Integer> cells;
  cells.reserve(4);
  for (const size_t row : {0, 2}) {
    for (const size_t column : {0, 1}) {
      cells.push_back(dot(outer.cells[row], inner.top(column), outer.cells[row + 1], inner.bottom(column)));
    }
  }
  return {std::move(cells)};
}

bool allPoles(const std::vector<Corner>& corners) {
  return std::all_of(corners.begin(), corners.end(), [](const Corner& corner) { return corner.bottom == 0; });
}

Interval span(std::vector<Corner> corners, bool zeroIsInfinity) {
  int commonSign = 0;
  std::vector<Ratio> values;
  values.reserve(corners.size());
  for (Corner& corner : corners) {
    const int sign = sgn(corner.bottom);
    if (sign == 0 ? !zeroIsInfinity : sign == -commonSign) return {};
    if (sign != 0) commonSign = sign;
    values.push_back(sign == 0 ? Ratio::infinity() : Ratio(std::move(corner.top), std::move(corner.bottom)));
  }
  const auto [lo, hi] = std::minmax_element(values.begin(), values.end());
  return {std::move(*lo), std::move(*hi)};
}

Interval rangeOf(const Matrix& matrix, const Interval& x, const Interval& y, bool zeroIsInfinity) {
  const bool two = matrix.inputs() == 2;
  if (x.wholeLine() || (two && y.wholeLine())) return {};
  Interval range = span(matrix.corners(x, y), zeroIsInfinity);
  range.loOpen = range.hiOpen = openOrFixed(x) && (!two || openOrFixed(y)) && !range.isPoint();
  return range;
}

}  // namespace cfscope
