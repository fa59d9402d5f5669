// Works out where each part of the screen goes, in the normal layout, in present mode, on a phone or in an iframe.
// These are pure functions of sizes, and draw nothing.
#pragma once

#include "model/figure/panels.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

constexpr float kGap = 10;
constexpr float kPadding = 14;
/// The height of a button, which is enough to tap with a finger.
constexpr float kButtonHeight = 44;

/// Present mode lays the screen out as if the window were this small, and then enlarges it to fit. That makes
/// everything 1.4 times as large at 1280×720 and at 1024×768.
constexpr Point kPresentingSize{731, 514};

/// All sizes in the interface are in layout units, which are scaled to suit the window. Returns that scale, in points
/// of the window per layout unit. `typeSize` is the user's setting for the size of text, in percent.
float zoomFor(const Rules& rules, size_t typeSize, Point window);

/// The screen that is being laid out: its size, whether it is in present mode or as small as a phone's, and the spacing
/// and usable width that result.
struct Venue {
  Venue(const Rules& rules, Point size);

  Point screen;
  bool presenting = false;
  bool menus = true;
  /// Whether the screen is as small as a phone's.
  bool compact = false;
  float gap = kGap;
  /// The width of every part below the header, which is the screen's width less its margins.
  float width = 0;

  /// Returns whichever of the three sizes applies to this screen.
  float sized(float normally, float whenPresenting, float onPhone) const {
    if (presenting) return whenPresenting;
    return compact ? onPhone : normally;
  }
};

/// The parts that are to be laid out. Each float is the height that a part needs at Venue::width, or 0 if it is absent.
struct Contents {
  float message = 0;
  float result = 0;
  float lesson = 0;
  float narration = 0;
  float transport = 0;
  /// If there is room for only one of the narration and the lesson's text, whether to keep the narration.
  bool narrationFirst = false;
  /// Whether to show the first screen's welcome in place of the panels. The first panel goes beside it
  /// if there is room.
  bool welcome = false;
  /// Whether it is a learner's turn, whose view replaces the panels and the row of panel names.
  bool turn = false;
  struct Wanted {
    Panel panel;
    Room room;
  };
  std::vector<Wanted> panels = {};
  /// The panel to show if the panels do not all fit at once.
  Panel tab = {};
};

/// The box of each part of the screen. The box of a part that is absent has height 0.
struct ScreenLayout {
  Box header, message, result, panelBar, welcome, lesson, narration, transport, turn;
  struct Placed {
    Panel panel;
    Box box;
  };
  std::vector<Placed> panels;
  /// The tab of each panel. It is empty unless the panels are shown one at a time.
  std::vector<Placed> tabs;
};

/// Splits the box of a learner's turn, and returns the boxes of the grid and of the sheet where they answer. The grid
/// goes on the left if the box is wide, on top if it is tall, and otherwise gets an empty box.
std::pair<Box, Box> layOutTurn(const Box& box);

ScreenLayout layOut(const Venue& venue, const Contents& contents);

}  // namespace cfscope
