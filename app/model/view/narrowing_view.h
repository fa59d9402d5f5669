// The last few enclosures of the value, each placed within the one before.
#pragma once

#include "cfscope/algebra.h"
#include "model/draw/ink.h"
#include "model/run/playback.h"

namespace cfscope {

struct NarrowingView {
  struct Row {
    /// As shares of the row above, from 0 to 1.
    float from = 0;
    float to = 1;
    /// Where the stubborn value lies, if there is one.
    std::optional<float> mark;
    /// The stretch round it in which algebra allows no other value.
    std::optional<std::pair<float, float>> gap;
    std::string width;
    /// The ends, while they are short.
    std::string ends;
    /// The steps during which this was the enclosure.
    size_t firstStep = 0;
    size_t lastStep = 0;
    /// Output if it proves a term, and otherwise Bound.
    Ink ink = Ink::Bound;
  };
  std::vector<Row> rows;
  std::string caption;
  /// The last row came with the current step.
  bool fresh = false;
};

/// Requires a started run.
NarrowingView narrowingView(const Playback& run, size_t mostRows, const Findings* findings = nullptr);

}  // namespace cfscope
