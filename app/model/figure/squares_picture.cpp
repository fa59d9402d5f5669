// The Squares panel. It draws the value z as a rectangle of z by 1. Each term is the number of squares that can be cut
// from the rectangle, and the next term does the same with the strip that is left.
#include "model/figure/picture.h"
#include "model/text/numbers.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

/// The first term in the picture is drawn as a row of at most this many squares. A longer row has some replaced by "⋯".
constexpr float kLongestRow = 12;
constexpr size_t kMostCuts = 6;
/// The smallest side, in layout units, for the squares of the latest term. If they would be smaller, the picture leaves
/// out the squares of the earliest terms and zooms in.
constexpr float kSmallestSquare = 5;
/// The least and greatest ratio of length to width that a rectangle is drawn with.
constexpr double kShortestShape = 1e-3;
constexpr double kLongestShape = 1e6;
/// The rectangle that is left needs a length even when the tail is known only as a range. The middle of the range is
/// used, but at most this much more than its lower end, since the upper end may be ∞.
constexpr double kFarthestGuess = 0.6;
/// The opacity of the first term's squares, and how much more opaque each later term's squares are.
constexpr float kFirstShade = 0.1F;
constexpr float kShadeStep = 0.08F;

// The lengths below are in ems.
constexpr float kSideForNumber = 1.2F;
constexpr float kSideForLetter = 1.3F;
constexpr float kCaptionHeight = 1.5F;
constexpr float kCaptionGap = 0.3F;

/// The row of equal squares that one term cuts from the rectangle.
struct Cut {
  float count = 1;
  std::string term;
  /// The side of the squares, as text. It is empty unless the value is a rational, whose squares have whole-number
  /// sides.
  std::string side;
  size_t step = 0;
  size_t index = 0;
};

struct SquaresView {
  std::vector<Cut> cuts;
  /// The ratio of length to width of the rectangle that is left, or 0 if there is none to draw. Unless `exact` is true,
  /// it is a guess from the machine's range.
  float tail = 0;
  bool exact = false;
  std::string left;
  size_t step = 0;

  RichText caption(size_t first) const {
    RichText text = first < cuts.size() && cuts[first].index > 0 ? "… " : "";
    for (size_t i = first; i < cuts.size(); ++i) {
      const Cut& cut = cuts[i];
      if (i > first) text += cut.side.empty() ? ", then " : ", ";
      text += RichText(cut.term, ColourRole::Output);
      if (i == first) text += cut.term == "1" ? " square" : " squares";
      if (!cut.side.empty()) text += " of " + cut.side;
      if (i + 1 == cuts.size()) text += ". ";
    }
    return text + left;
  }
};

SquaresView squaresView(const MachineRecord& machine) {
  SquaresView view;
  view.step = machine.step;
  const MachineState state = machine.state();
  if (state.base != kTerms) {
    view.left = "This machine produces digits, not terms, so there are no squares to show.";
    return view;
  }
  const bool euclid = machine.inputs.empty() && !state.fixedPoint;
  const auto steps = machine.produceSteps();
  const size_t first = steps.size() - std::min(steps.size(), kMostCuts);
  // For Euclid's algorithm, collect the lengths to print: the two sides of the rectangle that is left, and then the
  // side of each term's squares.
  Terms lengths{abs(state.matrix.top(1)), abs(state.matrix.bottom(1))};
  for (size_t i = first; euclid && i < steps.size(); ++i) {
    lengths.emplace_back(abs(machine.stateAt(steps[i] - 1).matrix.bottom(1)));
  }
  const Numerals spell(lengths, 7);
  for (size_t i = first; i < steps.size(); ++i) {
    const Integer& term = machine.event(steps[i]).term;
    if (term <= 0) continue;
    const std::string side = euclid ? spell(lengths[2 + i - first]) : "";
    view.cuts.push_back(
        {static_cast<float>(std::min(toDouble(Ratio(term)), kLongestShape)), sized(term, 7), side, steps[i], i});
  }
  const Interval range = roundedForDisplay(state.roughRange());
  view.exact = range.isPoint();
  if (range.lo == Ratio::infinity()) {
    view.left = "Nothing is left.";
  } else if (range.lo.sign() <= 0) {
    view.left = range.wholeLine()
                    ? "Nothing is known of the rectangle yet."
                    : "The value may not be positive, so its floor is subtracted first. The rest makes the rectangle.";
  } else {
    const double lo = toDouble(range.lo);
    const double guess = std::min((lo + toDouble(range.hi)) / 2, lo + kFarthestGuess);
    view.tail = static_cast<float>(std::clamp(guess, kShortestShape, kLongestShape));
    std::string sides = "z by 1, with z " + (view.exact ? "= " + legible(range.lo) : "from " + fromTo(range, 7));
    if (euclid) sides = spell(lengths[0]) + " by " + spell(lengths[1]);
    view.left = (state.produced == 0 ? "A rectangle of " : "Left: ") + sides + ".";
  }
  return view;
}

