// A run as a log of the engine's events, and a cursor over it. Going back only moves the cursor.
#pragma once

#include <deque>
#include <functional>
#include <map>

#include "cfscope/cfscope.h"
#include "model/run/names.h"

namespace cfscope {

/// The most steps that are kept of one machine, and of all machines together.
constexpr size_t kMaxStep = 200'000;
constexpr size_t kMaxEvents = 1'000'000;

/// A point of a run: after the event at `time`, and after `requests` of the requests that lead to the next.
struct Moment {
  size_t time = 0;
  size_t requests = 0;
  bool operator==(const Moment&) const = default;
};

/// A machine was asked for its value to within a width. Requests are numbered as they are made.
struct LoggedRequest {
  NodeId node = 0;
  Scale width = kInfiniteScale;
  /// The request that the asker was serving. The top machine has no asker.
  std::optional<uint32_t> parent;
};

class Playback {
 public:
  explicit Playback(Expression expression, const Options& options = {});

  // Moves. Each sets a goal, which work() reaches; one past the end of the run stops at the end.

  /// `time` is for a cursor that is later than this step, though before the machine's next.
  void seek(NodeId node, size_t step, std::optional<size_t> time = std::nullopt, size_t requests = 0);
  void stepOver();
  void back();
  /// To the step at which the selected machine produces its `count`-th term.
  void seekTerm(size_t count);
  void nextTerm();
  /// To the very next event, whichever machine has it.
  void stepInto();
  /// To the next step of a machine that reads the selected one.
  void stepOut();
  /// To the nearest moment, either way, that passes the test. The test may look at the event after the moment.
  void walk(bool forward, std::function<bool(const Playback&, Moment)> stopsAt);
  /// Changes the machine and keeps the time.
  void select(NodeId node);
  /// Gives up the goal, at the furthest step reached.
  void cancel();

  /// Does a short piece of work toward the goal, or else toward the step after the cursor. False if
  /// there is none left.
  bool work();
  void finishWork();
  bool seeking() const { return static_cast<bool>(goal_); }

  // The cursor.

  /// False while the top machine has not started, and for good if the run ends before it does.
  bool started() const { return stepAt(node_).has_value(); }
  NodeId node() const { return node_; }
  size_t step() const { return stepAt(node_).value_or(0); }
  /// Counts the events of all machines.
  size_t time() const { return moment_.time; }
  Moment moment() const { return moment_; }
  /// The selected machine's furthest step that the cursor has visited.
  size_t furthestStep() const { return stepAt(node_, furthest_).value_or(0); }
  /// Changes whenever anything that the cursor sees does.
  uint64_t revision() const { return revision_; }
  /// The selected machine's next event, if it has been computed.
  const Event* upcoming() const;
  /// Whether the selected machine is known to have no further step.
  bool atLastStep() const { return !seeking() && upcoming() == nullptr && !lookingAhead(); }
  /// Why the run stopped, once the cursor has reached that point.
  std::optional<Ending> ending() const;

  // The log.

  const Expression& expression() const { return expression_; }
  const Options& options() const { return options_; }
  const Stepper& engine() const { return stepper_; }
  const NodeInfo& info(NodeId node) const { return stepper_.info(node); }
  size_t stepCount(NodeId node) const { return node < tracks_.size() ? tracks_[node].times.size() : 0; }
  size_t eventCount() const { return log_.size(); }
  size_t timeOf(NodeId node, size_t step) const { return tracks_.at(node).times.at(step); }
  const Event& event(NodeId node, size_t step) const { return log_.at(timeOf(node, step)); }
  const Event& eventAt(size_t time) const { return log_.at(time); }
  const MachineNames& names() const { return names_; }
  /// Whether the log is long enough to hold the start of every machine that the value needs at first.
  bool networkKnown() const;
  const LoggedRequest& request(uint32_t number) const { return requests_.at(number); }
  /// The innermost request that is being served.
  uint32_t requestAt(Moment moment) const;
  /// Whether the event at this time is the last that its request needed.
  bool answers(size_t time) const;
  /// How many terms of a node any machine has ingested by the cursor's time.
  size_t termsRead(NodeId node) const;
  /// A machine's latest step at the cursor's time; nothing if it had not started.
  std::optional<size_t> stepAt(NodeId node) const { return stepAt(node, time()); }
  std::optional<size_t> stepAt(NodeId node, size_t time) const;
  /// The steps at which it produced, up to the cursor's time.
  std::span<const uint32_t> produceSteps(NodeId node) const;
  MachineState stateAt(NodeId node, size_t step) const;

 private:
  struct Track {
    std::vector<uint32_t> times;
    std::vector<uint32_t> produceSteps;
    /// When each of its terms was first ingested.
    std::vector<uint32_t> readTimes;
    /// The state at every kCheckpointSpacing-th step. Keeping them all would take gigabytes.
    std::deque<MachineState> checkpoints;
  };
  static constexpr size_t kCheckpointSpacing = 256;

  struct Cursor {
    NodeId node = 0;
    size_t time = 0;
    size_t requests = 0;
  };
  /// Gives the cursor once the log has come far enough.
  using Goal = std::function<std::optional<Cursor>(const Playback&)>;

  void aim(Goal goal, NodeId fallback);
  void place(Cursor cursor);
  void record(Event event);
  bool finished() const { return full_ || stepper_.ending(); }
  bool lookingAhead() const;
  /// How many requests are made between this event and the next.
  size_t requestsAfter(size_t time) const;

  Expression expression_;
  Options options_;
  Stepper stepper_;
  std::deque<Event> log_;
  std::deque<Track> tracks_;
  MachineNames names_;
  /// Only those that led to an event. Each event has the number of the one that it serves.
  std::deque<LoggedRequest> requests_;
  std::deque<uint32_t> served_;
  /// Those on the engine's stack, as far up as they have been logged.
  std::vector<uint32_t> open_;
  /// The top machine has read all its inputs.
  bool topHasDecided_ = false;
  /// States near those last asked for, by machine and step: each panel replays much the same steps.
  mutable std::map<std::pair<NodeId, size_t>, MachineState> recent_;
  bool full_ = false;

  NodeId node_ = 0;
  Moment moment_;
  size_t furthest_ = 0;
  uint64_t revision_ = 0;
  Goal goal_;
  /// The machine at whose last step to stop if the goal is never reached.
  NodeId fallback_ = 0;
  /// Where a pending seek is going, so that key presses add up.
  std::optional<size_t> soughtStep_;
  /// A machine below the top may never be needed again, so it is waited for only up to this length of log.
  size_t horizon_ = 0;
};

}  // namespace cfscope
