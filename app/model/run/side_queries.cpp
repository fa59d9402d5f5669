#include "model/run/side_queries.h"

namespace cfscope {

const Result* LazyEvaluation::ask(const Expression& expression, const Request& request, int64_t budget) {
  if (!evaluation_ || request != request_) {
    request_ = request;
    evaluation_.emplace(expression, request, Options{Schedule::Width, Options().patience, budget});
    ready_ = false;
  }
  return ready_ ? &evaluation_->result() : nullptr;
}

bool LazyEvaluation::work() {
  if (!evaluation_ || ready_) return false;
  ready_ = !evaluation_->advance();
  return true;
}

const Result* SideQueries::beyond(size_t terms) {
  // In batches, so that a step seldom starts it again.
  constexpr size_t kBatch = 64;
  return beyond_.ask(expression_, {.terms = ((terms + kTermsBeyond) / kBatch + 1) * kBatch});
}

const StepCount* SideQueries::stepCount(Schedule schedule) {
  return ask(countings_.at(static_cast<size_t>(schedule)), schedule, 2);
}

bool SideQueries::tooFarToStep() {
  const StepCount* count = ask(trial_, Schedule::Width, 5);
  return count != nullptr && count->cutShort;
}

std::optional<size_t> SideQueries::stepReached(Schedule schedule, NodeId node, size_t step) {
  const bool fresh = !scout_ || scout_->options().schedule != schedule;
  if (fresh) scout_.emplace(expression_, Options{schedule});
  if (std::exchange(scouted_, {node, step}) != std::pair(node, step) || fresh) scout_->seek(node, step);
  return scout_->seeking() ? std::nullopt : std::optional(scout_->step());
}

bool SideQueries::scout() {
  if (!scout_ || !scout_->seeking()) return false;
  scout_->work();
  if (!scout_->seeking()) ++revision_;
  return true;
}

const StepCount* SideQueries::ask(Counting& counting, Schedule schedule, int64_t budget) {
  if (!counting.ready && !counting.stepper) {
    counting.stepper.emplace(expression_, Options{schedule, Options().patience, budget});
  }
  return counting.ready ? &counting.count : nullptr;
}

bool SideQueries::count(Counting& counting) {
  if (!counting.stepper) return false;
  StepCount& count = counting.count;
  if (const auto event = counting.stepper->advance()) {
    count.all += event->op == Op::Start ? 0 : 1;
    if (event->node == 0) count.top = event->step;
  }
  count.terms = counting.stepper->terms(0).size();
  const auto& ending = counting.stepper->ending();
  count.cutShort = ending && ending->cause == Ending::Cause::Budget;
  if (ending || count.terms == counting.terms) {
    counting.ready = true;
    counting.stepper.reset();
    ++revision_;
  }
  return true;
}

bool SideQueries::work() {
  const bool wasWorking = std::exchange(working_, fraction_.work() || beyond_.work());
  if (wasWorking && !working_) ++revision_;
  return working_ || scout() || count(countings_[0]) || count(countings_[1]) || count(trial_);
}

}  // namespace cfscope
