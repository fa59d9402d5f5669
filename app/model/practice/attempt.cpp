#include "model/practice/attempt.h"

#include <algorithm>

#include "model/view/formulas.h"
#include "model/view/lagrange_view.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

Event moveOf(Op op, const Integer& term) { return {.op = op, .term = term, .bound = nullptr}; }

/// Explains a wrong term for the root of a polynomial P, by giving P(term) and P(term + 1) and the side on which the
/// root lies. The right term is not revealed.
Refusal refusalByLagrange(const MachineRecord& machine, const Integer& term, const Integer& right) {
  const Polynomial p = lagrangeView(machine, machine.step).after();
  const auto at = [&](const Integer& x) { return "P(" + sized(x, 20) + ") = " + sized(p.at(x), 20); };
  return {Mistake::OtherTerm,
          at(term) + " and " + at(term + 1) + ". The root lies " + (right < term ? "lower." : "higher.")};
}

}  // namespace

Attempt::Attempt(std::shared_ptr<Playback> run, Goal goal)
    : run_(std::move(run)),
      node_(run_->node()),
      firstStep_(run_->step()),
      goal_(std::move(goal)),
      log_(run_->logOf(node_)),
      step_(firstStep_),
      searched_(firstStep_) {
  log_.cutAfter(step_);
  // A square root's machine feeds its result back to itself: it ingests each new term as an input, and then produces
  // it. If the learner takes over between those two steps, the produce is the only legal move, so choose it for them.
  if (log_.stateAt(step_).fedBack()) append(moveOf(Op::Produce, log_.event(step_).term));
  lookAtInputs();
}

bool Attempt::startsAt(const RunLog& run) const {
  return &run == run_.get() && run.node() == node_ && run.step() == firstStep_;
}

MachineRecord Attempt::record() const { return recordOf(*run_, node_, step_, log_); }
MachineRecord Attempt::recordAfter() const { return recordOf(*run_, node_, stepAsked(), log_); }

/// Returns the step whose numbers the learner must fill in. That is normally the next step. For the root of a
/// polynomial (Lagrange's method) the ingest and the produce count as one move, so it is the last step chosen.
size_t Attempt::stepAsked() const {
  return copiedRoot(*run_, node_) ? log_.size() - 1 : std::min(step_ + 1, log_.size() - 1);
}

/// Returns how many of the goal's parts are done: the terms produced (or ingested), and the closing question.
size_t Attempt::progress() const {
  if (goal_.onlyReads) return step_ - firstStep_ + (closed_ ? 1 : 0);
  return log_.produced(step_).size() - log_.produced(firstStep_).size() + (closed_ ? 1 : 0);
}

Attempt::Phase Attempt::phase() const {
  if (step_ + 1 < log_.size()) return Phase::Fill;
  if (goal_.count > 0 && progress() >= goal_.count) return goal_.closing && !closed_ ? Phase::Closing : Phase::Done;
  const Verdict verdict = verdictOn(log_.stateAt(step_));
  const bool rootIsWhole = copiedRoot(*run_, node_) && !verdict.term && offers_[kX] && isInputEnd(offers_[kX]->op);
  const bool stuck = !verdict.term && !offers_[kX] && !offers_[kY];
  return verdict.kind == Verdict::Kind::NothingLeft || stuck || rootIsWhole ? Phase::Done : Phase::Choose;
}

/// Returns the next term, bound or end that this input gives the learner, or nothing if it has no more. The items are
/// taken from the engine's own run of the machine, which is extended as needed.
std::optional<Event> Attempt::nextItem(Side side) {
  // The engine may never read this input again, so give up after this many slices of its work.
  constexpr size_t kMostSlices = 30'000;
  size_t taken = 0;
  for (size_t step = firstStep_ + 1; step <= step_; ++step) taken += sideOf(log_.event(step).op) == side ? 1 : 0;
  std::vector<Event>& items = items_.at(side);
  for (size_t slices = 0; items.size() <= taken && !exhausted_.at(side); ++slices) {
    if (searched_ + 1 < run_->stepCount(node_)) {
      const Event& event = run_->event(node_, ++searched_);
      if (const auto from = sideOf(event.op)) items_.at(*from).push_back(event);
    } else {
      exhausted_.at(side) = slices > kMostSlices || !run_->extend();
    }
  }
  return taken < items.size() ? std::optional(items[taken]) : std::nullopt;
}

