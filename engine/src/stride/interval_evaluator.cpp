#include "stride/interval_evaluator.h"

#include "plan/patience.h"
#include "plan/primitive.h"
#include "stride/wide_range.h"
#include "sums/long_arithmetic.h"
#include "sums/long_range.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;

int64_t costOf(const PlanNode& node) {
  constexpr int64_t kArithmetic = 10;
  constexpr int64_t kSeries = 100;
  if (node.exact) return 1;
  const bool series = node.kind == Kind::Level || (node.function != nullptr && !node.function->cheap) ||
                      (node.terms && node.terms->enclose && !node.terms->repeats);
  return series ? kSeries : kArithmetic;
}

std::span<const PlanId> inputsOf(const PlanNode& node) {
  return {node.inputs.data(), node.exact ? 0 : node.inputs.size()};
}

/// Whether the interval pins `bits` significant bits, or that many places around zero.
bool precise(const Interval& value, int64_t bits) {
  return value.finite() &&
         value.width() < (value.contains(Ratio()) ? 0 : std::min<Scale>(value.magnitude(), 0)) - bits * kBit;
}

/// What a reduction sees at this pace: its argument, as this pass has it.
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
    towers_ += plan[id].kind == Kind::Level ? 1 : 0;
    for (const PlanId input : inputsOf(plan[id])) ++readers_[input];
  }
}

Later<Enclosure> IntervalEvaluator::enclose(JobQueue& jobs, int64_t bits) {
  bits_ = bits;
  costDone_ = 0;
  readersLeft_ = readers_;
  finished_.assign(readers_.size(), false);
  known_.clear();
  caveats_ = {};
  visit(jobs, plan_.root);
  auto result = later<Enclosure>();
  jobs.add([this, result] {
    *result = std::move(known_[plan_.root]);
    if (result->givenUp) throw Error(*result->doubt);
  });
  return result;
}

/// Encloses the inputs that are not known, and then the node.
void IntervalEvaluator::visit(JobQueue& jobs, PlanId id) {
  jobs.repeat([this, &jobs, id] {
    if (known_.count(id) != 0) return false;
    for (const PlanId input : inputsOf(plan_[id])) {
      if (known_.count(input) != 0) continue;
      visit(jobs, input);
      return true;
    }
    compute(jobs, id);
    jobs.add([this, &jobs, id] {
      const auto fallback = plan_.fallbacks.find(id);
      const Enclosure& first = known_[id];
      if (fallback != plan_.fallbacks.end() && first.givenUp && first.doubt->kind() == Error::Kind::Undecided) {
        standIn(jobs, id, fallback->second);
      }
      jobs.add([this, id] { finish(id); });
    });
    return false;
  });
}

/// Takes the enclosure of another node with the same value.
void IntervalEvaluator::standIn(JobQueue& jobs, PlanId id, PlanId other) {
  visit(jobs, other);
  jobs.add([this, id, other] {
    if (known_[other].value.finite() || !known_[id].doubt) known_[id] = known_[other];
  });
}

void IntervalEvaluator::finish(PlanId id) {
  Interval& value = known_[id].value;
  if (beyondLimit(value)) throw plan_[id].origin.beyond();
  if (value.finite() && value.magnitude() > 2 * kMaxBits * kBit) leaveOpen(id, plan_[id].origin.tooLong(), false);
  // The root keeps every bit: rounding could hide how it differs from a simple fraction.
  if (id != plan_.root && !(value.bits() < kMaxBits && value.isPoint())) value = rounded(value, bits_);
  if (id >= readers_.size() || readers_[id] == 0 || finished_[id]) return;
  finished_[id] = true;
  costDone_ += costOf(plan_[id]);
  for (const PlanId input : inputsOf(plan_[id])) {
    if (--readersLeft_[input] == 0) known_.erase(input);
  }
}

