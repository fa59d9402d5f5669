// The Side by side panel. It compares two runs after the same number of steps, with the terms, counts and machines of
// each.
#include "model/figure/panels.h"
#include "model/text/numbers.h"
#include "model/view/formulas.h"
#include "model/view/result_view.h"

namespace cfscope {
namespace {

/// What the panel shows of one of the two runs.
struct Contender {
  std::string title;
  std::string terms;
  std::vector<std::pair<std::string, std::string>> counts;
  /// A picture of the run's machines: the Map, or the grid if there is only one machine.
  std::optional<Picture> machines;

  std::string spoken() const {
    std::string text = title + ": " + terms;
    for (const auto& [name, count] : counts) text.append(", ").append(name).append(" ").append(count);
    return text + ".";
  }
};

std::string titleOf(const Options& options, Versus versus) {
  if (versus == Versus::Reduction) return options.reduce ? "With its reduction" : "By the series alone";
  if (options.schedule == Schedule::Gosper) return "Gosper: terms only";
  if (versus == Versus::Gosper) return "Collins: terms and bounds";
  return options.schedule == Schedule::Lockstep ? "In lockstep" : "Reading by width";
}

Contender contenderOf(const RunLog& run, const Scene& scene) {
  constexpr size_t kLongestList = 44;
  const Tally tally = run.tally();
  const std::span<const Integer> terms = termsSoFar(run);
  const bool exact = run.ending() && run.ending().value_or(Ending()).status() == Status::Exact;
  Contender contender{titleOf(run.options(), scene.versus),
                      terms.empty() ? "no term yet" : elide(formatTerms(terms, !exact), kLongestList),
                      {{"terms proven", withCommas(terms.size())},
                       {"terms read", withCommas(tally.termsRead)},
                       {"bounds passed", withCommas(tally.boundsPassed)},
                       {"machines", withCommas(tally.machines)},
                       {"longest number", countOf(tally.digits, "digit")}},
                      {}};
  const Scene inner{.predicting = scene.predicting, .following = true};
  if (isNetwork(run) || run.started()) contender.machines = pictureOf(isNetwork(run) ? kMap : kGrid, run, inner);
  return contender;
}

void drawContender(Drawing& drawing, const Contender& contender, Box box, float em) {
  constexpr float kPitch = 1.4F;
  constexpr float kTwoColumns = 24;
  constexpr Point kLeastForMachines{300, 130};
  Canvas& canvas = drawing.canvas;
  canvas.fitted(box.cutTop(kPitch * em), contender.title, {em, ColourRole::Text, true}, Align::Left, 11);
  canvas.fitted(box.cutTop(kPitch * em, kCorner * em), contender.terms, {em, ColourRole::Output, true}, Align::Left,
                11);
  // Put the run's statistics in two columns if that leaves room for the picture of its machines, or if one column would
  // be too tall.
  const auto heightOf = [&](size_t rows) { return static_cast<float>(rows) * kPitch * kNoteScale * em; };
  const size_t rows = contender.counts.size();
  const bool wantsTwoColumns = box.h - heightOf((rows + 1) / 2) > kLeastForMachines.y || box.h < heightOf(rows);
  const Type small{kNoteScale * em, ColourRole::Muted};
  const float width = wantsTwoColumns && box.w > kTwoColumns * small.size ? (box.w - em) / 2
                                                                          : std::min(box.w, kTwoColumns * small.size);
  box.w = wantsTwoColumns ? box.w : width;
  Box row;
  for (const auto& [name, count] : contender.counts) {
    if (row.w < width - 1 && box.h < kPitch * small.size) break;
    if (row.w < width - 1) row = box.cutTop(kPitch * small.size);
    Box cell = row.cutLeft(width, em);
    const Type number{small.size, ColourRole::Text, true};
    canvas.fitted(cell.cutRight(canvas.width(count, number) + 1, kCorner * em), count, number, Align::Right);
    canvas.firstThatFits(cell, {name, name.substr(0, name.find(' '))}, small);
  }
  box.cutTop(kCorner * em);
  if (!contender.machines || box.w < kLeastForMachines.x || box.h < kLeastForMachines.y) return;
  // Ignore the pointer in both runs' pictures. Pointing at a step highlights it in the other panels, but those show
  // only the first run.
  Pointing nothing;
  Drawing inner{canvas, nothing};
  contender.machines->draw(inner, box);
}

}  // namespace

Picture versusPicture(const RunLog& run, const Scene& scene) {
  constexpr float kEmsAcross = 46;
  const auto own = scene.rival == nullptr && !scene.awaitsRival ? runRival(run, scene.versus) : nullptr;
  std::vector contenders{contenderOf(run, scene)};
  if (const RunLog* rival = own ? own.get() : scene.rival) contenders.push_back(contenderOf(*rival, scene));
  std::string spoken = "After " + countOf(run.time(), "step") + " of all machines.";
  for (const Contender& contender : contenders) spoken += " " + contender.spoken();
  const auto draw = [own, contenders](Drawing& drawing, Box box) {
    const float em = drawing.typeSize(box.w / kEmsAcross, 14, 22);
    const bool upright = box.h > box.w;
    if (!upright) drawing.canvas.line({box.centre().x, box.y}, {box.centre().x, box.bottom()}, {ColourRole::Line});
    const Point half = upright ? Point{box.w, (box.h - em) / 2} : Point{box.w / 2 - em, box.h};
    for (const Contender& contender : contenders) {
      drawContender(drawing, contender, upright ? box.cutTop(half.y, em) : box.cutLeft(half.x, 2 * em), em);
    }
  };
  return {draw, {1280, 520}, spoken};
}

}  // namespace cfscope
