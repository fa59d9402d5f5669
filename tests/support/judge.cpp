#include "support/judge.h"

#include <algorithm>
#include <regex>

#include "support/ending.h"

namespace oracle {
namespace {

using namespace cfscope;

mpq_class plain(const Ratio& value) {
  mpq_class exact(value.num, value.den);
  exact.canonicalize();
  return exact;
}

bool misses(const Sample& sample, const Interval& enclosure) {
  return enclosure.finite() && (plain(enclosure.hi) < sample.lo || plain(enclosure.lo) > sample.hi);
}

/// Schoolbook Euclid on both ends at once. With no `hi` the tail may be infinite.
struct Walk {
  mpq_class lo;
  std::optional<mpq_class> hi;
  bool ended = false;

  /// False if no number between the ends has this term.
  bool allows(const mpz_class& term) {
    if (ended || (hi && *hi < term) || lo >= term + 1) return false;
    ended = hi == mpq_class(term);
    const mpq_class next = hi && *hi < term + 1 && !ended ? mpq_class(1 / (*hi - term)) : mpq_class(1);
    hi = lo > term ? std::optional<mpq_class>(1 / (lo - term)) : std::nullopt;
    lo = next;
    return true;
  }

  /// Whether the next term is so clear that the engine has no excuse for missing it.
  bool clear() const {
    const mpq_class room(1, mpz_class(1) << 60);
    mpz_class term;
    mpz_fdiv_q(term.get_mpz_t(), lo.get_num_mpz_t(), lo.get_den_mpz_t());
    return hi && lo - room > term && *hi + room < term + 1 && abs(*hi) * room < 1;
  }
};

/// Whether all of the engine's own enclosure starts with these terms. This holds even where MPFR cannot tell.
bool provesTerms(const Interval& enclosure, const Terms& terms) {
  if (terms.empty()) return true;
  Terms beyond = terms;
  ++beyond.back();
  const mpq_class a = valueOf(terms);
  const mpq_class b = valueOf(beyond);
  return plain(enclosure.lo) >= std::min(a, b) && plain(enclosure.hi) <= std::max(a, b);
}

bool mentions(const Result& result, const char* words) { return endingOf(result).find(words) != std::string::npos; }

/// For a sample that has a value: whatever was asked, all that the result says must be true.
std::string judgeWhatIsClaimed(const Sample& sample, const Result& result) {
  if (!result.enclosure) {
    if (mentions(result, "budget")) return kOutOfBudget;
    // An argument that MPFR took to be at a domain's edge may prove to be outside.
    const bool excused = result.status == Status::Error
                             ? sample.clipped && (mentions(result, "undefined") || mentions(result, "not computed"))
                             : sample.mayStall && verdictIn(endingOf(result)).empty();
    return excused ? "" : "no value: " + endingOf(result);
  }
  if (misses(sample, *result.enclosure)) return "the enclosure misses the value";
  Walk walk{sample.lo, sample.hi};
  for (const Integer& term : result.terms) {
    if (!walk.allows(term)) return "the term " + term.get_str() + " is wrong";
  }
  if (!provesTerms(*result.enclosure, result.terms)) return "the enclosure does not prove the terms";
  if (result.status != Status::Exact) return mentions(result, "budget") ? kOutOfBudget : "";
  const mpq_class value = valueOf(result.terms);
  if (value < sample.lo || value > sample.hi) return "the exact value is wrong";
  return result.terms.size() > 1 && result.terms.back() == 1 ? "the fraction ends in 1" : "";
}

Result stepAndCheck(const Sample& sample, size_t terms, const Options& options, std::string& fault) {
  Interval before;
  const auto observe = [&](const Event& event, const Stepper& stepper) {
    if (event.node != 0 || !fault.empty()) return;
    const Interval now = stepper.enclosure();
    const std::string at = " at step " + std::to_string(event.step);
    if (sample.kind == Sample::Kind::Defined && misses(sample, now)) fault = "the enclosure misses the value" + at;
    if (before.finite() && (!now.finite() || plain(now.lo) < plain(before.lo) || plain(now.hi) > plain(before.hi))) {
      fault = "the enclosure is not within the one before" + at;
    }
    before = now;
  };
  Evaluation evaluation(Expression(sample.text), {terms, std::nullopt, std::nullopt}, options, Pace::Step, observe);
  while (evaluation.advance()) {
  }
  return evaluation.result();
}

Result steppedResult(const Sample& sample, size_t terms, const Options& options, std::string& fault) {
  Result result;
  try {
    result = stepAndCheck(sample, terms, options, fault);
  } catch (const Error& error) {
    result = failure(error);
  }
  if (fault.empty()) fault = judgeResult(sample, result, terms);
  return result;
}

}  // namespace

std::string judgeResult(const Sample& sample, const Result& result, size_t termsAsked) {
  if (sample.kind == Sample::Kind::Doubtful) return "";
  if (sample.kind == Sample::Kind::Undefined) return result.enclosure ? "an undefined expression got a value" : "";
  std::string fault = judgeWhatIsClaimed(sample, result);
  if (!fault.empty() || !result.enclosure) return fault;
  if (result.status == Status::Proven && result.terms.size() != termsAsked) return "proven, with too few terms";
  if (result.status != Status::Approximate || sample.mayStall) return "";
  Walk walk = sample.unsure ? Walk{sample.unsure->first, sample.unsure->second} : Walk{sample.lo, sample.hi};
  for (const Integer& term : result.terms) walk.allows(term);
  if (walk.clear()) return "gave up on a clear term: " + endingOf(result);
  return "";
}

std::string judgeSteps(const Sample& sample, size_t terms, const Options& options) {
  std::string fault;
  steppedResult(sample, terms, options, fault);
  return fault;
}

std::string judgeBothPaces(const Sample& sample, size_t terms, const Options& options) {
  const Result stride = evaluate(sample.text, {terms, std::nullopt, std::nullopt}, options);
  std::string fault = judgeResult(sample, stride, terms);
  if (!fault.empty()) return "stride pace: " + fault;
  const Result step = steppedResult(sample, terms, options, fault);
  if (!fault.empty() && fault != kOutOfBudget) return "step pace: " + fault;
  const auto [a, b] = std::mismatch(stride.terms.begin(), stride.terms.end(), step.terms.begin(), step.terms.end());
  return a != stride.terms.end() && b != step.terms.end() ? "the paces disagree" : fault;
}

std::string judgeDigitsAndWidth(const Sample& sample, const Options& options) {
  if (sample.kind != Sample::Kind::Defined) return "";
  const Rational width(1, 1'000'000);
  const auto truncated = [](const Rational& value) { return Integer(value * power(7, 12)); };
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result near = evaluate(sample.text, {1, width, std::nullopt}, options, pace);
    const Result digits = evaluate(sample.text, {1, std::nullopt, 12, 7}, options, pace);
    for (const Result& result : {near, digits}) {
      std::string fault = judgeWhatIsClaimed(sample, result);
      if (!fault.empty()) return fault;
    }
    if (near.enclosure && near.status != Status::Approximate) {
      const Rational nearest = valueOf(near.nearest.value_or(Terms{0}));
      if (!near.nearest || nearest < sample.lo - width || nearest > sample.hi + width) return "not within the width";
    } else if (near.enclosure) {
      return "the width was not reached";
    }
    if (!digits.enclosure || digits.status == Status::Approximate) continue;
    std::string text = digits.digits.value_or("none");
    text.erase(text.find('.'), 1);
    if (Integer(text, 7) < truncated(sample.lo) || Integer(text, 7) > truncated(sample.hi)) return "wrong digits";
  }
  return "";
}

