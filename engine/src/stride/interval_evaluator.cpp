#include "stride/interval_evaluator.h"

#include <algorithm>

#include "fast/long_arithmetic.h"
#include "fast/long_range.h"
#include "plan/patience.h"
#include "plan/primitive.h"
#include "stride/wide_range.h"

namespace cfscope {
namespace {

int64_t costOf(const PlanNode& node) {
  constexpr int64_t kArithmetic = 10;
  constexpr int64_t kSeries = 100;
  if (node.exact) return 1;
  const bool series = node.kind == PlanNode::Kind::Level || (node.function != nullptr && !node.function->cheap) ||
                      (node.terms && node.terms->enclose && !node.terms->repeats);
  return series ? kSeries : kArithmetic;
}

std::span<const PlanId> inputsOf(const PlanNode& node) {
  return {node.inputs.data(), node.exact ? 0 : node.inputs.size()};
}

/// Returns true if the interval is narrower than 2^−bits. For a value below 1 in size that cannot be zero, it must also
/// give `bits` significant bits.
bool precise(const Interval& value, int64_t bits) {
  return value.finite() &&
         value.width() < (value.containsZero() ? 0 : std::min<Scale>(value.magnitude(), 0)) - bits * kBit;
}

/// Tells the code that chooses how to compute a function what the stride pace knows: only the argument's enclosure from
/// this pass over the plan.
class KnownArgument final : public Progress {
 public:
  explicit KnownArgument(const Enclosure& argument) : argument_(argument) {}
  Interval enclosureOf(PlanId /*node*/) override { return argument_.value; }
  bool narrowerThan(PlanId /*node*/, Scale width) override {
    return argument_.limited || argument_.value.width() <= width;
  }

