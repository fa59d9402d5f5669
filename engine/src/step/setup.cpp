// Prepares each machine for its first step: replaces function calls by arithmetic and towers, and builds the levels of
// towers one at a time.
#include "step/setup.h"

#include <algorithm>

#include "plan/primitive.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using Prepared = std::variant<Setup, Ask, Working>;

/// Gives access to the enclosures of other nodes without ingesting from them. Each node that is examined is listed in
/// `info.consulted`, so that the interface can show its work.
class Streams final : public Progress {
 public:
  Streams(Network& network, NodeInfo& info) : network_(network), info_(info) {}

  Interval enclosureOf(PlanId planned) override {
    const auto& exact = network_.plan[planned].exact;
    return exact ? Interval::point(Ratio(*exact)) : stream(planned).enclosure();
  }

  bool narrowerThan(PlanId planned, Scale width) override {
    return network_.plan[planned].exact || stream(planned).reach() <= width;
  }

  /// Returns a request for a somewhat narrower enclosure of `refine.node`. It does not go straight to the final width,
  /// `refine.enough`, since the caller may be able to decide from a wider enclosure.
  Ask ask(const Refine& refine) {
    return {network_.nodeFor(refine.node), {std::max(tighter(stream(refine.node).reach()), refine.enough)}};
  }

 private:
  const Stream& stream(PlanId planned) {
    const NodeId node = network_.nodeFor(planned);
    if (std::find(info_.consulted.begin(), info_.consulted.end(), node) == info_.consulted.end()) {
      info_.consulted.push_back(node);
    }
    return network_[node].out;
  }

  Network& network_;
  NodeInfo& info_;
};

bool isMachine(PlanNode::Kind kind) {
  return kind == PlanNode::Kind::Constant || kind == PlanNode::Kind::Machine || kind == PlanNode::Kind::Level ||
         kind == PlanNode::Kind::FixedPoint;
}

MachineState startingAt(const Matrix& matrix) {
  MachineState start;
  start.matrix = matrix;
  start.inputs.resize(matrix.inputs());
  return start;
}

/// Returns the identity as text, such as "exp t = e · exp(t − 1)". A "where" clause may follow. It holds `levels`, a
/// description of a tower's levels, or if that is empty, the meaning of each letter besides t.
std::string textOf(const Identity& identity, const std::string& levels) {
  const Formula function = identity.function.lettered();
  const bool callOfT = function.kind() == Formula::Kind::Call && function.text() == function.name() + "(t)";
  std::string text = callOfT ? function.name() + " t" : function.text();
  text += (function.empty() ? "" : " = ") + identity.value.lettered().text();
  if (!levels.empty()) return text + ", where " + levels;
  for (size_t i = 1; i < identity.bindings.size(); ++i) {
    const Formula& letter = identity.bindings[i];
    text += (i == 1 ? ", where " : " and ") + letter.lettered().text() + " = " + letter.parts()[0].lettered().text();
  }
  return text;
}

void describeReduction(const Reduction& reduction, const Reduced& reduced, NodeInfo& info) {
  const PlanNode& node = reduction.function;
  const Formula& t = reduction.t.label;
  const bool equation = reduced.value.kind() != Formula::Kind::Phrase;
  info.identity = {equation ? node.function->of(t, node.n) : Formula(), reduced.value,
                   Formula(Formula::Kind::Phrase, {t, reduced.value}).letters(), reduced.reason};
  info.reduction = textOf(info.identity, reduced.levels);
}

