// The facts that justify one step of a machine: the states before and after it, and the sum that gives each new entry
// of the matrix. The narration, the grid, predictions and worksheets all read them from here, so that they agree.
#pragma once

#include "cfscope/verdict.h"
#include "model/run/event_log.h"

namespace cfscope {

/// Says how an ingest or a produce computes one entry (a "cell") of the new matrix from the old matrix. `addend` and
/// `scaled` are indices into the old matrix.
struct CellSum {
  enum class Kind {
    Kept,  ///< The new cell is a copy of the old cell `addend`, which may be in another place.
    Zero,
    Made,  ///< The new cell is scale × (old[addend] + factor × old[scaled]).
  };
  Kind kind = Kind::Kept;
  size_t addend = 0;
  size_t scaled = 0;
  /// What the old entry at `scaled` is multiplied by: k when the term k is ingested, and −k when it is produced.
  Integer factor = 0;
  /// What the whole sum is multiplied by: the base, such as 10, for a digit, and 1 for a term.
  int scale = 1;
};
/// Returns how each entry of the new matrix is computed, or an empty list if the event `move` does not change the
/// matrix. `state` may be the state before or after it.
std::vector<CellSum> sumsOf(const Event& move, const MachineState& state);

struct Explanation {
  Explanation(const EventLog& log, size_t step);

  /// The machine's state before the move. At step 0 it is the same as `after`.
  MachineState before;
  Event move;
  MachineState after;
  std::vector<CellSum> sums;
  /// The verdicts on `before` and on `after`: which term may be produced in that state, or why none may.
  Verdict was;
  Verdict is;

  /// Returns the input that the move reads, or kX if it reads none.
  Side side() const { return sideOf(move.op).value_or(kX); }
  /// Returns whether the sum that gives this entry of the new matrix is worth showing. A produce that only keeps a
  /// column of zeros is not.
  bool showsSum(size_t cell) const;
  /// Returns whether this is the step at which the machine commits to its next term. That is normally the produce. But
  /// a square root's machine feeds each term back into itself before producing it, so it commits at that ingest.
  bool choosesTerm() const { return move.op == Op::Produce ? !before.fedBack() : after.fedBack(); }
};

/// Returns the arithmetic that gives one entry of the new matrix, with numbers in full: "7×1 + 1" for an ingest, and
/// "32 − 31×1" for a produce.
std::string sumText(const Explanation& step, size_t cell);

}  // namespace cfscope
