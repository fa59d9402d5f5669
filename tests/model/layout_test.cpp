// The layout, with no window.
#include "model/viewer/layout.h"

#include "support/model_helpers.h"

namespace cfscope {
namespace {

Contents contentsWith(const Panels& panels, const RunLog& run, float lesson = 0) {
  Contents contents{0, 72, lesson, 80, 44};
  for (const Panel panel : panels) contents.panels.push_back({panel, kindOf(panel).room(run)});
  return contents;
}

std::vector<Box> partsOf(const ScreenLayout& layout) {
  std::vector<Box> parts{layout.header, layout.result,    layout.panelBar,
                         layout.lesson, layout.narration, layout.transport};
  for (const auto* placed : {&layout.panels, &layout.tabs}) {
    for (const ScreenLayout::Placed& one : *placed) parts.push_back(one.box);
  }
  std::erase_if(parts, [](const Box& box) { return box.h == 0; });
  return parts;
}

void expectTidy(const ScreenLayout& layout, Point screen) {
  const std::vector<Box> parts = partsOf(layout);
  for (size_t i = 0; i < parts.size(); ++i) {
    EXPECT_TRUE((Box{0, 0, screen.x, screen.y}.contains(parts[i])) && parts[i].w > 0 && parts[i].h > 0) << "part " << i;
    for (size_t j = 0; j < i; ++j) {
      const Box shared = parts[i].overlap(parts[j]);
      EXPECT_TRUE(shared.w < kFitSlack || shared.h < kFitSlack) << "parts " << j << " and " << i;
    }
  }
}

TEST(Layout, EveryPartIsOnTheScreenAndClearOfTheOthers) {
  const Playback run = runAt("pi/2", 0);
  for (const Point window : {Point{1280, 720}, {1024, 768}, {390, 844}, {844, 390}, {800, 480}, {2560, 1440}}) {
    for (const Rules& rules :
         {Rules(), Rules{.presenting = true, .hidesMenus = true}, Rules{.embedded = true, .hidesMenus = true}}) {
      for (const Panels& panels :
           {Panels{kGrid}, {kMap, kGrid}, {kFraction, kGrid, kNarrowing}, {kRange, "code", kGrid, kMap}}) {
        for (const size_t typeSize : {70, 100, 200}) {
          SCOPED_TRACE(std::to_string(window.x) + " wide, " + std::to_string(panels.size()) + " panels, type " +
                       std::to_string(typeSize));
          const float zoom = zoomFor(rules, typeSize, window);
          const Venue venue(rules, {window.x / zoom, window.y / zoom});
          const ScreenLayout layout = layOut(venue, contentsWith(panels, run));
          expectTidy(layout, venue.screen);
          EXPECT_EQ(std::max(layout.panels.size(), layout.tabs.size()), panels.size());
        }
      }
    }
  }
}

TEST(Layout, PanelsShareTheWidthAsTheyAsk) {
  const Playback run = runAt("sin(1)", 0);
  const ScreenLayout layout = layOut(Venue({}, {1280, 720}), contentsWith({kMap, kGrid}, run));
  ASSERT_EQ(layout.panels.size(), 2U);
  EXPECT_NEAR(layout.panels[0].box.w / layout.panels[1].box.w,
              kindOf(kMap).room(run).preferred.x / kindOf(kGrid).room(run).preferred.x, 1e-4);
}

TEST(Layout, APhoneShowsOnePanelUnderTabs) {
  Contents contents = contentsWith({kFraction, kGrid, kNarrowing}, runAt("pi/2", 0));
  const Venue phone({}, {390, 700});
  EXPECT_EQ(layOut(phone, contents).panels.at(0).panel, kGrid);
  contents.tab = kNarrowing;
  const ScreenLayout layout = layOut(phone, contents);
  EXPECT_EQ(layout.panels.at(0).panel, kNarrowing);
  EXPECT_EQ(layout.tabs.size(), 3U);
}

}  // namespace
}  // namespace cfscope
