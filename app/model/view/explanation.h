// The facts that justify one step of a machine: the states before and after it, and the sum that makes each new cell.
// The narration, the grid, predictions and worksheets all read them from here, so that they agree.
#pragma once

#include "cfscope/verdict.h"
#include "model/run/event_log.h"

namespace cfscope {

/// Says how one cell of the matrix is computed from the cells before a move. `addend` and `scaled` are indices of those
/// old cells.
struct CellSum {
  enum class Kind {
    Kept,  ///< The new cell is a copy of the old cell `addend`, which may be in another place.
    Zero,
    Made,  ///< The new cell is scale × (old[plain] + factor × old[scaled]).
  };
  Kind kind = Kind::Kept;
  size_t addend = 0;
  size_t scaled = 0;
  /// The term for an ingest, and minus the term for a produce.
  Integer factor = 0;
  /// The base if the move ingests or produces a digit, and 1 for a term.
  int scale = 1;
};
/// Returns a CellSum for each cell of the matrix, or none if the move does not change the matrix. `state` may be the
/// state before or after the move.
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
  /// Returns whether this move is the one that decides the next term. That is normally the produce. A square root
  /// ingests its own term before producing it, so there it is that ingest.
  bool choosesTerm() const { return move.op == Op::Produce ? !before.fedBack() : after.fedBack(); }
};

/// Returns the sum that makes a cell, with numbers in full: "7×1 + 1" for an ingest, and "32 − 31×1" for a produce.
std::string sumText(const Explanation& step, size_t cell);

}  // namespace cfscope