void Attempt::lookAtInputs() {
  const MachineState state = log_.stateAt(step_);
  for (Side side = 0; side < 2; ++side) {
    const bool live = side < run_->info(node_).inputs.size() && !state.inputs[side].ended;
    offers_.at(side) = live ? nextItem(side) : std::nullopt;
  }
}

void Attempt::append(Event event) {
  MachineState state = log_.stateAt(log_.size() - 1);
  event.step = log_.size();
  if (event.reason != Reason::OwnTerm) event.reason = Reason::NoTerm;
  state.apply(event);
  log_.add(std::move(event), state);
}

Terms Attempt::answer() const {
  if (phase() == Phase::Closing) return goal_.closing.value_or(Goal::Closing()).answer;
  if (copiedRoot(*run_, node_)) {
    const Terms rising = lagrangeView(recordAfter(), stepAsked()).after().coefficients;
    return {rising.rbegin(), rising.rend()};
  }
  const MachineState after = log_.stateAt(stepAsked());
  Terms numbers;
  for (const size_t cell : cellsToFill(after)) numbers.push_back(after.matrix.cells[cell]);
  return numbers;
}

bool Attempt::act(const Action& action) {
  using Kind = Action::Kind;
  if (actions_.size() == kMaxActions || (phase() == Phase::Done && action.kind != Kind::Undo)) return false;
  const Feedback before = std::exchange(feedback_, {});
  bool done = true;
  switch (action.kind) {
    case Kind::Numbers: done = phase() != Phase::Choose && check(action.numbers); break;
    case Kind::DoItForMe: done = doItForMe(); break;
    case Kind::Undo: done = undo(); break;
    case Kind::Hint:
      done = hints_ < kLastHint;
      if (done && ++hints_ == kLastHint) forfeitMark();
      feedback_ = before;
      break;
    default: done = phase() == Phase::Choose && choose(action);
  }
  done ? actions_.push_back(action) : void(feedback_ = before);
  return done;
}

bool Attempt::choose(const Action& action) {
  if (action.kind == Action::Kind::Produce) {
    return action.numbers.size() == 1 && !goal_.onlyReads && propose(action.numbers[0]);
  }
  const Event* item = offer(action.kind == Action::Kind::ReadX ? kX : kY);
  if (item == nullptr || copiedRoot(*run_, node_)) return false;
  chosenAt_.push_back(step_);
  hints_ = 0;
  append(*item);
  // Reading a bound does not change the matrix, so the learner has no numbers to fill in.
  if (item->bound) accept();
  return true;
}

bool Attempt::propose(const Integer& term) {
  const MachineState state = log_.stateAt(step_);
  const bool findsRoot = copiedRoot(*run_, node_) && offers_[kX] && !isIngest(log_.event(step_).op);
  std::optional<Refusal> refusal;
  if (copiedRoot(*run_, node_)) {
    const Integer right = findsRoot ? offers_[kX]->term : log_.event(step_).term;
    if (term != right) refusal = refusalByLagrange(record(), term, right);
  } else {
    refusal = judgeTerm(state, term);
  }
  if (refusal) {
    refuse(*refusal);
    return true;
  }
  chosenAt_.push_back(step_);
  hints_ = 0;
  feedback_ = {"Yes, " + RichText(sized(term, 20), ColourRole::Output) + " is the " + unitOf(state.base) + "."};
  if (findsRoot) append(moveOf(Op::IngestX, term));
  if (state.fixedPoint) {
    Event own = moveOf(state.inputs.size() == 1 ? Op::IngestX : Op::IngestY, term);
    own.reason = Reason::OwnTerm;
    append(own);
  }
  append(moveOf(Op::Produce, term));
  return true;
}

