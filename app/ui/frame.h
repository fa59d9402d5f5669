// The Frame, which holds everything that a panel or a dialog needs to draw itself. Drawing code cannot change the
// viewer. Instead it gives each control a command, which runs between frames when the control is used.
#pragma once

#include "model/share/exports.h"
#include "model/viewer/views.h"
#include "ui/theme.h"
#include "ui/widgets.h"

namespace cfscope {

/// Values that are found while one frame is drawn, and kept for the next frame.
struct Measured {
  /// The number of steps that the timeline has room for. It is held constant while the user drags on the timeline.
  size_t timelineLength = 0;
  /// The heights, in layout units (see zoomFor()), of the open dialog's content and of the form in which a learner
  /// enters a move.
  float dialogHeight = 0;
  float turnHeight = 0;
  /// How many actions the learner's attempt had in the last frame, for noticing a new one.
  size_t turnActions = 0;
  /// Whether a click outside the dialog may close it. It is false until ImGui has processed the click that opened the
  /// dialog, since that click would otherwise close it again.
  bool clickMayCloseDialog = false;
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
  /// How far the animation of the latest step has got, from 0 to 1. It is 1 when nothing is moving.
  float progress = 1;
  /// After a step back, the step that was left is animated in reverse, and this falls from 1 to 0. Otherwise it is 0.
  float rewind = 0;
  /// Turns a figure into a PNG file. It is for commands to call between frames, and not for drawing code.
  PngWriter toPng = {};

  const RunLog& run() const { return viewer.document.run(); }
};

/// Returns a command that does what pressing this key does, such as "F5".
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

/// Draws the whole screen, and returns the box that each part of it was given.
ScreenLayout drawScreen(Frame& frame);

}  // namespace cfscope
