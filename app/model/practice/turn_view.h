// What a learner is shown on their turn: what is given, what is asked, and the hints that they have taken. Only the
// last hint gives the answer away.
#pragma once

#include "model/practice/attempt.h"
#include "model/view/working.h"

namespace cfscope {

struct TurnView {
  /// The facts shown: the machine's formula, with the ranges of its inputs or with the move that has been chosen.
  WorkedStep given;
  /// A button that reads the next term or bound from the input x or y.
  struct Read {
    Side side = kX;
    std::string label;
  };
  std::vector<Read> reads = {};
  /// The label of the button that proposes a term. Empty if no term may be proposed.
  std::string produce = {};
  /// `columns` holds the heading of each column of boxes to fill in. `labels` holds each box's name for screen
  /// readers, row by row.
  std::vector<std::string> columns = {};
  std::vector<std::string> labels = {};
  std::vector<std::string> hints = {};
  /// The full working of the move, once the learner has taken the last hint.
  std::optional<WorkedStep> working = {};
};

TurnView turnView(const Attempt& attempt);

}  // namespace cfscope
