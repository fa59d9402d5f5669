// The one setting in which a second run differs from the first, to be seen side by side.
#pragma once

#include <algorithm>

#include "cfscope/options.h"

namespace cfscope {

enum class Versus { Gosper, Lockstep, Reduction };
/// As in flags and links, in the order above.
constexpr std::array<std::string_view, 3> kVersusNames{"gosper", "lockstep", "reduction"};

inline std::optional<Versus> versusNamed(std::string_view name) {
  const auto* found = std::find(kVersusNames.begin(), kVersusNames.end(), name);
  if (found == kVersusNames.end()) return std::nullopt;
  return static_cast<Versus>(found - kVersusNames.begin());
}

/// The options with that setting turned on, or off if it is on already.
inline Options rivalOptions(Options options, Versus versus) {
  const Schedule schedule = versus == Versus::Gosper ? Schedule::Gosper : Schedule::Lockstep;
  if (versus == Versus::Reduction) {
    options.reduce = !options.reduce;
  } else {
    options.schedule = options.schedule == schedule ? Schedule::Width : schedule;
  }
  return options;
}

}  // namespace cfscope
