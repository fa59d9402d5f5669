// What is known beside the machines: algebra's findings, and that stepping will not get there.
#pragma once

#include "cfscope/algebra.h"
#include "model/run/run_log.h"

namespace cfscope {

/// A button under the terms.
struct Offer {
  enum class Action { Explain, Simplify, AsTyped, FarAhead };
  Action action = Action::Explain;
  std::string label;
  /// For a narrow screen.
  std::string shortLabel;
};

/// In a few words, such as "proves it to be 2". Empty if there is nothing beyond plain arithmetic.
std::string claimOf(const Findings& findings);
/// The period, whole if it is short. Empty if there is none.
std::string periodOf(const Findings& findings);
/// `simplified`: the run is that of the simplified expression.
std::vector<Offer> offersOf(const Findings& findings, bool simplified);

}  // namespace cfscope
