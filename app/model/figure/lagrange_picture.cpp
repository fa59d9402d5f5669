// The Grid panel for a root of a polynomial P, whose terms come from Lagrange's method. It shows P, the change of sign
// that gives the term, and Horner's table that gives the next polynomial.
#include "model/figure/picture.h"
#include "model/text/numbers.h"
#include "model/view/lagrange_view.h"

namespace cfscope {
namespace {

// The lengths below are in ems.
constexpr float kLineHeight = 1.5F;
constexpr float kLineGap = 0.1F;
constexpr float kSignGap = 0.4F;
constexpr float kTightestRow = 1.05F;
constexpr float kUsualRow = 1.25F;
constexpr float kLoosestRow = 1.9F;
constexpr float kWidestColumn = 6.5F;
/// The margin above and below a cell, as a fraction of the row's height.
constexpr float kRowMargin = 0.08F;

struct LagrangeFigure {
  LagrangeView view;
  HornerTable table;
  /// P(k) and P(k + 1), where P is the polynomial and k is the term.
  std::array<Integer, 2> values;
  Polynomial next;

  size_t rows() const { return table[0].size() + (table[0].size() == view.polynomial.coefficients.size() ? 1 : 0); }
};

void drawFormula(Canvas& canvas, const Box& box, const RichText& lead, const Polynomial& p, ColourRole colour,
                 float em) {
  std::vector<RichText> wordings;
  for (const size_t digits : {12, 7, 4}) wordings.push_back(lead + RichText(polynomialText(p, digits), colour));
  wordings.emplace_back(polynomialText(p, 3), colour);
  canvas.firstThatFits(box, wordings, {em});
}

void drawSigns(Canvas& canvas, Box box, const LagrangeFigure& figure, const Integer& term, float em) {
  const float width = std::min(box.w / 2, 13 * em);
  for (const int i : {0, 1}) {
    const Integer& value = figure.values.at(i);
    const std::string lead = "P(" + Numerals(std::array<Integer, 2>{term, term + 1}, 9)(term + i) + ") ";
    const RichText sign(std::array{"< 0", "= 0", "> 0"}.at(sgn(value) + 1), ColourRole::X);
    const Box slot = box.cutLeft(width - kSignGap * em, kSignGap * em);
    canvas.fill(slot, {ColourRole::X, kWash}, kCorner * em);
    canvas.firstThatFits(slot.inset(kSignGap * em / 2, 0),
                         {value == 0 ? lead + sign : lead + "= " + sized(value, 9) + " " + sign, lead + sign, sign},
                         {em}, Align::Centre);
  }
}

void drawHornerTable(Drawing& drawing, Box box, const LagrangeFigure& figure, float em) {
  Canvas& canvas = drawing.canvas;
  const float pitch = std::min(box.h / static_cast<float>(figure.rows()), kLoosestRow * em);
  const float width = std::min(box.w / static_cast<float>(figure.table[0].size()), kWidestColumn * em);
  if (pitch < kTightestRow * em) return;
  std::vector<Integer> all;
  for (const auto& row : figure.table) {
    for (const std::optional<Integer>& cell : row) all.push_back(cell.value_or(0));
  }
  const std::array spellings{Numerals(all, 10), Numerals(all, 7), Numerals(all, 4)};
  for (size_t row = 0; row < figure.table.size(); ++row) {
    Box line = box.cutTop(pitch);
    if (row == 0) {
      canvas.line({line.x, line.bottom()}, {line.x + width * static_cast<float>(figure.table[0].size()), line.bottom()},
                  {ColourRole::Line}, 2);
    }
    for (const std::optional<Integer>& cell : figure.table[row]) {
      const Box slot = line.cutLeft(width).inset(kLineGap * em, kRowMargin * pitch);
      const bool kept = row > 0 && &cell == &figure.table[row].back();
      if (kept) canvas.fill(slot, {ColourRole::Output, kWash * drawing.progress}, kCorner * em);
      std::vector<RichText> wordings;
      wordings.reserve(spellings.size());
      for (const Numerals& spell : spellings) {
        wordings.emplace_back(cell ? spell(*cell) : "⋯", kept ? ColourRole::Output : ColourRole::Text, kept);
      }
      canvas.firstThatFits(slot, wordings, {em}, Align::Centre);
    }
  }
}

void drawLagrange(Drawing& drawing, const LagrangeFigure& figure, Box box) {
  Canvas& canvas = drawing.canvas;
  const float em =
      drawing.typeSize(std::min(box.w / 24, box.h / (kUsualRow * static_cast<float>(figure.rows()) + 5)), 12, 24);
  drawFormula(canvas, box.cutTop(kLineHeight * em, kLineGap * em), "P(x) = ", figure.view.polynomial, ColourRole::Text,
              em);
  const Box signs = box.cutTop(kLineHeight * em, 2 * kLineGap * em);
  if (figure.view.term) drawSigns(canvas, signs, figure, *figure.view.term, em);
  box.h = std::min(box.h, (kLoosestRow * static_cast<float>(figure.rows()) + kLineHeight + kLineGap) * em);
  const Box next = box.cutBottom(kLineHeight * em, kLineGap * em);
  drawHornerTable(drawing, box, figure, em);
  if (figure.view.producing) drawFormula(canvas, next, "Next: ", figure.next, ColourRole::Output, em);
}

}  // namespace

Picture lagrangePicture(const MachineRecord& machine, const Scene& /*scene*/) {
  LagrangeFigure figure{lagrangeView(machine, machine.step), {}, {}, {}};
  const Polynomial& p = figure.view.polynomial;
  figure.table = figure.view.hornerTable();
  std::string spoken = "P(x) = " + polynomialText(p, 24);
  if (const auto& term = figure.view.term) {
    figure.values = {p.at(*term), p.at(*term + 1)};
    spoken += ". It is " + sized(figure.values[0], 24) + " at " + sized(*term, 24) + ", and " +
              sized(figure.values[1], 24) + " at the next whole number";
    if (figure.view.producing) figure.next = figure.view.after();
    if (figure.view.producing) spoken += ". The next polynomial is " + polynomialText(figure.next, 24);
  }
  return {[figure](Drawing& drawing, Box box) { drawLagrange(drawing, figure, box); },
          {760, 130 + 46 * static_cast<float>(figure.rows())},
          "Lagrange's method: " + spoken,
          {"Lagrange's method: a change of sign, then Horner's table", "Lagrange's method"}};
}

}  // namespace cfscope
