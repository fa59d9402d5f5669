// Algebra before a run, with the option `exact`; or else after one that would not settle, to say what it would find.
#include "cfscope/format.h"
#include "evaluate/worker.h"

namespace cfscope {
namespace {

class ExactWorker final : public Evaluation::Worker {
 public:
  ExactWorker(Expression expression, const Options& options, MakeWorker makeWorker)
      : expression_(std::move(expression)), options_(options), makeWorker_(std::move(makeWorker)) {
    if (options.exact) {
      algebra_.emplace(expression_, options);
    } else {
      run_ = makeWorker_(expression_, options);
    }
  }

  std::optional<Result> advance() override {
    if (algebra_ && algebra_->advance()) return std::nullopt;
    if (result_ && algebra_) {
      return options_.exact ? withFindings(*result_, algebra_->findings()) : withHint(*result_, algebra_->findings());
    }
    if (!run_ && algebra_) return start(algebra_->findings());
    try {
      result_ = run_->advance();
    } catch (const Error& error) {
      result_ = failure(error);
    }
    if (!result_ || algebra_) return std::nullopt;
    const Ending::Cause cause = result_->ending.value_or(Ending()).cause;
    if (cause != Ending::Cause::Unsettled && cause != Ending::Cause::Undecided) return std::move(result_);
    // A hint is not worth the whole budget.
    algebra_.emplace(expression_, Options{.budget = options_.budget / 4});
    return std::nullopt;
  }

  int percent() const override { return run_ ? run_->percent() : 0; }

 private:
  std::optional<Result> start(const Findings& findings) {
    if (findings.fault) {
      result_ = failure(Error(Error::Kind::Domain, findings.fault->message, findings.fault->span));
      return std::nullopt;
    }
    Options options = options_;
    // No term of an irrational fails to settle, however long it takes.
    if (findings.irrational) options.patience = kMaxPatience;
    run_ = makeWorker_(findings.simplified.value_or(expression_), options);
    return std::nullopt;
  }

  static Result withFindings(Result& result, const Findings& findings) {
    result.proof = findings.proof;
    result.quadratic = findings.quadratic;
    if (findings.period) {
      result.period = findings.period;
      result.periodTerms = findings.periodTerms;
    }
    return std::move(result);
  }

  /// Completes "algebra proves that …". Empty if it proves nothing.
  static std::string claimOf(const Findings& findings) {
    if (findings.fault) return findings.fault->message;
    if (findings.value) return "it is " + abbreviate(Ratio(*findings.value)) + ".";
    if (findings.quadratic) return "it is " + formatQuadratic(*findings.quadratic) + ".";
    if (findings.simplified) return "it is " + elide(findings.simplified->plainReading(), 60) + ".";
    return findings.irrational ? "it is irrational." : "";
  }

  static Result withHint(Result& result, const Findings& findings) {
    const std::string found = claimOf(findings);
    if (result.ending && !found.empty()) result.ending->message += " With --exact, algebra proves that " + found;
    return std::move(result);
  }

  Expression expression_;
  Options options_;
  MakeWorker makeWorker_;
  std::optional<Algebra> algebra_;
  std::unique_ptr<Evaluation::Worker> run_;
  std::optional<Result> result_;
};

}  // namespace

std::unique_ptr<Evaluation::Worker> makeExactWorker(const Expression& expression, const Options& options,
                                                    MakeWorker makeWorker) {
  return std::make_unique<ExactWorker>(expression, options, std::move(makeWorker));
}

}  // namespace cfscope
