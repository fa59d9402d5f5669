// The whole interface, for an entry point that makes an OpenGL context and feeds ImGui its input.
#pragma once

#include <chrono>

#include "ui/frame.h"

namespace cfscope {

class Interface {
 public:
  /// Makes ImGui's context. With `htmlControls` the host lays its own controls over ours.
  Interface(Host& host, SystemType& systemType, bool htmlControls);
  Interface(const Interface&) = delete;
  Interface& operator=(const Interface&) = delete;
  ~Interface();
  /// ImGui works on one context at a time. A program with several interfaces calls this before it uses one.
  void makeCurrent() { ImGui::SetCurrentContext(context_); }

  Viewer viewer;
  Views views{viewer};
  Widgets widgets;

  /// Takes a key by its name in the DOM. False if it means nothing here.
  bool press(std::string_view key, bool shift);
  /// Input has arrived, or something else has changed that the viewer does not know of.
  void wake();

  /// What is in the fields and in no link, by the field's id. The page keeps it over a reload.
  using Typed = std::map<std::string, std::string>;
  Typed typed() const;
  void retype(const std::string& id, const std::string& text);

  /// Computes for a slice of a frame. False once there is nothing to wait for.
  bool work();
  bool wantsFrame() const { return framesOwed_ > 0 || viewer.revision() != drawnRevision_; }
  /// ImGui's display size and framebuffer scale must be set. A point of the window is `contentScale` of
  /// ImGui's units.
  void draw(float contentScale);
  /// Frames may be drawn between these two, with one OpenGL context.
  void startGraphics(const char* shaderVersion);
  void stopGraphics();

  struct Drawn {
    std::vector<Painter::Written> texts;
    float zoom = 1;
    uint64_t frames = 0;
    std::set<std::string_view> marks;
    ScreenLayout layout;
  };
  const Drawn& drawn() const { return drawn_; }
  const Fonts& fonts() const { return fonts_; }

 private:
  using Clock = std::chrono::steady_clock;

  /// False if none was waiting.
  bool runCommands();
  /// Starts the motion of a step, and puts back what was dragged. False if the cursor has not moved.
  bool followCursor();
  std::string toPng(const std::function<Figure(Canvas&)>& make);

  ImGuiContext* context_;
  Fonts fonts_;
  Measured measured_;
  std::optional<size_t> lit_;
  Dialog dialog_ = Dialog::None;
  uint64_t generation_ = 0;
  NodeId node_ = 0;
  size_t step_ = 0;
  Moment moment_;
  Clock::time_point movedAt_;
  Clock::time_point motionEnds_;
  bool backward_ = false;
  std::string litWall_;
  int framesOwed_ = 1;
  Viewer::Revision drawnRevision_;
  Drawn drawn_;
};

}  // namespace cfscope
