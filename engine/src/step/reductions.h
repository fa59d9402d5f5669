// Turns a function of an argument into arithmetic and towers that converge quickly there.
#pragma once

#include "step/lookout.h"

namespace cfscope {

struct Reduced {
  PlanId node = 0;
  /// It calls the argument t, since x, y and z belong to the machine.
  std::string identity;
  std::string reason;
};

/// Every choice is made from a finite enclosure, never from an exact comparison, which a hidden value
/// would stall. Asks for a narrower one if it must.
std::variant<Reduced, Ask> reduce(Network& network, const PlanNode& function, NodeInfo& info);

}  // namespace cfscope
