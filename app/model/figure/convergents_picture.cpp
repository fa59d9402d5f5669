// The Convergents panel: the textbook's table of convergents, with a plot of their errors beside it.
#include <numeric>

#include "model/figure/picture.h"
#include "model/view/convergents_view.h"

namespace cfscope {
namespace {

class ConvergentsFigure {
 public:
  ConvergentsFigure(Drawing& drawing, const ConvergentsView& view, const Box& box)
      : drawing_(drawing),
        canvas_(drawing.canvas),
        view_(view),
        box_(box),
        em_(drawing.typeSize(std::min(box.w / kEmsAcross, box.h / kEmsDown), 13, 20)) {}

  void draw() {
    Box box = box_;
    const float pitch = kLinePitch * em_;
    drawPell(box, kFewestRows * pitch);
    // Under the table, some lines show how its newest row was calculated. Show only as many of them as leave four lines
    // of height for the table and its heading.
    const size_t lines = std::min(view_.workings.size(), static_cast<size_t>(std::max(box.h / pitch - 4, 0.F)));
    auto fitting = static_cast<size_t>(std::max(box.h / pitch - 1 - static_cast<float>(lines), 1.F));
    const bool scrolls = fitting < view_.rows.size() && fitting > 2;
    if (scrolls) --fitting;
    const size_t count = std::min(fitting, view_.rows.size());
    const size_t back = std::min(static_cast<size_t>(std::max(drawing_.pan.y / pitch, 0.F)), view_.rows.size() - count);
    rows_ = std::span(view_.rows).subspan(view_.rows.size() - count - back, count);
    chooseColumns();

    const Box heading = box.cutTop(pitch);
    drawCells(view_.headings, heading, {em_, ColourRole::Muted});
    canvas_.line({heading.x, heading.bottom()}, {heading.right(), heading.bottom()}, {ColourRole::Line});
    if (plotWidth_ > 0) {
      drawPlot({box.x + std::accumulate(widths_.begin(), widths_.end(), em_), heading.y, plotWidth_,
                pitch * static_cast<float>(count + 1)});
    }
    for (const ConvergentsView::Row& row : rows_) drawRow(row, box.cutTop(pitch));
    if (scrolls) {
      const std::string where = back == 0 ? "earlier" : "other";
      canvas_.firstThatFits(box.cutTop(pitch), {"Scroll or drag for the " + where + " rows.", "Scroll for more."},
                            {em_ * kNoteScale, ColourRole::Muted});
    }
    for (size_t i = 0; i < lines; ++i) {
      canvas_.firstThatFits(box.cutTop(pitch), view_.workings[i], {em_, ColourRole::Muted});
    }
  }

 private:
  using Cells = std::array<RichText, ConvergentsView::kColumns>;
  static constexpr float kEmsAcross = 26;
  static constexpr float kEmsDown = 12;
  static constexpr float kLinePitch = 1.45F;
  static constexpr float kColumnGap = 0.9F;
  static constexpr float kNarrowestPlot = 6;
  static constexpr float kWidestPlot = 22;
  static constexpr float kFewestRows = 2;

  /// If the value is √D and a convergent p/q solves Pell's equation in D, draws a note that says so, in a strip cut
  /// from the bottom of the box. The note is shortened or left out so that a height of at least `kept` remains.
  void drawPell(Box& box, float kept) {
    if (view_.pell.spans.empty()) return;
    RichText text = view_.pell;
    if (canvas_.paragraphHeight(text, {em_}, box.w) > box.h - kept) {
      text = "Pell's equation is solved. Open Share for the digits.";
    }
    const float height = canvas_.paragraphHeight(text, {em_}, box.w);
    if (height <= box.h - kept) canvas_.paragraph(box.cutBottom(height), text, {em_});
  }

  /// Sets the width of each column. Returns the width left over, which is negative if the table does not fit.
  float measure() {
    float left = box_.w;
    for (size_t column = 0; column < widths_.size(); ++column) {
      float& width = widths_.at(column) = canvas_.richWidth(view_.headings.at(column), {em_});
      for (const auto& row : rows_) {
        width = std::max(width, canvas_.richWidth(row.cells.at(length_).at(column), {em_, ColourRole::Text, true}));
      }
      if (width > 0) left -= width += kColumnGap * em_;
    }
    return left;
  }

  /// Fits the table to the box. If it is too wide, the numbers are shortened first, and then the least important
  /// columns are dropped. The plot is shown only if enough width is left over.
  void chooseColumns() {
    float left = measure();
    if (left < 0) {
      length_ = 1;
      left = measure();
    }
    for (const auto column :
         {ConvergentsView::kIndex, ConvergentsView::kError, ConvergentsView::kTail, ConvergentsView::kNorm}) {
      if (left < 0) left += std::exchange(widths_.at(column), 0.F);
    }
    const bool known = std::any_of(rows_.begin(), rows_.end(), [](const auto& row) { return row.sign != 0; });
    if (known && left >= kNarrowestPlot * em_) plotWidth_ = std::min(left - em_, kWidestPlot * em_);
  }

