// What the two paces have in common behind Evaluation.
#pragma once

#include "cfscope/evaluate.h"
#include "plan/domain.h"

namespace cfscope {

class Evaluation::Worker {
 public:
  virtual ~Worker() = default;
  /// Does a short piece of work, and gives the result after the last. May throw Error.
  virtual std::optional<Result> advance() = 0;
  virtual int percent() const = 0;
};

std::unique_ptr<Evaluation::Worker> makeStrideWorker(const Expression& expression, const Request& request,
                                                     const Options& options);
std::unique_ptr<Evaluation::Worker> makeStepWorker(const Expression& expression, const Request& request,
                                                   const Options& options, Evaluation::Observer observer);
using MakePace = std::function<std::unique_ptr<Evaluation::Worker>(const Request&)>;
/// For a largest denominator or a relative width, over either of those.
std::unique_ptr<Evaluation::Worker> makeFractionWorker(const Expression& expression, const Request& request,
                                                       const Options& options, MakePace makePace);
using MakeWorker = std::function<std::unique_ptr<Evaluation::Worker>(const Expression&, const Options&)>;
/// Wraps either in what algebra adds.
std::unique_ptr<Evaluation::Worker> makeExactWorker(const Expression& expression, const Options& options,
                                                    MakeWorker makeWorker);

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
