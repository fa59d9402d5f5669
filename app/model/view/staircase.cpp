#include "model/view/staircase.h"

#include "cfscope/utf8.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

constexpr size_t kTermsKept = 12;
constexpr size_t kStepsSearched = 4000;
constexpr size_t kTermDigits = 8;

Math chip(const std::string& letter, ColourRole colour) { return {Math::Kind::Chip, {}, {letter, colour, true}}; }

Math labelOf(const MachineRecord& machine, const Quantity& quantity) {
  constexpr size_t kLongestLabel = 9;
  const bool named =
      (machine.amongOthers && quantity.hasLetter) || decodeUtf8(quantity.value.text()).size() > kLongestLabel;
  return mathOf(named ? quantity.name : quantity.value);
}

/// Fills `stairs` with the first term of `all` and its last few. Each of the last few is tagged with the step that
/// ingested or produced it, which is found by searching backwards for events of the kind `op`.
void fillTerms(Staircase& stairs, const MachineRecord& machine, std::span<const Integer> all, Op op) {
  stairs.count = all.size();
  size_t step = machine.step + 1;
  for (size_t i = all.size(); i-- > 0;) {
    if (stairs.terms.size() == kTermsKept) i = 0;
    Math term(sized(all[i], kTermDigits), colourRoleOf(op), true);
    while (stairs.terms.size() < kTermsKept && !term.step && step > 0 && step + kStepsSearched > machine.step) {
      if (machine.event(--step).op == op) term.step = step;
    }
    stairs.terms.insert(stairs.terms.begin(), std::move(term));
  }
}

}  // namespace

Math Staircase::written(size_t levels) const {
  if (!given.empty()) return name + " = " + given[std::min(levels, given.size()) - 1];
  levels = std::clamp<size_t>(levels, 2, kTermsKept);
  const bool folds = count > levels;
  // A fraction with too many terms shows its first term, "⋯" and its latest terms. With room for only two of these,
  // drop the first term, because the latest is the one that has just changed.
  std::vector<std::pair<Math, size_t>> shown;
  if (folds && levels > 2) shown.emplace_back(terms[0], 0);
  if (folds) shown.emplace_back(Math("⋯", ColourRole::Muted), 0);
  for (size_t back = std::min(count, levels) - shown.size(); back > 0; --back) {
    shown.emplace_back(terms[terms.size() - back], count - back);
  }
  Math math = tail;
  const auto placed = [&](const Math& digit, size_t place) {
    const Math unit(std::to_string(base));
    if (place == 0) return digit;
    return fractionOf(digit, place == 1 ? unit : unit + Math(Math::Kind::Raised, {std::to_string(place)}));
  };
  if (base != kTerms && !math.empty()) math = placed(math, count);
  for (auto level = shown.rbegin(); level != shown.rend(); ++level) {
    const Math term = base == kTerms ? level->first : placed(level->first, level->second);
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

std::vector<Staircase> staircases(const MachineRecord& machine) {
  const MachineState state = machine.state();
  std::vector<Staircase> all;
  if (const auto& typed = machine.typedFraction) {
    all.emplace_back().name = labelOf(machine, typed->of);
    all.back().given = typed->levels;
  }
  for (Side side = 0; side < machine.inputs.size(); ++side) {
    const InputState& input = state.inputs[side];
    Staircase& stairs = all.emplace_back();
    stairs.name = labelOf(machine, machine.inputs[side]);
    stairs.base = input.base;
    fillTerms(stairs, machine, machine.log.ingested(side).first(input.ingested),
              side == kX ? Op::IngestX : Op::IngestY);
    if (input.ended) continue;
    stairs.tail = chip(letterOf(side), colourRoleOf(side));
    stairs.note = input.ingested == 0 ? "no term read yet" : "the tail not yet read";
  }
  Staircase& output = all.emplace_back();
  output.name = labelOf(machine, machine.output);
  output.base = state.base;
  fillTerms(output, machine, machine.produced(), Op::Produce);
  if (!state.ended) {
    output.tail = chip("z", ColourRole::Output);
    output.note = state.produced == 0 ? "no term written yet" : "the tail not yet written";
  }
  return all;
}

Math tailEquation(const MachineRecord& machine, size_t digits) {
  const MachineState state = machine.state();
  const Matrix& matrix = state.matrix;
  const bool nothingLeft =
      matrix.columns() == 2 && matrix.bottom(0) == 0 && matrix.bottom(1) == 0 && state.produced > 0;
  if (nothingLeft && !state.ended) return Math("z", ColourRole::Output, true) + " is infinite";
  return state.ended ? Math() : tailEquation(state.matrix, digits);
}

}  // namespace cfscope
