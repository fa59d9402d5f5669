// Taking it away: links, copies and files.
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

void fillEmbedding(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  std::string& from = sheet.remembered("embed-from", "");
  std::string& to = sheet.remembered("embed-to", "");
  if (sheet.frame.state.dialogOpened) {
    from = "0";
    to = sheet.frame.run().step() == 0 ? "" : std::to_string(sheet.frame.run().step());
  }
  sheet.heading("Embed in slides or course notes: first and last step");
  sheet.field("embed-from", "First step", from, 90);
  sheet.field("embed-to", "Last step, or empty for no limit", to, 90);
  Link link;
  link.place = viewer.place();
  link.hasPlace = link.embed = true;
  link.place.time.reset();
  link.place.requests = 0;
  link.place.step = link.from = wholeNumber(trimmed(from), kMaxStep).value_or(0);
  link.to = wholeNumber(trimmed(to), kMaxStep);
  const bool valid = wholeNumber(trimmed(from), kMaxStep) && (trimmed(to).empty() || link.to >= link.from);
  if (sheet.button("copy-embed", Button("Copy the snippet").enabledIf(valid))) {
    sheet.copy(embedSnippet(viewer.addressOf(link), "cfscope: " + sheet.frame.run().expression().reading()),
               "the HTML snippet");
  }
  sheet.paragraph(valid ? "It shows the panels chosen under View, or else two that suit the expression."
                        : "Give two whole numbers, the smaller first.",
                  {14, valid ? Ink::Muted : Ink::Error});
}

}  // namespace

void fillShare(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  const Playback& run = sheet.frame.run();
  const auto offer = [&](const std::string& id, const std::string& label) {
    return sheet.button(id, Button(label).enabledIf(run.started()));
  };
  sheet.heading("Copy");
  if (sheet.button("copy-link", {"Link to this step", Button::Look::Primary})) {
    sheet.copy(viewer.addressOf(viewer.link()), "the link");
  }
  if (offer("copy-terms", "Terms")) sheet.copy(std::string(trimmed(exportText("terms", run))), "the terms");
  if (offer("copy-convergents", "Convergents")) sheet.copy(exportText("convergents", run), "the convergents");
  if (offer("copy-latex", "Grid as LaTeX")) sheet.copy(exportText("grid-latex", run), "the grid as LaTeX");
  if (offer("copy-fraction", "Fraction as LaTeX")) {
    sheet.copy(exportText("fraction-latex", run), "the fraction as LaTeX");
  }

  sheet.heading("Save, up to this step");
  for (const Panel panel : figurePanels()) {
    const std::string name(panel);
    const std::string title = kindOf(panel).title;
    if (offer(name + "-svg", title + " as SVG")) sheet.save(name + ".svg", exportText(name + "-svg", viewer.scene()));
    if (offer(name + "-png", title + " as PNG")) {
      sheet.save(name + ".png", sheet.frame.toPng(figureOf(panel, viewer.scene(), sheet.frame.canvas)));
    }
  }
  for (const auto& [name, label] : {std::pair{"grid-latex", "Grid as LaTeX"},
                                    {"worksheet", "Worksheet as text"},
                                    {"worksheet-latex", "Worksheet as LaTeX"}}) {
    if (offer(name, label)) sheet.save(exportFileName(name), exportText(name, run));
  }

  fillEmbedding(sheet);
  if (!viewer.host().pageAddress()) {
    sheet.field("page-address", "Where your class finds the page, for links", viewer.settings.pageAddress);
  }
}

}  // namespace cfscope