std::string judgeClosedForm(const Sample& sample) {
  const auto value = cfscope::prove(cfscope::Expression(sample.text)).value;
  return value == sample.lo ? "" : "algebra gives " + (value ? value->get_str() : "nothing");
}

std::string judgeVerdict(const Verdict& verdict) {
  for (const bool exact : {false, true}) {
    for (const Pace pace : {Pace::Stride, Pace::Step}) {
      const Result result =
          evaluate(verdict.text, {3, std::nullopt, std::nullopt}, {Schedule::Width, 200, 1, exact}, pace);
      const std::string said = verdictIn(endingOf(result));
      if (!said.empty() && said != verdict.truth) return "a false verdict: " + endingOf(result);
      if (result.enclosure && (verdict.truth == "undefined" || verdict.truth == "diverges")) return "it got a value";
    }
  }
  return "";
}

std::string judgeKnownSoFar(const Sample& sample, const Options& options) {
  if (sample.kind != Sample::Kind::Defined) return "";
  std::string text = sample.text;
  for (const auto& [name, start] : {std::pair{R"(\bpi\b)", "(3.14159265358979...)"},
                                    {R"(\be\b)", "[2;1,2,1,1,4,...]"},
                                    {R"(\bphi\b)", "(1.6...)"}}) {
    text = std::regex_replace(text, std::regex(name), start);
  }
  for (const Pace pace : {Pace::Stride, Pace::Step}) {
    const Result result = evaluate(text, {12, std::nullopt, std::nullopt}, options, pace);
    // Wide inputs may reach a pole or a size limit, but the true value shows that nothing is undefined.
    if (result.status == Status::Undecided || mentions(result, "on the way")) continue;
    std::string fault = judgeWhatIsClaimed(sample, result);
    if (fault == kOutOfBudget && pace == Pace::Step) return fault;
    if (!fault.empty()) return text.append(": ").append(fault);
  }
  return "";
}

}  // namespace oracle
