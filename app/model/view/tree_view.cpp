#include "model/view/tree_view.h"

#include <algorithm>

#include "model/text/numbers.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

using Role = NodeInfo::Role;

std::string widthText(Scale width) {
  return width == kZeroScale ? "0" : scientific(Ratio(1), Rounding::Nearest, true, static_cast<double>(width) / kBit);
}

std::string spanText(const Interval& value, size_t places) {
  return decimal(value.lo, places, false) + " to " + decimal(value.hi, places, true);
}

std::string termsText(std::span<const Integer> terms, Base base, bool goesOn) {
  constexpr size_t kLatest = 5;
  std::string text = base == kTerms ? "[" : "digits ";
  for (size_t i = 0; i < terms.size(); ++i) {
    const bool skip = i == 1 && terms.size() > kLatest + 1;
    if (i > 0) text += i == 1 ? "; " : ", ";
    if (skip) i = terms.size() - kLatest + 1;
    text += (skip ? "…, " : "") + abbreviate(terms[i], 7);
  }
  return text + (!goesOn ? "" : terms.size() == 1 ? "; …" : ", …") + (base == kTerms ? "]" : "");
}

RichText describeSource(const Playback& run, const TreeRow& row) {
  const auto step = row.reader ? run.stepAt(*row.reader) : std::nullopt;
  if (!step || !row.side) return "not read yet";
  const InputState input = run.stateAt(*row.reader, *step).inputs[*row.side];
  if (input.ingested > 0) {
    return termsText(std::span(run.engine().terms(row.node)).first(input.ingested), input.base, !input.ended);
  }
  return input.tail.finite() ? legible(input.tail.lo, 9) + " to " + legible(input.tail.hi, 9) : "not read yet";
}

std::vector<RichText> describeLevel(const Playback& run, NodeId node, size_t step) {
  const Event& event = run.event(node, step);
  const MachineState state = run.stateAt(node, step);
  const Interval value = state.valueOf(affordable(state.roughRange()));
  const std::string settled = event.width < -12 * kBit ? settledDigits(value, 12).text : "";
  const bool answered = event.width <= event.asked;
  RichText traffic = event.asked == kInfiniteScale
                         ? RichText()
                         : RichText("↓ " + widthText(event.asked) + "   ", Ink::Text, !answered);
  if (event.width != kInfiniteScale) traffic += RichText("↑ " + widthText(event.width), Ink::Bound, answered);
  return {"a priori " + spanText(run.info(node).start.prior, 3),
          "now " + RichText(settled.size() > 3 ? settled + "…" : spanText(value, 4), Ink::Bound, false), traffic};
}

}  // namespace

std::vector<TreeRow> treeRows(const Playback& run) {
  std::vector<TreeRow> rows;
  std::vector<bool> listed(run.engine().nodeCount());
  std::vector<TreeRow> waiting(1);
  while (!waiting.empty()) {
    TreeRow row = waiting.back();
    waiting.pop_back();
    const NodeInfo& info = run.info(row.node);
    const bool again = listed[row.node];
    // A level appears when it is first needed, and its tower's argument under level 1 alone.
    const bool belowLevel =
        row.reader && run.info(*row.reader).level > 0 && row.node == run.info(*row.reader).inputs.back();
    if (belowLevel && !run.stepAt(row.node)) continue;
    if (!row.side && row.reader && (again || info.plain)) continue;
    row.isLevel = info.level > 0 && run.stepAt(row.node);
    rows.push_back(row);
    listed[row.node] = true;
    if (again) continue;

    for (auto node = info.consulted.rbegin(); node != info.consulted.rend() && info.level <= 1; ++node) {
      waiting.push_back({*node, row.depth + 1, row.node, std::nullopt});
    }
    for (Side side = info.inputs.size(); side-- > 0;) {
      const bool next = info.level > 0 && side + 1 == info.inputs.size();
      if (next || info.level <= 1) waiting.push_back({info.inputs[side], row.depth + (next ? 0 : 1), row.node, side});
    }
  }
  return rows;
}

TreeRowText describeRow(const Playback& run, const TreeRow& row) {
  const NodeInfo& info = run.info(row.node);
  const auto step = run.stepAt(row.node);
  const std::string letter = row.side ? letterOf(*row.side) + " = " : "";
  const Ink ink = row.side ? inkOf(*row.side) : row.reader ? Ink::Text : Ink::Output;
  const RichText name(letter + info.label, ink);
  if (info.role == Role::Source) return {name, {describeSource(run, row)}};
  if (!step) return {name, {"not started"}};

  const RichText machine = withInputInks(formula(info.start.matrix, 7));
  if (row.isLevel) {
    // With the argument built in, x is the level below.
    const std::string below = info.series + subscript(info.level + 1);
    return {RichText(info.series + subscript(info.level) + " = ", ink) + machine +
                (info.inputs.size() == 1 ? ",  " + RichText("x", Ink::X) + " = " + below : RichText()),
            describeLevel(run, row.node, *step)};
  }
  const size_t count = run.produceSteps(row.node).size();
  const std::string unit = unitOf(info.start.base);
  const std::string out = count == 0 ? "no " + unit + " yet" : countOf(count, unit) + " out";
  if (!row.reader) return {RichText(info.start.fixedPoint ? info.label : machine.plain(), ink), {out}};
  return {name, {(info.start.fixedPoint ? "fixed point" : machine) + ",  " + out}};
}

TowerProfile towerProfile(const Playback& run, const std::vector<TreeRow>& rows) {
  const auto bitsOf = [](Scale width) {
    return width == kZeroScale ? 0.F : std::max(-static_cast<float>(width) / kBit, 0.F);
  };
  TowerProfile chosen;
  for (const TreeRow& row : rows) {
    if (!row.isLevel || run.info(row.node).level != 1) continue;
    TowerProfile tower;
    bool selected = false;
    for (NodeId node = row.node; run.stepAt(node); node = run.info(node).inputs.back()) {
      const Event& event = run.event(node, run.stepAt(node).value_or(0));
      tower.levels.push_back({node, bitsOf(event.asked), bitsOf(event.width)});
      tower.most = std::max({tower.most, bitsOf(event.asked), bitsOf(event.width)});
      selected = selected || node == run.node();
    }
    if (selected) return tower;
    if (chosen.levels.empty()) chosen = std::move(tower);
  }
  return chosen;
}

}  // namespace cfscope
