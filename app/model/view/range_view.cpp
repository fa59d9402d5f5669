#include "model/view/range_view.h"

#include <cmath>

#include "model/text/numbers.h"
#include "model/view/narration.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

/// An axis with ticks at whole numbers only, since those decide the floor. It starts at `first`, and has `count`
/// intervals of length `stride`.
struct Ruler {
  Integer first;
  Integer stride = 1;
  int count = 3;

  /// Makes an axis that covers the range, rounded out to whole numbers, and `spare` more on each side.
  explicit Ruler(const Interval& range, int spare = 1) : first(range.lo.floor() - spare) {
    const Integer span =
        std::max<Integer>((range.hi.finite() ? range.hi.ceil() : range.lo.floor() + 3 - spare) + spare - first, 1);
    if (span > 8) stride = roundSpacing(Ratio(span, 6)).floor();
    const Integer last = first + span;
    first = floorDivide(first, stride) * stride;
    count = static_cast<int>(ceilDivide(last - first, stride).get_si());
  }

  Axis axis() const { return Axis({Ratio(first), Ratio(Integer(first + count * stride))}); }

  std::vector<Axis::Tick> ticks() const {
    constexpr size_t kDigits = 7;
    std::vector<Integer> values;
    for (int i = 0; i <= count; ++i) values.emplace_back(first + i * stride);
    const Numerals spell(values, kDigits);
    std::vector<Axis::Tick> ticks;
    for (int i = 0; i <= count; ++i) {
      ticks.push_back({static_cast<float>(i) / static_cast<float>(count), spell(values[i])});
    }
    return ticks;
  }
};

/// Returns whether the machine's value at a corner (with each input at one end of its range) is short enough to show as
/// an unreduced fraction, in which the user can recognise the numbers of the matrix.
bool isShortCorner(const Corner& corner) { return corner.bottom == 0 || corner.value().bits() <= 13; }

/// Returns the machine's value as text at each corner, that is, each combination of ends of the inputs. The finite
/// values get empty texts if they are too close to tell apart in a few decimal places.
std::vector<std::string> cornerTexts(const std::vector<Corner>& corners) {
  constexpr size_t kMostPlaces = 9;
  const bool fractions = std::all_of(corners.begin(), corners.end(), isShortCorner);
  std::vector<Ratio> values;
  values.reserve(corners.size());
  for (const Corner& corner : corners) {
    values.push_back(corner.bottom == 0 ? Ratio() : corner.value());
  }
  std::vector<std::string> texts = toldApart(values, kMostPlaces).value_or(std::vector<std::string>(corners.size()));
  for (size_t i = 0; i < corners.size(); ++i) {
    // Write a huge value as "…" and its last digits, if only those differ from the first value in the list.
    const size_t whole = std::min(texts[i].find_first_of(". "), texts[i].size());
    const bool sameHead = values[i].floor() / 1000 == values[0].floor() / 1000;
    if (whole > 10 && sameHead && !texts[i].starts_with("≈")) {
      texts[i].replace(0, whole - 3, values[i].sign() < 0 ? "−…" : "…");
    }
    if (fractions) texts[i] = abbreviate(values[i].num) + "/" + abbreviate(values[i].den);
    if (corners[i].bottom == 0) texts[i] = corners[i].top == 0 ? "0/0" : "∞";
  }
  return texts;
}

bool varies(const MachineState& state, Side side) { return !state.tailOf(side).isPoint(); }

NumberLine numberLine(const MachineState& state, const Interval& range, const Interval& before) {
  const Ruler ruler(range);
  const Axis axis = ruler.axis();
  const auto endAt = [&](const Ratio& value, const Ratio& earlier, bool open, const std::string& text) {
    NumberLine::End end{axis.at(value), axis.at(earlier), text, text, open, !value.finite()};
    // Find the end of the input's range at which the output takes this value, for a label such as "x → 1: 9/7".
    const Side side = varies(state, kX) ? kX : kY;
    const std::vector<Corner> corners = state.corners();
    for (const bool high : {false, true}) {
      const Corner& corner = high ? corners.back() : corners.front();
      const bool same = corner.bottom == 0 ? !value.finite() : corner.value() == value;
      if (!same || !varies(state, side) || state.tailOf(side).wholeLine() || range.isPoint()) continue;
      const auto inputs = endsOf(state.tailOf(side), 7);
      const bool fractions = isShortCorner(corners.front()) && isShortCorner(corners.back());
      end.label = RichText(letterOf(side) + " → " + (high ? inputs.second : inputs.first) + ": " +
                               (fractions ? cornerTexts({corner})[0] : text),
                           colourRoleOf(side), false);
    }
    return end;
  };
  const auto [lo, hi] = endsOf(range);
  return {ruler.ticks(), endAt(range.lo, before.lo, range.loOpen, lo), endAt(range.hi, before.hi, range.hiOpen, hi)};
}

