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

  /// Goes to this step of this machine. While the machine waits to take its next step, other machines go on working.
  /// `time` and `requests` can pick a point during that wait, as in a Moment.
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
  /// Goes forwards or backwards to the nearest point of the run for which `stopsAt` returns true. The event after that
  /// point is already in the log when `stopsAt` is called, so it may look at it.
  void walk(bool forward, std::function<bool(const RunLog&, Moment)> stopsAt);
  /// Selects another machine without changing the time. If that machine has not started by then, goes to its first
  /// step.
  void select(NodeId node);
  /// Stops heading for a step that is not computed yet, and puts the cursor on the latest step computed on the way.
  void cancel();

  /// Runs the engine for one slice, towards the step that the cursor is heading for. If there is none, it computes
  /// ahead so that the step after the cursor is ready. Returns false if there was nothing to do.
  bool work();
  void finishWork();
  /// Runs the engine for one more slice, without moving the cursor. Returns false once the run has ended.
  bool extend();
  /// Returns false once it is certain that `node` will never be the id of a machine in this run.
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
  /// Returns whether the cursor is heading for a step that will probably never come. That is assumed in Gosper's
  /// schedule, where machines pass on only terms, once the machine has had no step for kEventsToWaitForTerm events.
  bool starves() const;
  void aim(Goal goal, NodeId fallback);
  void place(Cursor cursor);
  void record(Event event);
  /// Copies into the log what the engine reports apart from events: new sources and machines, assumptions that an
  /// argument lies in a function's domain, and why the run ended.
  void catchUp();

  Stepper stepper_;
  /// The requests that the engine has not answered yet, as indices into `requests_`. Each was made in order to answer
  /// the one before it. The newest may be missing, because a request is logged only with the next event.
  std::vector<uint32_t> open_;
  Goal goal_;
  /// If the cursor's destination is never reached, the cursor goes to the last step of this machine instead.
  NodeId fallback_ = 0;
  /// The step that an unfinished seek() is heading for. stepOver() counts on from it, so that quick key presses add up.
  std::optional<size_t> soughtStep_;
  /// The cursor's destination is known to be no earlier than this index into the events of all machines.
  size_t soughtTime_ = 0;
};

}  // namespace cfscope
