// The two parts of the viewer that go by the clock.
#pragma once

#include <chrono>

#include "model/viewer/settings.h"

namespace cfscope {

using ViewerClock = std::chrono::steady_clock;

/// Says when the next step is due, while playing.
class Player {
 public:
  explicit Player(Settings& settings) : settings_(settings) {}

  void start();
  void stop() { playing_ = false; }
  bool playing() const { return playing_; }
  void changeSpeed(int notches);
  bool due() const { return playing_ && ViewerClock::now() >= next_; }
  /// A step has been taken.
  void tick();

 private:
  Settings& settings_;
  bool playing_ = false;
  ViewerClock::time_point next_;
};

struct Notices {
  struct Notice {
    std::string text;
    /// A fault stays until it is dismissed.
    bool error = false;
    ViewerClock::time_point until;
  };
  std::optional<Notice> current;

  void tell(std::string text, bool error = false);
  bool passing() const { return current && !current->error; }
  /// True if a notice has just had its time.
  bool expire();
};

}  // namespace cfscope
