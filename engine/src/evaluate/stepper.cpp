// Drives the machines of the step pace, and decides how their run ends.
#include "cfscope/stepper.h"

#include "cfscope/format.h"
#include "evaluate/edge_check.h"
#include "evaluate/inquiry.h"
#include "functions/shared.h"
#include "plan/patience.h"
#include "step/machine.h"
#include "stride/interval_evaluator.h"

namespace cfscope {
namespace {

/// Recomputes the expression at the stride pace, at most once in a run, when the machines cannot rule out a division by
/// zero or an argument outside its domain. They treat two uses of one input as unrelated numbers, so the danger may not
/// be real. In 1/(1+bounds(-2,2)^2) they allow the square to be −1, while the stride pace knows that it is not
/// negative.
class StrideCheck {
 public:
  StrideCheck(const Expression& expression, const Options& options)
      : evaluator_(expression.plan(), options), edges_(expression, options) {
    job_.start(enclose());
  }

  /// Does one slice of work. Returns false once the check is done. Throws Error if the value is proven to be undefined.
  bool advance() {
    try {
      return job_.advance();
    } catch (const Error& error) {
      if (error.kind() == Error::Kind::Domain) throw;
      return false;
    }
  }

  /// A finite enclosure of the value if the check has found one, and otherwise the whole line.
  Interval value;
  const Caveats& caveats() const { return evaluator_.caveats(); }

 private:
  static constexpr int64_t kFirstBits = 192;
  static constexpr int64_t kMostBits = 1 << 14;

  Task<> enclose() {
    for (int64_t bits = kFirstBits; !value.finite() && bits < 4 * kMostBits; bits *= 4) {
      const Enclosure pass = co_await evaluator_.enclose(bits);
      co_await edges_.confirm(evaluator_.caveats().edges);
      value = shortened(pass.value);
    }
  }

  IntervalEvaluator evaluator_;
  EdgeCheck edges_;
  Job job_;
};

}  // namespace

/// The state of a run: the network of nodes, the stack of requests between them, and the checks that run beside them.
struct Stepper::Run {
  Run(Expression whole, const Options& options)
      : expression(std::move(whole)), network(expression.plan(), options), edges(expression, options) {}

  Expression expression;
  Network network;
  EdgeCheck edges;
  /// Proves that arguments which the run took to be inside a domain, such as √2·√2 − 2 under a square root, really are.
  /// The machines wait until it is done.
  Job confirming;
  /// The stack of unanswered requests. Each was made by the node of the entry before it, and the last is the one that
  /// runs.
  std::vector<Ask> waiting;
  /// For each entry of `waiting`, the budget that was left when the request was made.
  std::vector<int64_t> workLeft;
  /// The error, such as "this divisor may be zero", that stopped the machines. It is kept here while `check` recomputes
  /// the expression at the stride pace, to see whether the doubt is real.
  std::optional<Error> doubt;
  std::optional<StrideCheck> check;
  std::optional<Ending> ending;

  /// Returns whether recomputing at the stride pace gave a finite enclosure. If so, that check, and not the machines,
  /// says whether the value may be undefined.
  bool overruled() const { return check && check->value.finite(); }
  void end(const Ending& cause) { ending = caveats().qualified(cause, network[0].out.width); }

  const Caveats& caveats() {
    if (!overruled()) return network.caveats;
    network.caveats.assumptions = check->caveats().assumptions;
    network.caveats.mayBeUndefined = check->caveats().mayBeUndefined;
    return network.caveats;
  }