void IntervalEvaluator::compute(JobQueue& jobs, PlanId id) {
  static const Interval kNone = Interval::point(Ratio());
  const PlanNode& node = plan_[id];
  Enclosure& known = known_[id];
  std::array inputs{&kNone, &kNone};
  for (size_t i = 0; i < inputsOf(node).size(); ++i) {
    const Enclosure& input = known_[node.inputs[i]];
    inputs.at(i) = &input.value;
    known.limited = known.limited || input.limited;
    if (input.doubt && (!known.doubt || (input.givenUp && !known.givenUp))) leaveOpen(id, *input.doubt, input.givenUp);
  }
  const Interval& x = *inputs[0];
  const Interval& y = *inputs[1];
  if (!x.finite() || !y.finite()) return;
  if (node.exact) {
    known.value = Interval::point(Ratio(*node.exact));
  } else if (node.kind == Kind::Terms) {
    node.terms->enclose ? store(jobs, id, node.terms->enclose(jobs, bits_)) : readTerms(jobs, id);
  } else if (node.kind == Kind::Bounds) {
    readBounds(jobs, id);
  } else if (node.kind == Kind::Level) {
    tower(jobs, id, x);
  } else if (node.kind == Kind::Function) {
    function(jobs, id, x, y);
  } else {
    machine(jobs, id, x, y);
  }
}

void IntervalEvaluator::store(JobQueue& jobs, PlanId id, const Later<Interval>& value) {
  jobs.add([this, id, value] { known_[id].value = std::move(*value); });
}

void IntervalEvaluator::readTerms(JobQueue& jobs, PlanId id) {
  constexpr int64_t kFewest = 16;
  const TermSource& source = *plan_[id].terms;
  TermsRead& read = termsRead_[id];
  if (!read.next) read.next = source.open();
  jobs.repeat([this, &jobs, id, &source, &read] {
    if (read.convergents.bits() > 2 * (bits_ + kMaxBits)) throw plan_[id].origin.tooLong();
    // Two convergents differ by 1/(q·q′), and digits by 1/Bⁿ.
    const int64_t have =
        source.base == kTerms ? 2 * bitLength(read.convergents.bottom(0)) : bitLength(read.convergents.bottom(1));
    if (read.last != Fetch::Kind::Term || have > bits_ + 8) return false;
    read.takeBatch(jobs, std::max((bits_ - have) / 3, int64_t{kFewest}), source.base);
    return true;
  });
  jobs.add([this, &jobs, id, &source, &read] {
    Interval tail = anyTail(source.base);
    tail.loOpen = tail.hiOpen = source.endless;
    if (read.last == Fetch::Kind::End) tail = endedTail(source.base);
    const bool goesOn = source.base == kTerms && read.last == Fetch::Kind::Term;
    store(jobs, id, goesOn ? rangeOfTail(jobs, read.convergents, tail) : later(rangeOf(read.convergents, tail)));
  });
  jobs.add([this, id, &read] {
    known_[id].limited = read.last == Fetch::Kind::RanOut && !precise(known_[id].value, bits_);
  });
}

void IntervalEvaluator::TermsRead::takeBatch(JobQueue& jobs, int64_t bits, Base base) {
  const auto batch = later<Terms>();
  jobs.repeat([this, batch, bits]() mutable {
    Fetch fetch = next();
    last = fetch.kind;
    if (last != Fetch::Kind::Term) return false;
    bits -= bitLength(fetch.term) + 1;
    batch->push_back(std::move(fetch.term));
    return bits > 0;
  });
  jobs.add([=, this, &jobs] {
    jobs.add([this, &jobs, batch, product = convergentsOf(jobs, *batch, base)] {
      jobs.add([this, all = compose(jobs, convergents, *product)] { convergents = std::move(*all); });
    });
  });
}

void IntervalEvaluator::readBounds(JobQueue& jobs, PlanId id) {
  constexpr int64_t kMostBounds = 1'000'000;
  BoundReader& reader = boundsRead_.try_emplace(id, plan_[id]).first->second;
  jobs.repeat([this, id, &reader] {
    const bool enough = precise(reader.known(), bits_);
    if (!enough && reader.count() < kMostBounds && reader.read(true)) return true;
    known_[id] = {reader.known(), !enough};
    return false;
  });
}

