#include "ui/interface.h"

#include <imgui_internal.h>

#include <cmath>

#include "cfscope/utf8.h"
#include "ui/frame.h"
#include "ui/graphics.h"

namespace cfscope {
namespace {

constexpr std::chrono::milliseconds kSlice{12};
constexpr std::chrono::milliseconds kMotion{320};

}  // namespace

Interface::Interface(Host& host, Fonts& fonts, bool htmlControls)
    : viewer(host), widgets(htmlControls), fonts_(fonts), context_(ImGui::CreateContext()) {
  makeCurrent();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = io.LogFilename = nullptr;
  // A blinking caret would need frames while idle.
  io.ConfigInputTextCursorBlink = false;
}

Interface::~Interface() { ImGui::DestroyContext(context_); }

void Interface::startGraphics(const char* shaderVersion) {
  startRenderer(shaderVersion);
  wake();
}

void Interface::stopGraphics() {
  fonts_.dropTextures();
  stopRenderer();
}

void Interface::wake() { framesOwed_ = std::max(framesOwed_, 1); }

bool Interface::press(std::string_view key, bool shift) {
  wake();
  if (viewer.dialog() != Dialog::None) {
    const std::map<std::string_view, float> scrolls{
        {"ArrowDown", 60}, {"ArrowUp", -60}, {"PageDown", 300}, {"PageUp", -300}};
    if (scrolls.count(key) != 0) {
      widgets.scrollBy("dialog", scrolls.at(key));
      return true;
    }
  } else if (key == "/" && !viewer.embedding.on && !viewer.display.blanked) {
    if (viewer.display.presenting()) viewer.display.present(false);
    widgets.requestFocus("expression");
    return true;
  } else if (viewer.newcomer() && !viewer.display.blanked && decodeUtf8(key).size() == 1 && key != " " && key != "?") {
    // A newcomer knows no shortcuts, and is typing an expression. The host gives the key to the box.
    widgets.requestFocus("expression");
    return false;
  }
  return cfscope::press(viewer, key, shift);
}

Interface::Typed Interface::typed() const {
  Typed texts = state_.fields;
  if (!viewer.document.runs(viewer.document.typed)) texts["expression"] = viewer.document.typed;
  return texts;
}

void Interface::retype(const std::string& id, const std::string& text) {
  (id == "expression" ? viewer.document.typed : state_.fields[id]) = text;
}

bool Interface::work() { return viewer.work(kSlice); }

void Interface::followCursor(Frame& frame) {
  const Playback& run = viewer.document.run();
  const auto now = Clock::now();
  const bool sameRun = std::exchange(generation_, viewer.document.generation()) == viewer.document.generation();
  const bool sameMachine = std::exchange(node_, run.node()) == run.node() && sameRun;
  const size_t step = std::exchange(step_, run.step());
  const Moment before = std::exchange(moment_, run.moment());
  if (!sameRun) viewer.display.tab = {};
  frame.moved = !sameMachine || step != step_ || before != moment_;
  if (frame.moved) {
    // Only a single step moves, and only if the one before had time to. Nothing ever waits for it.
    const bool following = viewer.scene().following;
    const bool onward = std::pair(moment_.time, moment_.requests) > std::pair(before.time, before.requests);
    backward_ = !following && step == step_ + 1;
    const bool single = sameMachine && (backward_ || (following ? onward : step + 1 == step_));
    const bool hurried = now - movedAt_ < kMotion / 2;
    movedAt_ = now;
    motionEnds_ = single && !hurried && !viewer.display.reducedMotion() ? now + kMotion : now;
  }
  if (now >= motionEnds_) return;
  const float left = std::chrono::duration<float>(motionEnds_ - now) / kMotion;
  if (backward_) frame.rewind = left;
  if (!backward_) frame.progress = 1 - left * left;
}

void Interface::draw(float contentScale) {
  const ImGuiIO& io = ImGui::GetIO();
  const float zoom = contentScale * zoomFor(viewer, {io.DisplaySize.x / contentScale, io.DisplaySize.y / contentScale});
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

  Pointing pointing;
  Frame frame{viewer, views, painter, widgets, state_, pointing};
  frame.toPng = [this](const Figure& figure) { return toPng(figure); };
  followCursor(frame);
  if (!frame.moved) pointing.lit = lit_;
  if (!frame.moved) pointing.litWall = litWall_;
  state_.dialogOpened = std::exchange(dialog_, viewer.dialog()) != viewer.dialog();
  if (state_.dialogOpened && dialog_ == Dialog::None) widgets.requestFocus("");
  const float dialogHeight = state_.dialogHeight;
  if (ImGui::IsMouseClicked(0)) viewer.display.blanked = false;
  viewer.guarded([&] { drawScreen(frame, {0, 0, io.DisplaySize.x / zoom, io.DisplaySize.y / zoom}); });

  lit_ = pointing.step;
  litWall_ = pointing.wall;
  const bool unsettled = widgets.endFrame() || frame.progress < 1 || frame.rewind > 0 ||
                         pointing.lit != pointing.step || pointing.litWall != pointing.wall ||
                         dialogHeight != state_.dialogHeight || dialog_ != viewer.dialog() || state_.pinch != 1;
  state_.pinch = 1;
  framesOwed_ = unsettled || !ImGui::GetCurrentContext()->InputEventsQueue.empty() ? 1 : 0;
  ImGui::End();
  ImGui::Render();
  drawToWindow(ImGui::GetDrawData(), ImGui::ColorConvertU32ToFloat4(painter.colourOf({Ink::Page})));
  fonts_.endFrame();
  drawn_ = {std::move(painter.written), zoom, drawn_.frames + 1, dialog_};
}

std::string Interface::toPng(const Figure& figure) {
  const float scale = pictureScale(figure.size.x * figure.size.y);
  const ImVec2 size{std::floor(figure.size.x * scale), std::floor(figure.size.y * scale)};
  ImDrawList list(ImGui::GetDrawListSharedData());
  list._ResetForNewFrame();
  list.PushTextureID(ImGui::GetIO().Fonts->TexID);
  list.PushClipRect({0, 0}, size);
  Painter painter(list, fonts_, kLightPalette, scale, 1);
  figure.draw(painter);
  return drawToPng(list, static_cast<int>(size.x), static_cast<int>(size.y));
}

}  // namespace cfscope
