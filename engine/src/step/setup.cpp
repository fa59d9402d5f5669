#include "step/setup.h"

#include <algorithm>

#include "plan/primitive.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using Prepared = std::variant<Setup, Ask, Working>;

/// Looks at other nodes without reading from them, and lists them in `info` so that their work can be watched.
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

  /// Tightens by stages, since an early bound may already decide the matter.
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

/// "exp t = e · exp(t − 1)", with what its other letters stand for.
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

/// Where the paper's condition fails, or cannot be told from failing, the usual reduction serves and `info` says so.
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

Prepared reduceFunction(Network& network, PlanId& planned, NodeInfo& info) {
  // The step pace seldom gets further than this.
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

/// A typed series may converge slowly, and every level loses a little to rounding. So far down, one level
/// takes a growing run of terms where it can, and at last the tower is cut off.
constexpr int64_t kLastTerm = 1 << 14;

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
    // A faulty level is reported if the run comes to it.
    return;
  }
}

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
    // Such a tower only grows. This charge ends it at about a thousand levels, long before memory would.
    network.budget.count(kTurnsPerPercent / 10);
  } else {
    setup.start.prior = boundAt(level, first, rough);
    if (const auto& ends = tower.series.ends) info.priorEnds = [ends, first, rough] { return ends(first, rough); };
  }
  // The next level gets most of the width: any loss there is repeated at every level below.
  const int64_t nextLevelWeight = typed ? 255 : 15;
  if (typed) setup.room /= 4;
  if (setup.start.matrix.inputs() == 2) setup.inputs.emplace_back(level.inputs[0], 1);

  PlanNode next = level;
  ++next.n;
  next.weight = 1;
  next.label = Formula::symbol(tower.series.name, next.n);
  const bool cutOff = typed && end > kLastTerm;
  // A tower that has no bound even where it is cut off need not be built.
  if (cutOff || (typed && level.n == 1 && !setup.start.prior.finite() && argument.isPoint())) {
    const Interval last = boundAt(level, std::max(end, kLastTerm), rough);
    if (!last.finite()) throw CutOff{level.origin, kLastTerm}.error();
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
