// Runs the engine and records its events in a RunLog, and moves the cursor that marks the step on show. Going back only
// moves the cursor: the engine never runs backwards.
#pragma once

#include <functional>

#include "model/run/run_log.h"

namespace cfscope {

class Playback : public RunLog {
 public:
  explicit Playback(Expression expression, const Options& options = {});

  // Moving the cursor. If the destination is not in the log yet, it becomes the goal, and calls of work() run the
  // engine until it is reached. A goal beyond the end of the run stops at the end.

  /// Goes to this step of this machine. `time` and `requests` can name a later Moment, at which other machines have
  /// moved on but this one has not yet taken its next step.
  void seek(NodeId node, size_t step, std::optional<size_t> time = std::nullopt, size_t requests = 0);
  /// Selects the top machine and goes to this time, which counts the events of all machines.
  void seekTime(size_t time);
  void stepOver();
  void back();
  /// Goes to the step at which the selected machine produces its `count`-th term.
  void seekTerm(size_t count);
  void nextTerm();
  /// Goes to the next event of the run, and selects the machine that it belongs to.
  void stepInto();
  /// Goes to the next step of the top machine, or of any machine that reads the selected one.
  void stepOut();
  /// Goes forwards or backwards to the nearest moment for which `stopsAt` returns true. `stopsAt` may look at the event
  /// that follows the moment.
  void walk(bool forward, std::function<bool(const RunLog&, Moment)> stopsAt);
  /// Selects another machine without changing the time. If that machine has not started by then, goes to its first
  /// step.
  void select(NodeId node);
  /// Abandons the goal, and puts the cursor on the latest step that has been computed on the way to it.
  void cancel();

  /// Does one slice of work towards the goal. With no goal, it computes ahead so that the step after the cursor is
  /// ready. Returns false if there was nothing to do.
  bool work();
  void finishWork();
  /// Runs the engine for one more slice, without moving the cursor. Returns false once the run has ended.
  bool extend();
  /// Returns false once it is certain that no machine will ever have this number.
  bool mayHaveSteps(NodeId node) const { return stepper_.mayHaveSteps(node); }

 private:
  struct Cursor {
    NodeId node = 0;
    size_t time = 0;
    size_t requests = 0;
  };
  /// A function that returns the cursor's destination, or nothing while the log does not yet reach that far.
  using Goal = std::function<std::optional<Cursor>(const Playback&)>;

  size_t eventsToWait() const;
  /// Returns whether the goal is waiting for a machine that has starved: in Gosper's schedule, one that has had no step
  /// for kEventsToWaitForTerm events.
  bool starves() const;
  void aim(Goal goal, NodeId fallback);
  void place(Cursor cursor);
  void record(Event event);
  /// Copies into the log what the engine reports apart from events: new nodes, assumptions and the ending.
  void catchUp();

  Stepper stepper_;
  /// The indices in `requests_` of the requests on the engine's stack, outermost first. The newest requests on the
  /// stack may not be logged yet.
  std::vector<uint32_t> open_;
  Goal goal_;
  /// If the goal is never reached, the cursor goes to the last step of this machine.
  NodeId fallback_ = 0;
  /// The step that an unfinished seek() is heading for. stepOver() counts on from it, so that quick key presses add up.
  std::optional<size_t> soughtStep_;
  /// The earliest time at which the goal can lie.
  size_t soughtTime_ = 0;
};

}  // namespace cfscope
