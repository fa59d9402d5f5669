// Answers a request at the stride pace. It evaluates the whole plan in a few passes of rising precision, and chooses
// the precision of each pass from the result of the one before.
#include <limits>

#include "cfscope/stepper.h"
#include "evaluate/edge_check.h"
#include "evaluate/inquiry.h"
#include "fast/expansion.h"
#include "plan/patience.h"
#include "stride/interval_evaluator.h"

namespace cfscope {
namespace {

constexpr int64_t kFirstBits = 192;
constexpr int64_t kWorkPerPercent = 40'000'000;
constexpr size_t kAllTerms = std::numeric_limits<size_t>::max();

/// Returns the bits of precision that this many terms usually take. By Lévy's theorem, n terms of almost any number
/// take 3.42·n bits, give or take 2.7·√n.
int64_t typicalBits(int64_t terms) { return terms * 34237 / 10000; }
/// Returns a safe margin on typicalBits(): about three times the usual deviation.
int64_t spreadOfBits(int64_t terms) { return 8 * toInt64(sqrt(toInteger(terms))) + 32; }
bool isTypical(int64_t terms, int64_t bits) { return std::abs(bits - typicalBits(terms)) <= spreadOfBits(terms); }

/// Estimates the bits that `more` further terms will take, given that the first `count` terms took `bits` bits.
int64_t bitsForMoreTerms(int64_t more, int64_t count, int64_t bits) {
  return (count < 8 || isTypical(count, bits) ? typicalBits(more) : more * bits / count * 5 / 4) + spreadOfBits(more);
}

/// Returns rangeOf(convergents, tail), where `convergents` comes from `count` terms. No comparison is needed to order
/// the ends, because each term reverses their order.
Interval imageOf(const Matrix& convergents, size_t count, const Interval& tail) {
  Interval image{convergents.valueAt(tail.lo), convergents.valueAt(tail.hi)};
  if (count % 2 != 0) std::swap(image.lo, image.hi);
  return image;
}

/// Returns whether the result is worth searching for a period: it is a periodic source, or one machine that reads only
/// such a source.
bool mayRepeat(const Plan& plan) {
  const PlanNode& root = plan[plan.root];
  const PlanNode& source =
      root.kind == PlanNode::Kind::Machine && root.inputs.size() == 1 ? plan[root.inputs[0]] : root;
  return source.terms && source.terms->repeats;
}

/// Makes passes over the plan until the request is met, or no more can be learnt.
class Passes {
 public:
  explicit Passes(const Inquiry& inquiry)
      : expression_(inquiry.expression),
        request_(inquiry.request),
        options_(inquiry.options),
        evaluator_(expression_.plan(), options_),
        edges_(expression_, options_),
        budget_(kWorkPerPercent * options_.budget),
        finest_(std::min(budget_.left() / evaluator_.cost(), 32 * kMaxBits)) {}

  Task<Result> run() {
    std::optional<Ending> ending;
    while (!ending) {
      budget_.count(bits_ * evaluator_.cost());
      const std::optional<Error> error = co_await CatchError(makePass());
      if (!error && isMet()) break;
      ending = error ? retreatFrom(*error) : planNextPass();
    }
    if (ending) {
      co_await giveUp(*ending);
    } else {
      co_await finish();
      if (result_.status == Status::Proven && mayRepeat(expression_.plan())) co_await lookForPeriod();
    }
    co_return std::move(result_);
  }

  int64_t percent() const {
    constexpr int64_t kExtraction = 60;
    const int64_t extracted =
        byTerms() ? kExtraction * static_cast<int64_t>(found_.terms.size()) / static_cast<int64_t>(request_.terms + 2)
                  : 0;
    const int64_t ofPass = 100 * (evaluator_.costDone() + extracted) / (evaluator_.cost() + kExtraction);
    return ofPass * bits_ / std::max(bits_, expectedBits_);
  }

 private:
  bool byTerms() const { return !request_.within && !request_.digits; }

