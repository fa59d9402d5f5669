#include "model/view/narrowing_view.h"

#include <algorithm>

#include "model/text/numbers.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

struct Enclosure {
  Interval value;
  size_t step = 0;
  bool provesTerm = false;
};

/// Long convergents (p q; r s) are t ↦ p/r − det/(r·(rt + s)). Shares of a width do not depend on p/r or on
/// the factor, and hardly on the last bits of r and s. This drops all three, so that the work no longer grows
/// with the run, and returns log2 of the factor.
std::optional<double> dropDistantPast(MachineState& state) {
  constexpr int64_t kKept = 256;
  const int64_t excess = bitLength(state.convergents.bottom(0)) - kKept;
  if (state.base != kTerms || excess < kKept) return std::nullopt;
  const double factor = -log2Of(state.convergents.bottom(0)) - static_cast<double>(excess);
  state.convergents = {{0, state.produced % 2 == 0 ? -1 : 1, shifted(state.convergents.bottom(0), -excess),
                        shifted(state.convergents.bottom(1), -excess)}};
  return factor;
}

float shareOf(const Ratio& value, const Interval& axis) {
  const Ratio part = distance(axis.lo, value);
  const Ratio whole = distance(axis.lo, axis.hi);
  if (whole.sign() == 0) return 0.5F;
  return static_cast<float>(std::clamp(toDouble({part.num * whole.den, part.den * whole.num}), 0.0, 1.0));
}

/// Within a round the inputs are read in turn, so only its end is worth a row.
bool endsRound(const Playback& run, const MachineState& state, size_t step) {
  const Op op = run.event(run.node(), step).op;
  if (op == Op::Start) return true;
  if (state.fixedPoint) return state.inputs.size() == 1 ? op == Op::Produce : sideOf(op) == kX;
  if (!sideOf(op)) return false;
  const bool oneByOne = state.inputs.size() == 1 && run.info(run.node()).level == 0;
  return oneByOne || step == run.step() || !sideOf(run.event(run.node(), step + 1).op);
}

}  // namespace

NarrowingView narrowingView(const Playback& run, size_t mostRows, const Findings* findings) {
  const size_t first = run.step() - std::min(run.step(), 12 * (mostRows + 1));
  MachineState state = run.stateAt(run.node(), first);
  const std::optional<double> factor = dropDistantPast(state);
  std::vector<Enclosure> enclosures;
  for (size_t step = first; step <= run.step(); ++step) {
    if (step > first) state.apply(run.event(run.node(), step));
    if (!endsRound(run, state, step)) continue;
    const Interval range = state.roughRange();
    Interval value = state.valueOf(affordable(range)).closed();
    if (!value.finite() || (!enclosures.empty() && value.contains(enclosures.back().value))) continue;
    enclosures.push_back({std::move(value), step, range.floor().has_value()});
  }

  NarrowingView view;
  if (enclosures.empty()) return view;
  const auto likely = likelyTerm(state.roughRange());
  std::optional<Ratio> stubborn =
      likely ? std::optional(state.valueOf(Interval::point(Ratio(*likely))).lo) : std::nullopt;
  if (stubborn && !factor) view.caption = abbreviate(*stubborn, 9) + " stays inside every row";
  std::optional<Interval> gap;
  if (findings != nullptr && findings->value && findings->separation && run.node() == 0 && !factor) {
    const Ratio least(*findings->separation);
    stubborn = Ratio(*findings->value);
    gap = {distance(least, *stubborn), distance(-least, *stubborn)};
    const Interval& last = enclosures.back().value;
    const std::string apart = least.bits() < 10 ? abbreviate(least) : scientific(least);
    const std::string value = abbreviate(*stubborn, 9);
    view.caption = last.lo > gap->lo && last.hi < gap->hi
                       ? "Within " + apart + " of " + value + ", so by algebra it is " + value
                       : "By algebra it is " + value + ", or " + apart + " or more away";
  }

  const size_t start = enclosures.size() - std::min(enclosures.size(), std::max(mostRows, size_t{1}));
  const size_t skipped = start == 0 && first > 0 && enclosures.size() > 1 ? 1 : 0;
  for (size_t i = start + skipped; i < enclosures.size(); ++i) {
    const Interval& value = enclosures[i].value;
    const Ratio width = distance(value.lo, value.hi);
    const Ratio margin = width.sign() == 0 ? Ratio(1) : Ratio(width.num, 3 * width.den);
    const Interval axis =
        i > 0 ? enclosures[i - 1].value : Interval{distance(margin, value.lo), distance(-margin, value.hi)};
    NarrowingView::Row& row = view.rows.emplace_back();
    row.from = shareOf(value.lo, axis);
    row.to = shareOf(value.hi, axis);
    if (stubborn) row.mark = shareOf(*stubborn, axis);
    if (gap) row.gap = {shareOf(gap->lo, axis), shareOf(gap->hi, axis)};
    row.width = scientific(width, Rounding::Nearest, true, factor.value_or(0));
    if (!factor) row.ends = abbreviate(value.lo) + " to " + abbreviate(value.hi);
    row.firstStep = enclosures[i].step;
    row.lastStep = i + 1 < enclosures.size() ? enclosures[i + 1].step - 1 : run.step();
    row.ink = enclosures[i].provesTerm ? Ink::Output : Ink::Bound;
  }
  view.fresh = enclosures.back().step == run.step();
  if (enclosures.back().value.isPoint()) view.caption = "The value is known exactly";
  return view;
}

}  // namespace cfscope
