// The "Far ahead" dialog. It lists many terms or digits of the value, and compares the terms with the statistics that
// hold for almost every real number (the Gauss-Kuzmin distribution and Khinchin's constant).
#include <cmath>

#include "model/text/numbers.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

constexpr Type kAxis{13, ColourRole::Muted};

/// Draws a chart's title and vertical scale, and returns the box left for the data. The scale runs from 0 to `top`. Its
/// labels show each value times `factor`, such as 100 for percentages.
Box drawAxes(Canvas& canvas, Box box, const RichText& title, double top, double factor, const std::string& unit) {
  canvas.fitted(box.cutTop(22, 8), title, {14}, Align::Left, 11);
  box.cutLeft(44);
  box.cutBottom(20);
  for (int i = 0; i <= 4; ++i) {
    const float y = box.bottom() - box.h * static_cast<float>(i) / 4;
    canvas.line({box.x, y}, {box.right(), y}, {ColourRole::Line});
    canvas.fitted({box.x - 44, y - 8, 38, 16}, fixedPoint(top * factor * i / 4, 1) + unit, kAxis, Align::Right, 9);
  }
  return box;
}

void drawFrequencies(Canvas& canvas, const Box& box, const TermStatistics& statistics) {
  constexpr double kUsualTop = 0.6;
  constexpr Paint kBar{ColourRole::Output, 0.55F};
  const double top = *std::max_element(statistics.found.begin(), statistics.found.end()) > kUsualTop ? 1 : kUsualTop;
  Box plot = drawAxes(canvas, box,
                      RichText("Share of the terms", ColourRole::Output) + " as bars, " +
                          RichText("Gauss–Kuzmin", ColourRole::Bound) + " as dots",
                      top, 100, "%");
  const float pitch = plot.w / static_cast<float>(statistics.found.size());
  for (size_t i = 0; i < statistics.found.size(); ++i) {
    const Box column = plot.cutLeft(pitch);
    const float height = column.h * static_cast<float>(statistics.found[i] / top);
    canvas.fill({column.x + 4, column.bottom() - height, column.w - 8, height}, kBar, 2);
    canvas.fill(
        Box::around({column.centre().x, column.bottom() - column.h * static_cast<float>(statistics.expected[i] / top)},
                    9, 9),
        {ColourRole::Bound}, 5);
    canvas.text({column.centre().x, column.bottom() + 11},
                std::to_string(i + 1) + (i + 1 == statistics.found.size() ? "+" : ""), kAxis, Align::Centre);
  }
}

void drawMeans(Canvas& canvas, const Box& box, const std::vector<double>& means) {
  constexpr size_t kMostPoints = 400;
  constexpr double kHeadroom = 1.2;
  const double top = std::max(4 * std::ceil(means.back() * kHeadroom / 4), 4.0);
  const RichText title = RichText("Geometric mean " + fixedPoint(means.back(), 3), ColourRole::Output) + ", " +
                         RichText("Khinchin's 2.685", ColourRole::Bound) + " dashed";
  const Box plot = drawAxes(canvas, box, title, top, 1, "");
  const auto yOf = [&](double mean) { return plot.bottom() - plot.h * static_cast<float>(std::min(mean / top, 1.0)); };
  canvas.dashed({plot.x, yOf(kKhinchin)}, {plot.right(), yOf(kKhinchin)}, {ColourRole::Bound}, 2, 7, 5);
  std::vector<Point> curve;
  for (size_t i = 0; i < means.size(); i += means.size() / kMostPoints + 1) {
    curve.push_back({plot.x + plot.w * static_cast<float>(i + 1) / static_cast<float>(means.size()), yOf(means[i])});
  }
  canvas.polyline(curve, {ColourRole::Output}, 2);
  canvas.text({plot.right(), plot.bottom() + 11}, "after " + countOf(means.size(), "term"), kAxis, Align::Right);
}

