// The domains of functions, and what both paces do with an argument that is outside a domain or at its edge.
#pragma once

#include "cfscope/options.h"
#include "plan/builder.h"

namespace cfscope {

struct Domain {
  /// What happens at the edge of the domain.
  enum class Edge {
    Continuous,  ///< As for √x at 0. An argument too near to tell is clipped, and must later be proven inside.
    Singular,    ///< A pole or a jump. An argument too near to tell leaves the value undecided.
    SizeLimit,   ///< Beyond the edge the value exists, but is too large to hold.
  };
  Interval values;
  Edge edge = Edge::Continuous;
  /// Describes an argument outside the domain. It completes the message "x is …", as "negative" does.
  std::string outside{};
  /// The message for an argument so near the edge that it could be on either side. For Edge::Continuous it completes "x
  /// cannot be told from …". For Edge::Singular it is the whole reason why the value is undecided.
  std::string atEdge{};
};

/// The assumptions and short cuts of a run, which weaken what its result may claim.
struct Caveats {
  /// The function calls whose argument could be on either side of the domain's edge, and was assumed to be inside, as
  /// in sqrt(√2·√2 − 2). The result is not proven until an EdgeCheck has shown each such argument to be inside.
  std::vector<Origin> edges;
  /// Set if a wide argument was partly outside the domain and only the part inside was used, as in sqrt(bounds(-5,4)).
  /// The value may then be undefined. `assumptions` holds a sentence for each such argument.
  std::optional<Error> mayBeUndefined;
  std::vector<std::string> assumptions;
  /// Set if a series converged too slowly and was cut off.
  std::optional<CutOff> slow;

  /// Returns why the run ended, as the user should be told: `ending` itself, unless the value may be undefined or a
  /// slow series was the real cause. `width` is the width of the value's enclosure.
  Ending qualified(const Ending& ending, Scale width) const;
};

/// Records in builder.origin that x must lie in `domain`, so that the nodes built next report a domain error in terms
/// of x, such as "x is negative". For Edge::Continuous, x must be the first argument of the call in the user's text.
void blame(Builder& builder, const Form& x, const Domain& domain);
/// Makes later domain errors name x, as blame() does, and throws at once if x is a known rational outside the domain.
void restrict(Builder& builder, const Form& x, const Domain& domain);

/// Returns true if all of x is inside the function's domain, and false if only part of it is. Throws if none of it is.
bool requireInDomain(const PlanNode& function, const Interval& x);
/// Returns the error to report if x lies across the edge of the domain and never gets narrower.
Error doubtAtEdge(const PlanNode& function, const Interval& x);
/// Returns the part of x that is inside the domain, and records in `caveats` that the rest was ignored. Returns nothing
/// unless the edge is Edge::Continuous, as for √x at 0. Call it only once patience has run out.
std::optional<Interval> clipToDomain(const PlanNode& function, const Interval& x, int64_t patience, Caveats& caveats);

}  // namespace cfscope
