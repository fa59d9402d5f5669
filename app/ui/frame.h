// What every panel and dialog is handed to draw with.
#pragma once

#include "model/share/exports.h"
#include "model/viewer/views.h"
#include "ui/theme.h"
#include "ui/widgets.h"

namespace cfscope {

/// Passing state that belongs to the screen alone: nothing here is part of a link.
struct ScreenState {
  Point gridPan;
  float gridZoom = 1;
  /// A pinch since the last frame, as a factor.
  float pinch = 1;
  /// How far the table of convergents is scrolled back.
  float convergentsBack = 0;
  /// The text of the wish that its field last gave or took.
  std::string wishShown;
  size_t timelineLength = 0;
  float dialogHeight = 0;
  bool dialogOpened = false;
  /// What is typed in fields, by the field's id.
  std::map<std::string, std::string> fields;
  size_t editedStop = 0;
};

struct Frame {
  Viewer& viewer;
  Views& views;
  Painter& canvas;
  Widgets& widgets;
  ScreenState& state;
  Pointing& pointing;
  /// Of the last step's motion, from 0 to 1.
  float progress = 1;
  /// While Back plays the step that was left in reverse: what remains of its motion.
  float rewind = 0;
  /// The cursor has moved since the last frame.
  bool moved = false;
  /// A phone, or a window as small.
  bool compact = false;
  std::function<std::string(const Figure&)> toPng = {};

  /// The size for the place where the screen is.
  float sized(float atDesk, float inHall, float onPhone) const {
    if (viewer.display.presenting()) return inHall;
    return compact ? onPhone : atDesk;
  }
  const Playback& run() const { return viewer.document.run(); }
};

/// How many of the window's points make one unit of layout.
float zoomFor(const Viewer& viewer, Point window);
void drawScreen(Frame& frame, const Box& screen);

}  // namespace cfscope
