// The commands that copy text or a link to the clipboard, or save a file.
#pragma once

#include "model/viewer/viewer.h"

namespace cfscope {

/// Copies the text and shows a notice. `what` names the text in that notice: "the terms" gives "Copied the terms."
void copyText(Viewer& viewer, const std::string& text, const std::string& what);
void saveFile(Viewer& viewer, const std::string& name, const std::string& bytes);
/// The next three functions each copy a link, or an iframe that holds one. They warn the user if no public web address
/// of cfscope is known, since a class could not open the link.
void copyLink(Viewer& viewer, const Link& link, const std::string& what);
void copyLessonLink(Viewer& viewer, const Lesson& lesson);
void copySnippet(Viewer& viewer);

/// The range of steps that is typed in the Share dialog, for an embedded view or for slides.
struct EmbedRange {
  TypedCount from;
  TypedCount to;
  /// The last step of the range, or its first step if no last one is given.
  size_t furthest = 0;
  std::string error;
  /// Whether the typed steps are valid, and the run is known to go on at least as far as step `furthest`.
  bool ready = false;
};
EmbedRange embedRangeOf(const Viewer& viewer);

/// Starts making slides: of the lesson in progress if `ofLesson` is set, and otherwise of the steps in embedRangeOf().
void orderSlides(Viewer& viewer, SlideOrder order, bool ofLesson);
/// Does a slice of work on the slides, and saves them when they are finished. Returns false if none are being made.
bool workOnSlides(Viewer& viewer);

}  // namespace cfscope
