// Background computations that the panels need besides the run itself, such as a best fraction or a second run to
// compare with. They advance a slice at a time.
#pragma once

#include <array>
#include <memory>

#include "model/run/playback.h"

namespace cfscope {

/// To measure the error of a convergent, the value is computed to at least this many further terms.
constexpr size_t kTermsBeyond = 24;

/// An Evaluation that starts at the first call of ask(), and restarts whenever ask() is given a different request.
class LazyEvaluation {
 public:
  void ask(const Expression& expression, const Request& request, int64_t budget = 10);
  /// Returns the result for this request, or null if it is not ready.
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

/// The number of steps that a schedule (a rule for when machines read and what they pass on) takes to produce the first
/// kTermsCounted terms. `top` counts the top machine's steps, and `all` every machine's. `terms` is how many terms
/// came.
struct StepCount {
  static constexpr size_t kTermsCounted = 5;
  size_t top = 0;
  size_t all = 0;
  size_t terms = 0;
  /// Whether counting gave up before all the terms came, as when its small budget runs out. If so, the true counts are
  /// at least those given here.
  bool cutShort = false;
};

class SideQueries {
 public:
  SideQueries(Expression expression, const Options& options) : expression_(std::move(expression)), options_(options) {}

  // These functions come in pairs, such as askFraction() and fraction(). The first starts a computation, unless the
  // same one was asked for before. The second returns null, or nothing, until calls of work() have found the answer.

  void askFraction(const Request& request) { fraction_.ask(expression_, request); }
  const Result* fraction(const Request& request) const { return fraction_.answer(request); }
  /// Asks for an enclosure of the value that is narrow enough to measure the errors of the first `terms` convergents.
  void askBeyond(size_t terms) { beyond_.ask(expression_, requestBeyond(terms)); }
  const Result* beyond(size_t terms) const { return beyond_.answer(requestBeyond(terms)); }
  void askStepCounts();
  const StepCount* stepCount(Schedule schedule) const;
  /// Finds out whether the expression is too slow to watch step by step, by a trial run of a few seconds. If that run
  /// neither gives two terms nor comes to an end, tooFarToStep() becomes true.
  void askIfTooFarToStep() { ask(trial_, Schedule::Width, 5); }
  bool tooFarToStep() const { return trial_.ready && trial_.count.cutShort; }
  /// A machine and one of its steps. askStep() finds out, in a separate run, whether the machine gets that far.
  /// stepReached() then returns that step, or the machine's last step if the run ends sooner.
  using MachineStep = std::pair<NodeId, size_t>;
  void askStep(MachineStep step);
  std::optional<size_t> stepReached(MachineStep step) const;

  /// Asks for a second run of the same expression with other options, to show beside the first, with its cursor on the
  /// event at index `time`. rival() returns that run at once, even while its cursor is still short of that event.
  void askRival(const Options& options, size_t time);
  const RunLog* rival(const Options& options) const {
    return rival_ && rival_->options() == options ? &*rival_ : nullptr;
  }

  /// Does one slice of work on the unanswered questions. Returns false if nothing is left to do.
  bool work();
  /// Returns a counter that changes whenever an answer becomes ready.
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
