// Answers a request by stepping the machines until it is met.
#include <limits>

#include "cfscope/stepper.h"
#include "evaluate/worker.h"

namespace cfscope {
namespace {

class StepWorker final : public Evaluation::Worker {
 public:
  StepWorker(const Expression& expression, const Request& request, const Options& options,
             Evaluation::Observer observer)
      : request_(request),
        stepper_(expression, options, request.digits ? request.base : kTerms),
        observer_(std::move(observer)) {}

  std::optional<Result> advance() override {
    const auto event = stepper_.advance();
    if (event && observer_) observer_(*event, stepper_);
    if (stepper_.ending()) return finish(stepper_.ending());
    if (event && event->node == 0 && satisfied(*event)) return finish(std::nullopt);
    return std::nullopt;
  }

  int percent() const override {
    const size_t wanted = request_.digits ? *request_.digits + 1 : request_.terms;
    return request_.within ? 0 : static_cast<int>(uint64_t{100} * stepper_.terms(0).size() / wanted);
  }

 private:
  bool satisfied(const Event& event) const {
    const MachineState& state = stepper_.state(0);
    if (request_.within) {
      // A value that is already exact is worth its last few terms.
      const Interval enclosure = stepper_.enclosure();
      return enclosure.finite() && !enclosure.isPoint() && meets(request_, enclosure);
    }
    if (event.op != Op::Produce || state.produced != (request_.digits ? *request_.digits + 1 : request_.terms)) {
      return false;
    }
    // If the fraction ends here, one more step says so.
    return request_.digits || state.roughRange().lo.finite();
  }

  Result finish(std::optional<Ending> ending) const {
    const Interval enclosure = stepper_.enclosure();
    Terms terms = stepper_.terms(0);
    if (request_.digits && enclosure.finite()) {
      terms.clear();
      Interval tail = enclosure;
      extractTerms(tail, terms, std::numeric_limits<size_t>::max());
      if (enclosure.isPoint()) ending = Ending::of(Ending::Cause::Ended);
    }
    const bool stalled = ending && ending->status() == Status::Approximate;
    if (stalled && (request_.within || request_.digits) && enclosure.finite() && meets(request_, enclosure)) {
      ending.reset();
    }
    Result result = conclude(request_, std::move(terms), enclosure, std::move(ending));
    if (result.enclosure) {
      notePeriod(result, stepper_);
      noteCaveats(result, stepper_);
    }
    return result;
  }

  Request request_;
  Stepper stepper_;
  Evaluation::Observer observer_;
};

}  // namespace

std::unique_ptr<Evaluation::Worker> makeStepWorker(const Expression& expression, const Request& request,
                                                   const Options& options, Evaluation::Observer observer) {
  // A hidden value must be followed at least as far as the width asked for.
  Options patient = options;
  if (request.within) patient.patience = std::max(options.patience, 8 - widthWanted(request) / kBit);
  return std::make_unique<StepWorker>(expression, request, patient, std::move(observer));
}

}  // namespace cfscope
