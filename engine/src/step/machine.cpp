// The loop of one machine: read the inputs, test the range, and produce a term or pass on a bound.
#include "step/machine.h"

#include "cfscope/verdict.h"
#include "plan/patience.h"
#include "plan/primitive.h"

namespace cfscope {

Turn Machine::advance(Network& network, const Demand& demand) {
  asked_ = demand.width < kAnyFinite ? demand.width : kInfiniteScale;
  if (phase_ == Phase::Start) return start(network);
  if (phase_ == Phase::Read) {
    for (const Side side : {kX, kY}) {
      if (auto turn = read(network, side)) return std::move(*turn);
    }
    phase_ = Phase::Decide;
  }
  if (phase_ == Phase::Decide) {
    // A square root, or a machine that writes digits, can go on producing for ever after its inputs have ended. So a
    // machine with no input left stops as soon as it has given what its reader asked for. The top one has no reader.
    const bool canPause = id != 0 && !policy_.live(kX) && !policy_.live(kY) && state_.produced > 0 && !state_.fedBack();
    if (canPause && network.met(demand, out)) return Done{};
    if (auto turn = decide(network)) return std::move(*turn);
    phase_ = Phase::Rest;
    out.served = std::min(out.served, policy_.goalBeyondInputs());
  }
  if (network.met(demand, out)) return Done{};
  policy_.planRound(network, demand.width, network.plan[planned_].origin);
  phase_ = Phase::Read;
  return Working{};
}

Turn Machine::start(Network& network) {
  auto prepared = setUp(network, planned_, info);
  if (const auto* ask = std::get_if<Ask>(&prepared)) return *ask;
  if (std::holds_alternative<Working>(prepared)) return Working{};

  const Setup& setup = std::get<Setup>(prepared);
  state_ = setup.start;
  for (const auto& input : setup.inputs) {
    const NodeId node = network.nodeFor(input.first);
    state_.inputs[info.inputs.size()].base = network[node].out.base;
    state_.inputs[info.inputs.size()].endless = network[node].out.endless;
    info.inputs.push_back(node);
  }
  policy_.start(setup);
  info.start = state_;
  info.role = info.level > 0 ? NodeInfo::Role::Level : NodeInfo::Role::Machine;
  out.base = state_.base;
  info.passesBounds =
      !network.termsOnly() &&
      (id != 0 || info.inputs.size() > 1 || (info.inputs.size() == 1 && !network[info.inputs[0]].out.givesTermsOnly));
  phase_ = Phase::Decide;
  Event start = emit(network, Op::Start);
  unreported_ = !state_.prior.wholeLine();
  return start;
}

bool Machine::fallBack(Network& network) {
  const auto fallback = network.plan.fallbacks.find(planned_);
  if (fallback == network.plan.fallbacks.end() || network.plan[fallback->second].function->reduce == nullptr) {
    return false;
  }
  planned_ = fallback->second;
  return true;
}

std::optional<Turn> Machine::read(Network& network, Side side) {
  if (!policy_.wants(side)) return std::nullopt;
  const Stream& stream = network[info.inputs[side]].out;
  const size_t cursor = state_.inputs[side].ingested;
  const bool hasTerm = cursor < stream.terms.size();
  const bool hasBound = stream.bound && boundRead_.at(side) != stream.items;
  if (const auto demand = policy_.request(side, stream, hasTerm || hasBound)) return Ask{info.inputs[side], *demand};

  policy_.took(side, hasTerm ? stream.widthAfter[cursor] : stream.width);
  if (hasTerm) return emit(network, side == kX ? Op::IngestX : Op::IngestY, stream.terms[cursor]);
  if (stream.ended) return emit(network, side == kX ? Op::EndX : Op::EndY);
  if (!hasBound) return std::nullopt;
  boundRead_.at(side) = stream.items;
  return emit(network, side == kX ? Op::BoundX : Op::BoundY, 0, stream.bound);
}

std::optional<Turn> Machine::decide(Network& network) {
  if (state_.ended) return std::nullopt;
  const Origin& origin = network.plan[planned_].origin;
  const Verdict verdict = verdictOn(state_);
  const Interval& range = verdict.ofMatrix;
  // Finding the range before the first term always takes exact products of long numbers, so charge the budget for them.
  if (state_.produced == 0) network.budget.count(workOfLongProduct(range.bits()));
  if (state_.produced == 0 && beyondLimit(range)) throw origin.beyond();
  if (range.bits() > 8 * kMaxBits) throw origin.tooLong();

  if (verdict.kind == Verdict::Kind::NothingLeft) {
    out.end();
    return emit(network, Op::End);
  }
  if (verdict.term && verdict.byMatrix) return produce(network, *verdict.term);
  const bool inputsKnown = !state_.tailOf(kX).wholeLine() && !state_.tailOf(kY).wholeLine();
  if (range.wholeLine() && inputsKnown && allPoles(state_.corners())) throw origin.divisionByZero();

  if (reason_ == Reason::SameRound) reason_ = Reason::NoTerm;
  // In Gosper's schedule machines pass on no bounds. The top machine still records its bound, since no machine reads it
  // and the stepper needs it to see how far the run has come.
  if (!unreported_ || (network.termsOnly() && id != 0)) return std::nullopt;
  out.addBound(verdict.range());
  std::optional<Turn> narrow;
  if (info.passesBounds) narrow = emit(network, Op::Narrow, 0, out.bound);
  unreported_ = false;
  return narrow;
}

Event Machine::produce(Network& network, const Integer& term) {
  // A square root's last input is its own output, so it ingests each term before it produces that term.
  if (state_.fixedPoint && !state_.fedBack()) {
    reason_ = Reason::OwnTerm;
    return emit(network, state_.inputs.size() == 1 ? Op::IngestX : Op::IngestY, term);
  }
  out.addTerm(term);
  Event event = emit(network, Op::Produce, term);
  periods_.visit(network, *this, state_, event.step);
  return event;
}

Event Machine::emit(Network& network, Op op, Integer term, std::shared_ptr<const Interval> bound) {
  Event event{id, steps_++, op, std::move(term), std::move(bound), asked_, out.width, reason_};
  if (op == Op::Narrow && event.step == 1) event.reason = Reason::APriori;
  if (sideOf(op)) reason_ = Reason::SameRound;
  if (op == Op::Produce) reason_ = Reason::AfterTerm;
  state_.apply(event);
  const int64_t bits = state_.matrix.bits();
  network.budget.count(state_.fixedPoint ? workOfLongProduct(bits) : workOfShortProduct(bits));
  if (op == Op::Produce) network.budget.count(workOfShortProduct(state_.convergents.bits()));
  unreported_ = true;
  return event;
}

}  // namespace cfscope
