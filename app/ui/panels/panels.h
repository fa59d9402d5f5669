// The parts of the screen, one to a file. Each draws the model in a box. The heights are for the width of the venue.
#pragma once

#include "ui/frame.h"

namespace cfscope {

void drawHeader(Frame& frame, Box box);
/// Takes the place of the result while an expression is typed.
void drawPreview(Frame& frame, const Reading& reading, Box box);

/// A mistyped expression, or any other fault; no height if there is none.
float errorHeight(Frame& frame);
void drawError(Frame& frame, const Box& box);
/// A passing notice, and the tip for whatever is under the pointer.
void drawOverlays(Frame& frame, const Box& screen);

float resultHeight(Frame& frame);
void drawResult(Frame& frame, const Box& box);

void drawPanelBar(Frame& frame, Box box);
void drawWelcome(Frame& frame, Box box);
/// Beside the welcome: the start of the working, and what to press.
void drawFirstWorking(Frame& frame, Box box);
void drawCaption(Frame& frame, Panel panel, const Box& line);
void drawPicture(Frame& frame, Panel panel, const Box& box);
/// One with no controls of its own.
void drawCaptionedPicture(Frame& frame, Panel panel, Box box);
void drawGridPanel(Frame& frame, Box box);
void drawConvergentsPanel(Frame& frame, Box box);

/// On a learner's turn these take the places of the result, the panels and the transport.
void drawTurnResult(Frame& frame, const Box& box);
void drawTurn(Frame& frame, const Box& box);
void drawTurnBar(Frame& frame, Box box);

float lessonHeight(Frame& frame);
void drawLesson(Frame& frame, const Box& box);
float narrationHeight(Frame& frame);
void drawNarration(Frame& frame, const Box& box);

float transportHeight(const Frame& frame);
void drawTransport(Frame& frame, Box box);
void drawTimelineMark(Canvas& canvas, Point at, float width, float height, Op op);
void drawTimeline(Frame& frame, const Box& box);

}  // namespace cfscope
