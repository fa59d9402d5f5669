// The stride pace: every node of the plan hands its readers one tight bound.
#pragma once

#include <map>

#include "plan/domain.h"
#include "plan/sources.h"
#include "stride/tower.h"

namespace cfscope {

/// What one pass found out about a node.
struct Enclosure {
  /// The whole line if this pass could not tell.
  Interval value;
  /// It rests on an input that ran out, so a finer pass may bring nothing.
  bool limited = false;
  /// Why it is the whole line, and whether patience has run out on that.
  std::optional<Error> doubt{};
  bool givenUp = false;
};

class IntervalEvaluator {
 public:
  IntervalEvaluator(const Plan& plan, const Options& options);
  IntervalEvaluator(const IntervalEvaluator&) = delete;
  IntervalEvaluator& operator=(const IntervalEvaluator&) = delete;

  /// One pass over the plan, with about `bits` significant bits at each node. Throws Error.
  Task<Enclosure> enclose(int64_t bits);

  /// One node's value from exact ranges, in which a square is never negative and a sine never beyond ±1. An evaluator
  /// that is asked this keeps what it has found, and makes no more passes. Throws Error.
  Task<Interval> tightRangeOf(PlanId id, int64_t bits);

  /// What a pass costs for each bit, in multiplications.
  int64_t cost() const { return cost_; }
  /// How much of the current pass is done, of cost().
  int64_t costDone() const { return costDone_; }
  const Caveats& caveats() const { return caveats_; }

 private:
  struct TermsRead {
    std::function<Fetch()> next;
    Matrix convergents;
    Fetch::Kind last = Fetch::Kind::Term;

    /// Reads on until the new terms have about this many bits.
    Task<> takeBatch(int64_t bits, Base base);
  };

  Task<> visit(PlanId id);
  Task<> compute(PlanId id);
  void finish(PlanId id);
  Task<> takeValueOf(PlanId other, PlanId id);
  Task<> readTerms(PlanId id);
  Task<> readBounds(PlanId id);
  Task<> machine(PlanId id, const Interval& x, const Interval& y);
  Task<> tower(PlanId id, const Interval& x);
  Task<> function(PlanId id, const Interval& x, const Interval& y);
  bool outOfPatience(PlanId id, const Interval& x, Scale narrow) const;
  void leaveOpen(PlanId id, const Error& doubt, bool giveUp);

  /// Grows as functions are reduced.
  Plan plan_;
  Options options_;
  /// How many readers each compiled node has. Its enclosure is dropped after the last.
  std::vector<int64_t> readers_;
  std::vector<int64_t> readersLeft_;
  std::vector<bool> finished_;
  std::map<PlanId, Enclosure> known_;
  std::map<PlanId, TermsRead> termsRead_;
  std::map<PlanId, BoundReader> boundsRead_;
  /// Of each tower that was cut off, since the next pass would only repeat that.
  std::map<PlanId, TowerValue> cutOff_;
  bool tight_ = false;
  int64_t towers_ = 0;
  int64_t bits_ = 0;
  int64_t cost_ = 0;
  int64_t costDone_ = 0;
  Caveats caveats_;
};

}  // namespace cfscope
