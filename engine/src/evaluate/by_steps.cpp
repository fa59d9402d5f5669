// Answers a request by stepping the machines until it is met.
#include <limits>

#include "cfscope/stepper.h"
#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

/// Whether it is worth finding the exact enclosure, which for long numbers takes far longer than a step.
bool mayBeWithin(Scale wanted, const MachineState& state, const Event& event) {
  constexpr int64_t kLongBits = 16'384;
  // A machine with a long matrix and no term is asked once a round.
  if (state.produced == 0) return state.matrix.bits() < kLongBits || !sideOf(event.op);
  const Interval tail = state.roughRange();
  if (tail.lo < 1) return true;
  // With q the last denominator, the value's width is at least that of 1/tail over (2q)².
  const Scale flipped = Interval{1 / tail.hi, 1 / tail.lo}.width();
  constexpr Scale kRounding = -100 * kBit;
  return flipped < kRounding || flipped - 2 * scaleOf(state.convergents.bottom(0)) < wanted + 8 * kBit;
}

size_t itemsWanted(const Request& request) { return request.digits ? *request.digits + 1 : request.terms; }

bool satisfies(const Request& request, const Stepper& stepper, const Event& event) {
  const MachineState& state = stepper.state(0);
  if (request.within) {
    if (!request.relative && !mayBeWithin(widthWanted(request), state, event)) return false;
    // A value that is already exact is worth its last few terms.
    const Interval enclosure = stepper.enclosure();
    return enclosure.finite() && !enclosure.isPoint() && meets(request, enclosure);
  }
  if (event.op != Op::Produce || state.produced != itemsWanted(request)) return false;
  // If the fraction ends here, one more step says so.
  return request.digits || state.roughRange().lo.finite();
}

Result resultOf(const Request& request, const Stepper& stepper) {
  std::optional<Ending> ending = stepper.ending();
  const Interval enclosure = stepper.enclosure();
  Terms terms = stepper.terms(0);
  if (request.digits && enclosure.finite()) {
    terms.clear();
    Interval tail = enclosure;
    extractTerms(tail, terms, std::numeric_limits<size_t>::max());
    if (enclosure.isPoint()) ending = Ending::of(Ending::Cause::Ended);
  }
  const bool stalled = ending && ending->status() == Status::Approximate;
  if (stalled && request.digits && enclosure.finite() && meets(request, enclosure)) ending.reset();
  Result result = conclude(request, std::move(terms), enclosure, std::move(ending));
  if (result.enclosure) {
    notePeriod(result, stepper);
    noteCaveats(result, stepper);
  }
  return result;
}

}  // namespace

Task<Result> bySteps(const Inquiry& inquiry) {
  const Request& request = inquiry.request;
  Options options = inquiry.options;
  // A hidden value must be followed at least as far as the width asked for.
  if (request.within) options.patience = std::max(options.patience, 8 - widthWanted(request) / kBit);
  Stepper stepper(inquiry.expression, options, request.digits ? request.base : kTerms);
  while (true) {
    const std::optional<Event> event = stepper.advance();
    if (event && inquiry.observer) inquiry.observer(*event, stepper);
    if (stepper.ending() || (event && event->node == 0 && satisfies(request, stepper, *event))) break;
    const int64_t found = std::ssize(stepper.terms(0));
    if (!request.within) inquiry.noteProgress(100 * found / static_cast<int64_t>(itemsWanted(request)));
    co_await Pause();
  }
  co_return resultOf(request, stepper);
}

}  // namespace cfscope
