#include "fast/long_range.h"

#include <algorithm>

#include "fast/elementary.h"

namespace cfscope {
namespace {

/// Numbers of up to this many bits get the exact range. Approximating it with a Ball (a middle and a radius) is quicker
/// but gives a wider interval, which pays only for longer numbers.
constexpr int64_t kLongBits = 32'768;
/// Balls are fixed-point, so they suit only numbers whose size is between 2^−kModerateBits and 2^kModerateBits.
constexpr int64_t kModerateBits = 64;

bool moderate(const Interval& x) {
  return x.lo.sign() == x.hi.sign() && std::max(std::abs(x.lo.scale()), std::abs(x.hi.scale())) < kModerateBits * kBit;
}

/// Returns a ball that contains a, b and every number between them.
Task<Ball> ballBetween(const Ratio& a, const Ratio& b, int64_t places) {
  const Ball first = co_await ballOf(a, places);
  const Ball last = co_await ballOf(b, places);
  co_return Ball(shifted(first.mid + last.mid, -1), abs(first.mid - last.mid) / 2 + first.radius + 1, places);
}

}  // namespace

Task<Interval> rangeInSlices(const Matrix& matrix, const Interval& x, const Interval& y, int64_t bits) {
  const bool two = matrix.inputs() == 2;
  const auto suits = [](const Interval& input) {
    return input.bits() > kLongBits && moderate(input) && !input.isPoint();
  };
  if (bits <= kLongBits || matrix.bits() > kModerateBits || !suits(x) || (two && !suits(y))) {
    co_return rangeOf(matrix, x, y);
  }
  const int64_t places = bits + 4 * kModerateBits;
  // `factors` holds the value that each column of the matrix multiplies: x and 1, or with two inputs xy, x, y and 1.
  std::vector<Ball> factors(matrix.columns(), Ball::whole(1, places));
  const size_t columnOfX = two ? 1 : 0;
  factors[columnOfX] = co_await ballBetween(x.lo, x.hi, places);
  if (two) factors[2] = co_await ballBetween(y.lo, y.hi, places);
  if (two && (matrix.top(0) != 0 || matrix.bottom(0) != 0)) factors[0] = co_await multiply(factors[1], factors[2]);
  Ball top = Ball::whole(0, places);
  Ball bottom = top;
  for (size_t column = 0; column < factors.size(); ++column) {
    top = top + matrix.top(column) * factors[column];
    bottom = bottom + matrix.bottom(column) * factors[column];
  }
  // Near a pole, or over a wide input, the balls lose too much precision, so take the exact range instead.
  if (bitLength(bottom.mid) < places - kModerateBits || bitLength(top.radius + bottom.radius) > places / 2) {
    co_return rangeOf(matrix, x, y);
  }
  const Ball quotient = co_await divide(top, bottom, places);
  co_return quotient.interval();
}

Task<Interval> rangeOfTail(const Matrix& convergents, const Interval& tail) {
  if (bitLength(convergents.bottom(0)) <= kLongBits || tail.isPoint()) co_return rangeOf(convergents, tail);
  const Ratio a = convergents.valueAt(tail.lo);
  const Ratio b = convergents.valueAt(tail.hi);
  const int64_t places = 2 * bitLength(a.den) + kModerateBits;
  const Ball range = co_await ballBetween(a, b, places);
  co_return range.interval();
}

Task<Interval> rootInSlices(const Interval& x, int64_t degree, int64_t bits) {
  if (bits <= kLongBits || x.containsZero()) co_return rootOf(x, degree, bits);
  if (x.hi.sign() < 0 && degree % 2 == 0) co_return Interval::zero();
  const Interval size = absolute(x);
  const Ratio gap = size.hi - size.lo;
  if (gap.sign() == 0 ? rootOf(x, degree, 1).isPoint() : gap.scale() > size.lo.scale() - bits / 2 * kBit) {
    co_return rootOf(x, degree, bits);
  }
  Interval root = co_await rootAt(size.lo, degree, bits);
  // `root` encloses only the root of the argument's lower end, so raise root.hi to cover the upper end too. The upper
  // end is less than 1 + 2^growth times the lower, and the ratio of their roots is smaller still.
  const int64_t growth = (gap.scale() - size.lo.scale()) / kBit + 2;
  root.hi.num += shifted(root.hi.num, std::max(growth, -bitLength(root.hi.num))) + 1;
  co_return x.hi.sign() < 0 ? -root : root;
}

}  // namespace cfscope
