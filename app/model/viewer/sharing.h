// The commands that hand something to the user: a copy, a file or a link.
#pragma once

#include "model/viewer/viewer.h"

namespace cfscope {

/// `what` is for the notice, as in "the terms".
void copyText(Viewer& viewer, const std::string& text, const std::string& what);
void saveFile(Viewer& viewer, const std::string& name, const std::string& bytes);
/// These three say so if the class cannot open the page.
void copyLink(Viewer& viewer, const Link& link, const std::string& what);
void copyLessonLink(Viewer& viewer, const Lesson& lesson);
void copySnippet(Viewer& viewer);

/// The steps that Share's two fields give to an embedded view.
struct EmbedRange {
  TypedCount from;
  TypedCount to;
  /// The furthest step that they name.
  size_t furthest = 0;
  std::string error;
  /// They are good, and the run is known to go that far.
  bool ready = false;
};
EmbedRange embedRangeOf(const Viewer& viewer);

/// Starts on slides of the lesson on show, or of the same range of steps as the snippet has.
void orderSlides(Viewer& viewer, SlideOrder order, bool ofLesson);
/// Saves them once they are ready. False if there is nothing to do.
bool workOnSlides(Viewer& viewer);

}  // namespace cfscope
