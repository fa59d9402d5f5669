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
    Aside,  ///< A remark in small type, which is dropped first when room is short.
    End,    ///< A corner of the test. The last chain gives z there, and the others say which corner it is.
  };
  /// The text that comes before the chains. With Role::End it comes after them, and gives the floor at that corner.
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
  /// Whether a question about the next step is waiting. If so, the working has only the test of the present state, with
  /// its outcome hidden.
  bool asking = false;
};

WorkedStep workingOf(const MachineRecord& machine, const WorkingStyle& style = {});

}  // namespace cfscope
