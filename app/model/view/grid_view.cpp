#include "model/view/grid_view.h"

#include "model/text/numbers.h"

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

  /// A term of x keeps half the window's columns. A term of y, or a digit, shuffles them, so all are new.
  void ingest(const Event& event, Side side, Base base) {
    const size_t columns = view_.matrix.columns();
    const size_t gap = view_.matrix.gapOf(side);
    const size_t added = side == kX && base == kTerms ? columns / 2 : columns;
    const bool end = isInputEnd(event.op);
    const std::optional<Integer> term = end && base == kTerms ? std::nullopt : std::optional(event.term);
    view_.ingested.push_back(
        {view_.columns(), view_.window.row, static_cast<int>(added), term, event.step, inkOf(side)});
    view_.window.column += static_cast<int>(added);

    const std::vector<size_t> old = inWindow_;
    for (size_t i = 0; i < old.size(); ++i) {
      const size_t high = i & ~gap;
      const bool computed = (i == high) == (base == kTerms);
      if (i % columns >= added) {
        inWindow_[i] = old[high];
      } else if (end) {
        inWindow_[i] =
            addCell(i, i == high ? std::vector<size_t>() : std::vector{old[base == kTerms ? high : i]}, inkOf(side));
      } else {
        inWindow_[i] =
            addCell(i, computed ? std::vector{old[high], old[high + gap]} : std::vector{old[high]}, inkOf(side));
      }
    }
  }

  /// A term keeps the bottom row as the new top. A digit keeps it at the bottom, so both rows are new.
  void produce(const Event& event, Base base) {
    const size_t columns = view_.matrix.columns();
    view_.produced.push_back({view_.window.column, view_.window.row + 1, 1, event.term, event.step, Ink::Output});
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
    texts.push_back(RichText(letterOf(side), inkOf(side)) + (input.tail.isPoint() ? " is " : " from ") +
                    RichText(fromTo(input.tail, 9), Ink::Bound, false));
  }
  return texts;
}

}  // namespace

GridView gridView(const Playback& run, size_t history) {
  return gridView(run, run.step() - std::min(run.step(), history), run.step());
}

GridView gridView(const Playback& run, size_t first, size_t last) {
  MachineState state = run.stateAt(run.node(), first);
  GridWriter writer(state, first);
  for (size_t step = first + 1; step <= last; ++step) {
    const Event& event = run.event(run.node(), step);
    state.apply(event);
    writer.follow(event, state);
  }
  GridView view = writer.take();
  view.hasInput = !run.info(run.node()).start.inputs[0].ended;
  view.tails = tailsOf(state);
  return view;
}

}  // namespace cfscope
