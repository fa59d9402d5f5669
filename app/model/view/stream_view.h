// Lists the terms and bounds that one node has passed to a machine that reads it. The paper represents a number by such
// a stream.
#pragma once

#include "model/draw/colour_role.h"
#include "model/run/run_log.h"

namespace cfscope {

struct StreamView {
  struct Item {
    enum class Fate {
      Read,
      Skipped,  ///< The item is a bound that a later item replaced before the reader came to it.
      Waiting,
    };
    /// The item as an interval, such as "[16/9, 9/4)". The term k is the interval [k, k + 1).
    std::string interval;
    /// The item's caption: "term 3", "bound" or "end".
    std::string kind;
    ColourRole colour = ColourRole::Bound;
    Fate fate = Fate::Read;
  };
  RichText heading;
  /// The latest items, oldest first. `earlier` says whether there were more before them.
  std::vector<Item> items;
  bool earlier = false;

  std::string spoken() const;
};

/// Returns the wire whose terms and bounds are to be listed. That is `chosen` if the run has such a wire, and otherwise
/// one from another machine into the selected machine, if there is any.
std::optional<Wire> wireOnShow(const RunLog& run, const std::optional<Wire>& chosen);

/// Returns the last `mostItems` terms and bounds that were sent along the wire. With no wire, it lists the output of
/// the selected machine. Requires that the run has started.
StreamView streamView(const RunLog& run, const std::optional<Wire>& wire, size_t mostItems);

}  // namespace cfscope
