#include "sums/long_range.h"

#include <algorithm>

#include "sums/elementary.h"
#include "sums/queued_ball.h"

namespace cfscope {
namespace {

/// Below this, what a ball loses would matter more than the time that it saves.
constexpr int64_t kLongBits = 32'768;
/// Fixed point suits only sizes this near to 1, in bits.
constexpr int64_t kModerateBits = 64;

bool moderate(const Interval& x) {
  return x.lo.sign() == x.hi.sign() && std::max(std::abs(x.lo.scale()), std::abs(x.hi.scale())) < kModerateBits * kBit;
}

/// Holds both numbers and all between them.
QueuedBall ballBetween(JobQueue& jobs, const Ratio& a, const Ratio& b, int64_t places) {
  return QueuedBall::of(jobs, a, places).map([other = QueuedBall::of(jobs, b, places)](const Ball& end) {
    return Ball{shifted(end.mid + other->mid, -1), abs(end.mid - other->mid) / 2 + end.radius + 1, end.bits};
  });
}

}  // namespace

Later<Interval> rangeOf(JobQueue& jobs, const Matrix& matrix, const Interval& x, const Interval& y, int64_t bits) {
  const bool two = matrix.inputs() == 2;
  const auto suits = [](const Interval& input) {
    return input.bits() > kLongBits && moderate(input) && !input.isPoint();
  };
  if (bits <= kLongBits || matrix.bits() > kModerateBits || !suits(x) || (two && !suits(y))) {
    return later(rangeOf(matrix, x, y));
  }
  const int64_t places = bits + 4 * kModerateBits;
  std::vector<QueuedBall> columns{ballBetween(jobs, x.lo, x.hi, places)};
  if (two) {
    const QueuedBall second = ballBetween(jobs, y.lo, y.hi, places);
    const bool needsProduct = matrix.top(0) != 0 || matrix.bottom(0) != 0;
    columns = {needsProduct ? columns[0] * second : second, columns[0], second};
  }
  const auto row = [&](size_t first) {
    QueuedBall sum(jobs, Ball{shifted(matrix.cells[first + columns.size()], places), 0, places});
    for (size_t i = 0; i < columns.size(); ++i) sum = sum + columns[i].times(matrix.cells[first + i]);
    return sum;
  };
  auto range = later<Interval>();
  jobs.add([=, &jobs, top = row(0), bottom = row(matrix.columns())] {
    // Near a pole, or over a wide input, only the exact range will do.
    if (bitLength(bottom->mid) < places - kModerateBits || bitLength(top->radius + bottom->radius) > places / 2) {
      *range = rangeOf(matrix, x, y);
    } else {
      jobs.add([range, quotient = top.over(bottom, places)] { *range = quotient->interval(); });
    }
  });
  return range;
}

Later<Interval> rangeOfTail(JobQueue& jobs, const Matrix& convergents, const Interval& tail) {
  if (bitLength(convergents.bottom(0)) <= kLongBits || tail.isPoint()) return later(rangeOf(convergents, tail));
  const Corner a = convergents.at(tail.lo);
  const Corner b = convergents.at(tail.hi);
  return ballBetween(jobs, {a.top, a.bottom}, {b.top, b.bottom}, 2 * bitLength(a.bottom) + kModerateBits).interval();
}

Later<Interval> rootOf(JobQueue& jobs, const Interval& x, int64_t degree, int64_t bits) {
  if (bits <= kLongBits || x.contains(Ratio())) return later(rootOf(x, degree, bits));
  if (x.hi.sign() < 0 && degree % 2 == 0) return later(Interval::point(Ratio()));
  const Interval size = absolute(x);
  const Ratio gap = distance(size.lo, size.hi);
  if (gap.sign() == 0 ? rootOf(x, degree, 1).isPoint() : gap.scale() > size.lo.scale() - bits / 2 * kBit) {
    return later(rootOf(x, degree, bits));
  }
  auto root = rootAt(jobs, size.lo, degree, bits);
  jobs.add([root, negative = x.hi.sign() < 0, growth = (gap.scale() - size.lo.scale()) / kBit + 2] {
    // The root grows by a smaller share than its argument, which grows by less than 2^growth.
    root->hi.num += shifted(root->hi.num, std::max(growth, -bitLength(root->hi.num))) + 1;
    if (negative) *root = -*root;
  });
  return root;
}

}  // namespace cfscope
