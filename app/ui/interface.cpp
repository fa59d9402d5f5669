#include "ui/interface.h"

#include <imgui_internal.h>

#include <cmath>

#include "ui/frame.h"
#include "ui/graphics.h"

namespace cfscope {
namespace {

/// How long one call of work() computes, and how long the animation of one step lasts.
constexpr std::chrono::milliseconds kSlice{12};
constexpr std::chrono::milliseconds kMotion{320};

ImGuiContext* newContext() {
  ImGuiContext* context = ImGui::CreateContext();
  ImGui::SetCurrentContext(context);
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = io.LogFilename = nullptr;
  // A blinking caret would make us draw frames while nothing else happens.
  io.ConfigInputTextCursorBlink = false;
  return context;
}

}  // namespace

Interface::Interface(Host& host, SystemType& systemType, bool htmlControls)
    : viewer(host), widgets(htmlControls), context_(newContext()), fonts_(systemType) {}

Interface::~Interface() { ImGui::DestroyContext(context_); }

void Interface::startGraphics(const char* shaderVersion) {
  startRenderer(shaderVersion);
  wake();
}

void Interface::stopGraphics() {
  makeCurrent();
  stopRenderer();
}

void Interface::wake() { framesOwed_ = std::max(framesOwed_, 1); }

bool Interface::press(std::string_view key, bool shift) {
  runCommands();
  wake();
  const std::map<std::string_view, float> scrolls{
      {"ArrowDown", 60}, {"ArrowUp", -60}, {"PageDown", 300}, {"PageUp", -300}};
  if (viewer.dialog() != Dialog::None && scrolls.count(key) != 0) {
    widgets.scrollBy("dialog", scrolls.at(key));
    return true;
  }
  const bool taken = viewer.press(key, shift);
  runCommands();
  return taken;
}

bool Interface::runCommands() {
  const std::vector<Command> commands = widgets.takeCommands();
  for (const Command& command : commands) viewer.guarded([&] { command(viewer); });
  if (std::exchange(dialog_, viewer.dialog()) != viewer.dialog()) {
    widgets.scrollToTop("dialog");
    measured_.clickMayCloseDialog = false;
    if (dialog_ == Dialog::None) widgets.requestFocus("");
  }
  if (const auto focus = std::exchange(viewer.fields.focus, std::nullopt)) widgets.requestFocus(*focus);
  return !commands.empty();
}

Interface::Typed Interface::typed() const {
  Typed texts = viewer.fields.texts;
  if (!viewer.document.runs(viewer.document.typed)) texts[kExpressionField] = viewer.document.typed;
  return texts;
}

void Interface::retype(const std::string& id, const std::string& text) {
  (id == kExpressionField ? viewer.document.typed : viewer.fields.texts[id]) = text;
}

bool Interface::work() { return viewer.work(kSlice); }

bool Interface::followCursor() {
  const RunLog& run = viewer.document.run();
  const bool sameRun = std::exchange(generation_, viewer.document.generation()) == viewer.document.generation();
  const bool sameMachine = std::exchange(node_, run.node()) == run.node() && sameRun;
  const size_t step = std::exchange(step_, run.step());
  const Moment before = std::exchange(moment_, run.moment());
  if (sameMachine && step == step_ && before == moment_) return false;
  if (!sameRun) viewer.display.tab = {};
  for (auto& [panel, viewpoint] : viewer.display.viewpoints) viewpoint.pan = {};
  widgets.scrollToTop("lesson");

  // Animate only a move of a single step, and only if the previous move was at least half an animation ago. An
  // animation never delays the next move.
  const auto now = Clock::now();
  const bool following = viewer.rules().following;
  backward_ = !following && step == step_ + 1;
  const bool single = sameMachine && (backward_ || (following ? moment_ > before : step + 1 == step_));
  const bool hurried = now - std::exchange(movedAt_, now) < kMotion / 2;
  motionEnds_ = single && !hurried && !viewer.display.reducedMotion() ? now + kMotion : now;
  return true;
}

void Interface::draw(float contentScale) {
  runCommands();
  Pointing pointing;
  if (!followCursor()) {
    pointing.lit = lit_;
    pointing.litWall = litWall_;
  }
  const ImGuiIO& io = ImGui::GetIO();
  const Rules rules = viewer.rules();
  const float zoom = contentScale * zoomFor(rules, viewer.settings.typeSize,
                                            {io.DisplaySize.x / contentScale, io.DisplaySize.y / contentScale});
  drawnRevision_ = viewer.revision();
  beginRendererFrame();
  ImGui::GetStyle().AntiAliasedLinesUseTex = false;
  ImGui::GetStyle().WindowPadding = {0, 0};
  ImGui::GetStyle().WindowBorderSize = 0;
  widgets.feedImGui();
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(io.DisplaySize);
  ImGui::Begin("cfscope", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoNav);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list._FringeScale = 1 / io.DisplayFramebufferScale.x;
  Painter painter(list, fonts_, viewer.display.dark() ? kDarkPalette : kLightPalette, zoom,
                  io.DisplayFramebufferScale.x);
  widgets.beginFrame(painter);

  Frame frame{viewer,  views,   rules,     Venue(rules, {io.DisplaySize.x / zoom, io.DisplaySize.y / zoom}),
              painter, widgets, measured_, pointing};
  frame.toPng = [this](const auto& make) { return toPng(make); };
  if (const float left = std::chrono::duration<float>(motionEnds_ - Clock::now()) / kMotion; left > 0) {
    (backward_ ? frame.rewind : frame.progress) = backward_ ? left : 1 - left * left;
  }
  const std::pair heights{measured_.dialogHeight, measured_.turnHeight};
  if (ImGui::IsMouseClicked(0) && viewer.display.blanked) {
    widgets.later([](Viewer& shown) { shown.display.blanked = false; });
  }
  ScreenLayout layout;
  viewer.guarded([&] { layout = drawScreen(frame); });

  lit_ = pointing.step;
  litWall_ = pointing.wall;
  // Another frame is needed during an animation. It is also needed if drawing found that a dialog or the learner's form
  // has changed height, or that the pointer is over something new, since these take effect one frame later.
  const bool unsettled = widgets.endFrame() || frame.progress < 1 || frame.rewind > 0 ||
                         pointing.lit != pointing.step || pointing.litWall != pointing.wall ||
                         heights != std::pair(measured_.dialogHeight, measured_.turnHeight);
  ImGui::End();
  ImGui::Render();
  drawToWindow(ImGui::GetDrawData(), ImGui::ColorConvertU32ToFloat4(painter.colourOf({ColourRole::Page})));
  fonts_.endFrame();
  drawn_ = {std::move(painter.written), zoom, drawn_.frames + 1, painter.marks, std::move(layout)};
  const bool inputWaits = !ImGui::GetCurrentContext()->InputEventsQueue.empty();
  if (!inputWaits) measured_.clickMayCloseDialog = true;
  framesOwed_ = runCommands() || unsettled || inputWaits ? 1 : 0;
}

std::string Interface::toPng(const std::function<Figure(Canvas&)>& make) {
  ImDrawList list(ImGui::GetDrawListSharedData());
  Painter measure(list, fonts_, kLightPalette, drawn_.zoom, ImGui::GetIO().DisplayFramebufferScale.x);
  const Figure figure = make(measure);
  const float scale = pictureScale(figure.size.x * figure.size.y);
  const ImVec2 size{std::floor(figure.size.x * scale), std::floor(figure.size.y * scale)};
  list._ResetForNewFrame();
  list.PushTexture(ImGui::GetIO().Fonts->TexRef);
  list.PushClipRect({0, 0}, size);
  Painter painter(list, fonts_, kLightPalette, scale, 1);
  figure.draw(painter);
  return drawToPng(list, static_cast<int>(size.x), static_cast<int>(size.y));
}

}  // namespace cfscope
