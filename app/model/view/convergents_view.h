// The convergents of the proven terms, each with its error.
#pragma once

#include "cfscope/cfscope.h"

namespace cfscope {

/// The table stops here.
constexpr size_t kMaxConvergents = 1000;

struct ConvergentRow {
  size_t index = 0;
  std::string term;
  std::string fraction;
  /// Convergent minus value; "…" while `fine` is not known.
  std::string error;
};

/// Rows `first` up to `last`. `fine` holds a much narrower enclosure than the terms give.
std::vector<ConvergentRow> convergentRows(std::span<const Integer> terms, size_t first, size_t last,
                                          const Result* fine);

}  // namespace cfscope