  void drawCells(const Cells& cells, Box line, Type type) {
    for (size_t column = 0; column < widths_.size(); ++column) {
      if (widths_.at(column) == 0) continue;
      canvas_.rich(line.cutLeft(widths_.at(column)).inset(kColumnGap * em_ / 2, 0).rightMiddle(), cells.at(column),
                   type, Align::Right);
    }
  }

  void drawRow(const ConvergentsView::Row& row, Box line) {
    Pointing& pointing = drawing_.pointing;
    if (pointing.at(line, row.step)) pointing.wall = row.wall;
    if ((row.step && pointing.lit == row.step) || (!row.wall.empty() && pointing.litWall == row.wall)) {
      canvas_.fill(line, {ColourRole::X, kWash}, 4);
    }
    if (row.chosen) canvas_.outline(line, {ColourRole::Output}, 4, 2);
    drawCells(row.cells.at(length_), line,
              {em_, row.between && !row.chosen ? ColourRole::Muted : ColourRole::Text, row.chosen});
  }

  /// Plots each row's error as a dot, left of the middle line if the fraction is too low and right if it is too high.
  /// The distance from the line is the error's size on a logarithmic scale. A bar runs from a convergent's dot out to
  /// 1/q², so it is long for an unusually good approximation.
  void drawPlot(Box plot) {
    constexpr double kMarginBits = 3;
    constexpr float kDot = 0.55F;
    constexpr float kDotBetween = 0.3F;
    constexpr Paint kZigzag{ColourRole::Muted, 0.5F};
    const float pitch = kLinePitch * em_;
    canvas_.firstThatFits(plot.cutTop(pitch),
                          {"too low  ·  too high; a long bar is good", "too low  ·  too high", "−  ·  +"},
                          {em_, ColourRole::Muted}, Align::Centre);
    double least = 0;
    double most = -std::numeric_limits<double>::max();
    for (const auto& row : rows_) {
      if (row.sign == 0) continue;
      least = std::min(least, row.logError - kMarginBits);
      most = std::max({most, row.logError, row.logErrorBound});
    }
    const float middle = plot.centre().x;
    const float reach = plot.w / 2 - em_ / 2;
    canvas_.line({middle, plot.y}, {middle, plot.bottom()}, {ColourRole::Muted}, kUsualLine);
    std::optional<Point> before;
    for (const auto& row : rows_) {
      const float y = plot.cutTop(pitch).centre().y;
      if (row.sign == 0) continue;
      const auto xOf = [&](double size) {
        return middle + reach * static_cast<float>(row.sign * (size - least) / (most - least));
      };
      const Point dot{xOf(row.logError), y};
      if (!row.between) {
        canvas_.line(dot, {xOf(row.logErrorBound), y}, {ColourRole::Output, kFainter}, em_ / 2);
        if (before) canvas_.line(*before, dot, kZigzag);
        before = dot;
      }
      const float size = (row.between ? kDotBetween : kDot) * em_;
      canvas_.fill(Box::around(dot, size, size), {row.between ? ColourRole::Muted : ColourRole::Output}, size / 2);
    }
  }

  Drawing& drawing_;
  Canvas& canvas_;
  const ConvergentsView& view_;
  Box box_;
  float em_;
  std::span<const ConvergentsView::Row> rows_;
  /// Each row of the table comes in two versions. This picks one: 0 for long numbers, and 1 for shortened ones.
  size_t length_ = 0;
  std::array<float, ConvergentsView::kColumns> widths_{};
  float plotWidth_ = 0;
};

}  // namespace

Picture convergentsPicture(const RunLog& run, const Scene& scene) {
  constexpr size_t kMostTerms = 60;
  constexpr Point kExportedRow{1100, 29.5F};
  const ConvergentsView view = convergentsView(run, kMostTerms, scene.findings, scene.ahead, scene.requested);
  const auto draw = [view](Drawing& drawing, Box box) {
    if (view.rows.empty()) return drawing.canvas.fitted(box, view.spoken(), {14, ColourRole::Muted}, Align::Centre);
    ConvergentsFigure(drawing, view, box).draw();
  };
  const float pell = scene.page != nullptr ? scene.page->paragraphHeight(view.pell, {20}, kExportedRow.x) : 0;
  return {draw,
          {kExportedRow.x, kExportedRow.y * static_cast<float>(std::max<size_t>(view.rows.size(), 5) + 4) + pell},
          view.spoken()};
}

}  // namespace cfscope
