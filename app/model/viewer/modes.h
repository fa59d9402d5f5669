// The viewer's modes. Each is a small part that knows nothing of the others.
#pragma once

#include <chrono>

#include "model/lesson/course.h"
#include "model/view/prediction.h"
#include "model/viewer/settings.h"

namespace cfscope {

using ViewerClock = std::chrono::steady_clock;

/// Predict mode: a question before each decision, and then how the answer went.
struct Predictor {
  bool on = false;
  std::optional<Question> question;
  /// While the step that was asked about is on show.
  RichText verdict;

  void clear() { *this = {on, std::nullopt, {}}; }
};

/// The compact view for an iframe, and the steps of one machine that it may show.
struct Embedding {
  bool on = false;
  NodeId node = 0;
  size_t from = 0;
  std::optional<size_t> to;

  /// Of the selected machine. Another machine is kept to the same stretch of time by confine().
  size_t first(const Playback& run) const { return run.node() == node ? from : 0; }
  size_t last(const Playback& run) const { return run.node() == node ? to.value_or(kMaxStep) : kMaxStep; }
  /// Brings the cursor back if it has left them.
  void confine(Playback& run) const;
};

/// Steps by the clock.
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

/// The lesson that is being given.
class Lecture {
 public:
  void start(Tour tour) { tour_ = std::move(tour); }
  void leave() { tour_.reset(); }
  /// Null unless a lesson is being given.
  Tour* tour() { return tour_ ? &*tour_ : nullptr; }
  const Tour* tour() const { return tour_ ? &*tour_ : nullptr; }
  /// Whether a place is among the steps of the present stop.
  bool covers(const Place& place) const;

 private:
  std::optional<Tour> tour_;
};

struct Notices {
  struct Notice {
    std::string text;
    /// A fault stays until it is dismissed.
    bool fault = false;
    ViewerClock::time_point until;
  };
  std::optional<Notice> current;

  void tell(std::string text, bool fault = false);
  bool passing() const { return current && !current->fault; }
  /// True if a notice has just had its time.
  bool expire();
};

}  // namespace cfscope
