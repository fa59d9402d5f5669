// Applies events to a machine's state, and finds the range of the machine's output.
#include "cfscope/state.h"

#include <array>

#include "cfscope/error.h"

namespace cfscope {
namespace {

/// Returns a narrow interval around the larger solution of y = (py + q)/(ry − p), which is (p + √(p² + qr))/r.
Interval fixedPointOf(const Matrix& matrix) {
  constexpr int kResolution = 1000;
  const Integer& p = matrix.top(0);
  const Integer& r = matrix.bottom(0);
  if (r == 0) return Interval::point(Ratio::infinity());
  const Integer square = discriminantOf(matrix) * (kResolution * kResolution);
  ensure(r > 0 && square >= 0, "a square root lost its fixed point");
  const Integer root = sqrt(square);
  const Ratio lo(p * kResolution + root, r * kResolution);
  if (root * root == square) return Interval::point(lo);
  return {lo, {lo.num + 1, lo.den}, true, true};
}

/// Returns the range of the tail of a square root's machine. That tail is the y that solves y = matrix(x, y), so its
/// range is found by solving at both ends of x's tail. The square root of a constant has no x.
Interval fixedPointRange(const MachineState& state) {
  if (state.matrix.inputs() == 1) return fixedPointOf(state.matrix);
  const Interval& x = state.tailOf(kX);
  if (x.wholeLine()) return {};
  const Interval first = fixedPointOf(state.matrix.fixed(kX, x.lo));
  const Interval second = fixedPointOf(state.matrix.fixed(kX, x.hi));
  Interval range = hull(first, second);
  range.hiOpen = (first.hiOpen || first.hi < range.hi) && (second.hiOpen || second.hi < range.hi);
  return range;
}

Interval exactRange(const MachineState& state) {
  if (!state.fixedPoint) return rangeOf(state.matrix, state.tailOf(kX), state.tailOf(kY), state.produced > 0);
  return state.fedBack() ? state.prior : intersect(fixedPointRange(state), state.prior);
}

Interval withPrior(const MachineState& state, const Interval& range) {
  return state.prior.wholeLine() ? range : intersect(range, state.prior);
}

/// Returns an interval slightly wider than the range of the corners' values, using only their leading bits. This avoids
/// the long multiplications that ordering two nearly equal corners needs, as when one input is known far better than
/// the other. Returns nothing, so that the caller works exactly, if a denominator is short, a corner is near an
/// integer, or the range is too narrow for the leading bits. Requires corners that are not negative.
std::optional<Interval> spanOfLeadingBits(const std::vector<Corner>& corners) {
  constexpr int64_t kKept = 128;
  std::optional<Interval> all;
  for (const Corner& corner : corners) {
    const int64_t drop = bitLength(corner.bottom) - kKept;
    if (drop <= 0) return std::nullopt;
    const Integer top = abs(shifted(corner.top, -drop));
    const Integer bottom = abs(shifted(corner.bottom, -drop));
    const Interval around{{top - 1, bottom + 1}, {top + 1, bottom - 1}};
    if (!around.floor()) return std::nullopt;
    all = all ? hull(*all, around) : around;
  }
  return all && all->width() > -kKept / 2 * kBit ? all : std::nullopt;
}

}  // namespace

std::string_view nameOf(Op op) {
  constexpr std::array kNames{"start", "ingest_x", "ingest_y", "bound_x", "bound_y",
                              "end_x", "end_y",    "produce",  "narrow",  "end"};
  return kNames.at(static_cast<size_t>(op));
}

std::optional<Side> sideOf(Op op) {
  if (op == Op::IngestX || op == Op::BoundX || op == Op::EndX) return kX;
  if (op == Op::IngestY || op == Op::BoundY || op == Op::EndY) return kY;
  return std::nullopt;
}

void MachineState::apply(const Event& event) {
  // A square root's range is rounded outward, so a new range could reach outside the one before. Save the current range
  // in `prior`, with which every later range is intersected.
  if (fixedPoint && event.op != Op::Start && event.op != Op::Narrow) prior = range();

  if (const auto side = sideOf(event.op)) {
    InputState& input = inputs.at(*side);
    if (isIngest(event.op)) {
      matrix.ingest(*side, event.term, input.base);
      input.tail = afterTerm(input.tail, event.term, input.base);
      input.tail.loOpen = input.tail.hiOpen = input.endless;
      ++input.ingested;
    } else if (isBound(event.op)) {
      input.tail = intersect(input.tail, *event.bound);
      ensure(!input.tail.empty(), "a bound contradicts the one before");
    } else {
      matrix.ingestEnd(*side, input.base);
      input.tail = endedTail(input.base);
      input.ended = true;
    }
  } else if (event.op == Op::Produce) {
    matrix.produce(event.term, base);
    convergents.ingest(kX, event.term, base);
    if (!prior.wholeLine()) prior = afterTerm(prior, event.term, base);
    ++produced;
  } else if (event.op == Op::End) {
    ended = true;
  }
}

const Interval& MachineState::tailOf(Side side) const {
  static const Interval kZero = Interval::zero();
  return side >= inputs.size() || inputs[side].ended ? kZero : inputs[side].tail;
}

bool MachineState::isSpent(size_t cell) const {
  for (Side side = 0; side < inputs.size(); ++side) {
    if (inputs[side].ended && (cell & matrix.gapOf(side)) == 0) return true;
  }
  return false;
}

std::vector<Corner> MachineState::corners() const { return matrix.corners(tailOf(kX), tailOf(kY)); }

Interval MachineState::provingRange() const {
  constexpr int64_t kLongBits = 2048;
  if (fixedPoint || produced == 0 || matrix.inputs() == 1 || matrix.bits() < kLongBits) return exactRange(*this);
  auto rough = spanOfLeadingBits(corners());
  return rough ? std::move(*rough) : exactRange(*this);
}

Interval MachineState::range() const { return withPrior(*this, exactRange(*this)); }

Interval MachineState::roughRange() const { return withPrior(*this, provingRange()); }

Interval MachineState::valueOf(const Interval& tail) const { return produced == 0 ? tail : rangeOf(convergents, tail); }

Interval MachineState::enclosure() const { return valueOf(range()); }

}  // namespace cfscope