/// Returns the same interval, with its ends written as different fractions. A plot moves from one end to the other by
/// interpolating numerator and denominator separately. Giving finite ends a common denominator makes that motion even.
/// If the upper end is ∞, the point a fraction s of the way across is lo/(1 − s).
Interval evenlyWeighted(Interval tail) {
  if (tail.finite()) {
    return {{tail.lo.num * tail.hi.den, tail.lo.den * tail.hi.den},
            {tail.hi.num * tail.lo.den, tail.lo.den * tail.hi.den}};
  }
  tail.hi.num = tail.lo.num;
  return tail;
}

/// Returns a·numerator + b·denominator of the machine's formula at each corner, that is, each combination of an end of
/// x and an end of y. All four are divided by the same number, so that they fit in doubles.
std::array<double, 4> combination(const std::vector<Corner>& corners, const Integer& a, const Integer& b) {
  std::array<Integer, 4> values;
  Integer largest = 1;
  for (size_t i = 0; i < values.size(); ++i) {
    values.at(i) = corners[i].top * a + corners[i].bottom * b;
    largest = std::max(largest, Integer(abs(values.at(i))));
  }
  std::array<double, 4> scaled{};
  for (size_t i = 0; i < values.size(); ++i) scaled.at(i) = toDouble({values.at(i), largest});
  return scaled;
}

/// The plot's square of pairs (x, y) is divided into regions in which the output has the same floor. Labels each region
/// with that floor, where there is most room. A region that is too small gets no label.
void labelRegions(TailSquare& square, const Integer& lowest, bool lastIsOpen) {
  constexpr int kSamples = 16;
  constexpr Box kSquareWithEdges{0, 0, 1.001F, 1.001F};
  // To find the roomiest point of a region, grow a box round each sample point, by kGrowth in half height at a time,
  // while it stays inside. A region is labelled only if some box reaches a half height of kLeast.
  constexpr float kGrowth = 0.01F;
  constexpr float kLeast = 0.075F;
  const auto regionAt = [&](Point p) {
    return std::count_if(square.borders.begin(), square.borders.end(),
                         [&](const auto& border) { return borderAt(border, p) >= 0; });
  };
  std::vector<std::pair<float, Point>> best(square.borders.size() + 1);
  for (int i = 4 * kSamples; i < kSamples * (kSamples - 3); ++i) {
    const int column = i / kSamples;
    const Point p{static_cast<float>(column) / kSamples, static_cast<float>(i % kSamples) / kSamples};
    const auto region = regionAt(p);
    const auto fits = [&](float r) {
      const std::array<Point, 4> box{
          {{p.x - 2 * r, p.y - r}, {p.x + 2 * r, p.y - r}, {p.x - 2 * r, p.y + r}, {p.x + 2 * r, p.y + r}}};
      return std::all_of(box.begin(), box.end(),
                         [&](Point q) { return kSquareWithEdges.contains(q) && regionAt(q) == region; });
    };
    while (fits(best[region].first + kGrowth)) best[region] = {best[region].first + kGrowth, p};
  }
  if (square.borders.empty()) best[0].second = {0.5F, 0.5F};
  std::vector<Integer> floors;
  for (size_t region = 0; region < best.size(); ++region) {
    floors.emplace_back(lowest + toInteger(static_cast<int64_t>(region)));
  }
  const Numerals spell(floors, 6);
  for (size_t region = 0; region < best.size(); ++region) {
    if (best[region].first < kLeast) continue;
    const bool open = lastIsOpen && region + 1 == best.size();
    square.regions.push_back({best[region].second, spell(floors[region]) + (open ? "+" : "")});
  }
}

