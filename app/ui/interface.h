// The whole user interface, shared by the desktop program and the page. Each of those makes an OpenGL context, passes
// the user's input on, and calls work() and draw() in a loop.
#pragma once

#include <chrono>

#include "ui/frame.h"

namespace cfscope {

class Interface {
 public:
  /// Creates an ImGui context. `htmlControls` is true in the page, which lays real HTML controls over the drawn ones.
  Interface(Host& host, SystemType& systemType, bool htmlControls);
  Interface(const Interface&) = delete;
  Interface& operator=(const Interface&) = delete;
  ~Interface();
  /// ImGui works on one context at a time. A program with several interfaces calls this before it uses one.
  void makeCurrent() { ImGui::SetCurrentContext(context_); }

  Viewer viewer;
  Views views{viewer};
  Widgets widgets;

  /// Handles a key, given by its name in the DOM, such as "PageDown" or "p". Returns false if the key was not used.
  bool press(std::string_view key, bool shift);
  /// Asks for another frame. Call it when input arrives, or after any other change that the viewer does not know of.
  void wake();

  /// The texts in the input fields that a link would not restore, by field id. The page saves them with typed() before
  /// a reload, and puts them back with retype() afterwards.
  using Typed = std::map<std::string, std::string>;
  Typed typed() const;
  void retype(const std::string& id, const std::string& text);

  /// Computes for a few milliseconds. Returns false once there is nothing left to compute or to wait for.
  bool work();
  bool wantsFrame() const { return framesOwed_ > 0 || viewer.revision() != drawnRevision_; }
  /// Draws one frame. The caller must first set ImGui's display size and framebuffer scale. `contentScale` is the
  /// number of ImGui's units in one point of the window. For example, it is 2 on a system that enlarges everything to
  /// 200% but gives the window's size in pixels.
  void draw(float contentScale);
  /// Frames may be drawn only after startGraphics() and before stopGraphics(). The OpenGL context must stay the same in
  /// between.
  void startGraphics(const char* shaderVersion);
  void stopGraphics();

  /// A record of the last frame, mainly for tests. `frames` counts all the frames drawn so far.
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

  /// Runs the commands that controls have queued. Returns false if there were none.
  bool runCommands();
  /// Checks whether the run, the machine or the step on show has changed since the last frame, and returns false if
  /// not. If so, it undoes any panning of the panels, and starts the step's animation if there should be one.
  bool followCursor();
  std::string toPng(const std::function<Figure(Canvas&)>& make);

  ImGuiContext* context_;
  Fonts fonts_;
  Measured measured_;
  std::optional<size_t> lit_;
  /// The dialog that was open after commands last ran, for noticing when one opens or closes.
  Dialog dialog_ = Dialog::None;
  /// What the last frame showed: which run (by Document::generation()), which machine, that machine's step, and the
  /// position in the run as a whole.
  uint64_t generation_ = 0;
  NodeId node_ = 0;
  size_t step_ = 0;
  Moment moment_;
  Clock::time_point movedAt_;
  Clock::time_point motionEnds_;
  /// Whether the latest move was one step back, so that its animation plays in reverse.
  bool backward_ = false;
  std::string litWall_;
  int framesOwed_ = 1;
  Viewer::Revision drawnRevision_;
  Drawn drawn_;
};

}  // namespace cfscope
