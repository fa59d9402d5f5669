#include "model/figure/grid_figure.h"

#include <cmath>

#include "model/draw/typeset.h"
#include "model/text/numbers.h"
#include "model/view/formulas.h"

namespace cfscope {
namespace {

constexpr size_t kLongestCell = 10;
constexpr size_t kShortestCell = 4;
constexpr float kSmallestType = 10;
constexpr float kRoomy = 1e6F;
/// At the zoom of a hall this is 32 px.
constexpr float kLargestType = 23;

// The rest are in ems of the numbers' type.

/// The window with the terms above it, which must always show; and with the tails' bounds or the formula as well.
constexpr float kLeastHeight = 6.2F;
constexpr float kHeightForTails = 5.3F;
constexpr float kHeightForFormula = 7;
/// The strips above and below the cells. Terms of two inputs need a rule under them.
constexpr float kHeadHeight = 1.7F;
constexpr float kRuledHeadHeight = 1.9F;
constexpr float kTailsHeight = 1.15F;
constexpr float kFormulaHeight = 2.8F;
/// Rows spread so that the paper's grid for π/2, with its head, fills the panel.
constexpr float kRowsWanted = 8.9F;
constexpr float kLeastRowPitch = 1.5F;
constexpr float kMostRowPitch = 2.4F;
/// Columns of short numbers spread likewise, but eight cells in two rows have no width to spare.
constexpr float kColumnsWanted = 9;
constexpr float kNarrowestColumn = 2.2F;
constexpr float kWidestColumn = 3.6F;
constexpr float kCellPadding = 0.8F;
/// A term's chip is a little smaller than a cell's number, and at least square.
constexpr float kChipType = 0.92F;
constexpr float kChipHeight = 1.35F;
constexpr float kChipPadding = 0.7F;
constexpr float kChipMiddle = 0.75F;
/// What "x: " adds to a chip.
constexpr float kLetterWidth = 1.1F;
/// A cell may stand this far out of the area and still be drawn.
constexpr float kOverhang = 0.3F;
constexpr float kSmallPrint = 0.7F;

std::string wholeText(const Integer& value) {
  constexpr size_t kLongestTip = 600;
  std::string text = abbreviate(value, kLongestTip);
  if (text.find("…") == std::string::npos) return text;
  return text + " (about " + withCommas(mpz_sizeinbase(value.get_mpz_t(), 10)) + " digits)";
}

class GridFigure {
 public:
  GridFigure(Canvas& canvas, const GridView& view, const Box& box, const GridPose& pose)
      : canvas_(canvas), view_(view), box_(box), pose_(pose), two_(view.matrix.inputs() == 2) {
    const Point roomy = pose.whole ? Point{kRoomy, 16 * em_} : Point{box.w, box.h};
    // The window must fit: first its numbers are cut shorter, and only then set smaller.
    em_ = std::max(std::min(em_, roomy.y / kLeastHeight), kSmallestType);
    while (measure(roomy.x) > roomy.x && cellLength_ > kShortestCell) --cellLength_;
    em_ = std::floor(std::max(em_ * std::min(roomy.x / measure(roomy.x), 1.F), kSmallestType) * pose.zoom);
    measure(roomy.x * pose.zoom, true);

    area_ = box;
    area_.cutRight(gutter_);
    heads_ = area_.cutTop(view.hasInput ? (two_ ? kRuledHeadHeight : kHeadHeight) * em_ : 0.2F * em_);
    if (!view.tails.empty() && (pose.whole || area_.h > kHeightForTails * em_)) {
      tails_ = area_.cutBottom(kTailsHeight * em_);
    }
    planFormula();
    pitch_ = std::clamp(roomy.y * pose.zoom / kRowsWanted, kLeastRowPitch * em_, kMostRowPitch * em_);
  }

  Point wholeSize() const {
    const float width =
        std::max(edges_.back() + besideWindow_ + gutter_ + em_, two_ ? formulaWidth_ + gutter_ + em_ : 0);
    return {width, box_.h - area_.h + static_cast<float>(view_.rows()) * pitch_ + belowWindow() + 0.3F * em_};
  }

  void draw(Pointing& pointing) {
    const Point from = originFor(view_.windowBefore);
    const Point to = originFor(view_.window);
    origin_ = {mix(from.x, to.x, pose_.progress) + pose_.pan.x, mix(from.y, to.y, pose_.progress) + pose_.pan.y};
    drawWindow();
    drawIngested(pointing);
    drawProduced(pointing);
    if (!pose_.whole) drawSources(pointing.lit.value_or(view_.step));
    drawCells(pointing);
    drawFormula();
    if (tails_.h > 0) {
      const RichText& first = view_.tails.front();
      canvas_.firstThatFits({box_.x, tails_.y, box_.w, tails_.h},
                            {view_.tails.size() == 1 ? first : first + "    " + view_.tails.back()},
                            {kSmallPrint * em_, Ink::Muted}, Align::Centre);
    }
  }

