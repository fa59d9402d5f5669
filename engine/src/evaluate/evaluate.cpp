#include <algorithm>
#include <array>

#include "cfscope/format.h"
#include "cfscope/stepper.h"
#include "compile/insights.h"
#include "evaluate/worker.h"
#include "language/parser.h"

namespace cfscope {
namespace {

void checkLimits(const Request& request, const Options& options) {
  constexpr int64_t kMaxBudget = 1'000'000;
  const auto require = [](bool holds, const std::string& message) {
    if (!holds) throw Error(Error::Kind::Limit, message);
  };
  const std::string most = std::to_string(kMaxTerms);
  require(request.terms >= 1 && request.terms <= kMaxTerms, "Ask for 1 to " + most + " terms.");
  require(request.digits.value_or(0) <= kMaxTerms, "Ask for at most " + most + " digits.");
  require(!request.digits || !request.within, "Ask for digits or for a width, not both.");
  if (const auto& most = request.maxDenominator) {
    require(!request.digits && !request.within, "Ask for a largest denominator, or for digits or a width, not both.");
    require(*most >= 1 && bitLength(*most) <= kMaxDenominatorDigits * 3322 / 1000,
            "The largest denominator is from 1 to 10^" + std::to_string(kMaxDenominatorDigits) + ".");
  }
  require(request.base >= 2 && request.base <= 36, "The base is from 2 to 36.");
  require(!request.within || *request.within > 0, "The width to be within must be positive.");
  require(options.patience >= 1 && options.patience <= kMaxPatience,
          "Patience is from 1 to " + std::to_string(kMaxPatience) + " bits.");
  require(options.budget >= 1 && options.budget <= kMaxBudget,
          "The budget is from 1 to " + std::to_string(kMaxBudget) + " percent.");
}

Result endedBy(Ending ending) {
  Result result;
  result.status = ending.status();
  result.ending = std::move(ending);
  return result;
}

Result withReading(Result result, const Parsed& parsed) {
  result.reading = parsed.reading;
  result.notes = parsed.remarks.notes;
  result.respelled = parsed.remarks.respelled;
  return result;
}

}  // namespace

Scale widthWanted(const Request& request) {
  if (request.within) return Ratio(*request.within).scale();
  return -static_cast<Scale>(request.digits.value_or(0)) * scaleOf(power(request.base, kBit)) / kBit;
}

bool meets(const Request& request, const Interval& enclosure) {
  const Scale wanted = widthWanted(request);
  if (enclosure.width() > wanted + kBit + std::abs(wanted) / 4096) return false;
  if (request.within) return enclosure.hi - enclosure.lo <= Ratio(*request.within);
  return settledDigits(enclosure, request.digits.value_or(0), request.base).complete;
}

Result conclude(const Request& request, Terms terms, const Interval& enclosure, std::optional<Ending> ending) {
  if (ending && (ending->status() == Status::Error || ending->status() == Status::Undecided)) return endedBy(*ending);
  if (!enclosure.finite()) {
    return endedBy({Ending::Cause::Undecided, "The budget of work ran out before any bound was found.", std::nullopt});
  }
  Result result;
  result.status = ending ? ending->status() : Status::Proven;
  result.terms = std::move(terms);
  result.enclosure = enclosure;
  if (result.status == Status::Approximate) result.ending = std::move(ending);
  if (result.status == Status::Approximate || request.within) result.nearest = simplestIn(enclosure);
  if (request.within && result.status != Status::Approximate) result.fraction = valueOf(*result.nearest);
  if (request.digits) result.digits = settledDigits(enclosure, *request.digits, request.base).text;
  return result;
}

void noteCaveats(Result& result, const Caveats& caveats) {
  if (!result.enclosure) return;
  result.assumptions = caveats.assumptions;
  // After a million terms the width takes several frames to find, and only a slow series has a use for it.
  const Scale width = caveats.slow ? result.enclosure->width() : kInfiniteScale;
  const Ending ending = caveats.qualified(result.ending.value_or(Ending()), width);
  if (ending.status() != Status::Approximate) return;
  result.status = Status::Approximate;
  result.ending = ending;
  result.fraction.reset();
  if (!result.nearest) result.nearest = simplestIn(*result.enclosure);
  if (!caveats.unfounded) return;
  // What may be undefined has no proven term or digit.
  result.terms.clear();
  result.period.reset();
  if (result.digits) result.digits = "";
}

void notePeriod(Result& result, const Stepper& stepper) {
  result.period = stepper.info(0).period;
  if (!result.period) return;
  result.periodTerms = stepper.terms(0);
  result.periodTerms.resize(result.period->start + result.period->length);
}

Evaluation::Evaluation(const Expression& expression, const Request& request, const Options& options, Pace pace,
                       Observer observer)
    : expression_(expression), listed_(request.convergents) {
  try {
    checkLimits(request, options);
    const auto makeWorker = [request, pace, observer = std::move(observer)](const Expression& run, const Options& how) {
      const MakePace makePace = [=](const Request& asked) {
        return pace == Pace::Stride ? makeStrideWorker(run, asked, how) : makeStepWorker(run, asked, how, observer);
      };
      const bool forFraction = request.maxDenominator || (request.within && request.relative);
      return forFraction ? makeFractionWorker(run, request, how, makePace) : makePace(request);
    };
    worker_ = makeExactWorker(expression, options, makeWorker);
  } catch (const Error& error) {
    result_ = withReading(failure(error), expression.parsed());
  }
}

Evaluation::Evaluation(Evaluation&&) noexcept = default;
Evaluation& Evaluation::operator=(Evaluation&&) noexcept = default;
Evaluation::~Evaluation() = default;

bool Evaluation::advance() {
  if (!worker_) return false;
  try {
    auto result = worker_->advance();
    percent_ = std::clamp(worker_->percent(), percent_, 100);
    if (!result) return true;
    result_ = std::move(*result);
  } catch (const Error& error) {
    result_ = failure(error);
  }
  result_ = withReading(std::move(result_), expression_.parsed());
  if (listed_ && result_.enclosure && !result_.lists) result_.lists = {result_.terms, {}};
  worker_.reset();
  percent_ = 100;
  return false;
}

Result failure(const Error& error) { return endedBy(Ending::of(error)); }

Result failure(const Error& error, std::string_view text) {
  try {
    const bool wasRead = error.kind() == Error::Kind::Domain || error.kind() == Error::Kind::Unsupported;
    return wasRead ? withReading(failure(error), withInsights(parse(text, {}))) : failure(error);
  } catch (const Error&) {
    return failure(error);
  }
}

Result evaluate(const Expression& expression, const Request& request, const Options& options, Pace pace) {
  Evaluation evaluation(expression, request, options, pace);
  while (evaluation.advance()) {
  }
  return evaluation.result();
}

Result evaluate(std::string_view text, const Request& request, const Options& options, Pace pace) {
  try {
    return evaluate(Algebra::compile(text, options), request, options, pace);
  } catch (const Error& error) {
    return failure(error, text);
  }
}

}  // namespace cfscope
