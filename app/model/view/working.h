// One step derived as on a blackboard: the move, and the test that goes with it. The same lines are drawn, spoken,
// written as LaTeX, and evaluated by the tests.
#pragma once

#include "model/view/explanation.h"
#include "model/view/range_view.h"

namespace cfscope {

/// "z = … = …", or "1 < x < ∞".
struct Chain {
  struct Link {
    /// One of = ≈ → < ≤ ≥
    std::string relation;
    Math value;
    /// What was done to get it.
    RichText note = {};
    /// The chain is still true without it.
    bool optional = false;
  };
  Math subject;
  std::vector<Link> links;

  /// The links that are left without the steps between the subject and its result. Inequalities have none to leave out.
  std::vector<Link> resultOnly() const;
  std::string unstyled() const;
};

struct WorkedLine {
  enum class Role {
    Main,
    Aside,  ///< In small type, and the first to go in little room.
    End,    ///< One end or corner of the test. Its chains but the last say where, and `words` is its floor.
  };
  /// Before the chains, except in an end.
  RichText words;
  std::vector<Chain> chains = {};
  Role role = Role::Main;

  std::string unstyled() const;
};

struct WorkedPart {
  std::string title;
  std::vector<WorkedLine> lines = {};
  /// For a test: z against its inputs.
  Plot plot = {};
  ColourRole colour = ColourRole::Bound;
};

struct WorkedStep {
  /// In the order in which they happen. A test comes after a read, and before a produce.
  std::vector<WorkedPart> parts;

  std::string spoken() const;
};

/// How much of the working to give.
struct WorkingStyle {
  /// Longer numbers are rounded, and "=" beside them becomes "≈".
  size_t digits = 11;
  /// It does not say what the next step will be.
  bool predicting = false;
  /// A question about the next step waits, so only the test of the present state is given.
  bool asking = false;
};

WorkedStep workingOf(const MachineRecord& machine, const WorkingStyle& style = {});

}  // namespace cfscope