  Task<> makePass() {
    found_ = {};
    Enclosure pass = co_await evaluator_.enclose(bits_);
    co_await edges_.confirm(evaluator_.caveats().edges);
    known_ = std::move(pass);
    knownBits_ = bits_;
    caveats_ = evaluator_.caveats();
    if (byTerms()) co_await findTerms(known_.value);
  }

  /// Handles an error in one pass over the plan. If the pass exceeded a limit on size or work, but an earlier pass
  /// proved a term, that result is kept and a precision between the two is tried. Any other error is rethrown.
  std::optional<Ending> retreatFrom(const Error& error) {
    if (error.kind() != Error::Kind::Limit || !known_.value.floor()) throw Error(error);
    limit_ = endingAtLimit(error);
    finest_ = bits_;
    return refine(bits_);
  }

  Task<> findTerms(const Interval& value) {
    found_ = {value};
    const size_t limit = byTerms() ? request_.terms : kAllTerms;
    if (byTerms()) found_.terms.reserve(std::min(limit, static_cast<size_t>(bits_)));
    co_await expand(found_, limit);
  }

  bool fractionEnded() const { return found_.tail.lo == Ratio::infinity(); }

  bool isMet() const {
    if (!known_.value.finite()) return false;
    return byTerms() ? fractionEnded() || found_.terms.size() == request_.terms : meets(request_, known_.value);
  }

  /// Sets `bits_` to the precision of the next pass, or returns the reason why no further pass is to be made.
  std::optional<Ending> planNextPass() {
    if (!known_.value.finite()) return refine(2 * bits_);
    const Scale width = known_.value.width();
    const Scale wanted = widthWanted(request_, known_.value);
    // To find the simplest fraction within a tolerance ε, the enclosure may have to separate fractions that are only ε²
    // apart. So allow twice as many bits as ε has before giving up.
    const Scale enough = request_.within ? 2 * std::min<Scale>(wanted, 0) : wanted;
    const bool stalled =
        byTerms() ? willNotSettle(found_.tail, options_.patience) : width < enough - options_.patience * kBit;
    if (stalled) return Ending::of(Ending::Cause::Unsettled);
    const bool stuck = width > std::exchange(lastWidth_, width) - kBit / 16;
    if (known_.limited && stuck) return Ending::of(Ending::Cause::InputRanOut);

    if (!byTerms()) {
      const Scale missing = width - wanted;
      if (missing > 0) return refine(bits_ + missing / kBit + missing / kBit / 1024 + 64);
      return refine(bits_ + (request_.within ? bits_ : std::min(bits_, options_.patience)));
    }
    const auto count = static_cast<int64_t>(found_.terms.size());
    const int64_t wideTail = found_.tail.finite() ? std::max<Scale>(found_.tail.width(), 0) / kBit : 0;
    const int64_t spent = std::max<Scale>(-width / kBit, count);
    const int64_t needed = wideTail + bitsForMoreTerms(static_cast<int64_t>(request_.terms) - count + 2, count, spent);
    const bool progressed = count > std::exchange(lastCount_, count);
    constexpr int64_t kFairSample = 800;
    return refine(bits_ + (progressed ? needed : wideTail + bits_), count >= kFairSample && isTypical(count, spent));
  }

  /// Sets the precision of the next pass, `bits_`, or returns an ending if it cannot be raised. `bits` is the estimated
  /// need. Unless that is `sure`, a big jump is made in stages, since cheap passes improve the estimate. If the budget
  /// cannot pay for `bits`, a last pass runs at the highest precision allowed, so asking for more terms never gives
  /// fewer.
  std::optional<Ending> refine(int64_t bits, bool sure = false) {
    constexpr int64_t kGrowth = 16;
    constexpr int64_t kNearLimit = 64;
    expectedBits_ = std::min(bits, finest_);
    if (!sure && bits > 2 * kGrowth * bits_) bits = std::min(bits / kGrowth, kGrowth * bits_);
    if (limit_) {
      // A pass at `knownBits_` succeeded, and one at `finest_` exceeded a limit, so search between them. Failing is
      // usually quicker than succeeding, so try three quarters of the way up.
      bits_ = std::min(bits, (knownBits_ + 3 * finest_) / 4);
      return finest_ - knownBits_ > knownBits_ / kNearLimit ? std::nullopt : limit_;
    }
    if (bits_ < finest_) {
      const bool last = std::min(bits, finest_) * evaluator_.cost() > budget_.left();
      bits_ = last ? finest_ : std::min(bits, finest_);
      return std::nullopt;
    }
    if (!known_.value.finite() && known_.doubt) throw Error(*known_.doubt);
    return Ending::of(Ending::Cause::Budget);
  }

