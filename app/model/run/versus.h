// For showing two runs side by side: the one setting in which the second run differs from the first.
#pragma once

#include <algorithm>
#include <memory>

#include "model/run/run_log.h"

namespace cfscope {

enum class Versus { Gosper, Lockstep, Reduction };
/// The names used in command-line flags and in links, in the order of the enum Versus.
constexpr std::array<std::string_view, 3> kVersusNames{"gosper", "lockstep", "reduction"};

inline std::optional<Versus> versusNamed(std::string_view name) {
  const auto found = std::find(kVersusNames.begin(), kVersusNames.end(), name);
  if (found == kVersusNames.end()) return std::nullopt;
  return static_cast<Versus>(found - kVersusNames.begin());
}

/// Returns the options for the second run: the same options with the setting `versus` toggled.
inline Options rivalOptions(Options options, Versus versus) {
  const Schedule schedule = versus == Versus::Gosper ? Schedule::Gosper : Schedule::Lockstep;
  if (versus == Versus::Reduction) {
    options.reduce = !options.reduce;
  } else {
    options.schedule = options.schedule == schedule ? Schedule::Width : schedule;
  }
  return options;
}

/// Computes the second run all at once, up to as many events as `run` has reached.
std::shared_ptr<const RunLog> runRival(const RunLog& run, Versus versus);

}  // namespace cfscope
