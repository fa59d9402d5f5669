// Why one step is right. The narration, the grid, predictions and worksheets all read this, and work nothing out again.
#pragma once

#include "cfscope/verdict.h"
#include "model/run/event_log.h"

namespace cfscope {

/// How one cell of the matrix comes from the cells before a move, which it names by their index.
struct CellSum {
  enum class Kind {
    Kept,  ///< It is the cell `plain`, perhaps in a new place.
    Zero,
    Made,  ///< It is scale × (plain + factor × scaled).
  };
  Kind kind = Kind::Kept;
  size_t plain = 0;
  size_t scaled = 0;
  /// The term if it is ingested, and minus the term if it is produced.
  Integer factor = 0;
  /// The base for a digit.
  int scale = 1;
};
/// One for each cell, or none if the move leaves the matrix alone. `state` may be the one before or after it.
std::vector<CellSum> sumsOf(const Event& move, const MachineState& state);

struct Explanation {
  Explanation(const EventLog& log, size_t step);

  /// At step 0 the two states are the same.
  MachineState before;
  Event move;
  MachineState after;
  std::vector<CellSum> sums;
  /// What may be produced, in each of the two states.
  Verdict was;
  Verdict is;

  /// The input that the move reads, if it reads one.
  Side side() const { return sideOf(move.op).value_or(kX); }
  /// Whether the move commits the machine to a term. For a square root that is the ingest of its own term.
  bool choosesTerm() const { return move.op == Op::Produce ? !before.fedBack() : after.fedBack(); }
};

/// The sum that makes a cell, with every digit: "7×1 + 1" for an ingest, and "32 − 31×1" for a produce.
std::string sumText(const Explanation& step, size_t cell);

}  // namespace cfscope
