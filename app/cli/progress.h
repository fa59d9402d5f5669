// Shows a percentage on standard error during long work, if that is a terminal, and erases it afterwards.
#pragma once

#include <chrono>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace cfscope {

class ProgressLine {
 public:
  explicit ProgressLine(bool wanted) : shown_(wanted && isatty(2) != 0) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (drawn_) std::fputs("\r              \r", stderr);
  }

  void update(int percent) {
    if (!shown_ || Clock::now() < due_) return;
    due_ = Clock::now() + kPause / 4;
    drawn_ = true;
    std::fprintf(stderr, "\rworking: %3d%%", percent);
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds kPause{400};
  bool shown_;
  bool drawn_ = false;
  Clock::time_point due_ = Clock::now() + kPause;
};

}  // namespace cfscope
