// The buttons under the result that offer another way to the answer. They lead to what exact algebra has found out
// about the expression, such as √2·√2 = 2, or to the Far ahead dialog when stepping is too slow.
#pragma once

#include "cfscope/algebra.h"
#include "model/run/run_log.h"

namespace cfscope {

/// A button under the result: what it does, and its label.
struct Offer {
  enum class Action { Explain, Simplify, AsTyped, FarAhead };
  Action action = Action::Explain;
  std::string label;
  /// The label to use on a narrow screen.
  std::string shortLabel;
};

/// Returns what algebra found, as a phrase such as "proves it to be 2". It is empty if algebra found nothing beyond
/// ordinary arithmetic on rationals.
std::string claimOf(const Findings& findings);
/// Returns the continued fraction with its period marked, or only its first terms if it is long. It is empty if algebra
/// found no period.
std::string periodOf(const Findings& findings);
/// Returns the buttons that explain what exact algebra found out about the expression, or switch between the expression
/// as typed and as simplified. `simplified` says that the run on show is of the simplified one.
std::vector<Offer> offersOf(const Findings& findings, bool simplified);

}  // namespace cfscope
