// The Code panel: a listing of the machine's algorithm, with the current line highlighted and values beside the lines.
#include "model/figure/picture.h"
#include "model/view/listing.h"

namespace cfscope {
namespace {

void drawListing(Drawing& drawing, std::span<const ListingLine> lines, Box box) {
  // In ems: one indent, the least and greatest line spacing, and the least and greatest width of the listing.
  constexpr float kIndent = 1.1F;
  constexpr float kTightest = 1.3F;
  constexpr float kLoosest = 1.75F;
  constexpr float kWidth = 25;
  constexpr float kWidest = 32.5F;
  // During a step's animation, the highlight of the current line fades from the first opacity to the second.
  constexpr float kUnlit = 0.3F * kWash;
  constexpr float kLit = 1.2F * kWash;
  Canvas& canvas = drawing.canvas;
  const float em =
      drawing.typeSize(std::min(box.w / kWidth, box.h / (kTightest * static_cast<float>(lines.size()))), 13, 22);
  // If the panel is too short for the whole listing, show only the lines round the current one.
  const size_t shown =
      std::clamp<size_t>(static_cast<size_t>(std::max(box.h / (kTightest * em), 1.F)), 1, lines.size());
  const auto current = static_cast<size_t>(
      std::find_if(lines.begin(), lines.end(), [](const ListingLine& line) { return line.current; }) - lines.begin());
  lines = lines.subspan(std::min(current - std::min(current, shown / 2), lines.size() - shown), shown);
  const float pitch = std::min(box.h / static_cast<float>(shown), kLoosest * em);
  box.w = std::min(box.w, kWidest * em);
  for (const ListingLine& line : lines) {
    Box row = box.cutTop(pitch);
    if (line.current) {
      canvas.fill(row.inset(-kCorner * em, 0), {line.colour, mix(kUnlit, kLit, drawing.progress)}, kCorner * em);
    }
    if (line.step) drawing.pointing.at(row, line.step);
    if (line.step && drawing.pointing.lit == line.step) {
      canvas.outline(row.inset(-kCorner * em, 0), {ColourRole::Text}, kCorner * em, kUsualLine);
    }
    row.cutLeft(static_cast<float>(line.indent) * kIndent * em);
    canvas.fitted(row.cutLeft(std::min(canvas.richWidth(line.text, {em}) + 1, row.w), 2 * kCorner * em), line.text,
                  {em}, Align::Left, 10);
    canvas.firstThatFits(row, {line.value}, {kNoteScale * em}, Align::Right);
  }
}

}  // namespace

Picture codePicture(const MachineRecord& machine, const Scene& /*scene*/) {
  const std::vector<ListingLine> lines = listingOf(machine);
  std::string spoken;
  for (const ListingLine& line : lines) {
    spoken += (line.current ? "Now: " : "") + line.text.unstyled() +
              (line.value.spans.empty() ? "" : " (" + line.value.unstyled() + ")") + ". ";
  }
  return {[lines](Drawing& drawing, Box box) { drawListing(drawing, lines, box); },
          {720, 38 * static_cast<float>(lines.size())},
          spoken};
}

}  // namespace cfscope
