#include "model/view/grid_view.h"

#include "model/text/numbers.h"
#include "model/view/formulas.h"

namespace cfscope {
namespace {

class GridWriter {
 public:
  explicit GridWriter(const MachineState& first, size_t step) {
    view_.matrix = first.matrix;
    view_.step = step;
    for (size_t i = 0; i < first.matrix.cells.size(); ++i) inWindow_.push_back(addCell(i, {}, Ink::Text));
  }

  /// `state` is the one after the event.
  void follow(const Event& event, const MachineState& state) {
    view_.windowBefore = view_.window;
    view_.matrix = state.matrix;
    view_.step = event.step;
    view_.op = event.op;
    if (event.op == Op::Produce) produce(event, state.base);
    const auto side = sideOf(event.op);
    if (side && !isBound(event.op)) ingest(event, *side, state.inputs[*side].base);
  }

  GridView::Window window() const { return view_.window; }
  GridView take() { return std::move(view_); }

 private:
  size_t addCell(size_t index, std::vector<size_t> from, Ink ink) {
    const int columns = view_.windowColumns();
    const Integer& value = view_.matrix.cells[index];
    view_.cells.push_back({view_.window.column + columns - 1 - static_cast<int>(index) % columns,
                           view_.window.row + static_cast<int>(index) / columns, value, view_.step, std::move(from),
                           ink});
    return view_.cells.size() - 1;
  }

  /// With one input a term keeps one of the window's columns where it is. A digit changes both.
  void ingest(const Event& event, Side side, Base base) {
    const bool slides = view_.matrix.inputs() == 1;
    const int added = slides && base == kTerms ? 1 : view_.windowColumns();
    const bool end = isInputEnd(event.op);
    const std::optional<Integer> term = end && base == kTerms ? std::nullopt : std::optional(event.term);
    const int column = slides ? view_.columns() : 0;
    if (slides) view_.window.column += added;
    if (!slides) view_.window.row += 2;
    view_.ingested.push_back({column, view_.window.row, added, term, event.step, inkOf(side)});

    const std::vector<size_t> old = inWindow_;
    const size_t gap = view_.matrix.gapOf(side);
    for (size_t i = 0; i < old.size(); ++i) {
      // Of two partners, the one that is multiplied by the input.
      const size_t high = i & ~gap;
      if (added == 1 && i != high) {
        inWindow_[i] = old[high];
      } else if (end && i == high) {
        inWindow_[i] = addCell(i, {}, inkOf(side));
      } else if (!end && (i == high) == (base == kTerms)) {
        inWindow_[i] = addCell(i, {old[high], old[high + gap]}, inkOf(side));
      } else {
        inWindow_[i] = addCell(i, {old[end && base != kTerms ? i : high]}, inkOf(side));
        view_.cells.back().kept = !slides;
      }
    }
  }

  /// A term keeps the bottom row as the new top. A digit keeps it at the bottom, so both rows are new.
  void produce(const Event& event, Base base) {
    const size_t columns = view_.matrix.columns();
    // The paper writes a term beside the row that it multiplies. In fixed columns it stands by the row that it makes.
    const int row = view_.window.row + (view_.matrix.inputs() == 1 ? 1 : 2);
    view_.produced.push_back({view_.window.column, row, 1, event.term, event.step, Ink::Output});
    view_.window.row += base == kTerms ? 1 : 2;
    for (size_t top = 0; top < columns; ++top) {
      const size_t bottom = top + columns;
      const std::vector both{inWindow_[top], inWindow_[bottom]};
      inWindow_[top] = base == kTerms ? both[1] : addCell(top, both, Ink::Output);
      inWindow_[bottom] = addCell(bottom, base == kTerms ? both : std::vector{both[1]}, Ink::Output);
    }
  }

  GridView view_;
  /// The cell that holds each entry of the matrix.
  std::vector<size_t> inWindow_;
};

std::vector<RichText> tailsOf(const MachineState& state) {
  std::vector<RichText> texts;
  for (Side side = 0; side < state.inputs.size(); ++side) {
    const InputState& input = state.inputs[side];
    if (input.ended || input.tail.wholeLine() || input.tail.closed() == anyTail(input.base)) continue;
    texts.push_back(inkedLetter(side) + (input.tail.isPoint() ? " is " : " from ") +
                    RichText(fromTo(input.tail, 9), Ink::Bound, false));
  }
  return texts;
}

std::vector<RichText> recipesOf(const Event& event, const MachineState& state) {
  const std::string term = sized(event.term, 7);
  if (event.op == Op::Produce && state.base == kTerms) {
    const RichText times(asFactor(term), Ink::Output);
    return {"new row = the row two above − " + times + " × the row above", "new = two above − " + times + " × above"};
  }
  const Side side = sideOf(event.op).value_or(kX);
  if (!isIngest(event.op) || state.inputs[side].base != kTerms) return {};
  const RichText times(term, inkOf(side));
  const RichText made("new", inkOf(side));
  const std::string partner = side == kX ? "two to the right" : "to the right";
  const RichText sum = made + " = " + times + " × the old number + the one " + partner + " of that";
  return {sum + ". " + unbroken("Arrows show where the old columns go."), sum,
          made + " = " + times + " × old + the one " + partner};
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
  spelling.formula =
      matrix.inputs() == 2 ? tailEquation(matrix, digits) : tailFraction(matrix, digits) + Math(" = ", Ink::Muted);
  return spelling;
}

std::string GridView::spoken() const {
  std::string text = matrix.inputs() == 2 ? "Columns xy, x, y and 1." : "Columns x and 1.";
  const Numerals spell(matrix.cells, 24);
  text += " Top row " + cellsText(matrix, std::cref(spell), ", ", ". Bottom row ");
  for (const auto& [name, terms] : {std::pair{". Ingested", &ingested}, {". Produced", &produced}}) {
    constexpr size_t kLatest = 8;
    if (!terms->empty()) text += name + std::string(terms->size() > kLatest ? " last" : "");
    for (const Term& term : std::span(*terms).last(std::min(terms->size(), kLatest))) {
      if (term.ink != Ink::Output) text += " " + letterOf(term.ink == Ink::X ? kX : kY) + ":";
      text += " " + (term.value ? sized(*term.value, 24) : "∞");
    }
  }
  for (const RichText& tail : tails) text += ". " + tail.unstyled();
  return text + (recipes.empty() ? "" : ". " + recipes[0].unstyled());
}

GridView gridView(const Playback& run, size_t history) {
  return gridView(run, run.step() - std::min(run.step(), history), run.step());
}

GridView gridView(const Playback& run, size_t first, size_t last) {
  MachineState state = run.stateAt(run.node(), first);
  GridWriter writer(state, first);
  const NodeInfo& info = run.info(run.node());
  const bool findsPeriod = info.period && info.periodStep == last;
  const std::optional<Matrix> repeats =
      findsPeriod ? std::optional(run.stateAt(run.node(), last).matrix) : std::nullopt;
  std::optional<GridView::Window> repeated;
  for (size_t step = first + 1; step <= last; ++step) {
    const Event& event = run.event(run.node(), step);
    state.apply(event);
    writer.follow(event, state);
    if (event.op == Op::Produce && step < last && state.matrix == repeats) repeated = writer.window();
  }
  GridView view = writer.take();
  view.repeated = repeated;
  view.lastChange = view.cells.back().step;
  if (state.inputs.size() == 2 && view.lastChange > first) {
    view.recipes = recipesOf(run.event(run.node(), view.lastChange), state);
  }
  view.hasInput = !info.start.inputs[0].ended;
  view.tails = tailsOf(state);
  return view;
}

}  // namespace cfscope
