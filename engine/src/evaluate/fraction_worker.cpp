// Answers a request for a fraction, by asking either pace for ever narrower enclosures until one decides it.
#include "cfscope/format.h"
#include "evaluate/worker.h"

namespace cfscope {
namespace {

class FractionWorker final : public Evaluation::Worker {
 public:
  FractionWorker(Expression expression, Request request, const Options& options, MakePace makePace)
      : expression_(std::move(expression)),
        request_(std::move(request)),
        patience_(options.patience),
        makePace_(std::move(makePace)),
        // Fractions up to N lie 1/N² apart or more.
        width_(request_.maxDenominator ? Rational(1, *request_.maxDenominator * *request_.maxDenominator)
                                       : request_.within.value_or(1)) {
    startRun();
  }

  std::optional<Result> advance() override {
    if (search_) return searchOn(*search_);
    auto result = run_->advance();
    if (!result) return std::nullopt;
    // The run's own fraction answers another question.
    result->fraction.reset();
    // What may be undefined has no fraction.
    if (!result->enclosure || (result->status == Status::Approximate && !result->assumptions.empty())) return result;
    result_ = std::move(*result);
    const auto& exact = expression_.rational();
    value_ = exact ? Interval::point(Ratio(*exact)) : result_.enclosure.value_or(Interval());
    if (!request_.maxDenominator) return judgeShare();
    search_.emplace(value_, *request_.maxDenominator, request_.convergents);
    return std::nullopt;
  }

  int percent() const override { return run_->percent(); }

 private:
  void startRun() {
    search_.reset();
    run_ = makePace_({.within = Rational(width_ / shifted(1, extraBits_))});
  }

  /// False if it cannot be narrowed any more.
  bool refine() {
    if (result_.status != Status::Proven || value_.isPoint() || extraBits_ >= patience_) return false;
    extraBits_ = std::min(4 * extraBits_, patience_);
    startRun();
    return true;
  }

  std::optional<Result> searchOn(BestSearch& search) {
    if (search.advance()) return std::nullopt;
    const auto [lower, upper] = std::minmax(search.closest()[0], search.closest()[1]);
    if ((lower != upper || (request_.convergents && !search.found().complete)) && refine()) return std::nullopt;
    if (request_.convergents) result_.lists = search.found();
    if (lower == upper) return decided(lower);
    return undecided("The closest fraction could be " + abbreviate(Ratio(lower)) + " or " + abbreviate(Ratio(upper)) +
                     ".");
  }

  /// The simplest fraction within a share of the value. What is near enough for every value of the enclosure is an
  /// answer, and it is the simplest if nothing simpler is near enough for any.
  std::optional<Result> judgeShare() {
    const Ratio share(request_.within.value_or(0));
    const Interval size = absolute(value_);
    const Interval forAll{value_.hi - share * size.lo, value_.lo + share * size.lo};
    const Interval forSome{value_.lo - share * size.hi, value_.hi + share * size.hi};
    const bool simplest = !forAll.empty() && simplestIn(forAll) == simplestIn(forSome);
    if (!simplest && refine()) return std::nullopt;
    if (forAll.empty()) return undecided("No fraction is proven to be that near.");
    Terms terms = simplestIn(forAll);
    Result result = decided(valueOf(terms));
    result.nearest = std::move(terms);
    return result;
  }

  Result decided(const Rational& fraction) {
    result_.fraction = fraction;
    result_.nearest.reset();
    result_.ending.reset();
    if (result_.status != Status::Exact) result_.status = Status::Proven;
    return std::move(result_);
  }

  Result undecided(const std::string& what) {
    Ending ending = result_.ending.value_or(Ending::of(Ending::Cause::Unsettled));
    if (ending.cause == Ending::Cause::Unsettled) {
      ending.message = "The value cannot be told from one at which the answer changes.";
    }
    if (ending.cause == Ending::Cause::InputRanOut) ending.message = "The input is known too little to decide.";
    ending.message += " " + what;
    result_.status = Status::Approximate;
    result_.ending = std::move(ending);
    result_.nearest = simplestIn(value_);
    return std::move(result_);
  }

  Expression expression_;
  Request request_;
  int64_t patience_;
  MakePace makePace_;
  Rational width_;
  int64_t extraBits_ = 32;
  std::unique_ptr<Evaluation::Worker> run_;
  Result result_;
  Interval value_;
  std::optional<BestSearch> search_;
};

Rational plainValueOf(std::string_view text) { return Expression(text).rational().value_or(0); }

}  // namespace

std::unique_ptr<Evaluation::Worker> makeFractionWorker(const Expression& expression, const Request& request,
                                                       const Options& options, MakePace makePace) {
  return std::make_unique<FractionWorker>(expression, request, options, std::move(makePace));
}

void readTolerance(Request& request, std::string_view text) {
  const size_t last = text.find_last_not_of(' ');
  request.relative = last != std::string_view::npos && text[last] == '%';
  request.within = request.relative ? Rational(plainValueOf(text.substr(0, last)) / 100) : plainValueOf(text);
  if (*request.within <= 0) {
    throw Error(Error::Kind::Limit, "The tolerance must be a positive rational or a percentage, such as 1e-6 or 0.5%.");
  }
}

void readDenominator(Request& request, std::string_view text) {
  const Rational value = plainValueOf(text);
  if (value < 1 || value.get_den() != 1) {
    throw Error(Error::Kind::Limit, "The largest denominator must be a whole number from 1, such as 51 or 10^6.");
  }
  request.maxDenominator = value.get_num();
}

}  // namespace cfscope
