// Sizes and text styles that the whole screen shares. The colours are in model/draw/colour_role.h, since exports use
// them too.
#pragma once

#include "model/viewer/layout.h"

namespace cfscope {

/// A card is the rounded box behind a panel. Its padding at the top and at the bottom is kVerticalShare times its
/// padding at the sides. kVerticalPadding is the top and bottom padding added together.
constexpr float kVerticalShare = 0.6F;
constexpr float kVerticalPadding = 2 * kVerticalShare * kPadding;
constexpr float kRadius = 9;

constexpr Paint kEdge{ColourRole::Line, 0.7F};
constexpr Type kCaption{14, ColourRole::Muted, true};
constexpr Type kSmall{14, ColourRole::Muted};
constexpr Type kBody{16};
constexpr Type kControl{16, ColourRole::Text, true};
constexpr Type kHeading{21, ColourRole::Text, true};

/// Draws a panel's background and border, and returns the box inside the padding.
inline Box drawCard(Canvas& canvas, const Box& box, float padding = kPadding) {
  canvas.fill(box, {ColourRole::Panel}, kRadius);
  canvas.outline(box, kEdge, kRadius, 1);
  return box.inset(padding, padding * kVerticalShare);
}

}  // namespace cfscope
