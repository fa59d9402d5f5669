// A whole run as it has been logged, and the cursor in it: every machine's events, and who asked whom. It can only be
// read. Playback writes it.
#pragma once

#include "cfscope/cfscope.h"
#include "model/run/event_log.h"
#include "model/run/names.h"

namespace cfscope {

/// The most steps that are kept of one machine, and of all machines together.
constexpr size_t kMaxStep = 200'000;
constexpr size_t kMaxEvents = 1'000'000;
/// In Gosper's schedule a machine is taken to starve once so many events pass without one of its own.
constexpr size_t kEventsToWaitForTerm = 600;

/// A point of a run: after the event at `time`, and after `requests` of the requests that lead to the next.
struct Moment {
  size_t time = 0;
  size_t requests = 0;
  auto operator<=>(const Moment&) const =
      default;  // NOLINT(modernize-use-nullptr): it misreads the 0 that <=> is compared with
};

/// A machine was asked for its value to within a width. Requests are numbered as they are made.
struct LoggedRequest {
  NodeId node = 0;
  Scale width = kInfiniteScale;
  /// The request that the asker was serving. The top machine has no asker.
  std::optional<uint32_t> parent;
};

/// It carries what one node hands to a machine that reads it.
struct Wire {
  NodeId input = 0;
  NodeId reader = 0;
  bool operator==(const Wire&) const = default;
};

/// What all machines together have done so far.
struct Tally {
  uint32_t termsRead = 0;
  uint32_t boundsPassed = 0;
  uint32_t machines = 0;
  /// Of the longest number that any matrix has held.
  uint32_t digits = 0;
};

class RunLog {
 public:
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
  /// Whether the cursor is on its way to a step that is not computed yet.
  bool seeking() const { return seeking_; }
  /// The selected machine's next event, if it has been computed.
  const Event* upcoming() const;
  /// Whether the selected machine is known to have no further step.
  bool atLastStep() const { return !seeking() && upcoming() == nullptr && !lookingAhead(); }
  /// Why the run stopped, once the cursor has reached that point.
  std::optional<Ending> ending() const;

  // The machines.

  const Expression& expression() const { return expression_; }
  const Options& options() const { return options_; }
  /// In Gosper's schedule a machine may wait for ever, while those below it go on working.
  bool termsOnly() const { return options_.schedule == Schedule::Gosper; }
  size_t nodeCount() const { return tracks_.size(); }
  const NodeInfo& info(NodeId node) const { return *tracks_.at(node).info; }
  const MachineNames& names() const { return names_; }
  /// An argument is taken to be inside its domain, in these words, so no term is proven.
  const std::vector<std::string>& assumptions() const { return assumptions_; }
  bool mayBeUndefined() const { return !assumptions_.empty(); }
  /// Whether the log is long enough to hold the start of every machine that the value needs at first.
  bool networkKnown() const;

  // Their events.

  const EventLog& logOf(NodeId node) const { return tracks_.at(node).log; }
  size_t stepCount(NodeId node) const { return node < tracks_.size() ? tracks_[node].times.size() : 0; }
  size_t eventCount() const { return entries_.size(); }
  size_t timeOf(NodeId node, size_t step) const { return tracks_.at(node).times.at(step); }
  const Event& event(NodeId node, size_t step) const { return logOf(node).event(step); }
  const Event& eventAt(size_t time) const { return event(entries_.at(time).node, entries_[time].step); }
  Tally tally() const { return entries_.empty() ? Tally() : entries_.at(time()).tally; }
  MachineState stateAt(NodeId node, size_t step) const { return logOf(node).stateAt(step); }
  /// A machine's latest step at the cursor's time; nothing if it had not started.
  std::optional<size_t> stepAt(NodeId node) const { return stepAt(node, time()); }
  std::optional<size_t> stepAt(NodeId node, size_t time) const;
  /// The steps at which it produced, up to the cursor's time.
  std::span<const uint32_t> produceSteps(NodeId node) const {
    return logOf(node).produceSteps(stepAt(node).value_or(0));
  }
  /// The terms of a node that any machine has ingested by the cursor's time.
  std::span<const Integer> termsRead(NodeId node) const;

  // Their requests.

  const LoggedRequest& request(uint32_t number) const { return requests_.at(number); }
  /// The innermost request that is being served.
  uint32_t requestAt(Moment moment) const;
  /// Whether the event at this time is the last that its request needed.
  bool answers(size_t time) const;

 private:
  friend class Playback;
  RunLog(Expression expression, const Options& options) : expression_(std::move(expression)), options_(options) {}

  bool lookingAhead() const;
  /// How many requests are made between this event and the next.
  size_t requestsAfter(size_t time) const;

  struct Track {
    /// The engine fills these in as it goes.
    const NodeInfo* info = nullptr;
    const Terms* terms = nullptr;
    EventLog log{};
    std::vector<uint32_t> times{};
    /// When each of its terms was first ingested.
    std::vector<uint32_t> readTimes{};
  };
  /// An event, and the request that it serves.
  struct Entry {
    uint32_t node = 0;
    uint32_t step = 0;
    uint32_t request = 0;
    Tally tally;
  };

  Expression expression_;
  Options options_;
  std::deque<Track> tracks_;
  std::deque<Entry> entries_;
  /// Only those that led to an event.
  std::deque<LoggedRequest> requests_;
  MachineNames names_;
  std::vector<std::string> assumptions_;
  /// Set once no more events will come.
  std::optional<Ending> ending_;
  /// The top machine has read all its inputs.
  bool topHasDecided_ = false;

  NodeId node_ = 0;
  Moment moment_;
  size_t furthest_ = 0;
  uint64_t revision_ = 0;
  bool seeking_ = false;
  /// A machine that starves, or one below the top, may never move again. It is waited for up to this length of log.
  size_t horizon_ = 0;
};

}  // namespace cfscope
