// Answers a request by passes over the plan, each as fine as the last one suggests is needed.
#include <limits>

#include "cfscope/stepper.h"
#include "evaluate/worker.h"
#include "plan/patience.h"
#include "stride/encloser.h"

namespace cfscope {
namespace {

constexpr int64_t kFirstBits = 192;
constexpr size_t kAllTerms = std::numeric_limits<size_t>::max();

int64_t squareRootOf(int64_t value) { return toInt64(sqrt(toInteger(value))); }

/// The bits that `more` further terms will take, when `count` of them took `bits`. By Lévy's theorem
/// most numbers take 3.42 bits a term, give or take 2.7·√n over n terms.
int64_t bitsForMoreTerms(int64_t more, int64_t count, int64_t bits) {
  const auto typical = [](int64_t terms) { return terms * 34237 / 10000; };
  const auto spread = [](int64_t terms) { return 8 * squareRootOf(terms) + 32; };
  if (count < 8 || std::abs(bits - typical(count)) <= spread(count)) return typical(more) + spread(more);
  return more * bits / count * 5 / 4 + spread(more);
}

/// A machine over one periodic source may repeat.
bool mayRepeat(const Plan& plan) {
  const PlanNode& root = plan[plan.root];
  const PlanNode& source =
      root.kind == PlanNode::Kind::Machine && root.inputs.size() == 1 ? plan[root.inputs[0]] : root;
  return source.terms && source.terms->repeats;
}

class StrideWorker final : public Evaluation::Worker {
 public:
  StrideWorker(Expression expression, Request request, const Options& options)
      : expression_(std::move(expression)),
        request_(std::move(request)),
        options_(options),
        encloser_(expression_.plan(), options) {
    startPass(kFirstBits);
  }

  std::optional<Result> advance() override { return jobs_.runOne() ? std::nullopt : std::move(result_); }

  int percent() const override {
    constexpr int64_t kExtraction = 60;
    const int64_t extracted =
        byTerms() ? kExtraction * static_cast<int64_t>(terms_.size()) / static_cast<int64_t>(request_.terms + 2) : 0;
    const int64_t ofPass = 100 * (encloser_.costDone() + extracted) / (encloser_.cost() + kExtraction);
    return static_cast<int>(ofPass * bits_ / std::max(bits_, expectedBits_));
  }

 private:
  bool byTerms() const { return !request_.within && !request_.digits; }

  void startPass(int64_t bits) {
    bits_ = bits;
    work_ += bits * encloser_.cost();
    terms_.clear();
    const Later<Known> pass = encloser_.enclose(jobs_, bits);
    jobs_.add([this, pass] {
      known_ = std::move(*pass);
      tail_ = known_.value;
    });
    if (byTerms()) jobs_.repeat([this] { return extractSomeTerms(tail_, terms_, request_.terms); });
    jobs_.add([this] { judgePass(); });
  }

  void judgePass() {
    const Interval& value = known_.value;
    if (!value.finite()) return refine(2 * bits_);
    if (byTerms() && tail_.lo == Ratio::infinity()) return finish(value, Ending::of(Ending::Cause::Ended));
    if (byTerms() && terms_.size() == request_.terms) return finish(shortEnclosure(), std::nullopt);
    if (!byTerms() && meets(request_, value)) return finishByWidth();

    const Scale width = value.width();
    const bool stalled =
        byTerms() ? willNotSettle(tail_, options_.patience) : width < widthWanted(request_) - options_.patience * kBit;
    if (stalled) return giveUp(Ending::Cause::Unsettled);
    const bool stuck = width > lastWidth_ - kBit / 16;
    if (known_.limited && stuck) return giveUp(Ending::Cause::InputRanOut);
    lastWidth_ = width;

    if (!byTerms()) {
      const Scale missing = width - widthWanted(request_);
      return refine(missing > 0 ? bits_ + missing / kBit + missing / kBit / 1024 + 64
                                : bits_ + std::min(bits_, options_.patience));
    }
    const auto count = static_cast<int64_t>(terms_.size());
    const int64_t wideTail = tail_.finite() ? std::max<Scale>(tail_.width(), 0) / kBit : 0;
    const int64_t needed = wideTail + bitsForMoreTerms(static_cast<int64_t>(request_.terms) - count + 2, count,
                                                       std::max<Scale>(-width / kBit, count));
    const bool progressed = count > std::exchange(lastCount_, count);
    refine(bits_ + (progressed ? needed : wideTail + bits_));
  }

