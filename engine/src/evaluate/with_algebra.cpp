// Combines algebra with a run. With the option `exact`, algebra simplifies the expression before the run. Without it,
// algebra is tried only if the run stalls or cannot tell whether the value is defined, and adds a hint to the message.
#include "cfscope/format.h"
#include "evaluate/inquiry.h"

namespace cfscope {
namespace {

Task<Result> withoutAlgebra(const Inquiry& inquiry) {
  Task<Result> run = inquiry.request.maxDenominator ? closestFraction(inquiry) : atItsPace(inquiry);
  Result result;
  const std::optional<Error> error = co_await CatchError(storing(std::move(run), result));
  if (error) co_return failure(*error);
  co_return std::move(result);
}

Task<Result> afterAlgebra(Inquiry& inquiry) {
  Algebra algebra(inquiry.expression, inquiry.options);
  while (algebra.advance()) co_await Pause();
  const Findings& findings = algebra.findings();
  // Every term of an irrational number is decided in the end, so allow the greatest patience.
  if (findings.irrational) inquiry.options.patience = kMaxPatience;
  if (findings.simplified) inquiry.expression = *findings.simplified;
  Result result;
  if (findings.error) {
    result = failure(Error(Error::Kind::Domain, findings.error->message, findings.error->span));
  } else {
    result = co_await withoutAlgebra(inquiry);
  }
  result.proof = findings.proof;
  result.quadratic = findings.quadratic;
  if (findings.period) {
    result.period = findings.period;
    result.periodTerms = findings.periodTerms;
  }
  co_return std::move(result);
}

/// Returns the words that complete the sentence "Algebra proves that …", or an empty string if nothing was proven.
std::string claimOf(const Findings& findings) {
  if (findings.error) return findings.error->message;
  if (findings.value) return "it is " + abbreviate(Ratio(*findings.value)) + ".";
  if (findings.quadratic) return "it is " + formatQuadratic(*findings.quadratic) + ".";
  if (findings.simplified) return "it is " + elide(findings.simplified->plainReading(), 60) + ".";
  return findings.irrational ? "it is irrational." : "";
}

Task<> addHint(Ending& ending, const Inquiry& inquiry) {
  if (ending.cause != Ending::Cause::Unsettled && ending.cause != Ending::Cause::Undecided) co_return;
  // Use only a quarter of the budget, since this search only adds a hint to the message.
  Algebra algebra(inquiry.expression, Options{.budget = inquiry.options.budget / 4});
  while (algebra.advance()) co_await Pause();
  const std::string claim = claimOf(algebra.findings());
  if (!claim.empty()) ending.message += " Algebra proves that " + claim;
}

}  // namespace

Task<Result> withAlgebra(Inquiry inquiry) {
  if (inquiry.options.exact) co_return co_await afterAlgebra(inquiry);
  Result result = co_await withoutAlgebra(inquiry);
  if (result.ending) co_await addHint(*result.ending, inquiry);
  co_return std::move(result);
}

}  // namespace cfscope
