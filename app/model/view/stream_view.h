// What one wire has carried: the list of bounds and terms by which the paper represents a number.
#pragma once

#include "model/draw/colour_role.h"
#include "model/run/run_log.h"

namespace cfscope {

struct StreamView {
  struct Item {
    enum class Fate {
      Read,
      Skipped,  ///< A bound that a later item replaced before the reader came to it.
      Waiting,
    };
    /// "[16/9, 9/4)". The term k is the interval [k, k + 1).
    std::string interval;
    /// "term 3", "bound" or "end".
    std::string kind;
    ColourRole colour = ColourRole::Bound;
    Fate fate = Fate::Read;
  };
  RichText heading;
  /// The latest items, oldest first, and whether there were more before them.
  std::vector<Item> items;
  bool earlier = false;

  std::string spoken() const;
};

/// The chosen wire if the run has it. Otherwise one from another machine into the selected one, if there is any.
std::optional<Wire> wireOnShow(const RunLog& run, const std::optional<Wire>& chosen);

/// With no wire, it lists what the selected machine gives. Requires a started run.
StreamView streamView(const RunLog& run, const std::optional<Wire>& wire, size_t mostItems);

}  // namespace cfscope