/// Returns a command that calls `use` on the answer of Far ahead. The command looks the answer up when it runs, rather
/// than holding a copy, because the answer may be megabytes long.
Command withAnswer(void (*use)(Viewer&, const FarAhead::Answer&)) {
  return [use](Viewer& viewer) {
    if (const auto& answer = viewer.farAhead.answer()) use(viewer, *answer);
  };
}

Command choosesEntry(size_t index) {
  return [index](Viewer& viewer) { viewer.farAhead.choose(index); };
}

Command looksAhead(size_t count, bool digits) {
  return [=](Viewer& viewer) { viewer.farAhead.start(viewer.document.wholeRun().expression(), count, digits); };
}

void fillChosenTerm(Sheet& sheet, const FarAhead::Answer& answer) {
  const size_t index = answer.chosen;
  const RichText lead = "Term " + withCommas(index) + " is " + RichText(answer.entry(index, 60), ColourRole::Output) +
                        ", and its convergent";
  if (index > kMaxFarConvergent) {
    const size_t digits = static_cast<size_t>(answer.convergentDigits[index]) + 1;
    return sheet.paragraph(lead + "'s denominator has about " + withCommas(digits) + " digits.");
  }
  sheet.button("far-convergent", "Copy its convergent", withAnswer([](Viewer& viewer, const FarAhead::Answer& found) {
                 copyText(viewer, found.convergent(found.chosen, kAllDigits), "the convergent");
               }));
  sheet.paragraph(lead + " is " + answer.chosenConvergent + ".");
}

/// Adds one page of the list of terms or digits, with the position of each row at its left. Only that page is converted
/// to text, however long the list is.
void fillList(Sheet& sheet, const FarAhead::Answer& answer, bool digits) {
  constexpr size_t kPage = 100;
  constexpr float kNumbersWidth = 76;
  const size_t unit = digits ? FarAhead::kDigitsInEntry : 1;
  // Terms are numbered from 0, which is the integer part. Decimal places are numbered from 1.
  const size_t offset = digits ? 1 : 0;
  const size_t first = answer.chosen / kPage * kPage;
  sheet.button("far-earlier", Button("‹ Earlier").enabledIf(first > 0), choosesEntry(first - kPage));
  sheet.button("far-later", Button("Later ›").enabledIf(first + kPage < answer.entries()), choosesEntry(first + kPage));
  sheet.frame.canvas.fitted(sheet.slot(48), "Go to", kSmall, Align::Right);
  const size_t last = digits ? answer.places.size() : answer.terms.size() - 1;
  const std::string error = sheet.viewer.fields.count(kFarField, last).error;
  TextField field = sheet.keptField(kFarField, digits ? "Go to a place" : "Go to a term");
  field.invalid = !error.empty();
  field.enter = [=](Viewer& viewer) {
    const auto number = viewer.fields.count(kFarField, last).value;
    if (number) viewer.farAhead.choose((std::max(*number, offset) - offset) / unit);
  };
  field.edit = [keep = field.edit, go = field.enter](Viewer& viewer, const std::string& text) {
    keep(viewer, text);
    go(viewer);
  };
  sheet.field(kFarField, field, 110);
  if (field.invalid) sheet.paragraph(error, {14, ColourRole::Error});
  if (!digits) fillChosenTerm(sheet, answer);

  const size_t columns = sheet.width() > 640 ? 10 : 5;
  const float pitch = sheet.frame.venue.compact ? kButtonHeight : 26;
  const size_t count = std::min(kPage, answer.entries() - first);
  const size_t rows = (count + columns - 1) / columns;
  Box table = sheet.block(static_cast<float>(rows) * pitch);
  const float width = (table.w - kNumbersWidth) / static_cast<float>(columns);
  Box row;
  for (size_t index = first; index < first + count; ++index) {
    if (index % columns == 0) {
      row = table.cutTop(pitch);
      sheet.frame.canvas.fitted(row.cutLeft(kNumbersWidth - kGap, kGap), withCommas(index * unit + offset), kSmall,
                                Align::Right);
    }
    const std::string text = answer.entry(index, 6);
    const Button button =
        Button(text, Button::Look::Bare)
            .sized(15)
            .on(index == answer.chosen)
            .called((digits ? "From place " : "Term ") + withCommas(index * unit + offset) + ": " + text);
    sheet.frame.widgets.button("far-entry-" + std::to_string(index - first), row.cutLeft(width), button,
                               choosesEntry(index));
  }
}

