#include "model/viewer/layout.h"

namespace cfscope {
namespace {

using WantedPanels = std::vector<Contents::Wanted>;

using Placing = std::vector<ScreenLayout::Placed>;
/// A division of the panels into strips, which are all columns or all rows. Each strip lists the indices of its panels.
using Strips = std::vector<std::vector<size_t>>;

/// Returns every way to group `count` panels into strips (rows or columns of the screen) of one or two panels each.
std::vector<Strips> stripsFor(size_t count) {
  if (count == 0) return {{}};
  std::vector<Strips> all;
  for (const Strips& before : stripsFor(count - 1)) {
    all.emplace_back(before).push_back({count - 1});
    for (size_t i = 0; i < before.size(); ++i) {
      if (before[i].size() == 1) all.emplace_back(before)[i].push_back(count - 1);
    }
  }
  return all;
}

/// Returns a box for each panel. Each group of panels in `strips` becomes one row of `box`, or one column if `rows` is
/// false. Each group, and each panel within it, gets room in proportion to its preferred size.
Placing place(const WantedPanels& panels, const Strips& strips, Box box, bool rows) {
  const auto along = [&](size_t i) { return rows ? panels[i].room.preferred.x : panels[i].room.preferred.y; };
  const auto across = [&](const std::vector<size_t>& strip) {
    float most = 0;
    for (const size_t i : strip) most = std::max(most, rows ? panels[i].room.preferred.y : panels[i].room.preferred.x);
    return most;
  };
  float total = 0;
  for (const auto& strip : strips) total += across(strip);
  const float scale = ((rows ? box.h : box.w) - kGap * static_cast<float>(strips.size() - 1)) / total;
  Placing placing(panels.size());
  for (const auto& strip : strips) {
    Box rest = rows ? box.cutTop(scale * across(strip), kGap) : box.cutLeft(scale * across(strip), kGap);
    if (strip.size() == 2) {
      const float size = ((rows ? rest.w : rest.h) - kGap) * along(strip[0]) / (along(strip[0]) + along(strip[1]));
      placing[strip[0]] = {panels[strip[0]].panel, rows ? rest.cutLeft(size, kGap) : rest.cutTop(size, kGap)};
    }
    placing[strip.back()] = {panels[strip.back()].panel, rest};
  }
  return placing;
}

/// Scores a choice of boxes for the panels: higher is better. Each panel contributes a factor, such as 1 if its box has
/// its preferred size, or 0.5 if it must shrink by half. The score is 0 if any box is below its panel's minimum size.
float meritOf(const WantedPanels& panels, const Placing& placing) {
  constexpr float kLargestUseful = 1.2F;
  float merit = 1;
  for (size_t i = 0; i < panels.size(); ++i) {
    const auto& [least, preferred, widthWhenPresenting] = panels[i].room;
    const Box& box = placing[i].box;
    if (box.w < least.x || box.h < least.y) return 0;
    merit *= std::min({box.w / preferred.x, box.h / preferred.y, kLargestUseful});
  }
  return merit;
}

/// Lays out a single panel, with tabs for switching to the others.
void placeTabbed(ScreenLayout& layout, const Contents& contents, Box box) {
  Panels panels;
  for (const Contents::Wanted& wanted : contents.panels) panels.push_back(wanted.panel);
  Panel shown = contents.tab;
  for (const Panel choice : {kMap, kWorking, kGrid, panels.front()}) {
    if (!has(panels, shown)) shown = choice;
  }
  const bool beside = box.w > 2 * box.h && box.h < 300;
  if (panels.size() > 1) {
    Box tabs = beside ? box.cutLeft(110, 6) : box.cutTop(kButtonHeight, 6);
    const auto count = static_cast<float>(panels.size());
    const float size = ((beside ? tabs.h : tabs.w) - (count - 1) * 4) / count;
    for (const Panel panel : panels) {
      layout.tabs.push_back({panel, beside ? tabs.cutTop(size, 4) : tabs.cutLeft(size, 4)});
    }
  }
  layout.panels = {{shown, box}};
}

void placePanels(ScreenLayout& layout, const Venue& venue, const Contents& contents, Box box) {
  constexpr float kWidthBesideWelcome = 900;
  constexpr float kShareBesideWelcome = 0.43F;
  constexpr float kNarrowestForSeveral = 480;
  WantedPanels panels = contents.panels;
  if (contents.welcome) {
    if (box.w >= kWidthBesideWelcome) {
      layout.panels = {{panels[0].panel, box.cutRight(kShareBesideWelcome * box.w, kGap)}};
    }
    layout.welcome = box;
    return;
  }
  for (Contents::Wanted& wanted : panels) {
    if (venue.presenting) wanted.room.preferred.x = std::max(wanted.room.preferred.x, wanted.room.widthWhenPresenting);
  }
  // Sort the panels into the order of panelKinds(), so that the layout does not depend on which was chosen first.
  std::sort(panels.begin(), panels.end(),
            [](const auto& a, const auto& b) { return &kindOf(a.panel) < &kindOf(b.panel); });
  float best = 0;
  for (const bool rows : {false, true}) {
    for (const Strips& strips : stripsFor(panels.size())) {
      const Placing placing = place(panels, strips, box, rows);
      const float merit = meritOf(panels, placing);
      if (merit <= best) continue;
      best = merit;
      layout.panels = placing;
    }
  }
  const bool phone = venue.compact && (box.w < kNarrowestForSeveral || panels.size() > 2);
  if (best == 0 || phone) placeTabbed(layout, contents, box);
}

}  // namespace

float zoomFor(const Rules& rules, size_t typeSize, Point window) {
  const float natural = rules.presenting
                            ? std::max(std::min(window.x / kPresentingSize.x, window.y / kPresentingSize.y), 1.F)
                            : std::max(std::min(window.x / 1440, window.y / 860), 1.F);
  const float chosen = rules.embedded ? natural : natural * static_cast<float>(typeSize) / 100;
  // Limit the zoom so that the layout has at least 340×560 units in an upright window, and 560×400 in a wide one.
  const bool upright = window.y > window.x;
  const float most = std::min(window.x / (upright ? 340.F : 560.F), window.y / (upright ? 560.F : 400.F));
  // A lesson shows its own text, the narration and two panels. Limit the zoom so that all four still fit.
  const float mostInLesson = std::max(std::min(window.x / 700, window.y / 505), natural);
  return std::min({chosen, most, rules.lesson ? mostInLesson : most});
}

Venue::Venue(const Rules& rules, Point size)
    : screen(size),
      presenting(rules.presenting),
      menus(!rules.hidesMenus),
      compact(presenting ? size.x < 600 : size.x < 720 || size.y < 560),
      gap(sized(kGap, 6, 6)),
      width(size.x - 2 * sized(kPadding, gap, gap)) {}

std::pair<Box, Box> layOutTurn(const Box& box) {
  constexpr float kWideEnough = 680;
  constexpr float kTallEnough = 560;
  constexpr float kGridShare = 0.36F;
  Box sheet = box;
  if (box.w < kWideEnough && box.h < kTallEnough) return {{}, sheet};
  const Box grid = box.w >= kWideEnough ? sheet.cutLeft(kGridShare * box.w, kGap) : sheet.cutTop(box.h / 4, kGap);
  return {grid, sheet};
}

ScreenLayout layOut(const Venue& venue, const Contents& contents) {
  constexpr float kLeastBesideBothTexts = 130;
  constexpr float kLeastForPanels = 80;
  ScreenLayout layout;
  Box box{0, 0, venue.screen.x, venue.screen.y};
  if (venue.menus) layout.header = box.cutTop(venue.compact ? 52 : 54);
  box = box.inset((box.w - venue.width) / 2, venue.gap);
  if (contents.message > 0) layout.message = box.cutTop(contents.message, venue.gap);
  layout.result = box.cutTop(contents.result, venue.gap);
  if (venue.menus && !venue.compact && !venue.presenting && !contents.turn) {
    box.cutTop(2 - venue.gap);
    layout.panelBar = box.cutTop(26, 2);
  }
  layout.transport = box.cutBottom(contents.transport, venue.gap);
  // On a low screen, such as a phone held sideways, show either the lesson's text or the narration, but not both.
  const bool oneText = contents.lesson > 0 && box.h - contents.lesson - contents.narration < kLeastBesideBothTexts;
  if (contents.narration > 0 && (!oneText || contents.narrationFirst)) {
    layout.narration = box.cutBottom(contents.narration, venue.gap);
  }
  if (contents.lesson > 0 && (!oneText || !contents.narrationFirst)) {
    layout.lesson = box.cutBottom(contents.lesson, venue.gap);
  }
  if (contents.turn) layout.turn = box;
  if (box.h > kLeastForPanels && !contents.turn) placePanels(layout, venue, contents, box);
  return layout;
}

}  // namespace cfscope
