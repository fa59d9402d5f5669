// A working is the derivation of one step, as on a blackboard: the move, and the test of whether the next term is
// known. It is held as data, so that the same lines can be drawn, spoken, written as LaTeX and checked by the tests.
#pragma once

#include "model/view/explanation.h"
#include "model/view/range_view.h"

namespace cfscope {

/// A formula followed by relations to further formulas, such as "z = … = …" or "1 < x < ∞".
struct Chain {
  struct Link {
    /// The relation to the formula before: one of = ≈ → < ≤ ≥
    std::string relation;
    Math value;
    /// A remark on how this formula follows from the one before.
    RichText note = {};
    /// Whether this link may be dropped to save room. The chain is still true without it.
    bool optional = false;
  };
  Math subject;
  std::vector<Link> links;

  /// Returns the links with the intermediate steps left out, so that "z = a = b" becomes "z = b". A chain of
  /// inequalities is returned whole.
  std::vector<Link> resultOnly() const;
  std::string unstyled() const;
};

struct WorkedLine {
  enum class Role {
    Main,
    Aside,   ///< A remark in small type, which is dropped first when room is short.
    Legend,  ///< Says what the letters stand for. It is set beside the title, or else like an aside.
    End,     ///< Gives z for one choice of ends of the inputs, in chains such as "x = 1", "y → ∞" and last "z = 2".
  };
  /// The text that comes before the line's formulas. With Role::End it comes after them, and is a remark on the value
  /// of z that they give, such as "floor 3".
  RichText words;
  std::vector<Chain> chains = {};
  Role role = Role::Main;

  std::string unstyled() const;
};

struct WorkedPart {
  std::string title;
  std::vector<WorkedLine> lines = {};
  /// For the test of the next term, a plot of z against the inputs. Other parts have no plot.
  Plot plot = {};
  ColourRole colour = ColourRole::Bound;
};

struct WorkedStep {
  /// The parts in the order in which they happen. The test of the next term follows a read, and precedes a produce.
  std::vector<WorkedPart> parts;

  std::string spoken() const;
};

/// How much of the working to give.
struct WorkingStyle {
  /// Numbers with more digits than this are rounded, and the "=" beside them becomes "≈".
  size_t digits = 11;
  /// Whether to hide the outcome of the test after a read, because the user is to predict the next step.
  bool predicting = false;
  /// Whether the user is being asked what the next step will be. If so, the working has only the test of whether the
  /// next term is known now, with its conclusion hidden.
  bool asking = false;
};

WorkedStep workingOf(const MachineRecord& machine, const WorkingStyle& style = {});

}  // namespace cfscope