void fillAnswer(Sheet& sheet, const FarAhead::Answer& answer, bool digits) {
  sheet.paragraph(answer.summary, {16, answer.text.empty() ? ColourRole::Bound : ColourRole::Text});
  if (!answer.text.empty()) {
    sheet.button("copy-far", "Copy all", withAnswer([](Viewer& viewer, const FarAhead::Answer& found) {
                   copyText(viewer, found.text, viewer.farAhead.digits() ? "the digits" : "the terms");
                 }));
    sheet.button("save-far", "Save", withAnswer([](Viewer& viewer, const FarAhead::Answer& found) {
                   saveFile(viewer, viewer.farAhead.digits() ? "digits.txt" : "terms.txt", found.text + "\n");
                 }));
  }
  if (!answer.wholePart.empty()) {
    sheet.paragraph(withTrueMinus(elide(answer.wholePart, 60)) +
                        (answer.places.empty() ? " before the point" : ", and after the point:"),
                    {15, ColourRole::Output});
  }
  if (answer.entries() > 0) fillList(sheet, answer, digits);
  const TermStatistics& statistics = answer.statistics;
  if (statistics.geometricMeans.size() < 2) return;
  const bool wide = sheet.width() > 700;
  Box plots = sheet.block(wide ? 230 : 420);
  drawFrequencies(sheet.frame.canvas, wide ? plots.cutLeft(plots.w / 2 - 12, 24) : plots.cutTop(205, kGap), statistics);
  drawMeans(sheet.frame.canvas, plots, statistics.geometricMeans);
  sheet.frame.widgets.readable(fixedPoint(100 * statistics.found[0], 1) +
                               "% of the terms are 1, against 41.5% by Gauss and Kuzmin. Their geometric mean is " +
                               fixedPoint(statistics.geometricMeans.back(), 3) + ", against Khinchin's 2.685.");
}

}  // namespace

void fillFarAhead(Sheet& sheet) {
  const FarAhead& far = sheet.viewer.farAhead;
  if (sheet.frame.rules.hidesAnswers) {
    sheet.paragraph("This would give away the terms that you are asked to find.");
    return sheet.button("stop-predicting", "Stop practising and look ahead", [](Viewer& viewer) {
      viewer.prediction.turn(false);
      viewer.practice.handBack();
      viewer.showDialog(Dialog::FarAhead);
    });
  }
  sheet.paragraph(sheet.viewer.document.wholeRun().expression().reading(), {20});
  for (size_t count = 100; count <= (far.digits() ? kMaxFarDigits : kMaxFarAhead); count *= 10) {
    sheet.button("far-" + std::to_string(count), Button(withCommas(count)).on(far.count() == count),
                 looksAhead(count, far.digits()));
  }
  sheet.button("far-terms", Button("Terms").on(!far.digits()), looksAhead(far.count(), false));
  sheet.button("far-digits", Button("Digits").on(far.digits()), looksAhead(far.count(), true));

  if (const auto& answer = far.answer()) return fillAnswer(sheet, *answer, far.digits());
  if (!far.running()) return sheet.paragraph("Stopped. Choose a number to start again.", kSmall);
  sheet.button("cancel-far", "Stop", [](Viewer& viewer) { viewer.farAhead.cancel(); });
  sheet.paragraph("Working: " + std::to_string(far.percent()) + "%");
  Box bar = sheet.block(10);
  sheet.frame.canvas.fill(bar, {ColourRole::Line}, 5);
  sheet.frame.canvas.fill(bar.cutLeft(bar.w * static_cast<float>(far.percent()) / 100), {ColourRole::Output}, 5);
}

}  // namespace cfscope
