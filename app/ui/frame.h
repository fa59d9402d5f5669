// What every panel and dialog is handed to draw with. It can change nothing that is on show: a control is given a
// command, which runs between frames.
#pragma once

#include "model/share/exports.h"
#include "model/viewer/views.h"
#include "ui/theme.h"
#include "ui/widgets.h"

namespace cfscope {

/// What one frame measures for the next.
struct Measured {
  /// It stays the same while the timeline is dragged.
  size_t timelineLength = 0;
  float dialogHeight = 0;
  float turnHeight = 0;
  size_t turnActions = 0;
  /// False until ImGui has taken in the press that opened the dialog, which would otherwise close it again.
  bool dialogAwaitsPress = false;
};

struct Frame {
  const Viewer& viewer;
  const Views& views;
  Rules rules;
  Venue venue;
  Painter& canvas;
  Widgets& widgets;
  Measured& measured;
  Pointing& pointing;
  /// Of the last step's motion, from 0 to 1.
  float progress = 1;
  /// While Back plays the step that was left in reverse: what remains of its motion.
  float rewind = 0;
  /// For a command to call.
  PngWriter toPng = {};

  const RunLog& run() const { return viewer.document.run(); }
};

/// The command that a key gives.
inline Command keyCommand(const char* key, bool shift = false) {
  return [key, shift](Viewer& viewer) { viewer.pressInMode(key, shift); };
}
inline Command opens(Dialog dialog) {
  return [dialog](Viewer& viewer) { viewer.showDialog(dialog); };
}
inline Command startsCourse(size_t lesson) {
  return [lesson](Viewer& viewer) { viewer.lessonMode.start(LessonProgress::ofCourse(lesson)); };
}
inline Command runs(const std::string& expression) {
  return [expression](Viewer& viewer) { viewer.enter(expression); };
}

/// Returns where it put each part.
ScreenLayout drawScreen(Frame& frame);

}  // namespace cfscope