/// Returns the ratio of length to width of the rectangle just before the squares of `view.cuts[first]` were cut off.
float shapeFrom(const SquaresView& view, size_t first) {
  if (first == view.cuts.size()) return view.tail;
  const float rest = shapeFrom(view, first + 1);
  return view.cuts[first].count + (rest > 0 ? 1 / rest : 0);
}

/// Draws `count` squares and removes them from the rectangle `rest`: from its left if `across`, and otherwise from its
/// top.
void drawCut(Drawing& drawing, const Cut& cut, float count, Box& rest, bool across, float shade, float em) {
  Canvas& canvas = drawing.canvas;
  const float side = across ? rest.h : rest.w;
  const Box whole = across ? rest.cutLeft(count * side) : rest.cutTop(count * side);
  canvas.fill(whole, {ColourRole::Output, shade}, 0);
  canvas.outline(whole, {ColourRole::Output}, 0, kThinLine);
  Box left = whole;
  for (int i = 0; side >= 3 && i < static_cast<int>(count); ++i) {
    const Box square = across ? left.cutLeft(side) : left.cutTop(side);
    canvas.outline(square, {ColourRole::Output}, 0, 1);
    const bool skips = count < cut.count && i == static_cast<int>(count) - 2;
    const bool counted = count < cut.count && i == static_cast<int>(count) - 1;
    std::string label = counted ? cut.term : std::to_string(i + 1);
    if (!cut.side.empty()) label = cut.side;
    if (skips) label = "⋯";
    if (side > kSideForNumber * em) {
      canvas.firstThatFits(square.inset(2, 0), {label}, {em, ColourRole::Output}, Align::Centre);
    }
  }
  drawing.pointing.at(whole, cut.step);
  if (drawing.pointing.lit == cut.step) canvas.outline(whole, {ColourRole::Text}, 0, kBoldLine);
}

void drawSquares(Drawing& drawing, const SquaresView& view, Box box) {
  Canvas& canvas = drawing.canvas;
  const float em = drawing.typeSize(std::min(box.w / 26, box.h / 9), 14, 21);
  if (view.cuts.empty() && view.tail == 0) {
    canvas.paragraph({box.x, box.centre().y - em, box.w, 0}, view.left, {em, ColourRole::Muted}, Align::Centre);
    return;
  }
  const Box caption = box.cutBottom(kCaptionHeight * em, kCaptionGap * em);
  const auto lengthFrom = [&](size_t first) {
    const float shape = shapeFrom(view, first);
    return first == view.cuts.size() ? std::min(shape, kLongestRow)
                                     : shape - std::max(view.cuts[first].count - kLongestRow, 0.F);
  };
  const auto widthFrom = [&](size_t first) { return std::min(box.h, box.w / lengthFrom(first)); };
  const auto latestSide = [&](size_t first) {
    float side = widthFrom(first);
    for (size_t i = first + 1; i < view.cuts.size(); ++i) side /= shapeFrom(view, i);
    return side;
  };
  size_t first = 0;
  while (first + 1 < view.cuts.size() && latestSide(first) < kSmallestSquare) ++first;

  // When the earliest terms' squares are left out, animate a new term as a zoom: the picture grows from the bottom
  // right corner, where the remaining rectangle lay.
  const bool fresh = !view.cuts.empty() && view.cuts.back().step == view.step;
  const float growth = fresh && first > 0 ? mix(0.5F, 1, drawing.progress) : 1;
  const Box full = Box::around(box.centre(), widthFrom(first) * lengthFrom(first), widthFrom(first));
  Box rest{full.right() - growth * full.w, full.bottom() - growth * full.h, growth * full.w, growth * full.h};
  for (size_t i = first; i < view.cuts.size(); ++i) {
    const Cut& cut = view.cuts[i];
    const float arrived = cut.step == view.step ? drawing.progress : 1;
    const float shade = (kFirstShade + kShadeStep * static_cast<float>(i - first)) * arrived;
    drawCut(drawing, cut, i == first ? std::min(cut.count, kLongestRow) : cut.count, rest, (i - first) % 2 == 0, shade,
            em);
  }
  if (view.tail > 0) {
    canvas.fill(rest, {ColourRole::Bound, kWash}, 0);
    view.exact ? canvas.outline(rest, {ColourRole::Bound}, 0, kUsualLine)
               : canvas.dashedOutline(rest, {ColourRole::Bound});
    if (rest.h > kSideForLetter * em) {
      canvas.firstThatFits(rest, {view.exact ? "" : "z"}, {em, ColourRole::Bound, true}, Align::Centre);
    }
  }
  canvas.firstThatFits(caption,
                       {view.caption(first), view.caption(std::max<size_t>(view.cuts.size(), 1) - 1), view.left}, {em},
                       Align::Centre);
}

}  // namespace

Picture squaresPicture(const MachineRecord& machine, const Scene& /*scene*/) {
  const SquaresView view = squaresView(machine);
  return {
      [view](Drawing& drawing, Box box) { drawSquares(drawing, view, box); }, {800, 380}, view.caption(0).unstyled()};
}

}  // namespace cfscope
