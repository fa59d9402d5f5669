#include "stride/encloser.h"

#include "plan/patience.h"
#include "stride/functions.h"
#include "sums/series_sum.h"
#include "sums/tower_climb.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;

int64_t costOf(const PlanNode& node) {
  constexpr int64_t kArithmetic = 10;
  constexpr int64_t kSeries = 100;
  if (node.exact) return 1;
  return node.kind == Kind::Level || (node.kind >= Kind::Exp && node.kind <= Kind::Atan) ? kSeries : kArithmetic;
}

/// (p + √(p² + qr))/r
Interval quadraticValue(const Matrix& m, int64_t bits) {
  const Interval root = rootOf(Interval::point(Ratio(discriminantOf(m))), 2, bits);
  return rangeOf({{1, m.top(0), 0, m.bottom(0)}}, root);
}

/// Whether the interval pins `bits` significant bits, or that many places around zero.
bool precise(const Interval& value, int64_t bits) {
  return value.finite() &&
         value.width() < (value.contains(Ratio()) ? 0 : std::min<Scale>(value.magnitude(), 0)) - bits * kBit;
}

}  // namespace

Encloser::Encloser(const Plan& plan, const Options& options)
    : plan_(plan), options_(options), readers_(plan.nodes.size()), known_(plan.nodes.size()) {
  readers_[plan.root] = 1;
  for (PlanId id = plan.root + 1; id-- > 0;) {
    if (readers_[id] == 0) continue;
    order_.push_back(id);
    cost_ += costOf(nodeAt(id));
    if (plan[id].exact) continue;
    for (const PlanId input : plan[id].inputs) ++readers_[input];
  }
  std::reverse(order_.begin(), order_.end());
}

/// A constant's own machine is quicker than its terms.
const PlanNode& Encloser::nodeAt(PlanId id) const { return plan_[plan_[id].own.value_or(id)]; }

Later<Known> Encloser::enclose(JobQueue& jobs, int64_t bits) {
  bits_ = bits;
  costDone_ = 0;
  readersLeft_ = readers_;
  assumptions_.clear();
  doubt_.reset();
  for (const PlanId id : order_) {
    jobs.add([this, &jobs, id] { visit(jobs, id); });
    jobs.add([this, id] {
      Interval& value = known_[id].value;
      if (beyondLimit(value)) throw plan_[id].origin.tooLarge();
      if (value.finite() && value.magnitude() > 2 * kMaxBits * kBit) {
        value = unsettled(plan_[id].origin.tooLarge(), false);
      }
      // The root keeps every bit: rounding could hide how it differs from a simple fraction.
      if (id != plan_.root && !(value.bits() < kMaxBits && value.isPoint())) value = rounded(value, bits_);
      costDone_ += costOf(nodeAt(id));
    });
  }
  auto result = later<Known>();
  jobs.add([this, result] { *result = std::move(known_[plan_.root]); });
  return result;
}

void Encloser::visit(JobQueue& jobs, PlanId id) {
  const PlanNode& node = nodeAt(id);
  Known& known = known_[id];
  known = {};
  if (node.exact) {
    known.value = Interval::point(Ratio(*node.exact));
  } else if (node.kind == Kind::Terms) {
    readTerms(jobs, id);
  } else if (node.kind == Kind::Bounds) {
    readBounds(jobs, id);
  } else if (node.kind == Kind::FixedPoint) {
    known.value = quadraticValue(node.matrix, bits_);
  } else if (plan_[id].own) {
    const Ratio argument = node.inputs.empty() ? Ratio() : Ratio(*plan_[node.inputs[0]].exact);
    jobs.add([&known, sum = sumSeries(jobs, *node.series, argument, bits_)] { known.value = sum->interval(); });
  } else {
    std::vector<Interval> inputs(2, Interval::point(Ratio()));
    for (size_t i = 0; i < node.inputs.size(); ++i) {
      Known& input = known_[node.inputs[i]];
      known.limited = known.limited || input.limited;
      inputs[i] = --readersLeft_[node.inputs[i]] == 0 ? std::exchange(input.value, {}) : input.value;
    }
    if (!inputs[0].finite() || !inputs[1].finite()) return;
    jobs.add([&known, range = compute(jobs, node, inputs[0], inputs[1], known.limited)] {
      known.value = std::move(*range);
    });
  }
}

