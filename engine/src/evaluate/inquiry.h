// The ways to answer what an Evaluation is asked, and what they have in common.
#pragma once

#include "cfscope/evaluate.h"
#include "core/task.h"
#include "plan/domain.h"

namespace cfscope {

struct Inquiry {
  Expression expression;
  Request request;
  Options options;
  Pace pace = Pace::Stride;
  Evaluation::Observer observer;
  /// Only ever raised.
  int* percent = nullptr;

  void noteProgress(int64_t now) const { *percent = static_cast<int>(std::clamp<int64_t>(now, *percent, 100)); }
};

// Each uses those below it, and may throw Error.

/// Adds what algebra proves.
Task<Result> withAlgebra(Inquiry inquiry);
/// For a largest denominator.
Task<Result> closestFraction(const Inquiry& inquiry);
Task<Result> byStrides(const Inquiry& inquiry);
Task<Result> bySteps(const Inquiry& inquiry);

inline Task<Result> atItsPace(const Inquiry& inquiry) {
  return inquiry.pace == Pace::Stride ? byStrides(inquiry) : bySteps(inquiry);
}

/// The width at which a request for digits or for a tolerance is likely to be met, by a value in this enclosure.
Scale widthWanted(const Request& request, const Interval& value = {});
/// For those two kinds of request, and a finite enclosure.
bool meets(const Request& request, const Interval& enclosure);
/// The simplest fraction within the request's tolerance, if that is the same for every value of a finite enclosure.
std::optional<Terms> simplestWithin(const Request& request, const Interval& value);
/// Makes a result for a tolerance proven if its enclosure decides the fraction, and else says why it does not.
void answerTolerance(Result& result, const Request& request);
/// Words the ending for a request whose answer is a fraction.
Ending withoutFraction(Ending ending);
/// Fills in what follows from the terms and the enclosure. No ending means that the request was met.
Result conclude(const Request& request, Terms terms, const Interval& enclosure, std::optional<Ending> ending);
/// For a run that has proven something, which a limit does not take back.
inline Ending endingAtLimit(const Error& limit) { return {Ending::Cause::Budget, limit.what(), limit.span()}; }
/// Lists the assumptions, and takes back a status that would claim more than they allow.
void noteCaveats(Result& result, const Caveats& caveats);
void noteCaveats(Result& result, const Stepper& stepper);
void notePeriod(Result& result, const Stepper& stepper);

}  // namespace cfscope
