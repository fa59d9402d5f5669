#include "model/view/map_view.h"

#include <algorithm>

#include "model/text/numbers.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

/// Returns a list of terms or digits for a box. A long list keeps only the first and the last `latest` of them.
std::string termsText(std::span<const Integer> terms, size_t latest, Base base, bool goesOn) {
  std::string text = base == kTerms ? "[" : "digits ";
  for (size_t i = 0; i < terms.size(); ++i) {
    const bool skip = i == 1 && terms.size() > latest + 2;
    if (i > 0) text += i == 1 ? "; " : ", ";
    if (skip) i = terms.size() - latest;
    text += (skip ? "…, " : "") + sized(terms[i], 7);
  }
  if (goesOn) text += terms.size() == 1 ? "; …" : ", …";
  return text + (base == kTerms ? "]" : "");
}

/// Returns texts for a box's value, from longest to shortest. They give the digits that both ends of the bound share,
/// or the two ends if no useful digits are shared yet.
std::vector<RichText> valueTexts(const Interval& value) {
  if (!value.finite()) return {"no bound yet", "unknown"};
  std::vector<RichText> texts;
  for (const size_t places : {12, 9, 7, 5, 3}) {
    const std::string settled = value.magnitude() < 30 * kBit ? settledDigits(value, places).text : "";
    const bool telling =
        settled.find('.') != std::string::npos && settled.find_first_of("123456789") != std::string::npos;
    if (telling && !value.isPoint()) texts.emplace_back(withTrueMinus(settled) + "…");
  }
  if (texts.empty()) texts.emplace_back(fromTo(value, value.isPoint() ? 11 : 0));
  if (const auto near = roughly(value)) {
    texts.emplace_back(*near);
  } else {
    const auto [lo, hi] = roughEndsOf(value);
    texts.insert(texts.end(), {lo + " to " + hi, "still wide"});
  }
  return texts;
}

void describeSource(MapBox& box, const RunLog& run, NodeId node, NodeId reader) {
  const std::vector<NodeId>& inputs = run.info(reader).inputs;
  const auto side = static_cast<Side>(std::find(inputs.begin(), inputs.end(), node) - inputs.begin());
  const auto step = run.stepAt(reader);
  const InputState input = step && side < inputs.size() ? run.stateAt(reader, *step).inputs[side] : InputState();
  const auto terms = run.termsRead(node);
  box.started = true;
  box.notes = input.tail.finite() ? valueTexts(input.tail) : std::vector<RichText>{"not read yet"};
  // The reader does not have this source as an input. It only estimated the source's value while setting itself up,
  // which takes no steps that could be shown.
  if (side == inputs.size()) box.notes = {"only looked at", "looked at"};
  if (terms.empty()) return;
  box.notes.clear();
  for (const size_t latest : {4, 3, 2, 1}) box.notes.emplace_back(termsText(terms, latest, input.base, !input.ended));
  box.notes.emplace_back(countOf(terms.size(), unitOf(input.base)));
}

/// Returns how many machines of `path` lie below the point at which it parts from `column`. Both are lists of machines
/// that lead down from the top one.
ptrdiff_t stepsAside(const std::vector<NodeId>& path, const std::vector<NodeId>& column) {
  return path.end() - std::mismatch(path.begin(), path.end(), column.begin(), column.end()).first;
}

/// Returns the step whose range the Map draws as "before", to show how the machine's range has just narrowed. If `step`
/// reads an input, that is the previous step. Otherwise it is the last earlier step that passed on a bound, at most
/// kLongestRound back.
size_t roundStart(const RunLog& run, NodeId node, size_t step) {
  constexpr size_t kLongestRound = 24;
  size_t start = step - std::min<size_t>(step, 1);
  if (sideOf(run.event(node, step).op)) return start;
  while (start > 0 && step - start < kLongestRound && run.event(node, start).op != Op::Narrow) --start;
  return start;
}

}  // namespace

Interval valueAt(const RunLog& run, NodeId node, size_t step) {
  const MachineState state = run.stateAt(node, step);
  return state.valueOf(roundedForDisplay(state.roughRange()));
}

MapView::MapView(const RunLog& shown, const OpenChains& open, bool following)
    : run(shown), wiring(shown, open, shown.node()), atWork(shown.node()) {
  if (run.started()) findTraffic(following);
  fillColumn(chooseTower());
  for (const NodeId node : wiring.pathTo(towerAt ? column[*towerAt] : atWork)) {
    // Look for an identity to show, such as exp t = e·exp(t − 1). Skip a machine that has not started: the letters in
    // its identity get their names only when it starts.
    if (run.stepCount(node) > 0 && !run.info(node).identity.empty()) reduced = node;
  }
}

void MapView::findTraffic(bool following) {
  const Moment moment = following ? run.moment() : Moment{run.timeOf(run.node(), run.step()), 0};
  const LoggedRequest& innermost = run.request(run.requestAt(moment));
  std::optional<NodeId> lowest;
  for (const LoggedRequest* request = &innermost; request->parent; request = &run.request(*request->parent)) {
    waiting[request->node] = {run.request(*request->parent).node, request->width};
    if (!lowest && wiring.shows(request->node)) lowest = request->node;
  }
  atWork = lowest.value_or(0);
  if (atWork != innermost.node) return;

  const Event& event = run.eventAt(moment.time);
  const std::vector<NodeId>& inputs = run.info(atWork).inputs;
  const bool term = isIngest(event.op) || event.op == Op::Produce;
  if (const auto side = sideOf(event.op); side && moment.requests == 0) {
    if (*side < inputs.size()) traffic = {inputs[*side], atWork, false, term ? sized(event.term, 6) : ""};
  } else if (atWork != 0) {
    const bool down = moment.requests > 0 || event.op == Op::Start;
    traffic = {atWork, waiting[atWork].first, down, term && !down ? sized(event.term, 6) : ""};
  }
}

