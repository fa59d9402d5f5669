// The sources of the step pace: nodes that give terms or bounds, but have no matrix and take no steps.
#include "step/network.h"

#include "plan/sources.h"

namespace cfscope {
namespace {

void runOut(Network& network, Stream& out) {
  out.ranOut = network.someInputRanOut = true;
  out.served = kZeroScale;
}

/// A source that gives the terms or digits of a number, one at a time.
class TermsNode final : public Node {
 public:
  explicit TermsNode(const PlanNode& planned) : next_(planned.terms->open()) {
    out.base = planned.terms->base;
    out.givesTermsOnly = true;
    out.endless = planned.terms->endless;
    info.alone = planned.terms->alone;
    info.root = planned.terms->root;
  }

  Turn advance(Network& network, const Demand& demand) override {
    if (network.met(demand, out)) return Done{};
    const Fetch fetch = next_();
    if (fetch.kind == Fetch::Kind::Term) {
      out.addTerm(fetch.term);
      network.budget.count(workOfShortProduct(out.convergents.bits() / 4 + fetch.workBits));
    }
    // Busy means that the source is still computing its term. Refund the unit that the stepper charges for this call:
    // the work is charged when the term arrives. The number of Busy calls differs between builds, and must not affect
    // where a run ends.
    if (fetch.kind == Fetch::Kind::Busy) network.budget.count(-1);
    if (fetch.kind == Fetch::Kind::End) out.end();
    if (fetch.kind == Fetch::Kind::RanOut) runOut(network, out);
    if (!out.period) out.period = fetch.period;
    return Working{};
  }

 private:
  std::function<Fetch()> next_;
};

/// A source that gives a sequence of shrinking bounds on a number.
class BoundsNode final : public Node {
 public:
  explicit BoundsNode(const PlanNode& planned) : reader_(planned) {}

  Turn advance(Network& network, const Demand& demand) override {
    if (network.met(demand, out)) return Done{};
    if (reader_.read(!demand.itemsBefore)) {
      out.addBound(reader_.known());
    } else {
      runOut(network, out);
    }
    network.budget.count(workOfLongProduct(reader_.known().bits()));
    return Working{};
  }

 private:
  BoundReader reader_;
};

/// A source for a function, such as a cube root, whose argument may be zero. No machine can be chosen for it without
/// the argument's sign. But the function is continuous, so this node maps bounds on the argument to bounds on the
/// value.
class EnvelopeNode final : public Node {
 public:
  explicit EnvelopeNode(const PlanNode& planned) : planned_(planned) {}

  Turn advance(Network& network, const Demand& demand) override {
    if (network.met(demand, out)) return Done{};
    const NodeId argument = network.nodeFor(planned_.inputs[0]);
    info.consulted = {argument};
    const Scale goal = std::min<Scale>(demand.itemsBefore ? tighter(out.reach()) : demand.width, 0);
    const Scale wanted = (goal - 2 * kBit) * planned_.envelope->degree;
    if (network[argument].out.reach() > wanted) return Ask{argument, {wanted}};

    const Interval x = network[argument].out.enclosure();
    requireInDomain(planned_, x);
    network.budget.count(workOfLongProduct(x.bits()));
    out.addBound(planned_.envelope->map(x, goal));
    out.served = goal;
    return Working{};
  }

 private:
  const PlanNode& planned_;
};

}  // namespace

std::unique_ptr<Node> makeSourceNode(const PlanNode& planned) {
  switch (planned.kind) {
    case PlanNode::Kind::Terms: return std::make_unique<TermsNode>(planned);
    case PlanNode::Kind::Bounds: return std::make_unique<BoundsNode>(planned);
    case PlanNode::Kind::Envelope: return std::make_unique<EnvelopeNode>(planned);
    default: return nullptr;
  }
}

}  // namespace cfscope
