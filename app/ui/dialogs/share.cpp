// The Share dialog, which copies links and saves panels, tables and slides as files.
#include "cfscope/utf8.h"
#include "model/text/text_file.h"
#include "ui/dialogs/dialogs.h"

namespace cfscope {
namespace {

void fillSlides(Sheet& sheet, bool ofLesson, bool ready) {
  using Format = SlideOrder::Format;
  const std::string id = ofLesson ? "lesson-slides-" : "slides-";
  for (const auto& [format, name] : {std::pair{Format::Latex, "Beamer"}, {Format::Svg, "SVG"}, {Format::Png, "PNG"}}) {
    const SlideOrder order{.format = format, .toPng = sheet.frame.toPng};
    const Button button = Button(std::string(name) + " slides").sized(14).enabledIf(ready && !sheet.viewer.slides);
    sheet.button(id + lowerCase(name), button, [order, ofLesson](Viewer& v) { orderSlides(v, order, ofLesson); });
  }
}

void fillEmbedding(Sheet& sheet) {
  const EmbedRange range = embedRangeOf(sheet.viewer);
  const auto step = [&](const char* id, const char* label, const TypedCount& count) {
    TextField field = sheet.keptField(id, label);
    field.invalid = !count.error.empty();
    sheet.field(id, field, 90);
  };
  sheet.heading("A range of steps, for course notes or slides: the first and the last");
  step(kEmbedFromField, "First step", range.from);
  step(kEmbedToField, "Last step, or empty for no limit", range.to);
  sheet.button("copy-embed", Button("Copy the HTML snippet").enabledIf(range.ready), copySnippet);
  sheet.newLine();
  fillSlides(sheet, false, range.ready);
  sheet.paragraph(
      range.error.empty()
          ? "The snippet and slides show the panels chosen under View, or else two that suit the expression."
          : range.error,
      {14, range.error.empty() ? ColourRole::Muted : ColourRole::Error});
}

void exportAs(Viewer& viewer, const TextExport& format) {
  try {
    const std::string text = format.write(viewer.document.run(), viewer.scene());
    format.copied ? copyText(viewer, text, "the " + lowerCase(kindOf(format.panel).title))
                  : saveFile(viewer, format.fileName, text);
  } catch (const Error& error) {
    viewer.notices.tell(error.what(), true);
  }
}

/// Adds a row of buttons that export one panel: as SVG, as PNG, and in each text format that the panel has.
void fillPanelExports(Sheet& sheet, Panel panel) {
  const Frame& frame = sheet.frame;
  const std::string name(panel);
  const std::string title = kindOf(panel).title;
  const auto offer = [&](const std::string& id, const std::string& label, const Command& command) {
    sheet.button(id, Button(label).sized(14).called(title + ": " + label).enabledIf(frame.run().started()), command);
  };
  sheet.newLine();
  frame.canvas.fitted(sheet.slot(100), title, kBody);
  offer(name + "-svg", "SVG",
        [name](Viewer& v) { saveFile(v, name + ".svg", exportText(name + "-svg", v.document.run(), v.scene())); });
  offer(name + "-png", "PNG", [name, panel, toPng = frame.toPng](Viewer& v) {
    saveFile(v, name + ".png",
             toPng([&](Canvas& measure) { return figureOf(panel, v.document.run(), v.scene(), measure); }));
  });
  for (const TextExport& format : textExports()) {
    if (format.panel == panel) offer(format.name, format.label, [&format](Viewer& v) { exportAs(v, format); });
  }
}

}  // namespace

void fillShare(Sheet& sheet) {
  const Viewer& viewer = sheet.viewer;
  sheet.button("copy-link", {"Copy a link to this step", Button::Look::Primary},
               [](Viewer& v) { copyLink(v, v.link(), "the link"); });
  sheet.button("copy-terms", Button("Copy the terms").enabledIf(sheet.frame.run().started()), [](Viewer& v) {
    copyText(v, std::string(trimmed(exportText("terms", v.document.run()))), "the terms");
  });
  sheet.heading("Save a panel that is on show, up to this step");
  for (const Panel panel : viewer.panels()) fillPanelExports(sheet, panel);

  fillEmbedding(sheet);
  if (viewer.lessonMode.active()) {
    sheet.heading("The lesson on show");
    fillSlides(sheet, true, true);
  }
  if (viewer.slides) {
    sheet.paragraph("Making slide " + std::to_string(viewer.slides->made() + 1) + "…", {14, ColourRole::Bound});
  }
  const bool here = publicAddress(viewer.host.pageAddress().value_or("")).has_value();
  sheet.field("page-address",
              {here ? "Where your class finds the page, if not here" : "Where your class finds the page, for links",
               viewer.settings.pageAddress, [](Viewer& v, const std::string& text) { v.settings.pageAddress = text; }});
}

}  // namespace cfscope
