#include "model/viewer/layout.h"

namespace cfscope {
namespace {

using WantedPanels = std::vector<Contents::Wanted>;

/// Panels that share one column of the screen, or one row if it is upright.
struct PanelGroup {
  Panels panels;
  float width = 0;
};

/// Among three or four panels, two low ones share a column. With fewer, a low one is as wide as most.
std::vector<PanelGroup> groupsOf(const WantedPanels& panels) {
  constexpr float kLow = 200;
  constexpr float kUsualWidth = 400;
  constexpr float kSharedWidth = 320;
  std::vector<PanelGroup> groups;
  std::optional<size_t> shared;
  for (const PanelKind& kind : panelKinds()) {
    const auto wanted =
        std::find_if(panels.begin(), panels.end(), [&](const auto& one) { return one.panel == kind.name; });
    if (wanted == panels.end()) continue;
    const Point size = wanted->room.preferred;
    if (size.y > kLow || panels.size() <= 2) {
      groups.push_back({{kind.name}, size.y > kLow ? size.x : kUsualWidth});
    } else if (shared && groups[*shared].panels.size() < 2) {
      groups[*shared].panels.push_back(kind.name);
      groups[*shared].width = kSharedWidth;
    } else {
      shared = groups.size();
      groups.push_back({{kind.name}, size.x});
    }
  }
  return groups;
}

void placeGroups(ScreenLayout& layout, const std::vector<PanelGroup>& groups, Box box, bool upright) {
  const auto cut = [](Box& from, float share, size_t parts, bool down, const Box& whole) {
    const float size = share * ((down ? whole.h : whole.w) - static_cast<float>(parts - 1) * kGap);
    return down ? from.cutTop(size, kGap) : from.cutLeft(size, kGap);
  };
  float total = 0;
  for (const PanelGroup& group : groups) total += group.width;
  const Box all = box;
  for (const PanelGroup& group : groups) {
    const Box strip = cut(box, group.width / total, groups.size(), upright, all);
    Box rest = strip;
    const size_t count = group.panels.size();
    for (const Panel panel : group.panels) {
      layout.panels.push_back({panel, cut(rest, 1.F / static_cast<float>(count), count, !upright, strip)});
    }
  }
}

/// One panel at a time, under a row of tabs.
void placeTabbed(ScreenLayout& layout, const Contents& contents, Box box) {
  Panels panels;
  for (const Contents::Wanted& wanted : contents.panels) panels.push_back(wanted.panel);
  Panel shown = contents.tab;
  for (const Panel choice : {kMap, kGrid, panels.front()}) {
    if (!has(panels, shown)) shown = choice;
  }
  const bool beside = box.w > 2 * box.h && box.h < 300;
  if (panels.size() > 1) {
    Box tabs = beside ? box.cutLeft(110, 6) : box.cutTop(kButtonHeight, 6);
    const auto count = static_cast<float>(panels.size());
    const float size = ((beside ? tabs.h : tabs.w) - (count - 1) * 4) / count;
    for (const Panel panel : panels)
      layout.tabs.push_back({panel, beside ? tabs.cutTop(size, 4) : tabs.cutLeft(size, 4)});
  }
  layout.panels = {{shown, box}};
}

void placePanels(ScreenLayout& layout, const Venue& venue, const Contents& contents, Box box) {
  constexpr float kWidthForThree = 900;
  constexpr float kHeightForStack = 480;
  constexpr float kShareBesideWelcome = 0.43F;
  constexpr float kUprightShape = 0.75F;
  const WantedPanels& panels = contents.panels;
  if (contents.welcome) {
    if (box.w >= kWidthForThree) layout.panels = {{panels[0].panel, box.cutRight(kShareBesideWelcome * box.w, kGap)}};
    layout.welcome = box;
    return;
  }
  float leastWidth = -kGap;
  for (const Contents::Wanted& wanted : panels) leastWidth += wanted.room.least.x + kGap;
  const bool pairFits = panels.size() <= 2 && box.w >= leastWidth;
  const bool crowded = panels.size() > 2 && box.w < kWidthForThree;
  const bool low = box.h < kHeightForStack;
  if (((venue.compact || (panels.size() == 2 && low)) && !pairFits) || (crowded && low))
    return placeTabbed(layout, contents, box);
  placeGroups(layout, groupsOf(panels), box, crowded || box.h > kUprightShape * box.w);
}

}  // namespace

float zoomFor(const Rules& rules, size_t typeSize, Point window) {
  // In a hall the layout is that of a small window, enlarged: 1.4 times at 1280×720 and at 1024×768.
  const float natural = rules.hall ? std::max(std::min(window.x / 731, window.y / 514), 1.F)
                                   : std::max(std::min(window.x / 1440, window.y / 860), 1.F);
  const float chosen = rules.embedded ? natural : natural * static_cast<float>(typeSize) / 100;
  // Nothing can be laid out in less than this.
  const bool upright = window.y > window.x;
  return std::min({chosen, window.x / (upright ? 340.F : 560.F), window.y / (upright ? 560.F : 400.F)});
}

Venue::Venue(const Rules& rules, Point size)
    : screen(size),
      hall(rules.hall),
      menus(!rules.hidesMenus),
      compact(hall ? size.x < 600 : size.x < 720 || size.y < 560),
      gap(sized(kGap, 6, 6)),
      width(size.x - 2 * sized(kPadding, gap, gap)) {}

ScreenLayout layOut(const Venue& venue, const Contents& contents) {
  constexpr float kLeastBesideBothTexts = 130;
  constexpr float kLeastForPanels = 80;
  ScreenLayout layout;
  Box box{0, 0, venue.screen.x, venue.screen.y};
  if (venue.menus) layout.header = box.cutTop(venue.compact ? 52 : 54);
  box = box.inset((box.w - venue.width) / 2, venue.gap);
  if (contents.message > 0) layout.message = box.cutTop(contents.message, venue.gap);
  layout.result = box.cutTop(contents.result, venue.gap);
  if (venue.menus && !venue.compact) {
    box.cutTop(2 - venue.gap);
    layout.panelBar = box.cutTop(26, 2);
  }
  layout.transport = box.cutBottom(contents.transport, venue.gap);
  // On a phone held sideways the panels leave room for one text.
  const bool oneText = contents.lesson > 0 && box.h - contents.lesson - contents.narration < kLeastBesideBothTexts;
  if (!oneText || contents.narrationFirst) layout.narration = box.cutBottom(contents.narration, venue.gap);
  if (contents.lesson > 0 && (!oneText || !contents.narrationFirst))
    layout.lesson = box.cutBottom(contents.lesson, venue.gap);
  if (box.h > kLeastForPanels) placePanels(layout, venue, contents, box);
  return layout;
}

}  // namespace cfscope
