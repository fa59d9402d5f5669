// Plans each round of a machine's reading. A round reads one term or bound from each input (lockstep), or else reads
// each input until it is narrow enough for the machine's value to reach a goal width.
#include "step/reading_policy.h"

#include "plan/patience.h"
#include "plan/slope.h"

namespace cfscope {

void ReadingPolicy::start(const Setup& setup) {
  for (const auto& input : setup.inputs) inputs_.push_back({input.second});
  room_ = setup.room;
}

bool ReadingPolicy::wants(Side side) const {
  return live(side) && (round_ == Round::Lockstep ? !inputs_[side].taken : inputs_[side].seen > inputs_[side].wanted);
}

std::optional<Demand> ReadingPolicy::request(Side side, const Stream& stream, bool hasItem) {
  Input& input = inputs_[side];
  const bool lockstep = round_ == Round::Lockstep;
  if (input.asked || (lockstep ? hasItem : stream.reach() <= input.wanted)) return std::nullopt;
  input.asked = true;
  return lockstep ? Demand{kInfiniteScale, stream.items} : Demand{input.wanted};
}

void ReadingPolicy::took(Side side, Scale width) {
  inputs_[side].taken = true;
  inputs_[side].seen = std::min(inputs_[side].seen, width);
}

Scale ReadingPolicy::goalBeyondInputs() const {
  const bool starved =
      std::any_of(inputs_.begin(), inputs_.end(), [](const Input& input) { return input.seen > input.wanted; });
  return round_ == Round::ByWidth && starved ? goal_.value_or(kInfiniteScale) : kInfiniteScale;
}

void ReadingPolicy::planRound(Network& network, Scale goal, const Origin& origin) {
  bool allGiveTermsOnly = true;
  bool someUnknown = false;
  for (Side side = 0; side < inputs_.size(); ++side) {
    Input& input = inputs_[side];
    input.asked = input.taken = false;
    const Stream& stream = network[info_.inputs[side]].out;
    const bool dry = stream.ranOut && state_.inputs[side].ingested == stream.terms.size();
    if (live(side) && (!stream.givesTermsOnly || dry)) allGiveTermsOnly = false;
    if (input.seen > kAnyFinite) someUnknown = true;
  }
  const bool lockstep = allGiveTermsOnly || network.lockstep();
  round_ = lockstep ? Round::Lockstep : Round::Search;

  if (someUnknown) {
    for (Input& input : inputs_) input.wanted = kAnyFinite;
  } else if (state_.produced == 0 && state_.provingRange().wholeLine()) {
    searchForPole(network, origin);
  } else if (!lockstep) {
    round_ = Round::ByWidth;
    shareOutWidth(network, goal);
  }
}

/// Asks every input for a narrower enclosure, while the machine's denominator may still be zero. The output may then
/// change without limit for a small change in an input, so the width that will be enough cannot be estimated. Throws
/// Error once all inputs are as narrow as patience allows.
void ReadingPolicy::searchForPole(const Network& network, const Origin& origin) {
  const Scale enough =
      poleWidth(info_.start.matrix, enclosureOf(network, kX), enclosureOf(network, kY), network.options.patience);
  bool pinned = true;
  for (Input& input : inputs_) {
    const Scale reach = round_ == Round::Lockstep ? input.seen : std::min(input.seen, input.wanted);
    pinned = pinned && reach <= enough;
    input.wanted = std::max(tighter(reach), enough);
  }
  if (pinned) throw origin.possiblePole();
}

/// Chooses how narrow each input must be for the output to have the width `goal`. An input adds about slope × its width
/// to the output's width, where the slope is the output's derivative by that input. So it is asked for its share of the
/// goal, divided by its slope. The widths are absolute, so requests stop going down a tower at the first level whose
/// a-priori bound is narrow enough.
void ReadingPolicy::shareOutWidth(Network& network, Scale goal) {
  constexpr Scale kLongestStage = 256 * kBit;
  const bool fellShort = !std::exchange(staged_, false) && goal == goal_;
  margin_ = fellShort ? std::max(2 * margin_, kBit) : 0;
  goal_ = goal;
  const Interval x = enclosureOf(network, kX);
  const Interval y = enclosureOf(network, kY);
  network.budget.count(workOfLongProduct(std::max(x.bits(), y.bits())));
  int64_t weights = 0;
  for (Side side = 0; side < inputs_.size(); ++side) weights += live(side) ? inputs_[side].weight : 0;

  for (Side side = 0; side < inputs_.size(); ++side) {
    Input& input = inputs_[side];
    if (!live(side)) continue;
    const Scale share = Ratio(toInteger(input.weight), toInteger(weights)).scale() - room_;
    const Scale slope = state_.fixedPoint ? slopeOfSquareRoot(x) : slopeOf(info_.start.matrix, side, x, y);
    input.wanted = std::min(goal + share - slope - margin_, kAnyFinite);
    // The width just computed is only an estimate. If several rounds have missed the same goal, make sure that the
    // input is asked for a width narrower than the one already read, so that this round makes progress.
    if (margin_ >= 4 * kBit) input.wanted = std::min(input.wanted, input.seen - margin_);
    // While the input is still wide, the estimate can ask for far too many bits, as for a high power of the input. So
    // one round asks for at most twice the bits that the input has given plus 256, and the next round estimates again.
    const Scale stage = 2 * std::min<Scale>(input.seen, 0) - kLongestStage;
    if (input.wanted < stage) {
      input.wanted = stage;
      staged_ = true;
    }
  }
}

Interval ReadingPolicy::enclosureOf(const Network& network, Side side) const {
  return side < inputs_.size() ? network[info_.inputs[side]].out.enclosure() : Interval::zero();
}

}  // namespace cfscope