/// Computes a function by applying the paper's series directly to the argument, if the paper has one for it. If the
/// argument is not shown to be in the range that the series needs, the function is computed as usual, and
/// `info.outsidePaper` says so.
Outcome bySeriesAlone(const Reduction& reduction, NodeInfo& info) {
  const Primitive& function = *reduction.function.function;
  if (function.inPaper == nullptr) return function.reduce(reduction);
  const PaperForm paper = function.inPaper();
  const Interval& x = reduction.bounds;
  if (const auto refine = reduction.refineTo(Reduction::kRough)) return *refine;
  if (x == Interval::point(paper.centre)) return function.reduce(reduction);
  const auto inside = [&](const Ratio& end) {
    return paper.where.loOpen ? paper.where.lo < end && end < paper.where.hi : paper.where.contains(end);
  };
  if (inside(x.lo) && inside(x.hi)) {
    return reduction.become(paper.series(reduction), "This is the paper's series alone, with no reduction");
  }
  if (x.hi > paper.where.lo && x.lo < paper.where.hi) {
    if (const auto refine = reduction.refineTo(reduction.patience)) return *refine;
  }
  info.outsidePaper = "The paper's series for " + std::string(function.name) + " needs " + paper.condition + ", so " +
                      function.of(reduction.t.label.expanded(), 0).cutTo(40).text() + " is computed as usual.";
  return function.reduce(reduction);
}

/// Replaces a function's node by the arithmetic and towers that compute it, or asks for a narrower argument first.
Prepared reduceFunction(Network& network, PlanId& planned, NodeInfo& info) {
  // The formula for the function is chosen to suit a result of this many bits. The step pace seldom needs more.
  constexpr int64_t kExpectedBits = 128;
  const PlanNode& node = network.plan[planned];
  Streams streams(network, info);
  const Reduction reduction(network.builder, node, streams, network.options.patience, kExpectedBits);
  const Interval& x = reduction.bounds;
  if (!x.finite()) return streams.ask({node.inputs[0], reduction.patience});
  if (!requireInDomain(node, x) && !node.function->reductionMeetsEdge) {
    if (const auto refine = reduction.refineTo(reduction.patience)) return streams.ask(*refine);
    if (!clipToDomain(node, x, network.options.patience, network.caveats)) throw doubtAtEdge(node, x);
  }
  const Outcome outcome = network.options.reduce ? node.function->reduce(reduction) : bySeriesAlone(reduction, info);
  if (const auto* refine = std::get_if<Refine>(&outcome)) return streams.ask(*refine);
  const auto& reduced = std::get<Reduced>(outcome);
  describeReduction(reduction, reduced, info);
  network.negated = network.negated || reduced.negated;
  planned = asMachine(network.builder, reduced.node);
  return Working{};
}

/// The tower of a series that the user typed is cut off after about this many summands. Such a series may converge
/// slowly, and every level loses a little precision to rounding.
constexpr int64_t kLastSummand = 1 << 14;

/// Returns the number of the first summand that a level holds. Normally level n holds summand n alone. With `inRuns`,
/// deep levels hold ever longer runs of summands, so that a slow series needs fewer levels.
int64_t firstTermOf(int64_t level, bool inRuns) {
  constexpr int64_t kSingleTerms = 64;
  constexpr int64_t kGrowth = 6;
  if (!inRuns || level <= kSingleTerms) return level;
  int64_t term = kSingleTerms;
  for (int64_t n = kSingleTerms; n < level; ++n) term += 1 + (term - kSingleTerms) / kGrowth;
  return term;
}

void describeTower(const Network& network, const PlanNode& level, NodeInfo& info) {
  constexpr int64_t kLevelsShown = 5;
  info.tower = level.label;
  if (!level.inputs.empty()) {
    info.towerArgument = Formula::letter("", 0, level.inputs[0], network.plan[level.inputs[0]].label);
  }
  try {
    for (int64_t n = 1; n <= kLevelsShown; ++n) info.firstLevels.push_back(level.tower->series.level(n));
  } catch (const Error&) {
    // Ignore this error: these matrices are only for display, and the run reports it if it reaches that level.
    return;
  }
}

