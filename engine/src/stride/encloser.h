// The stride pace: every node of the plan hands its readers one tight bound.
#pragma once

#include <map>

#include "cfscope/evaluate.h"
#include "plan/sources.h"
#include "sums/job_queue.h"

namespace cfscope {

/// What one pass found out about a node.
struct Known {
  /// The whole line if this pass was too coarse to tell.
  Interval value;
  /// It rests on an input that ran out, so a finer pass may bring nothing.
  bool limited = false;
};

class Encloser {
 public:
  Encloser(const Plan& plan, const Options& options);

  /// Puts one pass over the plan into the queue, with about `bits` significant bits at each node. Its
  /// jobs throw Error.
  Later<Known> enclose(JobQueue& jobs, int64_t bits);

  /// What a pass costs for each bit, in multiplications.
  int64_t cost() const { return cost_; }
  /// How much of the current pass is done, of cost().
  int64_t costDone() const { return costDone_; }
  const std::vector<std::string>& assumptions() const { return assumptions_; }
  /// Why the last pass gave the whole line, if it did.
  const std::optional<Error>& doubt() const { return doubt_; }

 private:
  struct TermsRead {
    std::function<Fetch()> next;
    Matrix convergents;
    Fetch::Kind last = Fetch::Kind::Term;
  };

  const PlanNode& nodeAt(PlanId id) const;
  void visit(JobQueue& jobs, PlanId id);
  void readTerms(JobQueue& jobs, PlanId id);
  void readBounds(JobQueue& jobs, PlanId id);
  Later<Interval> compute(JobQueue& jobs, const PlanNode& node, const Interval& x, const Interval& y, bool limited);
  Interval machine(const PlanNode& node, const Interval& x, const Interval& y, bool limited);
  std::optional<Interval> insideDomain(const PlanNode& node, const Interval& x, bool limited);
  bool outOfPatience(const Interval& x, bool limited, Scale narrow) const;
  /// Throws if patience has run out; else notes the doubt and returns the whole line.
  Interval unsettled(const Error& doubt, bool giveUp);

  const Plan& plan_;
  Options options_;
  /// The nodes that the root needs, inputs first, and how many readers each has.
  std::vector<PlanId> order_;
  std::vector<size_t> readers_;
  std::vector<size_t> readersLeft_;
  std::vector<Known> known_;
  std::map<PlanId, TermsRead> termsRead_;
  std::map<PlanId, BoundReader> boundsRead_;
  int64_t bits_ = 0;
  int64_t cost_ = 0;
  int64_t costDone_ = 0;
  std::vector<std::string> assumptions_;
  std::optional<Error> doubt_;
};

}  // namespace cfscope
