// The stride pace. It evaluates a plan in passes, and in each pass every node computes one enclosure of its value from
// the enclosures of its inputs.
#pragma once

#include <map>

#include "plan/domain.h"
#include "plan/sources.h"
#include "stride/tower.h"

namespace cfscope {

/// What one pass found out about a node.
struct Enclosure {
  /// Encloses the node's value. It is the whole line if this pass found no bound.
  Interval value;
  /// True if the value depends on an input that ran out or a series that was cut off, so that a pass with more bits may
  /// not narrow it.
  bool limited = false;
  /// `doubt` says why `value` is the whole line, such as a divisor that may be zero. `givenUp` is true once patience
  /// has run out, so that the doubt is to be reported instead of trying more bits.
  std::optional<Error> doubt{};
  bool givenUp = false;
};

class IntervalEvaluator {
 public:
  IntervalEvaluator(const Plan& plan, const Options& options);
  IntervalEvaluator(const IntervalEvaluator&) = delete;
  IntervalEvaluator& operator=(const IntervalEvaluator&) = delete;

  /// Makes one pass over the plan, with about `bits` significant bits at each node, and returns the enclosure of the
  /// root. Throws Error.
  Task<Enclosure> enclose(int64_t bits);

  /// Encloses one node using the exact range of each operation, so that a square is never negative and a sine never
  /// beyond ±1. The evaluator keeps its results for later calls of this function, and enclose() must not be called on
  /// it afterwards. Throws Error.
  Task<Interval> tightRangeOf(PlanId id, int64_t bits);

  /// Returns an estimate of what a pass costs for each bit of precision, in multiplications.
  int64_t cost() const { return cost_; }
  /// Returns how much of the current pass is done, as a part of cost().
  int64_t costDone() const { return costDone_; }
  const Caveats& caveats() const { return caveats_; }

 private:
  struct TermsRead {
    std::function<Fetch()> next;
    Matrix convergents;
    Fetch::Kind last = Fetch::Kind::Term;

    /// Reads terms until the new ones have about `bits` bits in all, and multiplies them into `convergents`.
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
  void markUnbounded(PlanId id, const Error& doubt, bool giveUp);

  /// A copy of the plan, since replacing a function such as exp by arithmetic and towers adds nodes to it.
  Plan plan_;
  Options options_;
  /// How many readers each node of the original plan has. A node's enclosure is dropped once the last has used it.
  std::vector<int64_t> readers_;
  std::vector<int64_t> readersLeft_;
  std::vector<bool> finished_;
  std::map<PlanId, Enclosure> known_;
  std::map<PlanId, TermsRead> termsRead_;
  std::map<PlanId, BoundReader> boundsRead_;
  /// The result of each tower that the budget cut off. Later passes reuse it, since they would be cut off too.
  std::map<PlanId, TowerValue> cutOff_;
  bool tight_ = false;
  int64_t towers_ = 0;
  int64_t bits_ = 0;
  int64_t cost_ = 0;
  int64_t costDone_ = 0;
  Caveats caveats_;
};

}  // namespace cfscope
