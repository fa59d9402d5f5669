#include "model/view/narrowing_view.h"

#include <algorithm>

#include "model/text/numbers.h"
#include "model/view/axis.h"
#include "model/view/rounds.h"
#include "model/view/tail.h"

namespace cfscope {
namespace {

constexpr size_t kWallDigits = 9;
constexpr size_t kWholeWallDigits = 20;
constexpr size_t kCellDigits = 7;

Stretch stretchOf(const Interval& tails, const Round& round) {
  const float first = round.walls.shareOf(tails.lo, round.view);
  const float second = round.walls.shareOf(tails.hi, round.view);
  return {std::min(first, second), std::max(first, second)};
}

/// Returns a label for each wall: its value as a fraction, or as digits such as "3.14" if the machine produces digits.
/// A wall is given by the whole number that the machine's tail equals there.
std::vector<std::string> wallLabels(const Walls& walls, const std::vector<Ratio>& tails) {
  std::vector<Ratio> values;
  Terms parts;
  for (const Ratio& tail : tails) {
    values.push_back(walls.valueAt(tail));
    parts.insert(parts.end(), {values.back().num, values.back().den});
  }
  const bool nearlyWhole =
      std::all_of(values.begin(), values.end(), [](const Ratio& value) { return value.den < 100; });
  const Numerals spell(parts, nearlyWhole ? kWholeWallDigits : kWallDigits);
  std::vector<std::string> labels;
  for (const Ratio& value : values) {
    if (walls.base != kTerms) {
      labels.push_back(withPoint(value.num, value.den, walls.base) + (walls.base == 10 ? "" : subscript(walls.base)));
    } else {
      labels.push_back(spell(value.num) + (value.den == 1 ? "" : "/" + spell(value.den)));
    }
  }
  return labels;
}

/// Returns the walls that show why the next term is or is not known: the one or two that the range meets, or else the
/// two that enclose it. They are given as values of the tail, from left to right. If it meets more, returns none.
std::vector<Ratio> decidingWalls(const Round& round) {
  if (round.onWall()) return {round.range.lo};
  if (const auto inside = integerInside(round.range)) return {Ratio(*inside)};
  const Interval pair = cellOf(round.term.value_or(round.range.lo.floor() + 1));
  const bool crossesTwo = integerInside({pair.lo, round.range.hi, false, round.range.hiOpen}).has_value();
  if (!round.term && !crossesTwo) return {};
  return round.walls.reversed() ? std::vector{pair.hi, pair.lo} : std::vector{pair.lo, pair.hi};
}

/// Fills in the row's cells and walls. Cells never get wider as their term grows, so once one is too thin to draw, it
/// and all later ones are merged into `row.crowd`.
void addCellsAndWalls(NarrowingRow& row, const Round& round) {
  constexpr float kThinnestCell = 0.025F;
  constexpr float kThinnestLabelled = 0.06F;
  const std::vector<Ratio> deciding = decidingWalls(round);
  Terms terms;
  std::vector<Ratio> labelled;
  std::vector<size_t> labelledWalls;
  for (Integer k = round.view.lo.floor(); k <= round.view.hi && !row.crowd; ++k) {
    const Interval cell = cellOf(k);
    const Stretch at = stretchOf(cell, round);
    const bool decides = std::count(deciding.begin(), deciding.end(), cell.lo) > 0;
    if (round.view.contains(cell.lo)) {
      if (decides || at.to - at.from >= kThinnestLabelled) {
        labelled.push_back(cell.lo);
        labelledWalls.push_back(row.walls.size());
      }
      row.walls.push_back(
          {round.walls.reversed() ? at.to : at.from, "", decides, abbreviate(k), wallName(round.walls.produced, k)});
    }
    if (cell.lo == round.view.hi) break;
    if (at.to - at.from < kThinnestCell && (deciding.empty() || cell.lo > std::max(deciding[0], deciding.back()))) {
      const Interval rest{std::max(cell.lo, round.view.lo), round.view.hi, false, true};
      const bool underBar = round.range.hi > rest.lo;
      row.crowd = {
          stretchOf(rest, round), {floorsOf(underBar ? intersect(rest, round.range) : rest, kCellDigits)}, underBar};
    } else {
      terms.push_back(k);
      const bool reached = round.range.hiOpen ? cell.lo < round.range.hi : cell.lo <= round.range.hi;
      row.cells.push_back({at, {}, round.term ? k == *round.term : reached && cell.hi > round.range.lo});
    }
  }
  for (const size_t digits : {kWholeWallDigits, kCellDigits}) {
    const Numerals spell(terms, digits);
    for (size_t i = 0; i < terms.size(); ++i) row.cells[i].term.emplace_back(spell(terms[i]));
  }
  const std::vector<std::string> labels = wallLabels(round.walls, labelled);
  for (size_t i = 0; i < labels.size(); ++i) row.walls[labelledWalls[i]].label = labels[i];
  if (round.walls.reversed()) std::reverse(row.walls.begin(), row.walls.end());
}

/// Returns log2 of the smallest distance that the decimal labels at the ends of the drawn range must be able to show.
/// That is the range's width or, if smaller, the gap between one of its ends and the nearest wall.
double logDetail(const Round& round) {
  constexpr double kMostExtraBits = 16;
  constexpr double kBitsOfADigit = 3;
  const double width = round.walls.logDistance(round.bar.lo, round.bar.hi);
  if (!round.term) return width;
  double detail = width;
  const Interval cell = cellOf(*round.term);
  for (const auto& [end, wall] : {std::pair{round.bar.lo, cell.lo}, {round.bar.hi, cell.hi}}) {
    if (end != wall) detail = std::min(detail, round.walls.logDistance(end, wall) + kBitsOfADigit);
  }
  return std::max(detail, width - kMostExtraBits);
}

/// Labels the two ends of the row's range with decimals. Late in a run this means slow divisions of long numbers, so
/// their length in bits is subtracted from the budget `bitsLeft`. Once that is spent, only the width is given.
void addEnds(NarrowingRow& row, const Round& round, int64_t& bitsLeft) {
  const bool point = round.range.isPoint();
  const Interval& tails = point ? round.range : round.bar;
  bitsLeft -= round.walls.convergents.bits() + tails.bits();
  const std::string width = round.walls.distanceText(tails.lo, tails.hi);
  row.tip = "Width " + width;
  row.ends = {RichText("width " + width, ColourRole::Muted, false)};
  if (bitsLeft < 0) return;
  Interval value{round.walls.valueAt(tails.lo), round.walls.valueAt(tails.hi)};
  if (round.walls.reversed()) std::swap(value.lo, value.hi);
  if (point) {
    row.ends = {RichText(decimalOf(value.lo), ColourRole::Text)};
    return;
  }
  const DecimalEnds decimals = decimalEndsOf(value, logDetail(round));
  row.ends.clear();
  for (const std::string& end : decimals.ends) {
    row.ends.push_back(RichText(end.substr(0, decimals.settled), ColourRole::Text) +
                       RichText(end.substr(decimals.settled), ColourRole::Muted, false));
  }
  row.tip += ". The ends are rounded outward to " + countOf(decimals.places, "place") + ".";
}

/// Returns a label for what the machine read from each input during this row's steps, such as "7, 15 from x" or "bound
/// on y".
std::vector<RichText> readsOf(const MachineRecord& machine, const Round& round) {
  constexpr size_t kTermDigits = 5;
  std::vector<RichText> reads;
  for (const Side side : {kX, kY}) {
    std::string terms;
    size_t count = 0;
    std::string other;
    for (const size_t step : round.reads) {
      const Event& event = machine.event(step);
      if (sideOf(event.op) != side) continue;
      if (isIngest(event.op) && ++count <= 2) addItem(terms, ", ", sized(event.term, kTermDigits));
      if (!isIngest(event.op)) other = isBound(event.op) ? "bound on " : "end of ";
    }
    if (count > 2) terms = countOf(count, unitOf(machine.log.start().inputs[side].base));
    if (count > 0 || !other.empty()) {
      reads.emplace_back((count > 0 ? terms + " from " : other) + letterOf(side), colourRoleOf(side));
    }
  }
  if (reads.empty() && !machine.inputs.empty()) reads.emplace_back("nothing new", ColourRole::Muted, false);
  return reads;
}

std::vector<RichText> outcomeOf(const MachineRecord& machine, const Round& round, bool known) {
  constexpr size_t kTermsBefore = 2;
  const std::span<const Integer> terms = machine.produced();
  const size_t index = round.walls.produced;
  const size_t first = index - std::min(index, kTermsBefore + (index == kTermsBefore + 1 ? 1 : 0));
  const bool digits = round.walls.base != kTerms;
  const std::string comma = digits && round.walls.base <= 10 ? "" : ", ";
  const std::string afterFirst = digits ? "." : "; ";
  std::string before = first == 0 ? "" : "…" + comma;
  for (size_t i = first; i < index; ++i) {
    before += abbreviate(terms[i], kCellDigits) + (i == 0 ? afterFirst : comma);
  }
  const RichText last = known ? RichText(abbreviate(round.term.value_or(0), kCellDigits), ColourRole::Output)
                              : RichText("?", ColourRole::Bound);
  return {RichText(before, ColourRole::Muted, false) + last, last};
}

RichText verdictText(const Round& round, bool crossedBefore) {
  const std::string unit = unitOf(round.walls.base);
  std::vector<RichText> walls;
  for (const std::string& label : wallLabels(round.walls, decidingWalls(round))) {
    walls.emplace_back(label, ColourRole::Text);
  }
  if (round.term) {
    const RichText term(sized(*round.term, kWholeWallDigits), ColourRole::Output);
    if (round.onWall()) {
      return "The value is exactly the wall " + walls[0] + ", so " + term + " is the last " + unit + ".";
    }
    const RichText lies = std::string(round.range.isPoint() ? "The dot" : "The whole bar") +
                          " lies between the walls " + walls[0] + " and " + walls[1];
    if (!round.proven) return lies + ", but by an a-priori bound. The machine waits until its matrix shows that too.";
    return lies + (round.produced ? ", which proves the " + unit + " " : ", so the next " + unit + " is ") + term + ".";
  }
  const auto wall = integerInside(round.range);
  if (!wall) {
    return "The bar crosses " + (walls.empty() ? "several walls" : "the walls " + walls[0] + " and " + walls[1]) +
           ", so the next " + unit + " is not known: it could be " +
           RichText(floorsOf(round.range), ColourRole::Bound) + ".";
  }
  const Numerals spell(std::array<Integer, 2>{*wall - 1, *wall}, kWholeWallDigits);
  const RichText lower(spell(*wall - 1), ColourRole::Bound);
  const RichText higher(spell(*wall), ColourRole::Bound);
  if (round.range.hi == *wall) {
    return "The bar reaches the wall " + walls[0] + ". Short of it the next " + unit + " is " + lower + "; on it, " +
           higher + ".";
  }
  const bool reversed = round.walls.reversed();
  return std::string(crossedBefore ? "Magnified again, the bar still crosses" : "The bar crosses") + " the wall " +
         walls[0] + ". Left of it the next " + unit + " is " + (reversed ? higher : lower) + "; right of it, " +
         (reversed ? lower : higher) + ".";
}

/// Returns sentences that link the row, which is drawn in terms of the whole value, to the machine's tail z. They say
/// that the bar is where the value lies when z is in its range, and that z is a whole number at each wall.
RichText relationToTail(const Round& round, const MachineRecord& machine) {
  const RichText z("z", ColourRole::Output);
  const std::string shape = round.range.isPoint() ? "The dot is " : "The bar is the range of ";
  const size_t count = round.walls.produced;
  if (count == 0) return shape + z + ", and the walls are the whole numbers.";
  RichText text = shape + machine.valueName() +
                  (round.walls.base == kTerms ? " = " + listEndingIn(z, machine.produced().first(count), count) + "."
                                              : ", whose further digits are those of " + z + ".");
  const std::vector<Ratio> walls = decidingWalls(round);
  const std::vector<std::string> labels = wallLabels(round.walls, walls);
  for (size_t i = 0; i < walls.size(); ++i) {
    text += (i == 0 ? " Putting " : ", and ") + unbroken(z + " = " + sized(walls[i].floor(), kWholeWallDigits)) +
            (i == 0 ? " gives the wall " : " gives ") + RichText(labels[i], ColourRole::Text);
  }
  return walls.empty() ? text + " Each whole number for " + z + " gives a wall." : text + ".";
}

/// Shades the interval `value` ± `separation` in each row, and adds a sentence on it. Algebra has proven that the
/// expression either equals `value` or lies at least `separation` from it, so a range inside that interval settles it.
void addBand(NarrowingView& view, std::span<const Round> rounds, const Rational& value, const Rational& separation) {
  const Interval band{Ratio(Rational(value - separation)), Ratio(Rational(value + separation))};
  for (size_t i = 0; i < rounds.size(); ++i) {
    const Axis axis(rangeOf(rounds[i].walls.convergents, rounds[i].view));
    const Stretch seen{axis.at(band.lo), axis.at(band.hi)};
    if (seen != Stretch()) view.rows[i].band = seen;
  }
  const Interval last = rangeOf(rounds.back().walls.convergents, rounds.back().bar);
  const Ratio least(separation);
  const std::string apart = least.bits() < 10 ? abbreviate(least) : scientific(least, Rounding::Down);
  const RichText only(abbreviate(Ratio(value), kWallDigits), ColourRole::Output);
  if (!view.rows.back().band) return;
  if (last.lo > band.lo && last.hi < band.hi) {
    view.verdict += " But it is inside the green band, where algebra allows only " + only + ".";
  } else {
    view.verdict +=
        " By algebra the value is " + only + ", or else outside the green band: " + apart + " or more away.";
  }
}

NarrowingView::Motion motionOf(const Rounds& rounds, const NarrowingRow& newest, size_t step) {
  constexpr float kSteepestDive = 0.03F;
  const Round& round = rounds.all.back();
  if (round.lastStep + (round.produced ? 1 : 0) != step) return {{}, newest.bar, false, true};
  if (const auto& before = rounds.stepAgo) {
    return {stretchOf(before->view, round), stretchOf(before->bar, round), false, before->proven};
  }
  if (rounds.all.size() == 1) return {};
  const float size = std::max(newest.source.to - newest.source.from, kSteepestDive);
  return {{-newest.source.from / size, (1 - newest.source.from) / size}, stretchOf(round.barAbove, round), true};
}

/// Returns the rows of the Narrowing panel, one for each round of reading. Only a limited amount of work may go into
/// their decimal labels, so the newest row, which matters most, is made first.
std::vector<NarrowingRow> rowsOf(const MachineRecord& machine, std::span<const Round> all, bool predicting) {
  constexpr int64_t kBitsForDecimals = 120'000;
  std::vector<NarrowingRow> rows(all.size());
  int64_t bitsLeft = kBitsForDecimals;
  for (size_t i = all.size(); i-- > 0;) {
    const Round& round = all[i];
    NarrowingRow& row = rows[i];
    addCellsAndWalls(row, round);
    // To reduce clutter, all rows but the newest label only the walls that showed whether their term was known.
    for (NarrowingRow::Wall& wall : row.walls) {
      if (!wall.decides && i + 1 < all.size()) wall.label.clear();
      if (!machine.isTop) wall.name.clear();
    }
    addEnds(row, round, bitsLeft);
    row.bar = stretchOf(round.bar, round);
    row.inOneCell = round.term.has_value();
    row.onWall = round.onWall();
    row.lit = round.proven;
    if (i > 0) row.source = stretchOf(round.viewAbove, all[i - 1]);
    row.reads = readsOf(machine, round);
    row.outcome = outcomeOf(machine, round, round.produced || (round.proven && !predicting));
    // The step that produces a term belongs to the row that proved it.
    row.firstStep = round.firstStep + (machine.event(round.firstStep).op == Op::Produce ? 1 : 0);
    row.lastStep = round.lastStep + (round.produced ? 1 : 0);
  }
  return rows;
}

void withholdTerms(NarrowingRow& row) {
  row.lit = false;
  if (row.crowd) row.crowd = {row.crowd->at, {}};
  for (NarrowingRow::Cell& cell : row.cells) cell = {cell.at, {}};
}

}  // namespace

NarrowingView narrowingView(const MachineRecord& machine, size_t mostRows, const NarrowingStyle& style) {
  const Findings* findings = style.findings;
  constexpr int64_t kMostBitsForBand = 2000;
  const Rounds rounds = lastRounds(machine, mostRows, style.asking);
  const std::vector<Round>& all = rounds.all;
  NarrowingView view;
  if (all.empty()) {
    view.verdict = "Nothing bounds the value yet, so it could lie anywhere.";
    return view;
  }
  view.rows = rowsOf(machine, all, style.predicting);
  const Round& newest = all.back();
  view.motion = motionOf(rounds, view.rows.back(), machine.step);
  if (style.predicting && !newest.produced) {
    withholdTerms(view.rows.back());
    return view;
  }
  const Round& above = all[all.size() - std::min<size_t>(all.size(), 2)];
  const bool crossedBefore = !above.produced && integerInside(above.range) && !newest.bar.contains(above.bar);
  view.verdict = style.worked ? relationToTail(newest, machine) : verdictText(newest, crossedBefore);
  if (machine.mayBeUndefined) view.verdict += " That is, if there is a value at all.";
  if (findings != nullptr && findings->value && findings->separation && machine.isTop && !newest.range.isPoint() &&
      newest.walls.convergents.bits() < kMostBitsForBand) {
    addBand(view, all, *findings->value, *findings->separation);
  }
  return view;
}

std::string NarrowingView::spoken() const {
  std::string text;
  for (const NarrowingRow& row : rows) {
    for (const RichText& read : row.reads) text += "Read " + read.unstyled() + ". ";
    text += "Value " + row.ends[0].unstyled() + (row.ends.size() > 1 ? " to " + row.ends[1].unstyled() : "");
    for (const NarrowingRow::Wall& wall : row.walls) text += wall.decides ? ", wall " + wall.label : "";
    text += ". Terms " + row.outcome[0].unstyled() + ". ";
  }
  return text + verdict.unstyled();
}

}  // namespace cfscope
