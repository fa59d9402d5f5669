// Gosper's algorithm with Collins's bounds, one operation at a time.
#pragma once

#include "step/period_finder.h"
#include "step/reading_policy.h"

namespace cfscope {

/// Works in rounds: read from x, read from y, then produce every term that the range allows and pass
/// on the rest as a bound. How much each round reads is up to its policy.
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
  /// Of its next read.
  Reason reason_ = Reason::NoTerm;
  size_t steps_ = 0;
  Scale asked_ = kInfiniteScale;
  /// For each input, its stream's count of items when its bound was last read.
  std::array<size_t, 2> boundRead_{};
  /// Something has changed since the last bound was passed on.
  bool unreported_ = false;
};

}  // namespace cfscope
