// The read-only log of a whole run: the events of every machine, the requests that machines made of each other, and the
// cursor that marks the step on show. Only Playback writes it. A "time" is an index into the events of all machines
// together, and a "step" is an index into those of one machine.
#pragma once

#include "cfscope/cfscope.h"
#include "model/run/event_log.h"
#include "model/run/names.h"

namespace cfscope {

/// The most steps that are kept of one machine, and of all machines together.
constexpr size_t kMaxStep = 200'000;
constexpr size_t kMaxEvents = 1'000'000;
/// In Gosper's schedule a machine may starve, that is, wait for ever for a term. We assume that it has starved once
/// other machines have had this many events since its last one.
constexpr size_t kEventsToWaitForTerm = 600;

/// A point in a run. Between two events, machines may pass several requests down to their inputs. A moment comes after
/// the event at index `time`, and after the first `requests` of the requests that follow that event.
struct Moment {
  size_t time = 0;
  size_t requests = 0;
  auto operator<=>(const Moment&) const =
      default;  // NOLINT(modernize-use-nullptr): it misreads the 0 that <=> is compared with
};

/// A request that machine `node` give its value to within `width`. Requests are numbered in the order they are made.
struct LoggedRequest {
  NodeId node = 0;
  Scale width = kInfiniteScale;
  /// The number of the request that the asking machine was itself trying to answer. It is empty if `node` is the top
  /// machine, which no machine asks.
  std::optional<uint32_t> parent;
};

/// The connection that carries terms and bounds from the node `input` to the machine `reader`.
struct Wire {
  NodeId input = 0;
  NodeId reader = 0;
  bool operator==(const Wire&) const = default;
};

/// Running totals of the work that all machines together have done.
struct Tally {
  uint32_t termsRead = 0;
  uint32_t boundsPassed = 0;
  uint32_t machines = 0;
  /// The number of decimal digits in the longest number that any matrix has held.
  uint32_t digits = 0;
};

class RunLog {
 public:
  // The cursor.

  /// Returns false until the top machine has started. It stays false if the run ends before that.
  bool started() const { return stepAt(node_).has_value(); }
  NodeId node() const { return node_; }
  size_t step() const { return stepAt(node_).value_or(0); }
  /// Returns the cursor's position as an index into the events of all machines.
  size_t time() const { return moment_.time; }
  Moment moment() const { return moment_; }
  /// Returns the selected machine's step at the latest time that the cursor has ever visited.
  size_t furthestStep() const { return stepAt(node_, furthest_).value_or(0); }
  /// Returns a counter that changes whenever anything visible at the cursor changes, so that views know when to
  /// refresh.
  uint64_t revision() const { return revision_; }
  /// Whether the cursor is on its way to a step that is not computed yet.
  bool seeking() const { return seeking_; }
  /// Returns the selected machine's next event, or null if that has not been computed.
  const Event* upcoming() const;
  /// Whether the selected machine is known to have no further step.
  bool atLastStep() const { return !seeking() && upcoming() == nullptr && !lookingAhead(); }
  /// Returns why the run stopped, or nothing if the cursor has not reached the end of the run.
  std::optional<Ending> ending() const;

  // The machines.

  const Expression& expression() const { return expression_; }
  const Options& options() const { return options_; }
  /// Returns whether the run uses Gosper's schedule, in which machines pass on terms but no bounds. A machine may then
  /// wait for ever while those below it go on working.
  bool termsOnly() const { return options_.schedule == Schedule::Gosper; }
  size_t nodeCount() const { return tracks_.size(); }
  const NodeInfo& info(NodeId node) const { return *tracks_.at(node).info; }
  const MachineNames& names() const { return names_; }
  /// Returns a message for each function argument that is assumed, without proof, to lie inside the function's domain.
  /// If there is any, the value may be undefined and no term counts as proven.
  const std::vector<std::string>& assumptions() const { return assumptions_; }
  bool mayBeUndefined() const { return !assumptions_.empty(); }
  /// Returns whether enough of the run is computed to draw its network: every machine that the first term or bound of
  /// the result needs has started. It also returns true once the run has ended, or if this takes too many events.
  bool networkKnown() const;

  // The machines' events.

  const EventLog& logOf(NodeId node) const { return tracks_.at(node).log; }
  size_t stepCount(NodeId node) const { return node < tracks_.size() ? tracks_[node].times.size() : 0; }
  size_t eventCount() const { return entries_.size(); }
  size_t timeOf(NodeId node, size_t step) const { return tracks_.at(node).times.at(step); }
  const Event& event(NodeId node, size_t step) const { return logOf(node).event(step); }
  const Event& eventAt(size_t time) const { return event(entries_.at(time).node, entries_[time].step); }
  Tally tally() const { return entries_.empty() ? Tally() : entries_.at(time()).tally; }
  MachineState stateAt(NodeId node, size_t step) const { return logOf(node).stateAt(step); }
  /// Returns the machine's latest step at the cursor's time, or nothing if the machine had not started by then.
  std::optional<size_t> stepAt(NodeId node) const { return stepAt(node, time()); }
  std::optional<size_t> stepAt(NodeId node, size_t time) const;
  /// Returns the steps at which the machine produced a term, up to the cursor's time.
  std::span<const uint32_t> produceSteps(NodeId node) const {
    return logOf(node).produceSteps(stepAt(node).value_or(0));
  }
  /// The terms of a node that any machine has ingested by the cursor's time.
  std::span<const Integer> termsRead(NodeId node) const;

  // The requests that machines make of their inputs.

  const LoggedRequest& request(uint32_t number) const { return requests_.at(number); }
  /// Returns the number of the request that the active machine is trying to answer at this point of the run.
  uint32_t requestAt(Moment moment) const;
  /// Returns whether the event at this time completes the request that its machine was working on.
  bool answers(size_t time) const;

 private:
  friend class Playback;
  RunLog(Expression expression, const Options& options) : expression_(std::move(expression)), options_(options) {}

  /// Returns whether the engine should run on to find the selected machine's next step: that step is not in the log
  /// yet, the run has not ended, and the search has not been given up (see `horizon_`).
  bool lookingAhead() const;
  /// How many requests are made between this event and the next.
  size_t requestsAfter(size_t time) const;

  /// Everything that is logged about one node.
  struct Track {
    /// These two point into the engine, which keeps them up to date as it runs.
    const NodeInfo* info = nullptr;
    const Terms* terms = nullptr;
    EventLog log{};
    std::vector<uint32_t> times{};
    /// For each of the node's terms, the time at which a machine first ingested it.
    std::vector<uint32_t> readTimes{};
  };
  /// One event in the list of all machines' events: its machine and step, the number of the request that the machine
  /// was trying to answer, and the totals of the run's work up to and including it.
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
  /// The requests in the order they were made. A request that led to no event is not logged.
  std::deque<LoggedRequest> requests_;
  MachineNames names_;
  std::vector<std::string> assumptions_;
  /// Why the run ended. It is set once no more events will come.
  std::optional<Ending> ending_;
  /// Whether the top machine has produced a term, or passed on a bound other than its a-priori one. Either shows that
  /// it has read from every input.
  bool topHasDecided_ = false;

  NodeId node_ = 0;
  Moment moment_;
  size_t furthest_ = 0;
  uint64_t revision_ = 0;
  bool seeking_ = false;
  /// The engine stops looking for a machine's next step once the log has this many events. A limit is needed because
  /// that step may never come: a lower machine may not be asked again, and in Gosper's schedule any machine may wait
  /// for ever for a term.
  size_t horizon_ = 0;
};

}  // namespace cfscope
