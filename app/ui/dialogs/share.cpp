// Taking it away: links, copies and files.
#include "cfscope/utf8.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

void fillEmbedding(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  const Playback& run = sheet.frame.run();
  if (sheet.frame.state.dialogOpened) {
    sheet.remembered("embed-from", "") = "0";
    sheet.remembered("embed-to", "") = run.step() == 0 ? "" : std::to_string(run.step());
  }
  sheet.heading("Embed in slides or course notes: first and last step");
  const Sheet::Count from = sheet.count("embed-from", "First step", kMaxStep, 90);
  const Sheet::Count to = sheet.count("embed-to", "Last step, or empty for no limit", kMaxStep, 90);
  const size_t furthest = to.value.value_or(from.value.value_or(0));
  const std::optional<size_t> reached =
      furthest <= run.step() ? furthest
                             : viewer.document.queries().stepReached(run.options().schedule, run.node(), furthest);
  std::string error = from.error.empty() ? to.error : from.error;
  if (error.empty() && (!from.value || furthest < from.value)) error = "Give two whole numbers, the smaller first.";
  if (error.empty() && reached && *reached < furthest) error = "This run ends at step " + withCommas(*reached) + ".";
  if (sheet.button("copy-embed", Button("Copy the snippet").enabledIf(error.empty() && reached))) {
    Link link;
    link.place = viewer.place();
    link.hasPlace = link.embed = true;
    link.place.time.reset();
    link.place.requests = 0;
    link.place.step = link.from = from.value.value_or(0);
    link.to = to.value;
    sheet.copyLink(link, "the HTML snippet", [&](const std::string& address) {
      return embedSnippet(address, "cfscope: " + run.expression().reading());
    });
  }
  sheet.paragraph(
      error.empty() ? "It shows the panels chosen under View, or else two that suit the expression." : error,
      {14, error.empty() ? Ink::Muted : Ink::Error});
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
    try {
      const std::string written = text.write(frame.views.scene());
      text.copied ? sheet.copy(written, "the " + lowerCase(title)) : sheet.save(text.fileName, written);
    } catch (const Error& error) {
      frame.viewer.notices.tell(error.what(), true);
    }
  }
}

}  // namespace

void fillShare(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  const Playback& run = sheet.frame.run();
  if (sheet.button("copy-link", {"Copy a link to this step", Button::Look::Primary})) {
    sheet.copyLink(viewer.link(), "the link");
  }
  if (sheet.button("copy-terms", Button("Copy the terms").enabledIf(run.started()))) {
    sheet.copy(std::string(trimmed(exportText("terms", run))), "the terms");
  }
  sheet.heading("Save a panel that is on show, up to this step");
  for (const Panel panel : viewer.panels()) fillPanelExports(sheet, panel);

  fillEmbedding(sheet);
  const bool here = publicAddress(viewer.host().pageAddress().value_or("")).has_value();
  sheet.field("page-address",
              {here ? "Where your class finds the page, if not here" : "Where your class finds the page, for links"},
              viewer.settings.pageAddress);
}

}  // namespace cfscope