TailSquare tailSquare(const MachineState& state, const Interval& range) {
  constexpr int kMostBorders = 6;
  TailSquare square;
  const std::vector<Corner> corners =
      state.matrix.corners(evenlyWeighted(state.tailOf(kX)), evenlyWeighted(state.tailOf(kY)));
  square.pole = range.wholeLine();
  if (square.pole) {
    square.borders.push_back(combination(corners, 0, 1));
    return square;
  }
  const int sign =
      std::any_of(corners.begin(), corners.end(), [](const Corner& corner) { return corner.bottom < 0; }) ? -1 : 1;
  const Integer lowest = range.lo.floor();
  Integer k = lowest + 1;
  for (; k < range.hi && square.borders.size() < kMostBorders; ++k) {
    square.borders.push_back(combination(corners, sign, -sign * k));
  }
  labelRegions(square, lowest, k < range.hi);
  return square;
}

FixedPointPlot fixedPointPlot(const MachineState& state, const Interval& range) {
  constexpr int kSamples = 60;
  const Ruler ruler(range);
  const Axis axis = ruler.axis();
  FixedPointPlot plot{{}, ruler.ticks(), axis.at(range.lo), axis.at(range.hi)};
  std::vector<Matrix> maps{state.matrix};
  if (state.matrix.inputs() == 2) {
    maps = {state.matrix.fixed(kX, state.tailOf(kX).lo), state.matrix.fixed(kX, state.tailOf(kX).hi)};
  }
  for (const Matrix& map : maps) {
    std::vector<Point>& curve = plot.curves.emplace_back();
    for (int i = 0; i <= kSamples; ++i) {
      const Corner value = map.at(ruler.first + Ratio(i * ruler.count, kSamples) * ruler.stride);
      if (value.bottom > 0) curve.push_back({static_cast<float>(i) / kSamples, axis.at(value.value(), 1)});
    }
  }
  return plot;
}

TailGraph tailGraph(const MachineState& state, const Interval& range, Side side) {
  constexpr int kSamples = 48;
  const Matrix map = state.inputs.size() == 1 ? state.matrix : state.matrix.fixed(1 - side, state.tailOf(1 - side).lo);
  const Interval& tail = state.tailOf(side);
  const std::vector<Corner> ends = map.corners(evenlyWeighted(tail), {});
  // If the denominator can be 0, the range is the whole line, which no axis can span. Fit the vertical axis to the
  // output's values at the two ends of the input instead.
  Interval shown = range;
  if (range.wholeLine()) {
    const auto valueOf = [](const Corner& end) {
      return Interval::point(end.bottom == 0 ? Ratio() : Ratio(end.value().floor()));
    };
    shown = hull(valueOf(ends[0]), valueOf(ends[1]));
    shown = {shown.lo - 2, shown.hi + 3};
  }
  const Ruler ruler(shown, 0);
  const Axis axis = ruler.axis();
  TailGraph graph{.curve = {{}},
                  .pole = {},
                  .ticks = ruler.ticks(),
                  .walls = {},
                  .range = {},
                  .letter = {},
                  .ends = {},
                  .open = tail.loOpen};
  std::tie(graph.ends[0], graph.ends[1]) = endsOf(tail, 7);
  // The height of the curve, from 0 to 1, is a quotient of two linear functions of the horizontal position. `top` and
  // `bottom` hold their values at the left and right edges.
  const auto across = [&](const Integer& a, const Integer& b) {
    return std::array<Integer, 2>{ends[0].top * a + ends[0].bottom * b, ends[1].top * a + ends[1].bottom * b};
  };
  const std::array top = across(1, -ruler.first);
  const std::array bottom = across(0, ruler.stride * ruler.count);
  const Integer scale = std::max({Integer(abs(bottom[0])), Integer(abs(bottom[1])), Integer(1)});
  const auto mixed = [&](const std::array<Integer, 2>& values, double share) {
    return toDouble({values[0], scale}) * (1 - share) + toDouble({values[1], scale}) * share;
  };
  if (sgn(bottom[0]) * sgn(bottom[1]) < 0) {
    graph.pole = static_cast<float>(toDouble({bottom[0], bottom[0] - bottom[1]}));
  }
  for (int i = 0; i <= kSamples; ++i) {
    const float share = static_cast<float>(i) / kSamples;
    if (graph.pole && share > *graph.pole && graph.curve.size() == 1) graph.curve.emplace_back();
    const double below = mixed(bottom, share);
    if (below != 0) {
      graph.curve.back().push_back({share, static_cast<float>(std::clamp(mixed(top, share) / below, -9., 9.))});
    }
  }
  if (range.wholeLine()) return graph;
  graph.range = {axis.at(range.lo), axis.at(range.hi)};
  if (const auto floor = range.floor()) graph.walls = {axis.at(Ratio(*floor)), axis.at(Ratio(Integer(*floor + 1)))};
  if (const auto inside = integerInside(range)) graph.walls = {axis.at(Ratio(*inside))};
  return graph;
}