  /// Sends the top machine its next request, or ends the run if no more can be learnt. The top machine has no reader,
  /// so the stepper asks it for a width about four bits narrower each time. It asks for more bits at once while the
  /// tail is very wide, or is closing in on an integer.
  void askTop() {
    constexpr Scale kStride = 4 * kBit;
    constexpr Scale kHopeless = 48 * kBit;
    const Stream& out = network[0].out;
    const Scale shortfall = out.width - out.reach();
    if (out.ended) {
      end(Ending::of(Ending::Cause::Ended));
    } else if (willNotSettle(out.tail, network.options.patience)) {
      end(Ending::of(Ending::Cause::Unsettled));
    } else if (shortfall > kHopeless) {
      end(Ending::of(Ending::Cause::InputRanOut));
    } else if (network.lockstep()) {
      waiting.push_back({0, {kInfiniteScale, out.items}});
    } else if (out.width > kAnyFinite) {
      waiting.push_back({0, {kAnyFinite}});
    } else {
      const Scale extreme = out.tail.finite() ? std::abs(out.tail.width()) : out.tail.lo.scale();
      const Scale far = out.tail.isPoint() ? 0 : std::max<Scale>(extreme - 2 * kBit, 0) / 2;
      waiting.push_back({0, {out.reach() - kStride - far - shortfall}});
    }
  }

  /// Proves that the arguments which the run took to be inside their domains really are. If that fails, the run ends
  /// without trying another formula for the value, since any formula would read the same doubtful argument.
  Task<> confirmEdges() {
    const std::vector<Origin> met = std::exchange(network.caveats.edges, {});
    const std::optional<Error> error = co_await CatchError(edges.confirm(met));
    if (error) end(Ending::of(*error));
  }

  /// Does one slice of work. An unfinished check that the value is defined comes first. Otherwise the node that
  /// received the latest request works on it.
  std::optional<Event> move() {
    if (confirming.advance()) return std::nullopt;
    if (!network.caveats.edges.empty()) {
      confirming.start(confirmEdges());
      return std::nullopt;
    }
    if (!check && (doubt || network.caveats.mayBeUndefined)) check.emplace(expression, network.options);
    if (check && check->advance()) return std::nullopt;
    network.budget.count(1);
    if (doubt) {
      end(overruled() ? tooRough() : Ending::of(*doubt));
    } else if (network.budget.exhausted()) {
      end(starvation().value_or(Ending::of(Ending::Cause::Budget)));
    } else if (waiting.empty()) {
      askTop();
    } else {
      Turn turn = network[waiting.back().node].advance(network, waiting.back().demand);
      if (auto* event = std::get_if<Event>(&turn)) return std::move(*event);
      if (const auto* ask = std::get_if<Ask>(&turn)) waiting.push_back(*ask);
      if (std::holds_alternative<Done>(turn)) waiting.pop_back();
    }
    workLeft.resize(waiting.size(), network.budget.left());
    return std::nullopt;
  }

  /// In Gosper's schedule, returns an ending that names the starved machine: one that has waited for a single term
  /// through more than half of the budget. Returns nothing if there is none.
  std::optional<Ending> starvation() const {
    const auto labelAt = [&](size_t depth) { return elide(network[waiting[depth].node].info.label, 60); };
    size_t stuck = 0;
    while (stuck + 1 < waiting.size() && workLeft[stuck + 1] > kTurnsPerPercent * network.options.budget / 2 &&
           network[waiting[stuck].node].info.level == 0) {
      ++stuck;
    }
    const bool tower = !waiting.empty() && network[waiting[stuck].node].info.level > 0;
    if (!network.termsOnly() || (stuck == 0 && !tower)) return std::nullopt;
    const std::string why =
        tower ? labelAt(stuck) + " starved: each level of its tower waits for a term from the next."
              : labelAt(stuck - 1) + " starved: it waits for a term from " + labelAt(stuck) + ", which gives none.";
    return Ending{Ending::Cause::Starved, "The budget of work ran out. The machine for " + why};
  }

  Ending tooRough() const {
    return {Ending::Cause::InputRanOut,
            "An input is known too roughly for the machines to go on, since they treat two uses of it as unrelated "
            "numbers. The value is between " +
                abbreviate(check->value.lo) + " and " + abbreviate(check->value.hi) + "."};
  }

