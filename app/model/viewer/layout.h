// Where everything goes, for a hall, a desk, a phone or an iframe. These are pure functions of sizes.
#pragma once

#include "model/figure/panels.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

constexpr float kGap = 10;
constexpr float kPadding = 14;
/// Tall enough for a finger.
constexpr float kButtonHeight = 44;

/// In a hall the layout is that of a window this small, enlarged: 1.4 times at 1280×720 and at 1024×768.
constexpr Point kPresentingSize{731, 514};

/// How many of the window's points make one unit of layout. The type size is in percent.
float zoomFor(const Rules& rules, size_t typeSize, Point window);

/// What follows from the screen's size and place alone.
struct Venue {
  Venue(const Rules& rules, Point size);

  Point screen;
  bool presenting = false;
  bool menus = true;
  /// A phone, or a window as small.
  bool compact = false;
  float gap = kGap;
  /// Of everything under the header.
  float width = 0;

  /// The size for the place where the screen is.
  float sized(float normally, float whenPresenting, float onPhone) const {
    if (presenting) return whenPresenting;
    return compact ? onPhone : normally;
  }
};

/// What is to be shown. Each height is for the venue's width, and is 0 for a part that is absent.
struct Contents {
  float message = 0;
  float result = 0;
  float lesson = 0;
  float narration = 0;
  float transport = 0;
  /// If there is room for only one text, it is the narration and not the lesson's.
  bool narrationFirst = false;
  /// The first screen has a welcome, and beside it the first panel if there is room.
  bool welcome = false;
  /// A learner's turn takes the room of the panels and their names.
  bool turn = false;
  struct Wanted {
    Panel panel;
    Room room;
  };
  std::vector<Wanted> panels = {};
  /// The one to show if they do not fit together.
  Panel tab = {};
};

/// A part that is absent has no height.
struct ScreenLayout {
  Box header, message, result, panelBar, welcome, lesson, narration, transport, turn;
  struct Placed {
    Panel panel;
    Box box;
  };
  std::vector<Placed> panels;
  /// Only if one panel shows at a time.
  std::vector<Placed> tabs;
};

/// On a learner's turn the grid stands beside their sheet. On a phone it stands above, if there is room.
std::pair<Box, Box> layOutTurn(const Box& box);

ScreenLayout layOut(const Venue& venue, const Contents& contents);

}  // namespace cfscope
