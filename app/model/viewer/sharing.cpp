#include "model/viewer/sharing.h"

#include "cfscope/utf8.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

/// Returns the web address at which a class can open cfscope, or nothing if none is known.
std::optional<std::string> publicPage(const Viewer& viewer) {
  const std::string& typed = viewer.settings.pageAddress;
  // Drop only the "#..." part of an address that the user typed. Keep its "?..." part, since some sites need that
  // to find the page.
  const std::string given(trimmed(std::string_view(typed).substr(0, typed.find('#'))));
  const bool onDisk =
      given.starts_with('/') || given.find('\\') != std::string::npos || lowerCase(given).starts_with("file:");
  return given.empty() || onDisk ? publicAddress(viewer.host.pageAddress().value_or("")) : given;
}

std::string addressOf(const Viewer& viewer, const Link& link) {
  return publicPage(viewer).value_or("index.html") + "#" + writeLink(link);
}

void copyAddress(Viewer& viewer, const std::string& text, const std::string& what) {
  copyText(viewer, text, what);
  if (publicPage(viewer)) return;
  viewer.notices.tell("Copied " + what +
                          ", but your class cannot open it, since this copy of cfscope is not on the web. "
                          "Put the page on a web site, and give its address at the end of Share.",
                      true);
}

}  // namespace

void copyText(Viewer& viewer, const std::string& text, const std::string& what) {
  viewer.host.copy(text);
  viewer.notices.tell("Copied " + what + ".");
}

void saveFile(Viewer& viewer, const std::string& name, const std::string& bytes) {
  const std::string outcome = viewer.host.save(name, bytes);
  if (!outcome.empty()) viewer.notices.tell(outcome);
}

void copyLink(Viewer& viewer, const Link& link, const std::string& what) {
  copyAddress(viewer, addressOf(viewer, link), what);
}

void copyLessonLink(Viewer& viewer, const Lesson& lesson) {
  Link link;
  link.lesson = writeLesson(withoutComments(lesson));
  copyLink(viewer, link, "a link that holds the whole lesson");
}

void copySnippet(Viewer& viewer) {
  const EmbedRange range = embedRangeOf(viewer);
  Link link;
  link.place = viewer.place();
  link.hasPlace = link.embed = true;
  link.place.time.reset();
  link.place.requests = 0;
  link.place.moves.clear();
  link.place.step = link.from = range.from.value.value_or(0);
  link.to = range.to.value;
  const std::string title = "cfscope: " + viewer.document.run().expression().reading();
  copyAddress(viewer, embedSnippet(addressOf(viewer, link), title), "the HTML snippet");
}

void orderSlides(Viewer& viewer, SlideOrder order, bool ofLesson) {
  const EmbedRange range = embedRangeOf(viewer);
  if (const LessonProgress* progress = viewer.lessonMode.progress(); ofLesson && progress != nullptr) {
    order.lesson = writeLesson(progress->lesson);
  }
  order.place = viewer.place();
  order.place.panels = viewer.panels();
  order.place.time.reset();
  order.place.requests = 0;
  order.place.step = range.from.value.value_or(0);
  order.lastStep = range.furthest;
  try {
    viewer.slides.emplace(std::move(order));
  } catch (const Error& error) {
    viewer.notices.tell(error.what(), true);
  }
}

bool workOnSlides(Viewer& viewer) {
  if (!viewer.slides) return false;
  try {
    if (viewer.slides->work()) return true;
    const std::vector<NamedFile> files = viewer.slides->files();
    files[0].name.ends_with(".tex") ? saveFile(viewer, files[0].name, files[0].bytes)
                                    : saveFile(viewer, "slides.zip", zipOf(files));
  } catch (const Error& error) {
    viewer.notices.tell(error.what(), true);
  }
  viewer.slides.reset();
  return true;
}

EmbedRange embedRangeOf(const Viewer& viewer) {
  const RunLog& run = viewer.document.run();
  EmbedRange range{viewer.fields.count(kEmbedFromField, kMaxStep), viewer.fields.count(kEmbedToField, kMaxStep), 0, ""};
  range.furthest = range.to.value.value_or(range.from.value.value_or(0));
  range.error = range.from.error.empty() ? range.to.error : range.from.error;
  if (range.error.empty() && (!range.from.value || range.furthest < range.from.value)) {
    range.error = "Give two whole numbers, the smaller first.";
  }
  const std::optional<size_t> reached = range.furthest <= run.step()
                                            ? range.furthest
                                            : viewer.document.queries().stepReached({run.node(), range.furthest});
  if (range.error.empty() && reached && *reached < range.furthest) {
    range.error = "This run ends at step " + withCommas(*reached) + ".";
  }
  range.ready = range.error.empty() && reached;
  return range;
}

}  // namespace cfscope