  /// Handles an error from a slice of work. Most errors end the run. After an Undecided error, such as "this divisor
  /// may be zero", the nearest waiting node that has another formula for its value switches to it. If none has, and an
  /// input is known only roughly, the error is kept in `doubt`, to be tested at the stride pace.
  void recoverFrom(const Error& error) {
    if (error.kind() == Error::Kind::Limit && !network[0].out.terms.empty()) return end(endingAtLimit(error));
    if (error.kind() != Error::Kind::Undecided) return end(Ending::of(error));
    for (size_t depth = waiting.size(); depth > 0; --depth) {
      if (network[waiting[depth - 1].node].fallBack(network)) return waiting.resize(depth);
    }
    if (!network.someInputRanOut) return end(Ending::of(error));
    doubt = error;
  }
};

Stepper::Stepper(const Expression& expression, const Options& options, Base output)
    : run_(std::make_unique<Run>(expression, options)) {
  Network& network = run_->network;
  Builder& builder = network.builder;
  PlanId top = network.plan.root;
  const PlanNode& root = network.plan[top];
  builder.origin = root.origin;
  if (output != kTerms) {
    top = builder.node(digitWriter(builder, builder.of(top), output));
  } else if (root.terms || root.bounds) {
    top = asMachine(builder, top);
  }
  NodeInfo& info = network[network.nodeFor(top)].info;
  info.formula = expression.formula();
  info.label = expression.reading();
}

Stepper::Stepper(Stepper&&) noexcept = default;
Stepper& Stepper::operator=(Stepper&&) noexcept = default;
Stepper::~Stepper() = default;

std::optional<Event> Stepper::advance() {
  if (run_->ending) return std::nullopt;
  try {
    auto event = run_->move();
    if (event && event->node == 0 && event->op == Op::End) run_->end(Ending::of(Ending::Cause::Ended));
    return event;
  } catch (const Error& error) {
    run_->recoverFrom(error);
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
const std::vector<std::string>& Stepper::assumptions() const { return run_->caveats().assumptions; }
bool Stepper::mayBeUndefined() const { return run_->caveats().mayBeUndefined.has_value(); }
size_t Stepper::requestDepth() const { return run_->waiting.size(); }
size_t Stepper::nodeCount() const { return run_->network.size(); }
const NodeInfo& Stepper::info(NodeId node) const { return run_->network[node].info; }
const Terms& Stepper::terms(NodeId node) const { return run_->network[node].out.terms; }

bool Stepper::mayHaveSteps(NodeId node) const {
  if (node < nodeCount()) return info(node).role != NodeInfo::Role::Source;
  // The node does not exist yet, and only a machine that has not started can create it. Search from the end, since such
  // a machine is most often the last node.
  for (NodeId other = nodeCount(); other-- > 0;) {
    if (info(other).role == NodeInfo::Role::Function) return true;
  }
  return false;
}

PendingRequest Stepper::request(size_t depth) const {
  const Ask& ask = run_->waiting.at(depth);
  return {ask.node, ask.demand.width < kAnyFinite ? ask.demand.width : kInfiniteScale};
}

const MachineState& Stepper::state(NodeId node) const {
  return dynamic_cast<const Machine&>(run_->network[node]).state();
}

Interval Stepper::enclosure() const {
  const Interval known = run_->network.negated ? -state(0).enclosure() : state(0).enclosure();
  return run_->doubt && run_->overruled() ? intersect(known, run_->check->value) : known;
}

void noteCaveats(Result& result, const Stepper& stepper) {
  noteCaveats(result, stepper.run_->caveats());
  for (NodeId node = 0; node < stepper.nodeCount(); ++node) {
    if (!stepper.info(node).outsidePaper.empty()) result.notes.push_back(stepper.info(node).outsidePaper);
  }
}

}  // namespace cfscope
