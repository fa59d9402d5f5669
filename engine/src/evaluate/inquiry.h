// The internal functions that answer the request of an Evaluation, and the helpers that they share.
#pragma once

#include "cfscope/evaluate.h"
#include "core/task.h"
#include "plan/domain.h"

namespace cfscope {

/// Everything that an Evaluation was asked: the expression, what to compute, and how.
struct Inquiry {
  Expression expression;
  Request request;
  Options options;
  Pace pace = Pace::Stride;
  Evaluation::Observer observer;
  /// Points to the Evaluation's estimate of its progress, from 0 to 100. noteProgress() never lowers it.
  int* percent = nullptr;

  void noteProgress(int64_t now) const { *percent = static_cast<int>(std::clamp<int64_t>(now, *percent, 100)); }
};

// The next four tasks answer an inquiry, and may throw Error. withAlgebra() is the entry point. It calls
// closestFraction() or one of the two paces, and closestFraction() in turn calls one of the paces.

/// Answers any request, and adds to the result what algebra can prove.
Task<Result> withAlgebra(Inquiry inquiry);
/// Answers a request for the closest fraction up to a largest denominator.
Task<Result> closestFraction(const Inquiry& inquiry);
/// Answer a request for terms, digits or a tolerance, at the stride pace and at the step pace respectively.
Task<Result> byStrides(const Inquiry& inquiry);
Task<Result> bySteps(const Inquiry& inquiry);

inline Task<Result> atItsPace(const Inquiry& inquiry) {
  return inquiry.pace == Pace::Stride ? byStrides(inquiry) : bySteps(inquiry);
}

/// Returns the width of enclosure that is likely to meet a request for digits or for a tolerance. `value` encloses the
/// value, and matters only for a relative tolerance.
Scale widthWanted(const Request& request, const Interval& value = {});
/// Returns whether a finite enclosure is narrow enough to answer a request for digits or for a tolerance.
bool meets(const Request& request, const Interval& enclosure);
/// Returns the terms of the simplest fraction within the request's tolerance, if that fraction is the same for every
/// value in the finite enclosure `value`. Otherwise returns nothing.
std::optional<Terms> simplestWithin(const Request& request, const Interval& value);
/// Completes the result of a request for a tolerance. If its enclosure decides the fraction, the result gets that
/// fraction and becomes Proven or Exact. Otherwise its ending says why there is no fraction.
void answerTolerance(Result& result, const Request& request);
/// Rewords the reason why a run stopped, so that it says that the fraction could not be decided, not the next term.
Ending withoutFraction(Ending ending);
/// Builds the Result from the terms and the enclosure that a run found. Pass no ending if the request was met.
Result conclude(const Request& request, Terms terms, const Interval& enclosure, std::optional<Ending> ending);
/// Turns an error about a limit on size or work into an ending, for a run that has already proven something. The result
/// is then Approximate, not an error, so that what was proven is kept.
inline Ending endingAtLimit(const Error& limit) { return {Ending::Cause::Budget, limit.what(), limit.span()}; }
/// Copies into the result what the run assumed about arguments being inside their domains. If the value may be
/// undefined, the result becomes Approximate and loses its terms and digits. If the run stopped because a series
/// converges too slowly, the ending says so.
void noteCaveats(Result& result, const Caveats& caveats);
void noteCaveats(Result& result, const Stepper& stepper);
/// Copies the period of the top machine into the result, if the stepper has found one.
void notePeriod(Result& result, const Stepper& stepper);

}  // namespace cfscope
