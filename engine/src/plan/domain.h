// Where a function has a value, and what both paces do at the edge of that.
#pragma once

#include "cfscope/options.h"
#include "plan/builder.h"

namespace cfscope {

struct Domain {
  enum class Edge {
    Continuous,  ///< An argument that cannot be told from it is clipped, and must then be shown to be inside.
    Singular,    ///< A pole or a jump: such an argument leaves the value undecided.
    SizeLimit,   ///< Beyond it the value is too large to hold.
  };
  Interval values;
  Edge edge = Edge::Continuous;
  /// Follows "x is".
  std::string outside{};
  /// At a continuous edge it follows "x cannot be told from"; at a singular one it is the whole reason.
  std::string atEdge{};
};

/// What a result must be read with.
struct Caveats {
  /// The functions whose arguments were clipped at an edge that they cannot be told from. Nothing is proven until an
  /// EdgeCheck has passed them.
  std::vector<Origin> edges;
  /// Set if a clipped argument stays wide, so that the value may be undefined. Each such argument has an assumption.
  std::optional<Error> unfounded;
  std::vector<std::string> assumptions;
  std::optional<CutOff> slow;

  /// The ending to report in place of this one, for a value known to this width.
  Ending qualified(const Ending& ending, Scale width) const;
};

/// Makes the nodes that come next answer for x being in this domain, and words their errors. At a continuous edge, x
/// must be the first argument of the call.
void blame(Builder& builder, const Form& x, const Domain& domain);
/// The same, and throws if x is plainly outside.
void restrict(Builder& builder, const Form& x, const Domain& domain);

/// Throws if all of x is outside the function's domain. False if some of it may be.
bool requireInDomain(const PlanNode& function, const Interval& x);
/// What is wrong if a narrower x never comes.
Error doubtAtEdge(const PlanNode& function, const Interval& x);
/// Once patience has run out: the part of x that is inside the domain, with a caveat. Nothing unless the edge is
/// continuous.
std::optional<Interval> clipToDomain(const PlanNode& function, const Interval& x, int64_t patience, Caveats& caveats);

}  // namespace cfscope
