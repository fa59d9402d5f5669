#include "plan/pi_terms.h"

#include <limits>

#include "sums/elementary.h"
#include "sums/expansion.h"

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
    jobs_.add([this, pi = piAt(jobs_, bits_)] { batch_ = {*pi}; });
    expand(jobs_, batch_, std::numeric_limits<size_t>::max());
    jobs_.add([this] {
      if (batch_.terms.size() > terms_.size()) terms_.swap(batch_.terms);
    });
  }

  JobQueue jobs_;
  int64_t bits_ = 128;
  Expansion batch_;
  Terms terms_;
  size_t given_ = 0;
};

}  // namespace

std::function<Fetch()> openPiTerms() {
  return [state = std::make_shared<PiTerms>()] { return state->next(); };
}

}  // namespace cfscope
