// Looking at other nodes before a machine has started, without reading from them.
#pragma once

#include <algorithm>

#include "step/network.h"

namespace cfscope {

class Lookout {
 public:
  /// The nodes looked at are listed in `info`, so that their work can be watched.
  Lookout(Network& network, NodeInfo& info) : network_(network), info_(info) {}

  Interval see(PlanId planned) {
    const auto& exact = network_.plan[planned].exact;
    return exact ? Interval::point(Ratio(*exact)) : stream(planned).enclosure();
  }

  bool narrowerThan(PlanId planned, Scale width) {
    return network_.plan[planned].exact || stream(planned).reach() <= width;
  }
  bool outOfPatience(PlanId planned) { return narrowerThan(planned, -network_.options.patience * kBit); }

  /// Tightens by stages, since an early bound may already decide the matter, but not past `enough`.
  Ask askTighter(PlanId planned, Scale enough) {
    return {network_.nodeFor(planned), {std::max(tighter(stream(planned).reach()), enough), std::nullopt}};
  }
  Ask askTighter(PlanId planned) { return askTighter(planned, -network_.options.patience * kBit); }

 private:
  const Stream& stream(PlanId planned) {
    const NodeId node = network_.nodeFor(planned);
    if (std::find(info_.consulted.begin(), info_.consulted.end(), node) == info_.consulted.end()) {
      info_.consulted.push_back(node);
    }
    return network_[node].out;
  }

  Network& network_;
  NodeInfo& info_;
};

}  // namespace cfscope