 private:
  const Enclosure& argument_;
};

}  // namespace

IntervalEvaluator::IntervalEvaluator(const Plan& plan, const Options& options)
    : plan_(plan), options_(options), readers_(plan.nodes.size()) {
  readers_[plan.root] = 1;
  for (PlanId id = plan.root + 1; id-- > 0;) {
    if (readers_[id] == 0) continue;
    cost_ += costOf(plan[id]);
    towers_ += plan[id].kind == PlanNode::Kind::Level ? 1 : 0;
    for (const PlanId input : inputsOf(plan[id])) ++readers_[input];
  }
}

Task<Enclosure> IntervalEvaluator::enclose(int64_t bits) {
  bits_ = bits;
  costDone_ = 0;
  readersLeft_ = readers_;
  finished_.assign(readers_.size(), false);
  known_.clear();
  caveats_ = {};
  co_await visit(plan_.root);
  Enclosure& whole = known_[plan_.root];
  if (whole.givenUp && whole.doubt) throw Error(*whole.doubt);
  co_return std::move(whole);
}

Task<Interval> IntervalEvaluator::tightRangeOf(PlanId id, int64_t bits) {
  if (bits > bits_) known_.clear();
  bits_ = std::max(bits, bits_);
  tight_ = true;
  readers_.clear();
  co_await visit(id);
  co_return known_[id].value;
}

/// Encloses each input that has no enclosure yet, and then the node itself.
Task<> IntervalEvaluator::visit(PlanId id) {
  const auto isKnown = [&](PlanId node) { return known_.count(node) != 0; };
  // Look for a missing input again after every visit. Enclosures are freed once their last reader has used them, so
  // visiting one input can free that of the other, if the first reads the second.
  for (const auto inputs = inputsOf(plan_[id]); !isKnown(id);) {
    const auto missing = std::find_if_not(inputs.begin(), inputs.end(), isKnown);
    if (missing != inputs.end()) {
      co_await visit(*missing);
      continue;
    }
    co_await compute(id);
    const Enclosure& first = known_[id];
    const bool undecided = first.givenUp && first.doubt && first.doubt->kind() == Error::Kind::Undecided;
    if (undecided && plan_.fallbacks.count(id) != 0) co_await takeValueOf(plan_.fallbacks.at(id), id);
    finish(id);
  }
}

/// Encloses `other`, which has the same value as node `id`, and uses the result for `id`. If `other` has no finite
/// enclosure either, and `id` has its own reason for having none (`doubt`), that reason is kept.
Task<> IntervalEvaluator::takeValueOf(PlanId other, PlanId id) {
  co_await visit(other);
  if (known_[other].value.finite() || !known_[id].doubt) known_[id] = known_[other];
}

void IntervalEvaluator::finish(PlanId id) {
  Interval& value = known_[id].value;
  if (beyondLimit(value)) throw plan_[id].origin.beyond();
  if (value.finite() && value.magnitude() > 2 * kMaxBits * kBit) markUnbounded(id, plan_[id].origin.tooLong(), false);
  // Round each enclosure to keep its numbers short, except a single point and that of the whole expression. Rounding
  // the latter could hide how its value differs from a simple fraction.
  if (id != plan_.root && !(value.bits() < kMaxBits && value.isPoint())) value = rounded(value, bits_);
  if (id >= readers_.size() || readers_[id] == 0 || finished_[id]) return;
  finished_[id] = true;
  costDone_ += costOf(plan_[id]);
  for (const PlanId input : inputsOf(plan_[id])) {
    if (--readersLeft_[input] == 0) known_.erase(input);
  }
}

Task<> IntervalEvaluator::compute(PlanId id) {
  static const Interval kNone = Interval::zero();
  const PlanNode& node = plan_[id];
  Enclosure& known = known_[id];
  std::vector<const Interval*> inputs(2, &kNone);
  for (size_t i = 0; i < inputsOf(node).size(); ++i) {
    const Enclosure& input = known_[node.inputs[i]];
    inputs.at(i) = &input.value;
    known.limited = known.limited || input.limited;
    if (input.doubt && (!known.doubt || (input.givenUp && !known.givenUp))) {
      markUnbounded(id, *input.doubt, input.givenUp);
    }
  }
  const Interval& x = *inputs[0];
  const Interval& y = *inputs[1];
  if (!x.finite() || !y.finite()) co_return;
  if (node.exact) {
    known.value = Interval::point(Ratio(*node.exact));
  } else if (node.kind == PlanNode::Kind::Terms && node.terms->enclose) {
    known.value = co_await node.terms->enclose(bits_);
  } else if (node.kind == PlanNode::Kind::Terms) {
    co_await readTerms(id);
  } else if (node.kind == PlanNode::Kind::Bounds) {
    co_await readBounds(id);
  } else if (node.kind == PlanNode::Kind::Level) {
    co_await tower(id, x);
  } else if (node.kind == PlanNode::Kind::Function) {
    co_await function(id, x, y);
  } else {
    co_await machine(id, x, y);
  }
}

Task<> IntervalEvaluator::readTerms(PlanId id) {
  constexpr int64_t kFewest = 16;
  const TermSource& source = *plan_[id].terms;
  TermsRead& read = termsRead_[id];
  if (!read.next) read.next = source.open();
  while (true) {
    if (read.convergents.bits() > 2 * (bits_ + kMaxBits)) throw plan_[id].origin.tooLong();
    // Estimate how many bits are known. Consecutive convergents differ by 1/(q·q′), which is about 1/q², and n digits
    // in base B leave a width of 1/Bⁿ.
    const int64_t have =
        source.base == kTerms ? 2 * bitLength(read.convergents.bottom(0)) : bitLength(read.convergents.bottom(1));
    if (read.last != Fetch::Kind::Term || have > bits_ + 8) break;
    const int64_t more = std::max((bits_ - have) / 3, kFewest);
    co_await read.takeBatch(more, source.base);
  }
  Interval tail = anyTail(source.base);
  tail.loOpen = tail.hiOpen = source.endless;
  if (read.last == Fetch::Kind::End) tail = endedTail(source.base);
  Enclosure& known = known_[id];
  if (source.base == kTerms && read.last == Fetch::Kind::Term) {
    known.value = co_await rangeOfTail(read.convergents, tail);
  } else {
    known.value = rangeOf(read.convergents, tail);
  }
  known.limited = read.last == Fetch::Kind::RanOut && !precise(known.value, bits_);
}

Task<> IntervalEvaluator::TermsRead::takeBatch(int64_t bits, Base base) {
  Terms batch;
  while (bits > 0) {
    Fetch fetch = next();
    last = fetch.kind;
    if (last != Fetch::Kind::Term) break;
    bits -= bitLength(fetch.term) + 1;
    batch.push_back(std::move(fetch.term));
    co_await Pause();
  }
  const Matrix product = co_await convergentsInSlices(batch, base);
  convergents = co_await composeInSlices(convergents, product);
}

Task<> IntervalEvaluator::readBounds(PlanId id) {
  constexpr int64_t kMostBounds = 1'000'000;
  BoundReader& reader = boundsRead_.try_emplace(id, plan_[id]).first->second;
  while (!precise(reader.known(), bits_) && reader.count() < kMostBounds && reader.read(true)) co_await Pause();
  known_[id] = {reader.known(), !precise(reader.known(), bits_)};
}

Task<> IntervalEvaluator::machine(PlanId id, const Interval& x, const Interval& y) {
  const PlanNode& node = plan_[id];
  Interval& range = known_[id].value;
  if (tight_ || known_[id].limited) {
    range = wideRangeOf(node.matrix, x, y, node.inputs.size() == 2 && node.inputs[0] == node.inputs[1]);
  } else {
    range = co_await rangeInSlices(node.matrix, x, y, bits_);
  }
  if (range.finite()) {
    if (range.bits() < kMaxBits && x.isPoint() && y.isPoint()) range = Interval::point(Ratio(range.lo.reduced()));
    co_return;
  }
  if (allPoles(node.matrix.corners(x, y))) throw node.origin.divisionByZero();
  const Scale narrow = poleWidth(node.matrix, x, y, options_.patience);
  markUnbounded(id, node.origin.possiblePole(), outOfPatience(id, x, narrow) && outOfPatience(id, y, narrow));
}

Task<> IntervalEvaluator::tower(PlanId id, const Interval& x) {
  const PlanNode& node = plan_[id];
  if (node.tower->quicker) co_return co_await takeValueOf(*node.tower->quicker, id);
  const bool giveUp = outOfPatience(id, x, -options_.patience * kBit);
  if (!canStart(node, 1, shortened(x))) co_return markUnbounded(id, node.origin.noBound(), giveUp);
  // Divide the budget, which is a percentage, equally among the towers.
  const Rational share(toInteger(options_.budget), toInteger(100 * std::max<int64_t>(towers_, 1)));
  TowerValue found = cutOff_[id];
  if (!found.cutOff) found = co_await encloseTower(node, x, bits_, share);
  known_[id].value = found.value;
  if (found.cutOff) {
    cutOff_[id] = found;
    known_[id].limited = true;
    caveats_.slow = CutOff{node.origin, found.levels};
    if (!found.value.finite()) markUnbounded(id, caveats_.slow->error(), true);
  } else if (!found.value.finite()) {
    markUnbounded(id, node.origin.possiblePole(), giveUp && bits_ > 2 * options_.patience);
  }
}

Task<> IntervalEvaluator::function(PlanId id, const Interval& x, const Interval& y) {
  const PlanNode& node = plan_[id];
  const auto giveUp = [&] { return outOfPatience(id, x, -options_.patience * kBit); };
  std::optional<Interval> clipped;
  if (!requireInDomain(node, x)) {
    if (giveUp()) clipped = clipToDomain(node, x, options_.patience, caveats_);
    if (!clipped) co_return markUnbounded(id, doubtAtEdge(node, x), giveUp());
  }
  if (node.function->enclose != nullptr) {
    const RangeQuery query{clipped.value_or(x), y, node.n, bits_, tight_ || known_[id].limited};
    known_[id].value = co_await node.function->enclose(query);
    co_return;
  }
  KnownArgument argument(known_[node.inputs[0]]);
  Builder builder(plan_);
  const Outcome outcome = node.function->reduce({builder, node, argument, options_.patience, bits_});
  if (const auto* reduced = std::get_if<Reduced>(&outcome)) co_return co_await takeValueOf(reduced->node, id);
  markUnbounded(id, node.origin.undecided("its argument is known too roughly"), giveUp());
}

bool IntervalEvaluator::outOfPatience(PlanId id, const Interval& x, Scale narrow) const {
  return x.width() < narrow || (known_.at(id).limited && bits_ * kBit > -2 * narrow);
}

/// Records that this pass found no bound for the node, and why.
void IntervalEvaluator::markUnbounded(PlanId id, const Error& doubt, bool giveUp) {
  Enclosure& known = known_[id];
  known = {{}, known.limited, doubt, giveUp};
}

}  // namespace cfscope
