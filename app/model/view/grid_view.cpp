#include "model/view/grid_view.h"

#include "model/text/numbers.h"
#include "model/view/explanation.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

/// Builds a GridView by following a machine's events from a starting state.
class GridWriter {
 public:
  GridWriter(const MachineState& first, size_t step, bool hasInput) {
    view_.matrix = first.matrix;
    view_.step = step;
    view_.hasInput = hasInput;
    for (size_t i = 0; i < first.matrix.cells.size(); ++i) inWindow_.push_back(addCell(i, {}, ColourRole::Text));
  }

  /// Adds the cells and the term of one event. `state` is the machine's state after the event.
  void follow(const Event& event, const MachineState& state) {
    view_.windowBefore = view_.window;
    view_.matrix = state.matrix;
    view_.step = event.step;
    view_.op = event.op;
    const std::vector<CellSum> sums = sumsOf(event, state);
    if (sums.empty()) return;
    const Base base = event.op == Op::Produce ? state.base : state.inputs[sideOf(event.op).value_or(kX)].base;
    const bool overlaps = event.op == Op::Produce ? moveDown(event, base) : moveOn(event, base);
    const std::vector<size_t> old = inWindow_;
    for (size_t i = 0; i < sums.size(); ++i) {
      const CellSum& sum = sums[i];
      const bool kept = sum.kind == CellSum::Kind::Kept;
      std::vector<size_t> from;
      if (kept) from = {old[sum.addend]};
      if (sum.kind == CellSum::Kind::Made) {
        from = {old[std::min(sum.addend, sum.scaled)], old[std::max(sum.addend, sum.scaled)]};
      }
      inWindow_[i] = kept && overlaps ? from[0] : addCell(i, from, colourRoleOf(event.op));
      if (kept && event.op != Op::Produce && view_.matrix.inputs() == 2) view_.cells.back().kept = true;
    }
  }

  GridView::Window window() const { return view_.window; }
  GridView take() { return std::move(view_); }

 private:
  size_t addCell(size_t index, std::vector<size_t> from, ColourRole colour) {
    const auto columns = static_cast<int>(view_.matrix.columns());
    if (!view_.hasInput && index % 2 == 0) return 0;
    const Integer& value = view_.matrix.cells[index];
    view_.cells.push_back({view_.window.column + columns - 1 - static_cast<int>(index) % columns,
                           view_.window.row + static_cast<int>(index) / columns, value, view_.step, std::move(from),
                           colour});
    return view_.cells.size() - 1;
  }

  // The next two functions move the window. They return whether the new window overlaps the old one, so that the
  // numbers that a move keeps need not be written again.

  /// Moves the window for an ingest. With one input, a term adds one column on the left and a digit adds two. With two
  /// inputs, either adds a pair of rows.
  bool moveOn(const Event& event, Base base) {
    const bool slides = view_.matrix.inputs() == 1;
    const int added = slides && base == kTerms ? 1 : view_.windowColumns();
    const std::optional<Integer> term =
        isInputEnd(event.op) && base == kTerms ? std::nullopt : std::optional(event.term);
    const int column = slides ? view_.columns() : 0;
    if (slides) view_.window.column += added;
    if (!slides) view_.window.row += 2;
    view_.ingested.push_back({column, view_.window.row, added, term, event.step, colourRoleOf(event.op)});
    return added == 1;
  }

  /// Moves the window for a produce. A term makes the old bottom row the new top row, so the window moves down one row.
  /// A digit changes the top row and keeps the bottom one, so both rows are written afresh.
  bool moveDown(const Event& event, Base base) {
    // Choose the row beside which to write the term k, where new row = top row − k × bottom row. With one input that is
    // the old bottom row, as in the paper. With two inputs it is the new row.
    const int row = view_.window.row + (view_.matrix.inputs() == 1 ? 1 : 2);
    view_.produced.push_back({view_.window.column, row, 1, event.term, event.step, ColourRole::Output});
    view_.window.row += base == kTerms ? 1 : 2;
    return base == kTerms;
  }

  GridView view_;
  /// For each entry of the current matrix, the index in `view_.cells` of the cell that shows it.
  std::vector<size_t> inWindow_;
};

std::vector<RichText> tailsOf(const MachineState& state) {
  std::vector<RichText> texts;
  for (Side side = 0; side < state.inputs.size(); ++side) {
    const InputState& input = state.inputs[side];
    if (input.ended || input.tail.wholeLine() || input.tail.closed() == anyTail(input.base)) continue;
    texts.push_back(colouredLetter(side) + (input.tail.isPoint() ? " is " : " from ") +
                    RichText(fromTo(input.tail, 9), ColourRole::Bound, false));
  }
  return texts;
}

