// The functions that draw each part of the screen in a given box. Each function named ...Height returns the height that
// its part needs at the width Venue::width.
#pragma once

#include "ui/frame.h"

namespace cfscope {

void drawHeader(Frame& frame, Box box);
/// Draws how the text in the expression box would be read. It replaces the result while the user is typing.
void drawPreview(Frame& frame, const Reading& reading, Box box);

/// Returns the height of the error message, such as that for a mistyped expression, or 0 if there is no error.
float errorHeight(Frame& frame);
void drawError(Frame& frame, const Box& box);
/// Draws what floats above the screen: a temporary notice, and the tooltip for whatever is under the pointer.
void drawOverlays(Frame& frame, const Box& screen);

float resultHeight(Frame& frame);
void drawResult(Frame& frame, const Box& box);

void drawPanelBar(Frame& frame, Box box);
void drawWelcome(Frame& frame, Box box);
/// Draws the panel that goes beside the welcome text on the first screen. It shows the machine's working and its grid
/// at step 0, and a prompt to press Step.
void drawFirstWorking(Frame& frame, Box box);
void drawCaption(Frame& frame, Panel panel, const Box& line);
void drawPicture(Frame& frame, Panel panel, const Box& box);
/// Draws a panel that has no controls of its own: its picture, under a caption if there is room.
void drawCaptionedPicture(Frame& frame, Panel panel, Box box);
void drawGridPanel(Frame& frame, Box box);
void drawConvergentsPanel(Frame& frame, Box box);

/// On a learner's turn these three replace the result, the panels and the bar of stepping buttons, in that order.
void drawTurnResult(Frame& frame, const Box& box);
void drawTurn(Frame& frame, const Box& box);
void drawTurnBar(Frame& frame, Box box);

float lessonHeight(Frame& frame);
void drawLesson(Frame& frame, const Box& box);
float narrationHeight(Frame& frame);
void drawNarration(Frame& frame, const Box& box);

/// The transport is the bar at the bottom, with the stepping buttons and the timeline.
float transportHeight(const Frame& frame);
void drawTransport(Frame& frame, Box box);
void drawTimelineMark(Canvas& canvas, Point at, float width, float height, Op op);
void drawTimeline(Frame& frame, const Box& box);

}  // namespace cfscope
