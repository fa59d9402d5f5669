// The bar at the bottom of the screen, with the buttons that move through the run.
#include "model/text/numbers.h"
#include "model/view/formulas.h"
#include "ui/panels/panels.h"

namespace cfscope {
namespace {

constexpr float kOneRow = 700;

struct BarButton {
  std::string id;
  Button button;
  Command command;
};

std::string speedText(size_t stepsAMinute) { return fixedPoint(static_cast<double>(stepsAMinute) / 60, 2) + "/s"; }

std::vector<BarButton> mainActions(Frame& frame, bool terse) {
  const Viewer& viewer = frame.viewer;
  const bool canStep = !frame.run().atLastStep() || viewer.hasUnenteredText();
  // A machine that starves has no further step, but the machines that it waits for do.
  const bool canPlay = canStep || (frame.rules.following && frame.run().termsOnly() && !frame.run().ending());
  const char* const onward = viewer.lessonMode.progress() != nullptr ? "Next ›" : "Step ›";
  return {
      {"restart",
       Button(terse ? "«" : "Restart")
           .called("Restart")
           .enabledIf(frame.run().step() > frame.rules.firstStep || viewer.place().time),
       keyCommand("Home")},
      {"back", Button("‹ Back").called("Back").enabledIf(viewer.canGo(Travel::Back)), keyCommand("ArrowLeft")},
      {"step",
       Button(frame.rules.choices.empty() ? onward : "Reveal ›", Button::Look::Primary)
           .enabledIf(viewer.canGo(Travel::Forward)),
       keyCommand("ArrowRight")},
      {"next-term",
       Button(terse ? "Term »" : "Next term »").called("Next term").enabledIf(canStep && viewer.canGo(Travel::Forward)),
       keyCommand("ArrowRight", true)},
      {"play", Button(viewer.player.playing() ? "Pause" : "Play").enabledIf(canPlay && viewer.canGo(Travel::Forward)),
       keyCommand("p")}};
}

std::vector<BarButton> depthActions(Frame& frame) {
  const RunLog& run = frame.run();
  if ((!isNetwork(run) && !frame.viewer.document.hasOpened()) || frame.rules.hidesDetours) return {};
  return {{"into", Button("Into").called("Step into the machine that works next"), keyCommand("i")},
          {"out",
           Button("Out")
               .called("Step out to the machine above")
               .enabledIf(run.node() != 0 || frame.viewer.document.hasOpened()),
           keyCommand("o")}};
}

void drawActions(Frame& frame, Box& box, const std::vector<BarButton>& actions, bool fill) {
  constexpr float kSpacing = 6;
  // The Step and Play buttons have fixed widths although their labels change, so that no button moves from
  // under the pointer.
  const auto widthOf = [&](const BarButton& action) {
    if (action.id == "step") return 96.F;
    return action.id == "play" ? 72 : frame.widgets.widthOf(action.button);
  };
  float total = 0;
  for (const BarButton& action : actions) total += widthOf(action);
  // To fill the row exactly, widen or narrow the buttons by equal amounts. The first keeps its width, since it is
  // already as narrow as a finger can tap.
  const auto others = static_cast<float>(actions.size()) - 1;
  const float extra = fill ? (box.w - kSpacing * others - total) / others : 0;
  for (const BarButton& action : actions) {
    frame.widgets.button(action.id, box.cutLeft(widthOf(action) + (&action == actions.data() ? 0 : extra), kSpacing),
                         action.button, action.command);
  }
}

void drawStepNumber(Frame& frame, Box& box) {
  const RunLog& run = frame.run();
  if (frame.viewer.document.seeking()) {
    const std::string label = run.seeking() ? "Stop at " + withCommas(run.stepCount(run.node())) : "Stop";
    const Button stop = Button(label).sized(14).called("Stop working");
    return frame.widgets.button("stop", box.cutRight(130, kGap), stop,
                                [](Viewer& viewer) { viewer.document.cancel(); });
  }
  const std::string text = "step " + withCommas(run.step());
  const Box slot = box.cutRight(run.step() < 1000 ? 78 : 110, 4);
  if (frame.rules.hidesDetours) return frame.canvas.fitted(slot, text, kSmall, Align::Centre);
  frame.widgets.button("go-to", slot, Button(text, Button::Look::Bare).sized(15).called(text + ". Go to a step"),
                       opens(Dialog::GoTo));
}

/// Draws the slim bar of present mode. A presenter mostly uses the keys, so it has only the essential buttons.
void drawPresentBar(Frame& frame, Box box) {
  const Viewer& viewer = frame.viewer;
  const auto small = [&](const std::string& id, const std::string& label, const char* key) {
    const Button button = Button(label, Button::Look::Bare).sized(13);
    frame.widgets.button(id, box.cutLeft(frame.widgets.widthOf(button)), button, keyCommand(key));
  };
  small("exit", "Exit", "F5");
  small("View", "View", "v");
  small("back", "‹ Back", "ArrowLeft");
  small("step", "Next ›", "ArrowRight");
  std::string where = "step " + withCommas(frame.run().step());
  const LessonProgress* progress = box.w > 200 ? viewer.lessonMode.progress() : nullptr;
  if (progress != nullptr) {
    where = "stop " + std::to_string(progress->index + 1) + " of " + std::to_string(progress->lesson.stops.size()) +
            ",  " + where;
  }
  frame.canvas.fitted(box.cutRight(std::min(progress != nullptr ? 180.F : 100.F, box.w), kGap),
                      viewer.document.seeking() ? "working…" : where, kSmall, Align::Right);
  drawTimeline(frame, box.inset(kGap, 0));
}

}  // namespace

float transportHeight(const Frame& frame) {
  if (frame.venue.presenting) return 24;
  return frame.venue.width < kOneRow ? 2 * kButtonHeight + 4 : kButtonHeight;
}

void drawTransport(Frame& frame, Box box) {
  const Viewer& viewer = frame.viewer;
  if (frame.venue.presenting) return drawPresentBar(frame, box);
  const bool terse = box.w < 1100;
  if (box.w < kOneRow) {
    Box buttons = box.cutBottom(kButtonHeight, 4);
    drawActions(frame, buttons, mainActions(frame, true), true);
  } else {
    drawActions(frame, box, mainActions(frame, terse), false);
  }
  if (box.w > 560 || viewer.player.playing()) {
    const Button speed = Button(speedText(viewer.settings.speed), Button::Look::Bare)
                             .sized(14)
                             .called("Speed: " + speedText(viewer.settings.speed));
    frame.widgets.button("speed", box.cutLeft(56, 4), speed, [](Viewer& v) {
      v.player.changeSpeed(v.settings.speed == kSpeeds.back() ? -static_cast<int>(kSpeeds.size()) : 1);
    });
  }
  drawActions(frame, box, depthActions(frame), false);
  drawStepNumber(frame, box);
  drawTimeline(frame, box.inset(kGap, 0));
}

}  // namespace cfscope