/// Chooses the one tower that the Map shows level by level, and returns its level 1. First choice is the nearest tower
/// on the path up from the active machine, then the tower that worked most recently, then the one nearest the top.
std::optional<NodeId> MapView::chooseTower() const {
  constexpr size_t kEventsRemembered = 2000;
  const auto towerOf = [&](NodeId node) {
    const bool level = run.names().isLevel(node) && wiring.shows(node);
    return level ? std::optional(run.names().towerOf(node).first) : std::nullopt;
  };
  const std::vector<NodeId> path = wiring.pathTo(atWork);
  for (auto node = path.rbegin(); node != path.rend(); ++node) {
    if (const auto tower = towerOf(*node)) return tower;
  }
  for (size_t back = 0; run.started() && back <= std::min(run.time(), kEventsRemembered); ++back) {
    if (const auto tower = towerOf(run.eventAt(run.time() - back).node)) return tower;
  }
  for (const NodeId node : wiring.nodes()) {
    if (const auto tower = towerOf(node)) return tower;
  }
  return std::nullopt;
}

void MapView::fillColumn(std::optional<NodeId> tower) {
  constexpr ptrdiff_t kFarthestAside = 4;
  const std::vector<NodeId> toWork = wiring.pathTo(atWork);
  if (tower) {
    column = wiring.pathTo(*tower);
    towerAt = column.size() - 1;
    for (size_t level = depthOf(*tower); level > 1; --level) column.push_back(run.info(column.back()).inputs.back());
    if (stepsAside(toWork, column) <= kFarthestAside || run.names().isLevel(atWork)) return;
    towerAt.reset();
  }
  // No tower is shown level by level. Fill the Map's main column by following each machine's first input down from the
  // top, so that it stays the same from step to step. If that leaves the active machine far off, go through it instead.
  column = followedDown({0});
  if (stepsAside(toWork, column) > kFarthestAside) column = followedDown(toWork);
}

std::vector<NodeId> MapView::followedDown(std::vector<NodeId> path) const {
  const auto leadsOn = [&](NodeId input) {
    return run.stepCount(input) > 0 && !run.names().isLevel(input) && wiring.readerOf(input) == path.back();
  };
  for (;;) {
    const std::vector<NodeId>& inputs = wiring.inputsOf(path.back());
    const auto next = std::find_if(inputs.begin(), inputs.end(), leadsOn);
    if (next == inputs.end()) return path;
    path.push_back(*next);
  }
}

size_t MapView::depthOf(NodeId first) const {
  size_t depth = 0;
  for (NodeId level = first; run.stepAt(level); level = run.info(level).inputs.back()) {
    ++depth;
    if (run.info(level).level == 0 || run.info(level).inputs.empty()) break;
  }
  return depth;
}

const MapBox& MapView::box(NodeId node) const {
  constexpr size_t kLongestValue = 40;
  const auto [entry, fresh] = boxes_.try_emplace(node);
  MapBox& box = entry->second;
  if (!fresh) return box;
  const NodeInfo& info = run.info(node);
  box.colour = colourRoleOf(run, node);
  const Formula value = valueFormula(info.formula, kLongestValue);
  box.valueTitle =
      hasName(run, node) ? equation(symbolOf(run, node), value) : mathOf(tinted(value, box.colour), Fractions::Inline);
  if (run.names().isLevel(node) && info.level != 1) box.valueTitle = mathOf(symbolOf(run, node));
  box.title = box.shortTitle = box.valueTitle;
  box.notes = {"not started"};
  if (info.role == NodeInfo::Role::Source) describeSource(box, run, node, node == 0 ? 0 : wiring.readerOf(node));
  if (run.stepCount(node) > 0) {
    if (info.level > 0) box.shortTitle = definitionOf(run, node, Letters::WrittenOut);
    if (!wiring.folded(node)) box.title = definitionOf(run, node);
  }
  if (const auto step = run.stepAt(node)) {
    box.started = true;
    box.prior = info.start.prior;
    box.value = valueAt(run, node, *step);
    box.before = node == atWork ? valueAt(run, node, roundStart(run, node, *step)) : box.value;
    box.notes = valueTexts(box.value);
    if (info.level > 0 && *step <= 1 && box.value.finite()) {
      box.notes = {fromTo(box.value, 0), "a priori only", "a priori"};
    }
    if (run.termsOnly() && node != atWork && (node == 0 || waiting.count(node) != 0)) {
      box.notes = {"waits for a term", "waits"};
    }
    if (withholdsValues) box.notes = {"?"};
    box.width = box.value.finite() ? widthText(box.value) : "";
  }
  box.spoken = box.title.unstyled() + (box.prior.finite() ? ", a priori " + fromTo(box.prior) : "") + ", " +
               (box.value.finite() && !withholdsValues ? "now " + fromTo(box.value) : box.notes[0].unstyled());
  if (waiting.count(node) != 0 && waiting.at(node).second != kInfiniteScale) {
    box.spoken += ", asked by " + nameOf(run, waiting.at(node).first) + " for " + widthText(waiting.at(node).second);
  }
  return box;
}

}  // namespace cfscope