 private:
  /// No value is the end of a fraction.
  std::string cut(const std::optional<Integer>& value) const { return value ? spell_(*value) : "∞"; }
  bool isWhole(const Integer& value) const { return fitsWhole(value, cellLength_ + 1); }
  float chipWidth(const std::optional<Integer>& term) const {
    return std::max(canvas_.width(cut(term), {kChipType * em_, Ink::Text, true}) + kChipPadding * em_,
                    (kChipHeight + 0.1F) * em_);
  }
  float belowWindow() const { return (two_ ? 1 : 0.2F) * em_; }

  /// Returns the width that the window and the terms beside it need. Only `all` measures the columns behind it.
  float measure(float room, bool all = false) {
    std::vector<float> widths(
        view_.columns(), std::clamp(two_ ? 0 : room / kColumnsWanted, kNarrowestColumn * em_, kWidestColumn * em_));
    const int first = all ? 0 : view_.window.column;
    std::vector<Integer> numbers = all ? std::vector<Integer>() : view_.matrix.cells;
    for (size_t i = 0; all && i < view_.cells.size(); ++i) numbers.push_back(view_.cells[i].value);
    spell_ = Numerals(numbers, cellLength_ + 1);
    for (const GridView::Cell& cell : view_.cells) {
      if (cell.column < first) continue;
      widths[cell.column] =
          std::max(widths[cell.column], canvas_.width(cut(cell.value), {em_, Ink::Text, true}) + kCellPadding * em_);
    }
    for (const GridView::Term& term : view_.ingested) {
      if (term.column + term.columns <= first) continue;
      const float share =
          (chipWidth(term.value) + (two_ ? kLetterWidth + 0.4F : 0.3F) * em_) / static_cast<float>(term.columns);
      for (int i = term.column; i < term.column + term.columns; ++i) widths[i] = std::max(widths[i], share);
    }
    edges_ = {0};
    for (const float width : widths) edges_.push_back(edges_.back() + width);
    gutter_ = 2 * em_;
    for (const GridView::Term& term : view_.produced) gutter_ = std::max(gutter_, chipWidth(term.value) + 0.4F * em_);
    return edges_.back() - edges_[view_.window.column] + gutter_ + 0.4F * em_;
  }

  /// The fraction stands beside a one-input window, and under the grid otherwise. It is left out if it
  /// would be too small to read or would crowd out the window.
  void planFormula() {
    const float windowWidth = edges_.back() - edges_[view_.window.column];
    const float room = pose_.whole ? kRoomy : two_ ? box_.w - em_ : area_.w - windowWidth - 0.5F * em_;
    for (const size_t digits : {cellLength_ + 1, kShortestCell + 1}) {
      formula_ =
          two_ ? tailEquation(view_.matrix, digits) : tailFraction(view_.matrix, digits) + Math(" = ", Ink::Muted);
      const float ems = Typeset(canvas_, formula_, {kLargestType}).extent().width / kLargestType + 0.5F;
      formulaSize_ = std::floor(std::min(kChipType * em_, room / ems));
      formulaWidth_ = ems * formulaSize_;
      if (formulaSize_ >= kSmallPrint * em_) break;
    }
    if (formulaSize_ < std::max(0.6F * em_, canvas_.smallestType) ||
        (two_ && !pose_.whole && area_.h < kHeightForFormula * em_)) {
      formulaSize_ = formulaWidth_ = 0;
    }
    if (!two_) besideWindow_ = formulaWidth_;
    if (two_ && formulaSize_ > 0) formulaStrip_ = area_.cutBottom(kFormulaHeight * em_);
  }

  /// The top right corner of the first cell, when the view follows this window.
  Point originFor(GridView::Window window) const {
    const float left = edges_[window.column + view_.windowColumns()] + besideWindow_ + 0.2F * em_;
    const auto rowsThatFit = std::max(static_cast<int>((area_.h - belowWindow()) / pitch_), 2);
    return {std::max(area_.right(), area_.x + left),
            area_.y - static_cast<float>(std::max(window.row + 2 - rowsThatFit, 0)) * pitch_};
  }

