#include "step/machine.h"

#include "plan/patience.h"
#include "step/blueprint.h"
#include "step/slope.h"

namespace cfscope {

Turn Machine::advance(Network& network, const Demand& demand) {
  asked_ = demand.width < kAnyFinite ? demand.width : kInfiniteScale;
  if (phase_ == Phase::Prepare) return prepare(network);
  if (phase_ == Phase::Read) {
    for (const Side side : {kX, kY}) {
      if (auto turn = read(network, side)) return std::move(*turn);
    }
    phase_ = Phase::Decide;
  }
  if (phase_ == Phase::Decide) {
    // With nothing left to read, a square root or a digit writer could produce for ever.
    const bool canPause = id != 0 && !live(kX) && !live(kY) && state_.produced > 0 && !state_.fedBack();
    if (canPause && network.met(demand, out)) return Done{};
    if (auto turn = decide(network)) return std::move(*turn);
    phase_ = Phase::Rest;
    const bool starved =
        std::any_of(inputs_.begin(), inputs_.end(), [](const Input& input) { return input.seen > input.wanted; });
    if (round_ == Round::ByWidth && starved) out.served = std::min(out.served, goal_.value_or(kInfiniteScale));
  }
  if (network.met(demand, out)) return Done{};
  planRound(network, demand);
  phase_ = Phase::Read;
  return Working{};
}

Turn Machine::prepare(Network& network) {
  auto prepared = drawBlueprint(network, planned_, info);
  if (const auto* ask = std::get_if<Ask>(&prepared)) return *ask;
  if (std::holds_alternative<Working>(prepared)) return Working{};

  const Blueprint& blueprint = std::get<Blueprint>(prepared);
  state_ = blueprint.start;
  for (const auto& [planned, weight] : blueprint.inputs) {
    const NodeId node = network.nodeFor(planned);
    state_.inputs[inputs_.size()].base = network[node].out.base;
    state_.inputs[inputs_.size()].endless = network[node].out.endless;
    inputs_.push_back({node, weight});
    info.inputs.push_back(node);
  }
  info.start = state_;
  info.role = info.level > 0 ? NodeInfo::Role::Level : NodeInfo::Role::Machine;
  out.base = state_.base;
  // The paper's first algorithm, on one plain input, has no use for bounds.
  reportsBounds_ = id != 0 || inputs_.size() > 1 || (inputs_.size() == 1 && !network[inputs_[0].node].out.plain);
  phase_ = Phase::Decide;
  Event start = emit(network, Op::Start);
  unreported_ = !state_.prior.wholeLine();
  return start;
}

std::optional<Turn> Machine::read(Network& network, Side side) {
  if (!live(side)) return std::nullopt;
  Input& input = inputs_[side];
  const bool lockstep = round_ == Round::Lockstep;
  if (lockstep ? input.taken : input.seen <= input.wanted) return std::nullopt;

  const Stream& stream = network[input.node].out;
  const size_t cursor = state_.inputs[side].ingested;
  const bool hasTerm = cursor < stream.terms.size();
  const bool hasBound = stream.bound && input.boundRead != stream.items;
  if (!input.asked && (lockstep ? !hasTerm && !hasBound : stream.reach() > input.wanted)) {
    input.asked = true;
    return Ask{input.node, lockstep ? Demand{kInfiniteScale, stream.items} : Demand{input.wanted, std::nullopt}};
  }

  input.taken = true;
  if (hasTerm) {
    input.seen = std::min(input.seen, stream.widthAfter[cursor]);
    return emit(network, side == kX ? Op::IngestX : Op::IngestY, stream.terms[cursor]);
  }
  input.seen = stream.width;
  if (stream.ended) return emit(network, side == kX ? Op::EndX : Op::EndY);
  if (!hasBound) return std::nullopt;
  input.boundRead = stream.items;
  return emit(network, side == kX ? Op::BoundX : Op::BoundY, 0, stream.bound);
}

std::optional<Turn> Machine::decide(Network& network) {
  if (state_.ended) return std::nullopt;
  const Origin& origin = network.plan[planned_].origin;
  const Interval range = state_.provingRange();
  // Before the first term nothing spares the long products that order the corners.
  if (state_.produced == 0) network.charge(range.bits(), true);
  if (range.bits() > 8 * kMaxBits || (state_.produced == 0 && beyondLimit(range))) throw origin.tooLarge();

  const bool nothingLeft = state_.base == kTerms ? range.lo == Ratio::infinity() : range.hi.sign() == 0;
  if (state_.produced > 0 && nothingLeft) {
    out.end();
    return emit(network, Op::End);
  }
  if (const auto term = range.floor()) {
    if (state_.fixedPoint && !state_.fedBack()) {
      return emit(network, state_.inputs.size() == 1 ? Op::IngestX : Op::IngestY, *term);
    }
    out.addTerm(*term);
    Event produce = emit(network, Op::Produce, *term);
    lookForPeriod(network);
    return produce;
  }
  const bool inputsKnown = !state_.tailOf(kX).wholeLine() && !state_.tailOf(kY).wholeLine();
  if (range.wholeLine() && inputsKnown && allPoles(state_.corners())) throw origin.divisionByZero();

  if (!unreported_) return std::nullopt;
  out.addBound(state_.prior.wholeLine() ? range : intersect(range, state_.prior));
  std::optional<Turn> narrow;
  if (reportsBounds_) narrow = emit(network, Op::Narrow, 0, out.bound);
  unreported_ = false;
  return narrow;
}

void Machine::planRound(Network& network, const Demand& demand) {
  bool allPlain = true;
  bool someUnknown = false;
  for (Side side = 0; side < inputs_.size(); ++side) {
    Input& input = inputs_[side];
    input.asked = input.taken = false;
    const Stream& stream = network[input.node].out;
    const bool dry = stream.ranOut && state_.inputs[side].ingested == stream.terms.size();
    if (live(side) && (!stream.plain || dry)) allPlain = false;
    if (input.seen > kAnyFinite) someUnknown = true;
  }
  const bool lockstep = allPlain || network.lockstep();
  round_ = lockstep ? Round::Lockstep : Round::Feel;

  if (someUnknown) {
    for (Input& input : inputs_) input.wanted = kAnyFinite;
  } else if (state_.produced == 0 && state_.provingRange().wholeLine()) {
    feelForPole(network);
  } else if (!lockstep) {
    round_ = Round::ByWidth;
    shareOutWidth(network, demand.width);
  }
}

/// While a denominator may be zero no width can be planned for, so every input is simply tightened.
void Machine::feelForPole(Network& network) {
  const Scale enough =
      poleWidth(info.start.matrix, enclosureOf(network, kX), enclosureOf(network, kY), network.options.patience);
  bool pinned = true;
  for (Input& input : inputs_) {
    const Scale reach = round_ == Round::Lockstep ? input.seen : std::min(input.seen, input.wanted);
    pinned = pinned && reach <= enough;
    input.wanted = std::max(tighter(reach), enough);
  }
  if (pinned) throw network.plan[planned_].origin.possiblePole();
}

/// The output's width is about the sum of slope × width over the inputs, so each input is asked for
/// its share of the goal, divided by its slope. The widths are absolute, and so a tower stops at the
/// level whose a-priori bound is narrow enough.
void Machine::shareOutWidth(Network& network, Scale goal) {
  constexpr Scale kRoomForRounding = kBit / 16;
  constexpr Scale kLongestStage = 256 * kBit;
  const bool fellShort = !std::exchange(staged_, false) && goal == goal_;
  margin_ = fellShort ? std::max(2 * margin_, kBit) : 0;
  goal_ = goal;
  const Interval x = enclosureOf(network, kX);
  const Interval y = enclosureOf(network, kY);
  network.charge(std::max(x.bits(), y.bits()), true);
  int64_t weights = 0;
  for (Side side = 0; side < inputs_.size(); ++side) weights += live(side) ? inputs_[side].weight : 0;

  for (Side side = 0; side < inputs_.size(); ++side) {
    Input& input = inputs_[side];
    if (!live(side)) continue;
    const Scale share = Ratio(toInteger(input.weight), toInteger(weights)).scale() - kRoomForRounding;
    const Scale slope = state_.fixedPoint ? slopeOfSquareRoot(x) : slopeOf(info.start.matrix, side, x, y);
    input.wanted = std::min(goal + share - slope - margin_, kAnyFinite);
    // Slopes are estimates. If they keep failing, insist on something new.
    if (margin_ >= 4 * kBit) input.wanted = std::min(input.wanted, input.seen - margin_);
    // A slope over a wide enclosure can be far too steep, as in a high power. So a long way is gone in
    // stages, and the slope is taken again after each.
    const Scale stage = 2 * std::min<Scale>(input.seen, 0) - kLongestStage;
    if (input.wanted < stage) {
      input.wanted = stage;
      staged_ = true;
    }
  }
}

void Machine::lookForPeriod(Network& network) {
  if (info.period || state_.base != kTerms) return;
  std::vector<size_t> phases;
  for (Side side = 0; side < inputs_.size(); ++side) {
    const Stream& stream = network[inputs_[side].node].out;
    if (!stream.plain) return;
    if (live(side)) phases.push_back(phaseOf(state_.inputs[side].ingested, stream.period));
  }
  if (const auto period = periods_.visit(state_.matrix, std::move(phases), state_.produced)) {
    info.period = shortestPeriod(out.terms, *period);
    info.periodStep = steps_ - 1;
  }
}

Event Machine::emit(Network& network, Op op, Integer term, std::shared_ptr<const Interval> bound) {
  Event event{id, steps_++, op, std::move(term), std::move(bound), asked_, out.width};
  state_.apply(event);
  network.charge(state_.matrix.bits(), state_.fixedPoint);
  if (op == Op::Produce) network.charge(state_.convergents.bits());
  unreported_ = true;
  return event;
}

Interval Machine::enclosureOf(const Network& network, Side side) const {
  return side < inputs_.size() ? network[inputs_[side].node].out.enclosure() : Interval::point(Ratio());
}

}  // namespace cfscope