void Encloser::readTerms(JobQueue& jobs, PlanId id) {
  constexpr size_t kFewest = 16;
  const TermSource& source = *plan_[id].terms;
  TermsRead& read = termsRead_[id];
  if (!read.next) read.next = source.open();
  jobs.repeat([this, id, &source, &read] {
    // Two convergents differ by 1/(q·q′), and digits by 1/Bⁿ.
    const int64_t have =
        source.base == kTerms ? 2 * bitLength(read.convergents.bottom(0)) : bitLength(read.convergents.bottom(1));
    if (read.last != Fetch::Kind::Term || have > bits_ + 8) return false;
    Terms batch;
    for (int64_t gained = 0; read.last == Fetch::Kind::Term &&
                             (batch.empty() || gained < std::max<int64_t>((bits_ - have) / 3, kFewest));) {
      Fetch fetch = read.next();
      read.last = fetch.kind;
      gained += bitLength(fetch.term) + 1;
      if (fetch.kind == Fetch::Kind::Term) batch.push_back(std::move(fetch.term));
    }
    read.convergents = compose(read.convergents, convergentsOf(batch, source.base));
    if (read.convergents.bits() > 2 * (bits_ + kMaxBits)) throw plan_[id].origin.tooLarge();
    return true;
  });
  jobs.add([this, id, &source, &read] {
    Interval tail = anyTail(source.base);
    tail.loOpen = tail.hiOpen = source.endless;
    if (read.last == Fetch::Kind::End) tail = endedTail(source.base);
    known_[id].value = rangeOf(read.convergents, tail);
    known_[id].limited = read.last == Fetch::Kind::RanOut && !precise(known_[id].value, bits_);
  });
}

void Encloser::readBounds(JobQueue& jobs, PlanId id) {
  constexpr int64_t kMostBounds = 1'000'000;
  BoundReader& reader = boundsRead_.try_emplace(id, plan_[id]).first->second;
  jobs.repeat([this, id, &reader] {
    const bool enough = precise(reader.known(), bits_);
    if (!enough && reader.count() < kMostBounds && reader.read(true)) return true;
    known_[id] = {reader.known(), !enough};
    return false;
  });
}

Later<Interval> Encloser::compute(JobQueue& jobs, const PlanNode& node, const Interval& x, const Interval& y,
                                  bool limited) {
  const Scale patience = -options_.patience * kBit;
  if (node.kind == Kind::Machine) return later(machine(node, x, y, limited));
  if (node.kind == Kind::Digits) return later(x);
  if (node.kind == Kind::Abs) return later(absolute(x));
  if (node.kind == Kind::Floor) {
    const auto whole = x.floor();
    return later(whole ? Interval::point(Ratio(*whole))
                       : unsettled(node.origin.possibleJump(), outOfPatience(x, limited, patience)));
  }
  if (node.kind == Kind::Level) {
    auto range = climbTower(jobs, node.series, x, bits_);
    jobs.add([=, this, &node] {
      if (!range->finite()) *range = unsettled(node.origin.noBound(), outOfPatience(x, limited, patience));
    });
    return range;
  }
  const auto inside = insideDomain(node, x, limited);
  if (!inside) return later<Interval>();
  if (node.kind != Kind::Root) return rangeOfFunction(jobs, node.kind, *inside, bits_, limited);

  return rangeOfRoot(jobs, *inside, node.n, bits_, limited);
}

Interval Encloser::machine(const PlanNode& node, const Interval& x, const Interval& y, bool limited) {
  const Interval range = rangeOf(node.matrix, x, y);
  if (range.finite()) {
    return range.bits() < kMaxBits && x.isPoint() && y.isPoint() ? Interval::point(Ratio(range.lo.reduced())) : range;
  }
  if (allPoles(node.matrix.corners(x, y))) throw node.origin.divisionByZero();
  const Scale narrow = poleWidth(node.matrix, x, y, options_.patience);
  return unsettled(node.origin.possiblePole(), outOfPatience(x, limited, narrow) && outOfPatience(y, limited, narrow));
}

/// The argument, clipped if it is hidden at the domain's edge. Nothing if a finer pass must decide.
std::optional<Interval> Encloser::insideDomain(const PlanNode& node, const Interval& x, bool limited) {
  const auto giveUp = [&] { return outOfPatience(x, limited, -options_.patience * kBit); };
  Interval domain;
  if (node.kind == Kind::Exp) {
    if (absolute(x).lo > largestExponent()) throw node.origin.tooLarge();
    if (absolute(x).hi <= largestExponent()) return x;
    unsettled(node.origin.tooLarge(), giveUp());
    return std::nullopt;
  }
  if (node.kind == Kind::Log) {
    if (x.hi.sign() <= 0) throw node.origin.domainError();
    if (x.lo.sign() > 0) return x;
    unsettled(node.origin.possibleLogOfZero(), giveUp());
    return std::nullopt;
  }
  if (node.kind == Kind::Asin) domain = {Ratio(-1), Ratio(1)};
  if (node.kind == Kind::Root && node.n % 2 == 0) domain.lo = Ratio();
  if (domain.contains(x)) return x;

  const Interval clipped = intersect(x, domain).closed();
  if (clipped.empty()) throw node.origin.domainError();
  if (!giveUp()) {
    unsettled(node.origin.undecided("its argument cannot be told from the edge of the domain"), false);
    return std::nullopt;
  }
  assumptions_.push_back(node.origin.assumption());
  return clipped;
}

bool Encloser::outOfPatience(const Interval& x, bool limited, Scale narrow) const {
  return x.width() < narrow || (limited && bits_ * kBit > -2 * narrow);
}

Interval Encloser::unsettled(const Error& doubt, bool giveUp) {
  if (giveUp) throw Error(doubt);
  if (!doubt_) doubt_ = doubt;
  return {};
}

}  // namespace cfscope
