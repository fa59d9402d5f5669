#include "cfscope/stepper.h"

#include "plan/patience.h"
#include "step/blueprint.h"
#include "step/machine.h"

namespace cfscope {

struct Stepper::Run {
  Run(const Plan& plan, const Options& options) : network(plan, options) {}

  Network network;
  /// Who waits for whom: each entry was asked by the one before.
  std::vector<Ask> waiting;
  std::optional<Ending> ending;

  /// The top machine has no reader, so its goal moves a few bits at a time: further while its tail is
  /// very wide, or is closing in on an integer.
  void askTop() {
    constexpr Scale kStride = 4 * kBit;
    constexpr Scale kHopeless = 48 * kBit;
    const Stream& out = network[0].out;
    const Scale shortfall = out.width - out.reach();
    if (out.ended) {
      ending = Ending::of(Ending::Cause::Ended);
    } else if (willNotSettle(out.tail, network.options.patience)) {
      ending = Ending::of(Ending::Cause::Unsettled);
    } else if (shortfall > kHopeless) {
      ending = Ending::of(Ending::Cause::InputRanOut);
    } else if (network.lockstep()) {
      waiting.push_back({0, {kInfiniteScale, out.items}});
    } else if (out.width > kAnyFinite) {
      waiting.push_back({0, {kAnyFinite, std::nullopt}});
    } else {
      const Scale extreme = out.tail.finite() ? std::abs(out.tail.width()) : out.tail.lo.scale();
      const Scale far = out.tail.isPoint() ? 0 : std::max<Scale>(extreme - 2 * kBit, 0) / 2;
      waiting.push_back({0, {out.reach() - kStride - far - shortfall, std::nullopt}});
    }
  }

  std::optional<Event> move() {
    constexpr int64_t kWorkPerPercent = 80'000;
    if (++network.work > kWorkPerPercent * network.options.budget) {
      ending = Ending::of(Ending::Cause::Budget);
    } else if (waiting.empty()) {
      askTop();
    } else {
      Turn turn = network[waiting.back().node].advance(network, waiting.back().demand);
      if (auto* event = std::get_if<Event>(&turn)) return std::move(*event);
      if (const auto* ask = std::get_if<Ask>(&turn)) waiting.push_back(*ask);
      if (std::holds_alternative<Done>(turn)) waiting.pop_back();
    }
    return std::nullopt;
  }
};

Stepper::Stepper(const Expression& expression, const Options& options, Base output)
    : run_(std::make_unique<Run>(expression.plan(), options)) {
  Network& network = run_->network;
  Builder& builder = network.builder;
  PlanId top = network.plan.root;
  const PlanNode& root = network.plan[top];
  builder.origin = root.origin;
  if (output != kTerms) {
    top = builder.node(builder.apply(PlanNode::Kind::WriteDigits, builder.of(top), root.label, output));
  } else if (root.terms || root.bounds) {
    top = asMachine(builder, top);
  }
  network[network.nodeFor(top)].info.label = expression.reading();
}

Stepper::Stepper(Stepper&&) noexcept = default;
Stepper& Stepper::operator=(Stepper&&) noexcept = default;
Stepper::~Stepper() = default;

std::optional<Event> Stepper::advance() {
  if (run_->ending) return std::nullopt;
  try {
    auto event = run_->move();
    if (event && event->node == 0 && event->op == Op::End) run_->ending = Ending::of(Ending::Cause::Ended);
    return event;
  } catch (const Error& error) {
    run_->ending = Ending::of(error);
    return std::nullopt;
  }
}

std::optional<Event> Stepper::next() {
  while (!run_->ending) {
    if (auto event = advance()) return event;
  }
  return std::nullopt;
}

const std::optional<Ending>& Stepper::ending() const { return run_->ending; }
const std::vector<std::string>& Stepper::assumptions() const { return run_->network.assumptions; }
size_t Stepper::nodeCount() const { return run_->network.size(); }
const NodeInfo& Stepper::info(NodeId node) const { return run_->network[node].info; }
const Terms& Stepper::terms(NodeId node) const { return run_->network[node].out.terms; }

const MachineState& Stepper::state(NodeId node) const {
  return dynamic_cast<const Machine&>(run_->network[node]).state();
}

Interval Stepper::enclosure() const { return run_->network.negated ? -state(0).enclosure() : state(0).enclosure(); }

}  // namespace cfscope