std::vector<RichText> recipesOf(const Event& event, const MachineState& state) {
  if (isBound(event.op) || event.op == Op::Narrow) return {"A bound changes no number."};
  const std::string term = sized(event.term, 7);
  const bool slides = state.inputs.size() == 1;
  if (event.op == Op::Produce && state.base == kTerms) {
    const RichText made("New row", ColourRole::Output);
    const RichText times = unbroken("− " + RichText(asFactor(term) + " ×", ColourRole::Output));
    return {made + " = the row two above " + times + " the row above.", made + " = two above " + times + " above."};
  }
  const Side side = sideOf(event.op).value_or(kX);
  if (!isIngest(event.op) || state.inputs[side].base != kTerms) return {};
  const RichText times = " = " + unbroken({term + " ×", colourRoleOf(side)});
  if (slides) {
    const RichText sum = RichText("New column", ColourRole::X) + times + " the last one + the one before.";
    return {"The grid grows to the left. " + sum, sum};
  }
  const RichText made("New", colourRoleOf(side));
  const std::string partner = side == kX ? "two places to the right" : "to the right";
  const RichText sum = made + times + " the old number + the one " + partner + " of that.";
  return {sum + " " + unbroken("Arrows show where the old columns go."), sum,
          made + times + " old + the one " + partner + "."};
}

}  // namespace

const GridView::Spelling& GridView::spelt(size_t digits) const {
  const auto [found, added] = spellings_.try_emplace(digits);
  Spelling& spelling = found->second;
  if (!added) return spelling;
  Terms numbers;
  for (const Cell& cell : cells) numbers.push_back(cell.value);
  const Numerals spell(numbers, digits);
  for (const Integer& number : numbers) spelling.cells.push_back(spell(number));
  digits = spell.maxDigits();
  spelling.whole = allFitWhole(numbers, digits);
  const Op move = primed ? op : Op::Start;
  spelling.formula = matrix.inputs() == 2 ? tailEquation(matrix, digits, move)
                                          : tailFraction(matrix, digits, move) + Math(" = ", ColourRole::Muted);
  return spelling;
}

std::string GridView::spoken() const {
  std::string text = matrix.inputs() == 2 ? "Columns xy, x, y and 1." : "Columns x and 1.";
  const Numerals spell(matrix.cells, 24);
  text += " Top row " + cellsText(matrix, std::cref(spell), ", ", ". Bottom row ");
  if (!hasInput) text = "Top " + spell(matrix.top(1)) + ". Bottom " + spell(matrix.bottom(1));
  for (const auto& [name, terms] : {std::pair{". Ingested", &ingested}, {". Produced", &produced}}) {
    constexpr size_t kLatest = 8;
    if (!terms->empty()) text += name + std::string(terms->size() > kLatest ? " last" : "");
    for (const Term& term : std::span(*terms).last(std::min(terms->size(), kLatest))) {
      if (term.colour != ColourRole::Output) text += " " + letterOf(term.colour == ColourRole::X ? kX : kY) + ":";
      text += " " + (term.value ? sized(*term.value, 24) : "∞");
    }
  }
  for (const RichText& tail : tails) text += ". " + tail.unstyled();
  return text + (recipes.empty() ? "" : ". " + recipes[0].unstyled());
}

GridView gridView(const MachineRecord& machine, size_t history) {
  return gridView(machine, machine.step - std::min(machine.step, history), machine.step);
}

GridView gridView(const MachineRecord& machine, size_t first, size_t last) {
  MachineState state = machine.stateAt(first);
  GridWriter writer(state, first, !machine.log.start().inputs[0].ended);
  const bool findsPeriod = machine.periodStep == last;
  const std::optional<Matrix> repeats = findsPeriod ? std::optional(machine.stateAt(last).matrix) : std::nullopt;
  std::optional<GridView::Window> repeated;
  for (size_t step = first + 1; step <= last; ++step) {
    const Event& event = machine.event(step);
    state.apply(event);
    writer.follow(event, state);
    if (event.op == Op::Produce && step < last && state.matrix == repeats) repeated = writer.window();
  }
  GridView view = writer.take();
  view.repeated = repeated;
  if (last > first) view.recipes = recipesOf(machine.event(last), state);
  view.tails = tailsOf(state);
  return view;
}

}  // namespace cfscope
