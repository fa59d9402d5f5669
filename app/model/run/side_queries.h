// Questions about the whole value that are answered beside the run, a slice at a time.
#pragma once

#include <array>
#include <memory>

#include "model/run/playback.h"

namespace cfscope {

/// So many terms past a convergent measure its error.
constexpr size_t kTermsBeyond = 24;

/// An evaluation that starts when first asked for, and again when the request changes.
class LazyEvaluation {
 public:
  /// Null until the answer is ready.
  const Result* ask(const Expression& expression, const Request& request, int64_t budget = 10);
  bool work();
  int percent() const { return evaluation_ ? evaluation_->percent() : 0; }

 private:
  std::optional<Evaluation> evaluation_;
  Request request_;
  bool ready_ = false;
};

/// How many steps a schedule takes to the first terms.
struct StepCount {
  static constexpr size_t kTermsCounted = 5;
  size_t top = 0;
  size_t all = 0;
  size_t terms = 0;
  /// The count's own small budget ran out, so it is a lower limit.
  bool cutShort = false;
};

class SideQueries {
 public:
  explicit SideQueries(Expression expression) : expression_(std::move(expression)) {}

  // Each is null until work() has found it.

  const Result* fraction(const Request& request) { return fraction_.ask(expression_, request); }
  /// An enclosure fine enough to measure the error of this many convergents.
  const Result* beyond(size_t terms);
  const StepCount* stepCount(Schedule schedule);
  /// Whether a few seconds of stepping were found to give neither two terms nor an end.
  bool tooFarToStep();
  /// This step of a machine, or its last if the run ends sooner.
  std::optional<size_t> stepReached(Schedule schedule, NodeId node, size_t step);

  /// False if nothing is left to do.
  bool work();
  /// Changes when an answer becomes ready.
  uint64_t revision() const { return revision_; }

 private:
  struct Counting {
    std::optional<Stepper> stepper;
    StepCount count;
    bool ready = false;
    size_t terms = StepCount::kTermsCounted;
  };
  const StepCount* ask(Counting& counting, Schedule schedule, int64_t budget);
  bool count(Counting& counting);
  bool scout();

  Expression expression_;
  LazyEvaluation fraction_;
  LazyEvaluation beyond_;
  std::array<Counting, 2> countings_;
  Counting trial_{{}, {}, false, 2};
  std::optional<Playback> scout_;
  std::pair<NodeId, size_t> scouted_;
  bool working_ = false;
  uint64_t revision_ = 0;
};

}  // namespace cfscope
