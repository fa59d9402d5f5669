// Answers a request at the step pace, by running the machines until the request is met.
#include <limits>

#include "cfscope/stepper.h"
#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

/// A quick test of whether the value may have been narrowed to the width `wanted`. If it returns false, the caller
/// skips finding the exact enclosure, which for long numbers takes far longer than a step.
bool mayBeWithin(Scale wanted, const MachineState& state, const Event& event) {
  constexpr int64_t kLongBits = 16'384;
  // Before the first term there is no quick estimate of the width. So if the matrix has long numbers, save time by
  // answering false after every step that only reads an input.
  if (state.produced == 0) return state.matrix.bits() < kLongBits || !sideOf(event.op);
  const Interval tail = state.roughRange();
  if (tail.lo < 1) return true;
  // If q is the denominator of the last convergent, the value's width is at least the width of 1/tail divided by (2q)².
  const Scale flipped = Interval{1 / tail.hi, 1 / tail.lo}.width();
  constexpr Scale kRounding = -100 * kBit;
  return flipped < kRounding || flipped - 2 * scaleOf(state.convergents.bottom(0)) < wanted + 8 * kBit;
}

size_t itemsWanted(const Request& request) { return request.digits ? *request.digits + 1 : request.terms; }

/// Returns whether the run can stop after this event of the top machine, because the request is met.
bool satisfies(const Request& request, const Stepper& stepper, const Event& event) {
  const MachineState& state = stepper.state(0);
  if (request.within) {
    if (!request.relative && !mayBeWithin(widthWanted(request), state, event)) return false;
    // If the enclosure is a single point, keep going: a few more steps give all the terms of the exact value.
    const Interval enclosure = stepper.enclosure();
    return enclosure.finite() && !enclosure.isPoint() && meets(request, enclosure);
  }
  if (event.op != Op::Produce || state.produced != itemsWanted(request)) return false;
  // If the tail is ∞, the fraction ends here. Take one more step, so that the result is reported as exact.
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
  // Raise the patience to the number of bits in the tolerance. Otherwise a run that stalls, as √2·√2 does at 2, could
  // give up before its enclosure is as narrow as was asked.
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
