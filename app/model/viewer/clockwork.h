// The two parts of the viewer that depend on real time: automatic play, and notices that disappear after a while.
#pragma once

#include <chrono>

#include "model/viewer/settings.h"

namespace cfscope {

using ViewerClock = std::chrono::steady_clock;

/// Keeps time for automatic play: it says when the next step is due at the chosen speed.
class Player {
 public:
  explicit Player(Settings& settings) : settings_(settings) {}

  void start();
  void stop() { playing_ = false; }
  bool playing() const { return playing_; }
  void changeSpeed(int notches);
  bool due() const { return playing_ && ViewerClock::now() >= next_; }
  /// Schedules the next step. Call it after each step that is played.
  void tick();

 private:
  Settings& settings_;
  bool playing_ = false;
  ViewerClock::time_point next_;
};

/// The one message to the user that is on show, such as "Copied the link."
struct Notices {
  struct Notice {
    std::string text;
    /// An error stays until it is dismissed. Any other notice disappears at the time `until`.
    bool error = false;
    ViewerClock::time_point until;
  };
  std::optional<Notice> current;

  void tell(std::string text, bool error = false);
  bool passing() const { return current && !current->error; }
  /// Removes the current notice if its time is up, and returns whether it did.
  bool expire();
};

}  // namespace cfscope
