#include "plan/plan.h"

#include <algorithm>

#include "plan/exact.h"

namespace cfscope {

Error Origin::tooLarge() const { return tooLargeToHold(label, span); }

PlanId Plan::add(PlanNode node, const std::string& identity) {
  constexpr int64_t kHeaviest = int64_t{1} << 20;
  std::string key = std::to_string(static_cast<int>(node.kind)) + " " + std::to_string(node.n) + " " +
                    std::to_string(node.base) + " " + identity + "|";
  for (const PlanId input : node.inputs) {
    key += "#" + std::to_string(input);
    node.weight = std::min(node.weight + (*this)[input].weight, kHeaviest);
  }
  for (const Integer& cell : node.matrix.cells) key += " " + cell.get_str(32);
  const auto [entry, fresh] = byKey.emplace(std::move(key), nodes.size());
  if (fresh) nodes.push_back(std::make_shared<const PlanNode>(std::move(node)));
  return entry->second;
}

}  // namespace cfscope
