#include "model/run/names.h"

namespace cfscope {
namespace {

/// The letters that machines may be given, in order. x, y and z are left out because they name a machine's tails, and f
/// because it names the top machine. The other missing letters name a series, a constant, an index or an operator such
/// as K.
constexpr std::string_view kLetters = "tvwrqmhbdABDFGHLNPQRSTVW";

}  // namespace

const Formula& MachineNames::give(size_t key, const std::string& wanted, int64_t index) {
  Formula& given = byKey_[key];
  if (!given.empty()) return given;
  std::string name = wanted;
  for (size_t i = 0; name.empty() || taken_.count(name) != 0; ++i) {
    name =
        i < kLetters.size() ? std::string(1, kLetters[i]) : "M" + std::to_string(taken_.size() + i - kLetters.size());
  }
  taken_.insert(name);
  return given = Formula::symbol(name, index);
}

Formula MachineNames::of(NodeId node, const NodeInfo& info) const {
  if (isLevel(node)) return Formula::symbol(towerOf(node).letter, levels_.at(node).number);
  const auto found = byKey_.find(info.key);
  return found == byKey_.end() || info.role == NodeInfo::Role::Source ? Formula() : found->second;
}

void MachineNames::noteStart(NodeId node, const NodeInfo& info) {
  const std::vector<Formula>& bindings = info.identity.bindings;
  // Name the letters in the identity by which this machine computes a function. Skip the first: it stands for the
  // function's argument, which is written out instead of being named.
  for (size_t i = 1; i < bindings.size(); ++i) give(bindings[i].key(), bindings[i].name(), bindings[i].index());
  if (info.level == 0) give(info.key, node == 0 ? "f" : "", 0);
  if (info.level == 1) {
    levels_[node] = {towers_.size(), 1};
    towers_.push_back({node, give(info.tower.key(), info.series, 1).name()});
    // If the series' argument is rational, it is built into the matrices of the levels. It then has no machine from
    // which to get a letter, so it gets one here.
    if (!info.towerArgument.empty() && info.inputs.size() == 1) give(info.towerArgument.key(), "", 0);
  }
  if (info.level > 0) levels_.emplace(info.inputs.back(), Level{levels_.at(node).tower, info.level + 1});
}

}  // namespace cfscope