/// Prepares one level of a tower and adds the next level to the plan, or asks for a narrower argument first.
Prepared setUpLevel(Network& network, PlanId planned, NodeInfo& info) {
  const PlanNode& level = network.plan[planned];
  const Tower& tower = *level.tower;
  const Scale patience = -network.options.patience * kBit;
  Streams streams(network, info);
  const Interval argument = level.inputs.empty() ? Interval::zero() : streams.enclosureOf(level.inputs[0]);
  const Interval rough = shortened(argument);
  if (!argument.finite() || !canStart(level, level.n, rough)) {
    if (level.inputs.empty() || streams.narrowerThan(level.inputs[0], patience)) throw level.origin.noBound();
    return streams.ask({level.inputs[0], patience});
  }

  const bool typed = tower.converges != nullptr && !network.termsOnly();
  const bool inRuns = typed && (level.inputs.empty() || network.plan[level.inputs[0]].exact);
  const int64_t first = firstTermOf(level.n, inRuns);
  const int64_t end = firstTermOf(level.n + 1, inRuns);
  const auto levels = [&](int64_t n) { return levelAt(level, n, argument); };
  Setup setup{startingAt(productOfLevels(levels, first, end, level.origin)), {}};
  if (network.termsOnly()) {
    // Gosper's schedule has no bounds, so a tower never gives a term, and only grows deeper. Charging this much for
    // each level makes the default budget run out at about a thousand levels, long before memory would.
    network.budget.count(kTurnsPerPercent / 10);
  } else {
    setup.start.prior = boundAt(level, first, rough);
    if (const auto& ends = tower.series.ends) info.priorEnds = [ends, first, rough] { return ends(first, rough); };
  }
  // A level divides the width allowed for its output between the argument (weight 1) and the next level. The next level
  // gets nearly all, because the argument takes a share again at every level below, and the losses multiply.
  const int64_t nextLevelWeight = typed ? 255 : 15;
  if (typed) setup.room /= 4;
  if (setup.start.matrix.inputs() == 2) setup.inputs.emplace_back(level.inputs[0], 1);

  PlanNode next = level;
  ++next.n;
  next.weight = 1;
  next.label = Formula::symbol(tower.series.name, next.n);
  const bool cutOff = typed && end > kLastSummand;
  // A typed series is cut off near summand kLastSummand, where an a-priori bound stands in for all deeper levels. If
  // that bound is infinite, the tower can never give a bound, so fail. Level 1 checks this early if its own is
  // infinite.
  if (cutOff || (typed && level.n == 1 && !setup.start.prior.finite() && argument.isPoint())) {
    const Interval last = boundAt(level, std::max(end, kLastSummand), rough);
    if (!last.finite()) throw CutOff{level.origin, kLastSummand}.error();
    if (cutOff) {
      network.caveats.slow = CutOff{level.origin, end - 1};
      next.kind = PlanNode::Kind::Bounds;
      next.bounds = std::make_shared<const BoundSource>(onlyBound(last));
    }
  }
  setup.inputs.emplace_back(network.plan.add(std::move(next), "below " + std::to_string(planned)), nextLevelWeight);

  info.level = level.n;
  info.series = tower.series.name;
  info.firstTerm = first;
  info.lastTerm = end - 1;
  if (level.n == 1) describeTower(network, level, info);
  if (tower.rule && !network.termsOnly()) {
    const std::string run = "This level holds terms " + std::to_string(first) + " to " + std::to_string(end - 1) + ". ";
    info.rule = (end - first > 1 ? run : "") + tower.rule(first, rough);
  }
  return setup;
}

}  // namespace

PlanId asMachine(Builder& builder, PlanId planned) {
  const PlanNode& node = builder.plan()[planned];
  if (isMachine(node.kind)) return planned;
  if (node.own) return *node.own;
  return builder.add({.kind = PlanNode::Kind::Machine, .inputs = {planned}, .origin = node.origin}, node.label)
      .inputs[0];
}

std::variant<Setup, Ask, Working> setUp(Network& network, PlanId& planned, NodeInfo& info) {
  const PlanNode& node = network.plan[planned];
  if (node.kind == PlanNode::Kind::Level) return setUpLevel(network, planned, info);
  if (node.kind == PlanNode::Kind::Function) return reduceFunction(network, planned, info);

  Setup setup{startingAt(node.matrix), {}};
  setup.start.base = node.base;
  setup.start.fixedPoint = node.kind == PlanNode::Kind::FixedPoint;
  if (node.kind == PlanNode::Kind::Constant) setup.start.inputs[0].ended = true;
  for (const PlanId input : node.inputs) setup.inputs.emplace_back(input, network.plan[input].weight);
  return setup;
}

}  // namespace cfscope
