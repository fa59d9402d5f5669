// Sizes that the whole screen shares. The colours are in model/draw/ink.h, since exports use them too.
#pragma once

#include "model/draw/canvas.h"

namespace cfscope {

constexpr float kGap = 10;
constexpr float kPadding = 14;
constexpr float kRadius = 9;
/// Tall enough for a finger.
constexpr float kButtonHeight = 44;

constexpr Type kCaption{14, Ink::Muted, true};
constexpr Type kSmall{14, Ink::Muted};
constexpr Type kBody{16};
constexpr Type kControl{16, Ink::Text, true};
constexpr Type kHeading{21, Ink::Text, true};

/// Draws a panel's background, and returns the room inside it.
inline Box drawCard(Canvas& canvas, const Box& box, float padding = kPadding) {
  canvas.fill(box, {Ink::Panel}, kRadius);
  canvas.outline(box, {Ink::Line, 0.7F}, kRadius, 1);
  return box.inset(padding, padding * 0.6F);
}

}  // namespace cfscope