  /// Goes by way of coarser passes, which cost little and make the estimate good.
  void refine(int64_t bits) {
    constexpr int64_t kGrowth = 16;
    constexpr int64_t kWorkPerPercent = 40'000'000;
    constexpr int64_t kFinest = 32 * kMaxBits;
    expectedBits_ = bits;
    if (bits > 2 * kGrowth * bits_) bits = std::min(bits / kGrowth, kGrowth * bits_);
    if (bits <= kFinest && work_ + bits * encloser_.cost() <= kWorkPerPercent * options_.budget) return startPass(bits);
    if (!known_.value.finite() && encloser_.doubt()) throw Error(*encloser_.doubt());
    giveUp(Ending::Cause::Budget);
  }

  /// The enclosure given by the terms, the next one, and which side of 2 the rest is on: short, and the
  /// same however fine the pass was.
  Interval shortEnclosure() const {
    Terms terms = terms_;
    Interval tail = tail_;
    extractTerms(tail, terms, terms.size() + 1);
    const Interval low{Ratio(1), Ratio(2)};
    const Interval high{Ratio(2), Ratio::infinity()};
    return rangeOf(convergentsOf(terms), low.contains(tail) ? low : high.contains(tail) ? high : anyTail());
  }

  void finishByWidth() {
    Interval value = known_.value;
    if (request_.within) {
      // The simplest fraction that is close enough, however much finer the pass was.
      const Ratio most(*request_.within);
      const Interval near{distance(most, value.hi), distance(-most, value.lo)};
      const Interval best = Interval::point(Ratio(valueOf(simplestIn(near))));
      value = hull(value, best);
      if (meets(request_, shortened(value)) && simplestIn(shortened(value)) == termsOf(best.lo)) {
        value = shortened(value);
      }
    }
    takeAllTerms(value);
    finish(value, value.isPoint() ? std::optional(Ending::of(Ending::Cause::Ended)) : std::nullopt);
  }

  void giveUp(Ending::Cause cause) {
    if (!byTerms()) takeAllTerms(known_.value);
    finish(cause == Ending::Cause::InputRanOut || !byTerms() ? known_.value
                                                             : intersect(shortened(known_.value), termsOnly()),
           Ending::of(cause));
  }

  Interval termsOnly() const { return terms_.empty() ? Interval() : rangeOf(convergentsOf(terms_), anyTail()); }

  void takeAllTerms(const Interval& value) {
    tail_ = value;
    jobs_.repeat([this] { return extractSomeTerms(tail_, terms_, kAllTerms); });
  }

  void finish(const Interval& enclosure, const std::optional<Ending>& ending) {
    jobs_.add([=, this] {
      result_ = conclude(request_, std::move(terms_), enclosure, ending);
      result_->assumptions = encloser_.assumptions();
    });
    if (!ending && mayRepeat(expression_.plan())) lookForPeriod();
  }

  /// A period is a fact about a machine's states, so it takes a short run at the step pace.
  void lookForPeriod() {
    constexpr size_t kMostTerms = 2000;
    const auto stepper = std::make_shared<Stepper>(expression_, Options{Schedule::Width, options_.patience, 1});
    jobs_.repeat([this, stepper] {
      stepper->advance();
      notePeriod(*result_, *stepper);
      return !result_->period && !stepper->ending() && stepper->terms(0).size() < kMostTerms;
    });
  }

  Expression expression_;
  Request request_;
  Options options_;
  Encloser encloser_;
  JobQueue jobs_;
  int64_t bits_ = 0;
  int64_t expectedBits_ = 100 * kFirstBits;
  int64_t work_ = 0;
  Known known_;
  Terms terms_;
  Interval tail_;
  Scale lastWidth_ = kInfiniteScale;
  int64_t lastCount_ = -1;
  std::optional<Result> result_;
};

}  // namespace

std::unique_ptr<Evaluation::Worker> makeStrideWorker(const Expression& expression, const Request& request,
                                                     const Options& options) {
  return std::make_unique<StrideWorker>(expression, request, options);
}

}  // namespace cfscope
