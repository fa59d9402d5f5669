#include "plan/pi_terms.h"

#include <limits>

#include "sums/series_sum.h"

namespace cfscope {
namespace {

class PiTerms {
 public:
  Fetch next() {
    if (given_ < terms_.size()) return {Fetch::Kind::Term, terms_[given_++], std::nullopt};
    if (!jobs_.runOne()) planBatch();
    return {Fetch::Kind::Busy, 0, std::nullopt};
  }

 private:
  /// Each batch starts afresh with half as much precision again, which at most triples the work.
  void planBatch() {
    bits_ += bits_ / 2;
    const Later<Ball> pi = sumSeries(jobs_, piSeries(), Ratio(), bits_);
    jobs_.add([this, pi] {
      tail_ = pi->interval();
      batch_.clear();
    });
    jobs_.repeat([this] { return extractSomeTerms(tail_, batch_, std::numeric_limits<size_t>::max()); });
    jobs_.add([this] {
      if (batch_.size() > terms_.size()) terms_.swap(batch_);
    });
  }

  JobQueue jobs_;
  int64_t bits_ = 128;
  Interval tail_;
  Terms batch_;
  Terms terms_;
  size_t given_ = 0;
};

}  // namespace

std::function<Fetch()> openPiTerms() {
  return [state = std::make_shared<PiTerms>()] { return state->next(); };
}

}  // namespace cfscope
