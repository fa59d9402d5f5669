// Proves that an argument at the edge of its function's domain is inside it, first from its range and then by algebra.
#include "evaluate/edge_check.h"

#include <algorithm>

#include "algebra/membership.h"

namespace cfscope {

// Proving that an argument is inside its domain gets at least the default budget. A small budget shortens a run, but
// should not change whether the expression is found to be defined.
EdgeCheck::EdgeCheck(const Expression& expression, const Options& options)
    : expression_(expression), options_(options), budget_(std::max(options.budget, Options().budget)) {}

Task<> EdgeCheck::confirm(const std::vector<Origin>& edges) {
  for (const Origin& origin : edges) {
    if (confirmed_.count(origin.condition) != 0) continue;
    const DomainCondition& condition = *origin.condition;
    const bool byForm = co_await holdsByForm(condition);
    std::optional<bool> inside;
    if (!byForm && origin.firstArgument) {
      inside = co_await liesIn(expression_.parsed(), *origin.firstArgument, condition.allowed, budget_);
    }
    if (!byForm && !inside) throw origin.undecided(condition.doubt + ", and it may be outside the domain");
    if (inside == false) throw origin.undefined(origin.outside);
    confirmed_.insert(origin.condition);
  }
}

/// Returns whether the argument's exact range lies inside the domain. This catches arguments that are inside because of
/// their form: for example x², |x| and 1 − cos x are never negative.
Task<bool> EdgeCheck::holdsByForm(const DomainCondition& condition) {
  constexpr int64_t kSpareBits = 256;
  constexpr int64_t kMostBits = 1 << 16;
  if (!ranges_) ranges_.emplace(expression_.plan(), options_);
  int64_t bits = options_.patience + kSpareBits;
  Interval range;
  do {
    const std::optional<Error> error =
        co_await CatchError(storing(ranges_->tightRangeOf(condition.argument, bits), range));
    if (error) co_return false;
    if (condition.allowed.contains(range)) co_return true;
    bits *= 4;
  } while (range.width() > -options_.patience * kBit && bits <= kMostBits);
  co_return false;
}

}  // namespace cfscope
