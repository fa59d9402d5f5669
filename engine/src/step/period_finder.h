// Notices when a machine is back in a state that it has been in.
#pragma once

#include <map>

#include "cfscope/terms.h"

namespace cfscope {

/// Equal for two places in a stream from which the same terms follow.
inline size_t phaseOf(size_t index, const std::optional<Period>& period) {
  return period && index >= period->start ? period->start + (index - period->start) % period->length : index;
}

class PeriodFinder {
 public:
  /// Takes the state just after the `produced`-th term.
  std::optional<Period> visit(const Matrix& matrix, std::vector<size_t> phases, size_t produced) {
    if (produced > kMostStates || matrix.bits() > kLongestEntry) return std::nullopt;
    const auto [entry, fresh] = seen_.emplace(std::pair(matrix.cells, std::move(phases)), produced);
    return fresh ? std::nullopt : std::optional(Period{entry->second, produced - entry->second});
  }

 private:
  static constexpr size_t kMostStates = 2000;
  static constexpr int64_t kLongestEntry = 256;
  std::map<std::pair<std::vector<Integer>, std::vector<size_t>>, size_t> seen_;
};

}  // namespace cfscope