  Box boxOf(int column, int row, int columns = 1, int rows = 1) const {
    return {origin_.x - edges_[column + columns], origin_.y + static_cast<float>(row) * pitch_,
            edges_[column + columns] - edges_[column], static_cast<float>(rows) * pitch_};
  }
  Box boxOf(GridView::Window window) const { return boxOf(window.column, window.row, view_.windowColumns(), 2); }
  Box boxOf(const GridView::Cell& cell) const { return boxOf(cell.column, cell.row); }
  bool shows(const Box& box) const { return area_.inset(-kOverhang * em_, -kOverhang * em_).contains(box); }

  void drawWindow() {
    const Box from = boxOf(view_.windowBefore);
    const Box to = boxOf(view_.window);
    const float t = pose_.progress;
    const Box window = Box{mix(from.x, to.x, t), mix(from.y, to.y, t), mix(from.w, to.w, t), to.h}.overlap(
        area_.inset(-kOverhang * em_, -kOverhang * em_));
    if (window.w <= 0 || window.h <= 0) return;
    canvas_.fill(window, {inkOf(view_.op), 0.06F}, 0.35F * em_);
    canvas_.outline(window, {Ink::Text}, 0.35F * em_, 0.1F * em_);
    for (int i = 0; two_ && i < 4; ++i) {
      const Box cell = boxOf(view_.window.column + i, view_.window.row + 1);
      if (!shows(cell)) continue;
      canvas_.rich({cell.centre().x, cell.bottom() + 0.5F * em_}, withInputInks(std::array{"1", "y", "x", "xy"}.at(i)),
                   {kSmallPrint * em_, Ink::Muted, false, t}, Align::Centre);
    }
  }

  void drawIngested(Pointing& pointing) {
    float leftmost = kRoomy;
    for (const GridView::Term& term : view_.ingested) {
      const Box columns = boxOf(term.column, term.row, term.columns);
      if (!shows({columns.x, area_.y, columns.w, 1})) continue;
      const std::string label = (two_ ? term.ink == Ink::X ? "x: " : "y: " : "") + cut(term.value);
      const Box chip = Box::around({columns.centre().x, heads_.y + kChipMiddle * em_},
                                   chipWidth(term.value) + (two_ ? kLetterWidth * em_ : 0), kChipHeight * em_);
      if (two_) {
        canvas_.line({columns.x + 4, heads_.bottom() - 0.25F * em_},
                     {columns.right() - 4, heads_.bottom() - 0.25F * em_}, {term.ink}, 3);
      }
      if (columns.y > area_.y + 1) {
        canvas_.dashed({chip.centre().x, area_.y}, {chip.centre().x, std::min(columns.y, area_.bottom())},
                       {term.ink, 0.6F});
      }
      canvas_.chip(chip, label, kChipType * em_, term.ink, term.step == view_.step, term.step == pointing.lit);
      if (pointing.at(chip, term.step) && term.value && !isWhole(*term.value)) {
        pointing.tip = wholeText(*term.value);
      }
      leftmost = std::min(leftmost, chip.x);
    }
    if (!two_ && leftmost < kRoomy && leftmost - em_ * 1.5F > box_.x) {
      canvas_.text({leftmost - em_, heads_.y + kChipMiddle * em_}, "x", {kChipType * em_, Ink::X, true}, Align::Centre);
    }
  }

  void drawProduced(Pointing& pointing) {
    const float centre = area_.right() + gutter_ / 2 + 0.1F * em_;
    bool any = false;
    for (const GridView::Term& term : view_.produced) {
      const Box row = boxOf(term.column, term.row);
      if (!shows({area_.x, row.y, 1, row.h})) continue;
      const Box chip = Box::around({centre, row.centre().y}, chipWidth(term.value), kChipHeight * em_);
      // Later columns lie to the left, so the row is empty from its first cell to the edge.
      float start = row.right();
      for (const GridView::Cell& cell : view_.cells) {
        start = cell.row == term.row ? std::max(start, boxOf(cell).right()) : start;
      }
      if (start < chip.x - 8) {
        canvas_.dashed({std::max(start + 4, area_.x), row.centre().y}, {chip.x - 4, row.centre().y},
                       {Ink::Output, 0.6F});
      }
      canvas_.chip(chip, cut(term.value), kChipType * em_, Ink::Output, term.step == view_.step,
                   term.step == pointing.lit);
      if (pointing.at(chip, term.step) && term.value && !isWhole(*term.value)) {
        pointing.tip = wholeText(*term.value);
      }
      any = true;
    }
    if (any && view_.hasInput) {
      canvas_.text({centre, heads_.y + kChipMiddle * em_}, "z", {kChipType * em_, Ink::Output, true}, Align::Centre);
    }
  }

