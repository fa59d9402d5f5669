// Taking it away: links, copies and files.
#include "cfscope/utf8.h"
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

/// A line for one panel: its picture, and the texts that belong to it.
void fillPanelExports(Sheet& sheet, Panel panel) {
  Frame& frame = sheet.frame;
  const std::string name(panel);
  const std::string title = kindOf(panel).title;
  const auto offer = [&](const std::string& id, const std::string& label) {
    return sheet.button(id, Button(label).sized(14).called(title + ": " + label).enabledIf(frame.run().started()));
  };
  sheet.newLine();
  frame.canvas.fitted(sheet.slot(100), title, kBody);
  if (offer(name + "-svg", "SVG")) sheet.save(name + ".svg", exportText(name + "-svg", frame.views.scene()));
  if (offer(name + "-png", "PNG")) {
    sheet.save(name + ".png", frame.toPng(figureOf(panel, frame.views.scene(), frame.canvas)));
  }
  for (const TextExport& text : textExports()) {
    if (text.panel != panel || !offer(text.name, text.label)) continue;
    const std::string written = text.write(frame.views.scene());
    text.copied ? sheet.copy(written, "the " + lowerCase(title)) : sheet.save(text.fileName, written);
  }
}

}  // namespace

void fillShare(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  const Playback& run = sheet.frame.run();
  if (sheet.button("copy-link", {"Copy a link to this step", Button::Look::Primary})) {
    sheet.copy(viewer.addressOf(viewer.link()), "the link");
  }
  if (sheet.button("copy-terms", Button("Copy the terms").enabledIf(run.started()))) {
    sheet.copy(std::string(trimmed(exportText("terms", run))), "the terms");
  }
  sheet.heading("Save a panel that is on show, up to this step");
  for (const Panel panel : viewer.panels()) fillPanelExports(sheet, panel);

  fillEmbedding(sheet);
  if (!viewer.host().pageAddress()) {
    sheet.field("page-address", "Where your class finds the page, for links", viewer.settings.pageAddress);
  }
}

}  // namespace cfscope
