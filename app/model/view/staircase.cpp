#include "model/view/staircase.h"

#include "cfscope/utf8.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

constexpr size_t kTermsKept = 12;
constexpr size_t kStepsSearched = 4000;
constexpr size_t kTermDigits = 8;

Math chip(const std::string& letter, Ink ink) { return {Math::Kind::Chip, {}, {letter, ink, true}}; }

Math labelOf(const Playback& run, NodeId node) {
  constexpr size_t kLongestLabel = 9;
  const Formula value = valueFormula(run.info(node).formula);
  const bool named = (isNetwork(run) && hasName(run, node)) || decodeUtf8(value.text()).size() > kLongestLabel;
  return mathOf(named ? symbolOf(run, node) : value);
}

/// Takes the first and the last few of `all`, and looks back for the steps that were `op`.
void fillTerms(Staircase& stairs, const Playback& run, std::span<const Integer> all, Op op) {
  stairs.count = all.size();
  size_t step = run.step() + 1;
  for (size_t i = all.size(); i-- > 0;) {
    if (stairs.terms.size() == kTermsKept) i = 0;
    Math term(sized(all[i], kTermDigits), inkOf(op), true);
    while (stairs.terms.size() < kTermsKept && !term.step && step > 0 && step + kStepsSearched > run.step()) {
      if (run.event(run.node(), --step).op == op) term.step = step;
    }
    stairs.terms.insert(stairs.terms.begin(), std::move(term));
  }
}

/// The first level of a tower, in which the level below stands in a denominator.
bool startsFraction(const NodeInfo& info) {
  if (info.firstLevels.empty()) return false;
  const Matrix& level = info.firstLevels[0];
  return level.top(0) == 0 && level.top(level.columns() - 2) == 0 && level.bottom(level.columns() - 2) != 0;
}

}  // namespace

Math Staircase::written(size_t storeys) const {
  if (!given.empty()) return name + " = " + given[std::min(storeys, given.size()) - 1];
  storeys = std::clamp<size_t>(storeys, 2, kTermsKept);
  const bool folds = count > storeys;
  // With room for only two storeys the first term gives way, since the latest is the one that has just changed.
  std::vector<std::pair<Math, size_t>> shown;
  if (folds && storeys > 2) shown.emplace_back(terms[0], 0);
  if (folds) shown.emplace_back(Math("⋯", Ink::Muted), 0);
  for (size_t back = std::min(count, storeys) - shown.size(); back > 0; --back) {
    shown.emplace_back(terms[terms.size() - back], count - back);
  }
  Math math = tail;
  const auto placed = [&](const Math& digit, size_t place) {
    const Math unit(std::to_string(base));
    if (place == 0) return digit;
    return fractionOf(digit, place == 1 ? unit : unit + Math(Math::Kind::Raised, {std::to_string(place)}));
  };
  if (base != kTerms && !math.empty()) math = placed(math, count);
  for (auto storey = shown.rbegin(); storey != shown.rend(); ++storey) {
    const Math term = base == kTerms ? storey->first : placed(storey->first, storey->second);
    if (math.empty()) {
      math = term;
      continue;
    }
    if (base == kTerms && math.kind == Math::Kind::Row) math = grouped(std::move(math));
    if (base == kTerms) math = fractionOf("1", std::move(math));
    math = term + " + " + std::move(math);
  }
  return name + " = " + std::move(math);
}

std::vector<Staircase> staircases(const Playback& run) {
  const NodeInfo& info = run.info(run.node());
  const MachineState state = run.stateAt(run.node(), run.step());
  std::vector<Staircase> all;
  for (const NodeId node : {run.node(), info.inputs.empty() ? run.node() : info.inputs.back()}) {
    if (!all.empty() || !run.stepAt(node) || !startsFraction(run.info(node))) continue;
    Staircase& typed = all.emplace_back();
    typed.name = labelOf(run, node);
    const SeriesMath series(run, node, Letters::WrittenOut);
    for (size_t levels = 1; levels <= series.size(); ++levels) typed.given.push_back(series.nested(levels));
  }
  for (Side side = 0; side < info.inputs.size(); ++side) {
    const InputState& input = state.inputs[side];
    Staircase& stairs = all.emplace_back();
    stairs.name = labelOf(run, info.inputs[side]);
    stairs.base = input.base;
    fillTerms(stairs, run, std::span(run.engine().terms(info.inputs[side])).first(input.ingested),
              side == kX ? Op::IngestX : Op::IngestY);
    if (input.ended) continue;
    stairs.tail = chip(letterOf(side), inkOf(side));
    stairs.note = input.ingested == 0 ? "no term read yet" : "the tail not yet read";
  }
  Staircase& output = all.emplace_back();
  output.name = labelOf(run, run.node());
  output.base = state.base;
  fillTerms(output, run, std::span(run.engine().terms(run.node())).first(state.produced), Op::Produce);
  if (!state.ended) {
    output.tail = chip("z", Ink::Output);
    output.note = state.produced == 0 ? "no term written yet" : "the tail not yet written";
  }
  return all;
}

Math tailEquation(const Playback& run, size_t digits) {
  const MachineState state = run.stateAt(run.node(), run.step());
  const Matrix& matrix = state.matrix;
  const bool nothingLeft =
      matrix.columns() == 2 && matrix.bottom(0) == 0 && matrix.bottom(1) == 0 && state.produced > 0;
  if (nothingLeft && !state.ended) return Math("z", Ink::Output, true) + " is infinite";
  return state.ended ? Math() : tailEquation(state.matrix, digits);
}

}  // namespace cfscope
