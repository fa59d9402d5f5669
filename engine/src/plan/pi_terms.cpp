// The source of the terms of π inside a larger expression. It expands an enclosure of π, and runs no machine.
#include "plan/sources.h"

#include <limits>

#include "fast/elementary.h"
#include "fast/expansion.h"

namespace cfscope {
namespace {

class PiTerms {
 public:
  Fetch next() {
    if (given_ < terms_.size()) return {Fetch::Kind::Term, terms_[given_++]};
    if (!job_.advance()) job_.start(findMore());
    return {Fetch::Kind::Busy};
  }

 private:
  /// Computes the terms again from the start, with 1.5 times the precision. All these batches together cost at most
  /// three times as much as the last.
  Task<> findMore() {
    bits_ += bits_ / 2;
    Expansion batch;
    batch.tail = co_await piAt(bits_);
    co_await expand(batch, std::numeric_limits<size_t>::max());
    if (batch.terms.size() > terms_.size()) terms_.swap(batch.terms);
  }

  Job job_;
  int64_t bits_ = 128;
  Terms terms_;
  size_t given_ = 0;
};

}  // namespace

std::function<Fetch()> openPiTerms() {
  return [state = std::make_shared<PiTerms>()] { return state->next(); };
}

}  // namespace cfscope
