// Runs the engine into a log, and moves the log's cursor. Going back only moves the cursor.
#pragma once

#include <functional>

#include "model/run/run_log.h"

namespace cfscope {

class Playback : public RunLog {
 public:
  explicit Playback(Expression expression, const Options& options = {});

  // Moves. Each sets a goal, which work() reaches; one past the end of the run stops at the end.

  /// `time` is for a cursor that is later than this step, though before the machine's next.
  void seek(NodeId node, size_t step, std::optional<size_t> time = std::nullopt, size_t requests = 0);
  /// To the top machine, once all machines together have had this many events.
  void seekTime(size_t time);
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
  void walk(bool forward, std::function<bool(const RunLog&, Moment)> stopsAt);
  /// Changes the machine and keeps the time.
  void select(NodeId node);
  /// Gives up the goal, at the furthest step reached.
  void cancel();

  /// Does a short piece of work toward the goal, or else toward the step after the cursor. False if
  /// there is none left.
  bool work();
  void finishWork();
  /// Runs the engine a short piece further, and leaves the cursor where it is. False once the run has ended.
  bool extend();
  /// False once it is certain that no machine has this number.
  bool mayHaveSteps(NodeId node) const { return stepper_.mayHaveSteps(node); }

 private:
  struct Cursor {
    NodeId node = 0;
    size_t time = 0;
    size_t requests = 0;
  };
  /// Gives the cursor once the log has come far enough.
  using Goal = std::function<std::optional<Cursor>(const Playback&)>;

  size_t eventsToWait() const;
  /// Whether the goal waits for a step of a machine that has starved.
  bool starves() const;
  void aim(Goal goal, NodeId fallback);
  void place(Cursor cursor);
  void record(Event event);
  /// Logs what the engine has learnt besides events.
  void catchUp();

  Stepper stepper_;
  /// The requests on the engine's stack, as far up as they have been logged.
  std::vector<uint32_t> open_;
  Goal goal_;
  /// The machine at whose last step to stop if the goal is never reached.
  NodeId fallback_ = 0;
  /// Where a pending seek is going, so that key presses add up.
  std::optional<size_t> soughtStep_;
  /// The goal lies no earlier than this.
  size_t soughtTime_ = 0;
};

}  // namespace cfscope
