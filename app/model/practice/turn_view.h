// What a learner is shown on their turn: what is given, what is asked, and the hints so far. Until the last hint none
// of it gives the answer away.
#pragma once

#include "model/practice/attempt.h"
#include "model/view/working.h"

namespace cfscope {

struct TurnView {
  /// The formula, where its inputs can lie, and the move if one is chosen.
  WorkedStep given;
  /// The reads that may be chosen.
  struct Read {
    Side side = kX;
    std::string label;
  };
  std::vector<Read> reads = {};
  /// The word on the button that takes a term; empty if none may be proposed.
  std::string produce = {};
  /// The numbers to fill in, row by row: the heading of each column, and what each is called aloud.
  std::vector<std::string> columns = {};
  std::vector<std::string> labels = {};
  std::vector<std::string> hints = {};
  /// The last hint.
  std::optional<WorkedStep> working = {};
};

TurnView turnView(const Attempt& attempt);

}  // namespace cfscope
