// What a range says about the next term, shared by the views that explain it.
#pragma once

#include "model/run/playback.h"

namespace cfscope {

/// "value" before the first term is out, and "tail" after.
inline std::string whatIsLeft(const MachineState& state) { return state.produced == 0 ? "value" : "tail"; }
inline std::string unitOf(Base base) { return base == kTerms ? "term" : "digit"; }

/// The integer that keeps a finite range from having one floor, if there is just one.
inline std::optional<Integer> integerInside(const Interval& range) {
  if (!range.finite() || range.floor()) return std::nullopt;
  const Integer first = range.lo.floor() + 1;
  const Interval rest{Ratio(first), range.hi, false, range.hiOpen};
  return rest.floor() ? std::optional(first) : std::nullopt;
}

/// The integer that a range has closed in on without proving it.
inline std::optional<Integer> likelyTerm(const Interval& range) {
  // One that only touches an end is more likely just outside.
  const auto inside = range.width() < -3 * kBit ? integerInside(range) : std::nullopt;
  return inside && (range.hi != Ratio(*inside) || range.width() < -12 * kBit) ? inside : std::nullopt;
}

/// Exact while it is short. Beyond that the screen needs only its leading bits, and can afford no more.
inline Interval affordable(const Interval& range) { return range.bits() < 512 ? range : shortened(range); }

}  // namespace cfscope
