#include "model/run/names.h"

#include "cfscope/format.h"

namespace cfscope {
namespace {

/// x, y and z are a machine's tails, and f is the top machine. The others left out name a series, a constant or an
/// index, or stand in an identity.
constexpr std::string_view kLetters = "tvwrqmhbdABDFGHKLNPQRSTVW";

}  // namespace

std::string MachineNames::take(const std::string& wanted) {
  std::string name = wanted;
  for (size_t i = 0; name.empty() || taken_.count(name) != 0; ++i) {
    name =
        i < kLetters.size() ? std::string(1, kLetters[i]) : "M" + std::to_string(taken_.size() + i - kLetters.size());
  }
  return *taken_.insert(name).first;
}

void MachineNames::give(NodeId node, std::string name) {
  if (names_.size() <= node) names_.resize(node + 1);
  names_[node] = std::move(name);
}

void MachineNames::noteStart(NodeId node, const NodeInfo& info) {
  if (info.level == 0) {
    if (of(node).empty()) give(node, take(node == 0 ? "f" : ""));
    return;
  }
  if (towerIndex_.emplace(node, towers_.size()).second) {
    const bool builtIn = !info.firstLevels.empty() && info.firstLevels[0].inputs() > info.inputs.size();
    towers_.push_back({node, take(info.series), builtIn ? take("") : ""});
  }
  const std::string letter = towerOf(node).letter;
  give(node, letter + subscript(info.level));
  if (info.inputs.empty()) return;
  towerIndex_.emplace(info.inputs.back(), towerIndex_.at(node));
  give(info.inputs.back(), letter + subscript(info.level + 1));
}

}  // namespace cfscope
