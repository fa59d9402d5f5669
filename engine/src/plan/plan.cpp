#include "plan/plan.h"

#include <algorithm>

#include "plan/rationals.h"

namespace cfscope {

Error Origin::undefined(const std::string& why, const Interval& argument) const {
  if (formulaMayFailAt && !intersect(*formulaMayFailAt, argument).empty()) return notComputed(why);
  return error(Error::Kind::Domain, "is undefined: " + why);
}

Error Origin::divisionByZero() const {
  if (formulaMayFailAt) return notComputed("the formula that is used for it has a pole there");
  return {Error::Kind::Domain, "Division by zero in " + label.text() + ".", span};
}

Error Origin::beyond(int side) const { return sized ? beyondSize(label.text(), side, span) : tooLong(); }

Error Origin::tooLarge() const { return beyondSize(label.text(), 1, span); }
Error Origin::tooLong() const { return needsLongNumber(label.text(), span); }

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
