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
  // Round up to a whole batch of terms, so that the evaluation need not restart each time the run gains a term.
  constexpr size_t kBatch = 64;
  return {.terms = ((terms + kTermsBeyond) / kBatch + 1) * kBatch};
}

void SideQueries::askStepCounts() {
  for (size_t i = 0; i < countings_.size(); ++i) ask(countings_.at(i), static_cast<Schedule>(i), 2);
}

const StepCount* SideQueries::stepCount(Schedule schedule) const {
  const Counting& counting = countings_.at(static_cast<size_t>(schedule));
  return counting.ready ? &counting.count : nullptr;
}

void SideQueries::askStep(MachineStep step) {
  if (std::exchange(scouted_, step) == step && scout_) return;
  if (!scout_) scout_.emplace(expression_, options_);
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

void SideQueries::askRival(const Options& options, size_t time) {
  const bool fresh = rival(options) == nullptr;
  if (fresh) rival_.emplace(expression_, options);
  if (!rival_ || (std::exchange(rivalTime_, time) == time && !fresh)) return;
  rival_->seekTime(time);
  ++revision_;
}

bool SideQueries::runRival() {
  if (!rival_) return false;
  const uint64_t before = rival_->revision();
  const bool worked = rival_->work();
  if (rival_->revision() != before) ++revision_;
  return worked;
}

void SideQueries::ask(Counting& counting, Schedule schedule, int64_t budget) {
  if (!counting.ready && !counting.stepper) {
    counting.stepper.emplace(expression_, Options{.schedule = schedule, .budget = budget, .reduce = options_.reduce});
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
  count.cutShort = ending && (ending->cause == Ending::Cause::Budget || ending->cause == Ending::Cause::Starved);
  if (ending || count.terms == counting.terms) {
    counting.ready = true;
    counting.stepper.reset();
    ++revision_;
  }
  return true;
}

bool SideQueries::work() {
  if (runRival()) return true;
  const bool wasWorking = std::exchange(working_, fraction_.work() || beyond_.work());
  if (wasWorking && !working_) ++revision_;
  return working_ || scout() ||
         std::any_of(countings_.begin(), countings_.end(), [this](Counting& each) { return count(each); }) ||
         count(trial_);
}

}  // namespace cfscope
