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
  void ask(const Expression& expression, const Request& request, int64_t budget = 10);
  /// Null until the answer to this request is ready.
  const Result* answer(const Request& request) const {
    return ready_ && evaluation_ && request == request_ ? &evaluation_->result() : nullptr;
  }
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
  SideQueries(Expression expression, const Options& options) : expression_(std::move(expression)), options_(options) {}

  // Each question starts work, unless it has been asked before. Its answer is null until work() has found it.

  void askFraction(const Request& request) { fraction_.ask(expression_, request); }
  const Result* fraction(const Request& request) const { return fraction_.answer(request); }
  /// An enclosure fine enough to measure the error of this many convergents.
  void askBeyond(size_t terms) { beyond_.ask(expression_, requestBeyond(terms)); }
  const Result* beyond(size_t terms) const { return beyond_.answer(requestBeyond(terms)); }
  void askStepCounts();
  const StepCount* stepCount(Schedule schedule) const;
  /// Whether a few seconds of stepping give neither two terms nor an end.
  void askIfTooFarToStep() { ask(trial_, Schedule::Width, 5); }
  bool tooFarToStep() const { return trial_.ready && trial_.count.cutShort; }
  /// This step of this machine, or its last if the run ends sooner.
  using MachineStep = std::pair<NodeId, size_t>;
  void askStep(MachineStep step);
  std::optional<size_t> stepReached(MachineStep step) const;

  /// The same expression run with other options, up to the same time. It may lag while it is computed.
  void askRival(const Options& options, size_t time);
  const RunLog* rival(const Options& options) const {
    return rival_ && rival_->options() == options ? &*rival_ : nullptr;
  }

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
  static Request requestBeyond(size_t terms);
  void ask(Counting& counting, Schedule schedule, int64_t budget);
  bool count(Counting& counting);
  bool scout();
  bool runRival();

  Expression expression_;
  Options options_;
  LazyEvaluation fraction_;
  LazyEvaluation beyond_;
  std::array<Counting, kScheduleNames.size()> countings_;
  Counting trial_{{}, {}, false, 2};
  std::optional<Playback> scout_;
  MachineStep scouted_;
  std::optional<Playback> rival_;
  size_t rivalTime_ = 0;
  bool working_ = false;
  uint64_t revision_ = 0;
};

}  // namespace cfscope