void IntervalEvaluator::machine(JobQueue& jobs, PlanId id, const Interval& x, const Interval& y) {
  const PlanNode& node = plan_[id];
  const bool twins = node.inputs.size() == 2 && node.inputs[0] == node.inputs[1];
  store(jobs, id,
        known_[id].limited ? later(wideRangeOf(node.matrix, x, y, twins)) : rangeOf(jobs, node.matrix, x, y, bits_));
  jobs.add([this, id, &node, &x, &y] {
    Interval& range = known_[id].value;
    if (range.finite()) {
      if (range.bits() < kMaxBits && x.isPoint() && y.isPoint()) range = Interval::point(Ratio(range.lo.reduced()));
      return;
    }
    if (allPoles(node.matrix.corners(x, y))) throw node.origin.divisionByZero();
    const Scale narrow = poleWidth(node.matrix, x, y, options_.patience);
    leaveOpen(id, node.origin.possiblePole(), outOfPatience(id, x, narrow) && outOfPatience(id, y, narrow));
  });
}

void IntervalEvaluator::tower(JobQueue& jobs, PlanId id, const Interval& x) {
  const PlanNode& node = plan_[id];
  if (node.tower->quicker) return standIn(jobs, id, *node.tower->quicker);
  const bool giveUp = outOfPatience(id, x, -options_.patience * kBit);
  if (!canStart(node, 1, shortened(x))) return leaveOpen(id, node.origin.noBound(), giveUp);
  // The towers share the budget.
  const Rational share(toInteger(options_.budget), toInteger(100 * std::max<int64_t>(towers_, 1)));
  const auto earlier = cutOff_.find(id);
  const Later<Climb> climb =
      earlier != cutOff_.end() ? later(earlier->second) : climbTower(jobs, node, x, bits_, share);
  jobs.add([this, id, climb, giveUp] {
    const PlanNode& level = plan_[id];
    known_[id].value = climb->value;
    if (!climb->cutOff) {
      return climb->value.finite()
                 ? void()
                 : leaveOpen(id, level.origin.possiblePole(), giveUp && bits_ > 2 * options_.patience);
    }
    cutOff_[id] = *climb;
    known_[id].limited = true;
    caveats_.slow = CutOff{level.origin, climb->levels};
    if (!climb->value.finite()) leaveOpen(id, caveats_.slow->error(), true);
  });
}

void IntervalEvaluator::function(JobQueue& jobs, PlanId id, const Interval& x, const Interval& y) {
  const PlanNode& node = plan_[id];
  const auto giveUp = [&] { return outOfPatience(id, x, -options_.patience * kBit); };
  std::optional<Interval> clipped;
  if (!requireInDomain(node, x)) {
    if (giveUp()) clipped = assumeInDomain(node, x, options_.patience, caveats_);
    if (!clipped) return leaveOpen(id, doubtAtEdge(node, x), giveUp());
  }
  if (node.function->enclose != nullptr) {
    return store(jobs, id, node.function->enclose(jobs, {clipped.value_or(x), y, node.n, bits_, known_[id].limited}));
  }
  KnownArgument argument(known_[node.inputs[0]]);
  Builder builder(plan_);
  const Outcome outcome = node.function->reduce({builder, node, argument, options_.patience, bits_});
  if (const auto* reduced = std::get_if<Reduced>(&outcome)) return standIn(jobs, id, reduced->node);
  leaveOpen(id, node.origin.undecided("its argument is known too roughly"), giveUp());
}

bool IntervalEvaluator::outOfPatience(PlanId id, const Interval& x, Scale narrow) const {
  return x.width() < narrow || (known_.at(id).limited && bits_ * kBit > -2 * narrow);
}

void IntervalEvaluator::leaveOpen(PlanId id, const Error& doubt, bool giveUp) {
  Enclosure& known = known_[id];
  known = {{}, known.limited, doubt, giveUp};
}

}  // namespace cfscope
