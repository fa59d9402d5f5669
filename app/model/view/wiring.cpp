#include "model/view/wiring.h"

#include <algorithm>

namespace cfscope {
namespace {

bool isProduct(const NodeInfo& info) {
  return info.role == NodeInfo::Role::Machine && info.inputs.size() == 2 && !info.start.fixedPoint &&
         info.start.base == kTerms && info.start.matrix == productOfInputs();
}

}  // namespace

Wiring::Wiring(const RunLog& run, const OpenChains& open, NodeId wanted) : run_(run) {
  connect(open, false);
  if (!shows(wanted)) connect(open, true);
}

std::pair<std::set<NodeId>, NodeId> Wiring::chainOf(NodeId node) const {
  constexpr size_t kLongestChain = 64;
  std::set<NodeId> machines;
  std::set<NodeId> bases;
  for (std::vector<NodeId> waiting{node}; !waiting.empty() && bases.size() < 2 && machines.size() < kLongestChain;) {
    const NodeId next = waiting.back();
    waiting.pop_back();
    const NodeInfo& info = run_.info(next);
    if (!isProduct(info)) {
      bases.insert(next);
    } else if (machines.insert(next).second) {
      waiting.insert(waiting.end(), info.inputs.begin(), info.inputs.end());
    }
  }
  if (bases.size() != 1 || machines.size() < 2 || machines.size() == kLongestChain) return {};
  return {machines, *bases.begin()};
}

size_t Wiring::chainLength(NodeId node) const { return isProduct(run_.info(node)) ? chainOf(node).first.size() : 0; }

void Wiring::connect(const OpenChains& open, bool everything) {
  readers_.assign(run_.nodeCount(), std::nullopt);
  inputs_.assign(readers_.size(), {});
  folded_.clear();
  order_ = {0};
  std::set<NodeId> unfolded;
  for (size_t i = 0; i < order_.size(); ++i) {
    const NodeId node = order_[i];
    const NodeInfo& info = run_.info(node);
    std::vector<NodeId> inputs = info.inputs;
    if (inputs.empty() || everything) inputs.insert(inputs.end(), info.consulted.begin(), info.consulted.end());
    if (node != 0 && !everything && isProduct(info) && unfolded.count(node) == 0) {
      const auto [machines, base] = chainOf(node);
      if (open.count(node) != 0) {
        unfolded.insert(machines.begin(), machines.end());
      } else if (!machines.empty()) {
        inputs = {base};
        folded_.insert(node);
      }
    }
    for (const NodeId input : inputs) {
      if (std::count(inputs_[node].begin(), inputs_[node].end(), input) == 0) inputs_[node].push_back(input);
      if (readers_[input]) continue;
      readers_[input] = node;
      order_.push_back(input);
    }
  }
}

std::vector<NodeId> Wiring::pathTo(NodeId node) const {
  std::vector<NodeId> path{node};
  while (path.back() != 0) path.push_back(readerOf(path.back()));
  std::reverse(path.begin(), path.end());
  return path;
}

bool showsOnMap(const RunLog& log, const Wiring& wiring, Moment moment) {
  const LoggedRequest& request = log.request(log.requestAt(moment));
  if (request.parent) {
    // Normally only a request and its answer are shown. In Gosper's schedule, where only a term counts as an answer,
    // one may never come, so the steps that work towards it are shown as well.
    const NodeId asker = log.request(*request.parent).node;
    return wiring.shows(request.node) && wiring.shows(asker) &&
           (moment.requests > 0 || log.answers(moment.time) ||
            (log.termsOnly() && log.eventAt(moment.time).op != Op::Start));
  }
  // Skip a step in which the top machine reads from another machine, since the Map has just shown that same term or
  // bound coming up the wire.
  const auto side = sideOf(log.eventAt(moment.time).op);
  const std::vector<NodeId>& inputs = log.info(0).inputs;
  return moment.requests == 0 && (!side || (*side < inputs.size() && log.stepCount(inputs[*side]) == 0));
}

}  // namespace cfscope
