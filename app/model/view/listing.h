// The few lines that the selected machine runs. They follow engine/examples/plain_algorithm.h.
#pragma once

#include "model/draw/colour_role.h"
#include "model/view/record.h"

namespace cfscope {

struct ListingLine {
  int indent = 0;
  RichText text;
  /// What the line last worked with.
  RichText value;
  /// The latest step that it made, if that is recent.
  std::optional<size_t> step;
  bool current = false;
  ColourRole colour = ColourRole::Muted;
};

std::vector<ListingLine> listingOf(const MachineRecord& machine);

}  // namespace cfscope
