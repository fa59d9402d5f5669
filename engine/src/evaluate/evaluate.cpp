// Checks a request, runs it as an Evaluation, and builds the Result from what either pace has found.
#include <algorithm>
#include <array>

#include "cfscope/format.h"
#include "cfscope/stepper.h"
#include "compile/compiler.h"
#include "evaluate/inquiry.h"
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
  require(!request.digits || !request.within, "Ask for digits or for a tolerance, not both.");
  if (const auto& most = request.maxDenominator) {
    require(!request.digits && !request.within, "Ask for only one of a largest denominator, digits and a tolerance.");
    require(*most >= 1 && bitLength(*most) <= kMaxDenominatorDigits * 3322 / 1000,
            "The largest denominator is from 1 to 10^" + std::to_string(kMaxDenominatorDigits) + ".");
  }
  require(request.base >= 2 && request.base <= 36, "The base is from 2 to 36.");
  require(!request.within || *request.within > 0, "The tolerance must be positive.");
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
  result.notes.insert(result.notes.begin(), parsed.remarks.notes.begin(), parsed.remarks.notes.end());
  result.respelled = parsed.remarks.respelled;
  return result;
}

}  // namespace

Scale widthWanted(const Request& request, const Interval& value) {
  if (request.within) {
    return Ratio(*request.within).scale() + (request.relative && !value.containsZero() ? value.magnitude() : 0);
  }
  return -static_cast<Scale>(request.digits.value_or(0)) * scaleOf(power(request.base, kBit)) / kBit;
}

bool meets(const Request& request, const Interval& enclosure) {
  const Scale wanted = widthWanted(request, enclosure);
  if (enclosure.width() > wanted + kBit + std::abs(wanted) / 4096) return false;
  if (request.within) {
    const bool narrow = request.relative || enclosure.hi - enclosure.lo <= Ratio(*request.within);
    return narrow && simplestWithin(request, enclosure);
  }
  return settledDigits(enclosure, request.digits.value_or(0), request.base).complete;
}

Result conclude(const Request& request, Terms terms, const Interval& enclosure, std::optional<Ending> ending) {
  if (ending && (ending->status() == Status::Error || ending->status() == Status::Undecided)) return endedBy(*ending);
  if (!enclosure.finite()) {
    const bool starved = ending && ending->cause == Ending::Cause::Starved;
    return endedBy({Ending::Cause::Undecided,
                    starved ? ending->message : "The budget of work ran out before any bound was found."});
  }
  Result result;
  result.status = ending ? ending->status() : Status::Proven;
  result.terms = std::move(terms);
  result.enclosure = enclosure;
  if (result.status == Status::Approximate) result.ending = std::move(ending);
  if (request.within) answerTolerance(result, request);
  if (result.status == Status::Approximate) result.nearest = simplestIn(enclosure);
  if (request.digits) result.digits = settledDigits(enclosure, *request.digits, request.base).text;
  return result;
}

void noteCaveats(Result& result, const Caveats& caveats) {
  if (!result.enclosure) return;
  result.assumptions = caveats.assumptions;
  // The enclosure's width is needed only for the message that a series converges too slowly. Skip it otherwise, since
  // after a million terms computing it would hold up the screen for several frames.
  const Scale width = caveats.slow ? result.enclosure->width() : kInfiniteScale;
  const Ending ending = caveats.qualified(result.ending.value_or(Ending()), width);
  if (ending.status() != Status::Approximate) return;
  result.status = Status::Approximate;
  result.ending = ending;
  result.fraction.reset();
  if (!result.nearest) result.nearest = simplestIn(*result.enclosure);
  if (!caveats.mayBeUndefined) return;
  // The value may be undefined, so none of its terms or digits is proven.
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

struct Evaluation::Work {
  Result result;
  int percent = 0;
  Job job;

  Task<> answer(Inquiry inquiry) {
    const std::optional<Error> error = co_await CatchError(storing(withAlgebra(inquiry), result));
    if (error) result = failure(*error);
    result = withReading(std::move(result), inquiry.expression.parsed());
    if (inquiry.request.convergents && result.enclosure && !result.lists) result.lists = {result.terms, {}};
    percent = 100;
  }
};

Evaluation::Evaluation(const Expression& expression, const Request& request, const Options& options, Pace pace,
                       Observer observer)
    : work_(std::make_unique<Work>()) {
  try {
    checkLimits(request, options);
    work_->job.start(work_->answer({expression, request, options, pace, std::move(observer), &work_->percent}));
  } catch (const Error& error) {
    work_->result = withReading(failure(error), expression.parsed());
  }
}

Evaluation::Evaluation(Evaluation&&) noexcept = default;
Evaluation& Evaluation::operator=(Evaluation&&) noexcept = default;
Evaluation::~Evaluation() = default;

bool Evaluation::advance() { return work_->job.advance(); }
int Evaluation::percent() const { return work_->percent; }
const Result& Evaluation::result() const { return work_->result; }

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