  /// Tints the cells that a step used, and draws a curve from each to what it helped to make.
  void drawSources(size_t step) {
    std::vector<size_t> tinted;
    for (const GridView::Cell& cell : view_.cells) {
      if (cell.step != step || cell.from.size() < 2 || !shows(boxOf(cell))) continue;
      for (const size_t source : cell.from) {
        const Box from = boxOf(view_.cells[source]);
        if (!shows(from)) continue;
        if (std::count(tinted.begin(), tinted.end(), source) == 0) {
          canvas_.outline(from.inset(0.22F * em_, 0.14F * pitch_), {cell.ink, 0.5F}, 0.25F * em_, 1.5F);
        }
        tinted.push_back(source);
        if (pose_.progress < 1) drawFlight(from.centre(), boxOf(cell).centre(), cell.ink);
      }
    }
  }

  void drawFlight(Point from, Point to, Ink ink) {
    const float t = pose_.progress;
    const Point at{mix(from.x, to.x, t), mix(from.y, to.y, t)};
    canvas_.line(from, at, {ink, 0.5F * (1 - t)}, 0.12F * em_);
    canvas_.fill(Box::around(at, em_, em_), {ink, 0.45F * (1 - t)}, em_ / 2);
  }

  void drawCells(Pointing& pointing) {
    bool hiddenRight = false;
    for (const GridView::Cell& cell : view_.cells) {
      const Box box = boxOf(cell);
      hiddenRight = hiddenRight || (box.right() > area_.right() + em_ && cell.row >= view_.window.row);
      if (!shows(box)) continue;
      const bool inWindow = cell.column >= view_.window.column && cell.row >= view_.window.row;
      const bool fresh = cell.step == view_.step && view_.op != Op::Start;
      if (cell.step == pointing.lit) {
        canvas_.fill(box.inset(0.15F * em_, 0.1F * pitch_), {cell.ink, kWash}, 0.25F * em_);
      }
      const std::string text = cut(cell.value);
      const Type type{inWindow ? em_ : 0.95F * em_,
                      fresh      ? cell.ink
                      : inWindow ? Ink::Text
                                 : Ink::Muted,
                      inWindow, fresh ? mix(0.25F, 1, pose_.progress) : 1};
      canvas_.text(box.centre(), text, type, Align::Centre);
      if (pointing.at(box, cell.step) && !isWhole(cell.value)) pointing.tip = wholeText(cell.value);
    }
    const Box lastRow = boxOf(view_.window.column, view_.window.row + 1);
    if (hiddenRight && shows({area_.x, lastRow.y, 1, lastRow.h})) {
      canvas_.text({area_.right() + gutter_ / 2, lastRow.centre().y}, "›", {em_, Ink::Muted}, Align::Centre);
    }
  }

  void drawFormula() {
    if (formulaSize_ == 0) return;
    const Typeset formula(canvas_, formula_, {formulaSize_});
    const float width = formula.extent().width;
    const Box window = boxOf(view_.window);
    if (!two_) {
      const Point at{window.x - width - 0.15F * em_, window.centre().y};
      if (shows({at.x, window.y, width, window.h})) formula.draw(at);
    } else if (window.bottom() >= area_.y) {
      const float under = window.bottom() + belowWindow() * 1.5F + kFormulaHeight * em_ / 2;
      formula.draw(Point{box_.centre().x - width / 2, std::clamp(under, area_.y, formulaStrip_.centre().y)});
    }
  }

  Canvas& canvas_;
  const GridView& view_;
  Box box_;
  GridPose pose_;
  /// The size of the numbers, and the unit of the layout.
  float em_ = kLargestType;
  bool two_;
  size_t cellLength_ = kLongestCell;
  Numerals spell_{{}, kLongestCell};
  /// The distance from the right edge of the grid to the right edge of each column, and to the last left edge.
  std::vector<float> edges_;
  float pitch_ = 0;
  float gutter_ = 0;
  Box area_;
  Box heads_;
  Box tails_;
  Box formulaStrip_;
  Math formula_;
  float formulaSize_ = 0;
  float formulaWidth_ = 0;
  float besideWindow_ = 0;
  Point origin_;
};

}  // namespace

void drawGrid(Canvas& canvas, const GridView& view, const Box& box, const GridPose& pose, Pointing& pointing) {
  GridFigure(canvas, view, box, pose).draw(pointing);
}

Point wholeGridSize(Canvas& canvas, const GridView& view, const GridPose& pose) {
  return GridFigure(canvas, view, {}, pose).wholeSize();
}

}  // namespace cfscope
