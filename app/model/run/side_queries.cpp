#include "model/run/side_queries.h"

namespace cfscope {

void LazyEvaluation::ask(const Expression& expression, const Request& request, int64_t budget) {
  if (!evaluation_ || request != request_) {
    request_ = request;
    evaluation_.emplace(expression, request, Options{Schedule::Width, Options().patience, budget});
    ready_ = false;
  }
}

bool LazyEvaluation::work() {
  if (!evaluation_ || ready_) return false;
  ready_ = !evaluation_->advance();
  return true;
}

Request SideQueries::requestBeyond(size_t terms) {
  // In batches, so that a step seldom starts it again.
  constexpr size_t kBatch = 64;
  return {.terms = ((terms + kTermsBeyond) / kBatch + 1) * kBatch};
}

void SideQueries::askStepCounts() {
  for (const Schedule schedule : {Schedule::Width, Schedule::Lockstep})
    ask(countings_.at(static_cast<size_t>(schedule)), schedule, 2);
}

const StepCount* SideQueries::stepCount(Schedule schedule) const {
  const Counting& counting = countings_.at(static_cast<size_t>(schedule));
  return counting.ready ? &counting.count : nullptr;
}

void SideQueries::askStep(MachineStep step) {
  if (std::exchange(scouted_, step) == step && scout_) return;
  if (!scout_) scout_.emplace(expression_, Options{schedule_});
  scout_->seek(step.first, step.second);
  ++revision_;
}

std::optional<size_t> SideQueries::stepReached(MachineStep step) const {
  return scout_ && step == scouted_ && !scout_->seeking() ? std::optional(scout_->step()) : std::nullopt;
}

bool SideQueries::scout() {
  if (!scout_ || !scout_->seeking()) return false;
  scout_->work();
  if (!scout_->seeking()) ++revision_;
  return true;
}

void SideQueries::ask(Counting& counting, Schedule schedule, int64_t budget) {
  if (!counting.ready && !counting.stepper) {
    counting.stepper.emplace(expression_, Options{schedule, Options().patience, budget});
  }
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
