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
/// For a largest denominator or a relative width.
Task<Result> closestFraction(const Inquiry& inquiry);
Task<Result> byStrides(const Inquiry& inquiry);
Task<Result> bySteps(const Inquiry& inquiry);

inline Task<Result> atItsPace(const Inquiry& inquiry) {
  return inquiry.pace == Pace::Stride ? byStrides(inquiry) : bySteps(inquiry);
}

/// The width at which a request for digits or for a width is likely to be met.
Scale widthWanted(const Request& request);
/// For those two kinds of request, and a finite enclosure.
bool meets(const Request& request, const Interval& enclosure);
/// Fills in what follows from the terms and the enclosure. No ending means that the request was met.
Result conclude(const Request& request, Terms terms, const Interval& enclosure, std::optional<Ending> ending);
/// For a run that has proven something, which a limit does not take back.
inline Ending endingAtLimit(const Error& limit) { return {Ending::Cause::Budget, limit.what(), limit.span()}; }
/// Lists the assumptions, and takes back a status that would claim more than they allow.
void noteCaveats(Result& result, const Caveats& caveats);
void noteCaveats(Result& result, const Stepper& stepper);
void notePeriod(Result& result, const Stepper& stepper);

}  // namespace cfscope
