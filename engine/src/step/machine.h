// Gosper's algorithm with Collins's bounds, one operation at a time.
#pragma once

#include "step/network.h"
#include "step/period_finder.h"

namespace cfscope {

/// Works in rounds: read from x, read from y, then produce every term that the range allows and pass
/// on the rest as a bound.
class Machine final : public Node {
 public:
  Machine(PlanId planned, Base base) : planned_(planned) {
    info.role = NodeInfo::Role::Function;
    out.base = base;
  }

  Turn advance(Network& network, const Demand& demand) override;
  const MachineState& state() const { return state_; }

 private:
  enum class Phase { Prepare, Read, Decide, Rest };
  enum class Round { Lockstep, Feel, ByWidth };

  struct Input {
    NodeId node = 0;
    int64_t weight = 1;
    /// The stream's count of items when its bound was last read.
    size_t boundRead = 0;
    /// The width of the input's value as read so far, and as this round wants it.
    Scale seen = kInfiniteScale;
    Scale wanted = kInfiniteScale;
    /// In this round.
    bool asked = false;
    bool taken = false;
  };

  Turn prepare(Network& network);
  std::optional<Turn> read(Network& network, Side side);
  std::optional<Turn> decide(Network& network);
  void planRound(Network& network, const Demand& demand);
  void feelForPole(Network& network);
  void shareOutWidth(Network& network, Scale goal);
  void lookForPeriod(Network& network);
  Event emit(Network& network, Op op, Integer term = 0, std::shared_ptr<const Interval> bound = nullptr);

  bool live(Side side) const { return side < inputs_.size() && !state_.inputs[side].ended; }
  Interval enclosureOf(const Network& network, Side side) const;

  PlanId planned_;
  MachineState state_;
  /// Leaves out a fixed point's own output, and the input that Euclid's machine never had.
  std::vector<Input> inputs_;
  Phase phase_ = Phase::Prepare;
  Round round_ = Round::Feel;
  size_t steps_ = 0;
  Scale asked_ = kInfiniteScale;
  /// Something has changed since the last bound was passed on.
  bool unreported_ = false;
  bool reportsBounds_ = true;
  /// Asked of the inputs beyond the estimate, after rounds that fell short of this goal.
  Scale margin_ = 0;
  std::optional<Scale> goal_;
  /// The last round went only part of the way, on purpose.
  bool staged_ = false;
  PeriodFinder periods_;
};

}  // namespace cfscope
