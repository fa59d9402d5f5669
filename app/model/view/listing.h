// The pseudocode of the loop that a machine runs, with the current line marked. It follows
// engine/examples/plain_algorithm.h.
#pragma once

#include "model/draw/colour_role.h"
#include "model/view/record.h"

namespace cfscope {

struct ListingLine {
  int indent = 0;
  RichText text;
  /// The term, bound or range to show beside the line. It may be empty.
  RichText value;
  /// The latest step at which this line ran. It is empty if the line has not run recently.
  std::optional<size_t> step;
  bool current = false;
  ColourRole colour = ColourRole::Muted;
};

std::vector<ListingLine> listingOf(const MachineRecord& machine);

}  // namespace cfscope