std::string rangeVerdict(const Verdict& verdict) {
  const Interval& range = verdict.range();
  switch (verdict.kind) {
    case Verdict::Kind::InputUnknown: return letterOf(verdict.unknown) + " could be anything so far";
    case Verdict::Kind::Pole: return "The denominator may be zero";
    case Verdict::Kind::NothingLeft:
      return range.lo.finite() ? "The tail is 0: nothing is left" : "The tail is ∞: nothing is left";
    case Verdict::Kind::OneFloor:
      if (!verdict.byMatrix) return "One floor by the a-priori bound: the matrix has not proven it";
      return range.isPoint() ? "One exact number: the floor is known" : "No integer inside: the floor is known";
    case Verdict::Kind::FloorsDiffer: break;
  }
  const auto inside = integerInside(range);
  if (!inside) return "Integers inside: the floor is not known";
  const std::string number = abbreviate(*inside, 9);
  return (range.hi == *inside ? "It reaches " + number : number + " is inside") + ": the floor is not known";
}

}  // namespace

Plot plotOfTest(const MachineState& state, const Verdict& verdict, std::optional<Side> primed) {
  const Interval& range = verdict.ofMatrix;
  if (!range.lo.finite() && !range.wholeLine()) return {};
  if (state.fixedPoint) return range.lo.finite() ? Plot(fixedPointPlot(state, range)) : Plot();
  const auto letter = [&](Side side) {
    return RichText(letterOf(side) + (primed == side ? "′" : ""), colourRoleOf(side));
  };
  if (varies(state, kX) && varies(state, kY)) {
    TailSquare square = tailSquare(state, range);
    square.axes = {letter(kX), letter(kY)};
    return square;
  }
  if (!varies(state, kX) && !varies(state, kY)) return {};
  const Side side = varies(state, kX) ? kX : kY;
  TailGraph graph = tailGraph(state, range, side);
  graph.letter = letter(side);
  return graph;
}

double borderAt(const std::array<double, 4>& border, Point point) {
  return (border[0] * (1 - point.y) + border[1] * point.y) * (1 - point.x) +
         (border[2] * (1 - point.y) + border[3] * point.y) * point.x;
}

RangeView rangeView(const MachineRecord& machine, bool present) {
  RangeView view;
  const Op op = machine.lastEvent().op;
  view.step = op == Op::Produce && !present ? machine.step - 1 : machine.step;
  const Explanation step(machine.log, view.step);
  // A square root's machine feeds each term back into itself before producing it. Between those two steps its input and
  // output are different tails, so there is no equation M(y) = y to plot. Use the state before.
  const MachineState& state = step.after.fedBack() ? step.before : step.after;
  const Verdict& verdict = step.after.fedBack() ? step.was : step.is;
  const Interval& range = verdict.range();
  const bool two = state.inputs.size() == 2 && varies(state, kX) && varies(state, kY) &&
                   !state.tailOf(kX).wholeLine() && !state.tailOf(kY).wholeLine();
  view.title = "Range of the " + whatIsLeft(state);
  view.spoken = describeRange(state, verdict, "is", ColourRole::Text).unstyled();
  view.verdict = rangeVerdict(verdict);
  view.colour = verdict.byMatrix ? ColourRole::Output : ColourRole::Bound;
  if (state.fixedPoint && range.lo.finite()) {
    view.title = "The fixed point";
    view.plot = fixedPointPlot(state, range);
  } else if (two && !state.fixedPoint && (range.wholeLine() || verdict.ofMatrix.lo.finite())) {
    view.title = "Floor for every pair of tails";
    TailSquare square = tailSquare(state, verdict.ofMatrix);
    std::copy_n(cornerTexts(state.corners()).begin(), square.corners.size(), square.corners.begin());
    for (const Side side : {kX, kY}) {
      square.axes.at(side) =
          RichText(letterOf(side) + " from " + fromTo(state.tailOf(side), 7), colourRoleOf(side), false);
    }
    view.spoken += ", for " + square.axes[0].unstyled() + " and " + square.axes[1].unstyled();
    view.plot = square;
  } else if (range.lo.finite()) {
    view.plot = numberLine(state, range, sideOf(op) ? step.was.range() : range);
  }
  return view;
}

}  // namespace cfscope
