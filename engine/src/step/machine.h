// The machine of the step pace. It runs Gosper's algorithm with Collins's bounds, one operation at a time.
#pragma once

#include "step/period_finder.h"
#include "step/reading_policy.h"

namespace cfscope {

/// A node that holds a matrix and works in rounds. In each round it reads from x, reads from y, produces every term
/// that its range proves, and passes on the remaining range as a bound. Its ReadingPolicy says how much to read.
class Machine final : public Node {
 public:
  Machine(PlanId planned, Base base) : planned_(planned) {
    info.role = NodeInfo::Role::Function;
    out.base = base;
  }

  Turn advance(Network& network, const Demand& demand) override;
  bool fallBack(Network& network) override;
  const MachineState& state() const { return state_; }

 private:
  enum class Phase { Start, Read, Decide, Rest };

  Turn start(Network& network);
  std::optional<Turn> read(Network& network, Side side);
  std::optional<Turn> decide(Network& network);
  Event produce(Network& network, const Integer& term);
  Event emit(Network& network, Op op, Integer term = 0, std::shared_ptr<const Interval> bound = nullptr);

  PlanId planned_;
  MachineState state_;
  ReadingPolicy policy_{state_, info};
  PeriodFinder periods_;
  Phase phase_ = Phase::Start;
  /// Why the machine takes its next step, such as "the range proves no term". It is copied into that step's Event.
  Reason reason_ = Reason::NoTerm;
  size_t steps_ = 0;
  Scale asked_ = kInfiniteScale;
  /// For each input, how many terms and bounds it had given when its bound was last read, so that no bound is read
  /// twice.
  std::array<size_t, 2> boundRead_{};
  /// True if the state has changed since the machine last passed on a bound.
  bool unreported_ = false;
};

}  // namespace cfscope
