// The matrix that a machine holds, and the operations of Gosper's algorithm on it.
//
// With one input, (p q; r s) stands for the homographic function (px + q)/(rx + s). With two inputs,
// (a b c d; e f g h) stands for the bihomographic function (axy + bx + cy + d)/(exy + fx + gy + h).
#pragma once

#include <vector>

#include "cfscope/interval.h"

namespace cfscope {

/// Selects an input of a matrix: kX, or kY for the second input of a two-input matrix.
using Side = size_t;
constexpr Side kX = 0;
constexpr Side kY = 1;

/// The numerator and denominator of a matrix at a corner, where each input is at one end of its interval. The
/// denominator keeps its sign, since a change of sign between two corners reveals a pole.
struct Corner {
  Integer top;
  Integer bottom;

  Ratio value() const { return {top, bottom}; }
};

/// A homographic or bihomographic function with integer coefficients. By default it is the identity, x.
struct Matrix {
  /// The top row (the numerator) and then the bottom row (the denominator). The columns are the coefficients of x and 1
  /// for one input, or of xy, x, y and 1 for two.
  std::vector<Integer> cells{1, 0, 0, 1};

  size_t columns() const { return cells.size() / 2; }
  size_t inputs() const { return cells.size() / 4; }
  const Integer& top(size_t column) const { return cells[column]; }
  const Integer& bottom(size_t column) const { return cells[columns() + column]; }
  /// Returns the distance from a column that multiplies this input to the column that is the same without that input.
  /// With the columns xy, x, y, 1, it is 2 for x (xy to y, and x to 1), and 1 for y (xy to x, and y to 1).
  size_t gapOf(Side side) const { return side == kX ? columns() / 2 : 1; }
  /// Returns the length in bits of the longest coefficient.
  int64_t bits() const;
  bool operator==(const Matrix&) const = default;

  /// Reads one term from an input x, by substituting term + 1/x for x. For a digit it substitutes term + x/base.
  void ingest(Side side, const Integer& term, Base base = kTerms);
  /// Reads the end of an input, by substituting ∞ for it (the paper's "ingest ∞"), or 0 if it gives digits. Afterwards
  /// the columns that have this input as a factor are zero.
  void ingestEnd(Side side, Base base = kTerms);
  /// Takes one term of output from the function M, which becomes 1/(M − term). For a digit it becomes base·(M − term).
  void produce(const Integer& term, Base base = kTerms);

  /// Returns the one-input matrix that is left when one input of a two-input matrix is given this value.
  Matrix fixed(Side side, const Ratio& value) const;
  /// at() and valueAt() evaluate the matrix at x. Both require a one-input matrix.
  Corner at(const Ratio& x) const;
  Ratio valueAt(const Ratio& x) const;
  /// Evaluates the matrix at the ends of its inputs. The order is x.lo, x.hi for one input. For two inputs it is
  /// (x, y) = (lo, lo), (lo, hi), (hi, lo), (hi, hi).
  std::vector<Corner> corners(const Interval& x, const Interval& y) const;
};

/// Return the two-input matrices for x·y and for x/y.
inline Matrix productOfInputs() { return {{1, 0, 0, 0, 0, 0, 0, 1}}; }
inline Matrix quotientOfInputs() { return {{0, 1, 0, 0, 0, 0, 1, 0}}; }

/// Returns the matrix of x ↦ outer(inner(x)), which is the matrix product. Requires one-input matrices.
Matrix compose(const Matrix& outer, const Matrix& inner);

/// Returns d = p² + qr for a matrix M = (p q; r −p), which is the form that a square root's machine holds. The larger
/// solution of y = M(y) is (p + √d)/r.
inline Integer discriminantOf(const Matrix& m) { return m.top(0) * m.top(0) + m.top(1) * m.bottom(0); }

/// Returns the interval from the least to the greatest value at the corners. If a denominator is zero, or two differ in
/// sign, the function may divide by zero, so the result is the whole line. With `zeroIsInfinity` a zero denominator
/// counts as +∞ instead. That is right once a machine has produced a term, since its tail is then at least 1.
Interval span(std::vector<Corner> corners, bool zeroIsInfinity = false);
/// Returns whether the denominator is zero at every corner.
bool allPoles(const std::vector<Corner>& corners);

/// Returns the exact range of the matrix as its inputs vary over x and y. A one-input matrix ignores y. If an input is
/// the whole line, so is the range. The range has open ends if each input is either open at both ends or a point,
/// unless the range is itself a point. See span() for `zeroIsInfinity`.
Interval rangeOf(const Matrix& matrix, const Interval& x, const Interval& y = {}, bool zeroIsInfinity = false);

}  // namespace cfscope
