// Creates the nodes of a run as they are needed, and tests whether a node has met a demand.
#include "step/network.h"

#include "step/machine.h"

namespace cfscope {

NodeId Network::nodeFor(PlanId planned) {
  const auto [entry, fresh] = made_.emplace(planned, nodes_.size());
  if (fresh) {
    std::unique_ptr<Node> node = makeSourceNode(plan[planned]);
    if (!node) node = std::make_unique<Machine>(planned, plan[planned].base);
    node->id = entry->second;
    node->info.formula = plan[planned].label;
    node->info.label = node->info.formula.text();
    node->info.key = planned;
    nodes_.push_back(std::move(node));
  }
  return entry->second;
}

bool Network::met(const Demand& demand, const Stream& stream) const {
  if (stream.ended || stream.ranOut) return true;
  // A demand with `itemsBefore` asks for one more term or bound. Once some input has run out, a machine may never give
  // another, so the demand then counts as met. A source that gives terms only must still give its next term.
  return demand.itemsBefore ? stream.items > *demand.itemsBefore || (someInputRanOut && !stream.givesTermsOnly)
                            : stream.reach() <= demand.width;
}

}  // namespace cfscope