bool Attempt::check(const Terms& numbers) {
  const Terms right = answer();
  if (numbers.size() != right.size()) return false;
  const bool closing = phase() == Phase::Closing;
  // A multiple of the right matrix is the same formula, so it is accepted. The exact numbers are needed only for an
  // exercise's final question, and in the exercise on convergents (`onlyReads`).
  const bool multiplesCount = !closing && !goal_.onlyReads;
  if (numbers == right || (multiplesCount && areProportional(right, numbers))) {
    feedback_ = {numbers == right ? "Right." : "Right: yours is a multiple of the grid's, and so the same formula."};
    accept();
    return true;
  }
  std::vector<bool> wrong;
  for (size_t i = 0; i < right.size(); ++i) wrong.push_back(numbers[i] != right[i]);
  Refusal refusal{Mistake::OtherNumbers, {}};
  if (!closing && !copiedRoot(*run_, node_)) {
    const Explanation move(log_, stepAsked());
    const Event* other = offer(1 - move.side());
    refusal =
        diagnose(move, numbers, other != nullptr && isIngest(other->op) ? std::optional(other->term) : std::nullopt);
  }
  const auto count = static_cast<size_t>(std::count(wrong.begin(), wrong.end(), true));
  if (refusal.mistake == Mistake::OtherNumbers) {
    refusal.why = count == 1 ? "The number in the red box is wrong." : "The numbers in the red boxes are wrong.";
  }
  refuse(refusal, wrong);
  return true;
}

bool Attempt::doItForMe() {
  forfeitMark();
  if (phase() != Phase::Choose) {
    accept();
    return true;
  }
  const MachineState state = log_.stateAt(step_);
  std::optional<Integer> term = goal_.onlyReads ? std::nullopt : verdictOn(state).term;
  if (copiedRoot(*run_, node_)) {
    term = isIngest(log_.event(step_).op) ? log_.event(step_).term : offers_[kX].value_or(Event()).term;
  }
  if (term) return propose(*term);
  // No term can be produced, so read an input. If both have more to give, read them in the order that the engine did.
  const bool y = offers_[kY] && (!offers_[kX] || offers_[kY]->step < offers_[kX]->step);
  return choose({y ? Action::Kind::ReadY : Action::Kind::ReadX});
}

bool Attempt::undo() {
  if (chosenAt_.empty()) return false;
  step_ = chosenAt_.back();
  chosenAt_.pop_back();
  log_.cutAfter(step_);
  closed_ = false;
  hints_ = 0;
  lookAtInputs();
  return true;
}

/// Completes the current move or the closing question, and moves on.
void Attempt::accept() {
  if (phase() == Phase::Closing) {
    closed_ = true;
  } else {
    step_ = stepAsked();
  }
  hints_ = 0;
  furthest_ = std::max(furthest_, progress());
  lookAtInputs();
}

/// Forfeits the mark for the term that the learner is working on. A term that was already completed keeps its mark,
/// even if the learner undoes it and then gets it wrong.
void Attempt::forfeitMark() {
  if (progress() >= furthest_) forfeited_.insert(progress());
}

void Attempt::refuse(const Refusal& refusal, std::vector<bool> wrong) {
  forfeitMark();
  mistakes_.emplace(progress(), refusal.mistake);
  feedback_ = {refusal.why, true, std::move(wrong)};
}

size_t Attempt::marks() const {
  return furthest_ - static_cast<size_t>(std::distance(forfeited_.begin(), forfeited_.lower_bound(furthest_)));
}

std::vector<Mistake> Attempt::mistakes() const {
  std::vector<Mistake> all;
  all.reserve(mistakes_.size());
  for (const auto& [term, mistake] : mistakes_) all.push_back(mistake);
  return all;
}

}  // namespace cfscope