  /// Returns an enclosure whose ends are short fractions, and do not depend on how much spare precision the pass had.
  /// It uses only the terms found and, if known, one more term and whether the tail after that term is above or below
  /// 2.
  Interval shortEnclosure() const {
    Expansion next{found_.tail, {}, found_.convergents};
    next.takeTerm();
    const Interval low{Ratio(1), Ratio(2)};
    const Interval high{Ratio(2), Ratio::infinity()};
    Interval rest = high.contains(next.tail) ? high : anyTail();
    if (low.contains(next.tail)) rest = low;
    return imageOf(next.convergents, found_.terms.size() + next.terms.size(), rest);
  }

  Task<> finish() {
    const std::optional<Ending> ended = Ending::of(Ending::Cause::Ended);
    if (byTerms() && fractionEnded()) co_return conclude(known_.value, ended);
    if (byTerms()) co_return conclude(shortEnclosure(), std::nullopt);
    if (request_.digits) co_await findTerms(known_.value);
    conclude(known_.value, known_.value.isPoint() ? ended : std::nullopt);
  }

  Task<> giveUp(const Ending& ending) {
    if (found_.terms.empty()) co_await findTerms(known_.value);
    const bool whole = ending.cause == Ending::Cause::InputRanOut || !byTerms();
    conclude(whole ? known_.value : intersect(shortened(known_.value), termsOnly()), ending);
  }

  Interval termsOnly() const {
    return found_.terms.empty() ? Interval() : imageOf(found_.convergents, found_.terms.size(), anyTail());
  }

  void conclude(const Interval& enclosure, const std::optional<Ending>& ending) {
    result_ = cfscope::conclude(request_, std::move(found_.terms), enclosure, ending);
    noteCaveats(result_, caveats_);
  }

  /// Looks for a period with a short run at the step pace. A period is proven when a machine returns to an earlier
  /// state, and the stride pace has no such states.
  Task<> lookForPeriod() {
    constexpr size_t kMostTerms = 2000;
    Stepper stepper(expression_, {Schedule::Width, options_.patience, 1});
    do {
      stepper.advance();
      notePeriod(result_, stepper);
      co_await Pause();
    } while (!result_.period && !stepper.ending() && stepper.terms(0).size() < kMostTerms);
  }

  const Expression& expression_;
  const Request& request_;
  const Options& options_;
  IntervalEvaluator evaluator_;
  EdgeCheck edges_;
  Budget budget_;
  /// The highest precision to try, in bits. At first it is the most that the budget allows. Once a pass has failed on a
  /// limit of size or work (kept in `limit_`), it is the lowest precision that has failed.
  int64_t finest_;
  std::optional<Ending> limit_;
  int64_t bits_ = kFirstBits;
  int64_t expectedBits_ = 100 * kFirstBits;
  /// The enclosure from the last pass that succeeded. `knownBits_` and `caveats_` come from the same pass.
  Enclosure known_;
  int64_t knownBits_ = 0;
  Caveats caveats_;
  Expansion found_;
  Scale lastWidth_ = kInfiniteScale;
  int64_t lastCount_ = -1;
  Result result_;
};

}  // namespace

Task<Result> byStrides(const Inquiry& inquiry) {
  Passes passes(inquiry);
  Result result;
  // Run the passes in a job of their own, so that the progress can be updated after every slice of work.
  Job job;
  job.start(storing(passes.run(), result));
  while (job.advance()) {
    inquiry.noteProgress(passes.percent());
    co_await Pause();
  }
  co_return std::move(result);
}

}  // namespace cfscope
