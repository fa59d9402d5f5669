// The paper's matrices: (p q; r s) for one input and (a b c d; e f g h) for two.
#pragma once

#include <vector>

#include "cfscope/interval.h"

namespace cfscope {

/// Which input: x, or the y of a two-input matrix.
using Side = size_t;
constexpr Side kX = 0;
constexpr Side kY = 1;

/// The value of a matrix at one corner of its inputs, with the signs as they fall.
struct Corner {
  Integer top;
  Integer bottom;

  Ratio value() const { return {top, bottom}; }
};

struct Matrix {
  /// Row by row. The columns stand for x, 1 or for xy, x, y, 1.
  std::vector<Integer> cells{1, 0, 0, 1};

  size_t columns() const { return cells.size() / 2; }
  size_t inputs() const { return cells.size() / 4; }
  const Integer& top(size_t column) const { return cells[column]; }
  const Integer& bottom(size_t column) const { return cells[columns() + column]; }
  /// How far to the right of a coefficient of this input the same one without it stands.
  size_t gapOf(Side side) const { return side == kX ? columns() / 2 : 1; }
  int64_t bits() const;
  bool operator==(const Matrix&) const = default;

  /// Substitutes term + 1/x for the input, or term + x/base.
  void ingest(Side side, const Integer& term, Base base = kTerms);
  /// The paper's "ingest ∞" (or the tail 0 of digits). The input's columns are zero afterwards.
  void ingestEnd(Side side, Base base = kTerms);
  /// Becomes 1/(M − term), or base·(M − term).
  void produce(const Integer& term, Base base = kTerms);

  /// The one-input matrix left when an input of a two-input matrix has this value.
  Matrix fixed(Side side, const Ratio& value) const;
  /// These two are for one input only.
  Corner at(const Ratio& x) const;
  Ratio valueAt(const Ratio& x) const;
  /// At x.lo, x.hi; or with two inputs at (lo, lo), (lo, hi), (hi, lo), (hi, hi).
  std::vector<Corner> corners(const Interval& x, const Interval& y) const;
};

/// xy and x/y
inline Matrix productOfInputs() { return {{1, 0, 0, 0, 0, 0, 0, 1}}; }
inline Matrix quotientOfInputs() { return {{0, 1, 0, 0, 0, 0, 1, 0}}; }

/// For one-input matrices: x ↦ outer(inner(x)).
Matrix compose(const Matrix& outer, const Matrix& inner);

/// For (p q; r −p), whose larger fixed point is (p + √d)/r, this is d = p² + qr.
inline Integer discriminantOf(const Matrix& m) { return m.top(0) * m.top(0) + m.top(1) * m.bottom(0); }

/// The range that the corners span; the whole line if a pole may lie among them. Once a term is out
/// the value is at least 1, so `zeroIsInfinity` may read a zero denominator as +∞.
Interval span(std::vector<Corner> corners, bool zeroIsInfinity = false);
bool allPoles(const std::vector<Corner>& corners);

/// The exact range of the matrix over its inputs; a one-input matrix ignores y. The range is the whole
/// line while an input is, and is open when every input that can vary is.
Interval rangeOf(const Matrix& matrix, const Interval& x, const Interval& y = {}, bool zeroIsInfinity = false);

}  // namespace cfscope
