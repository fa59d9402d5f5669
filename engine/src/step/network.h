// The nodes (machines and sources) of one run at the step pace, and the requests by which they ask each other for more.
#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <variant>

#include "cfscope/budget.h"
#include "cfscope/node_info.h"
#include "plan/builder.h"
#include "plan/domain.h"
#include "step/stream.h"

namespace cfscope {

/// What a machine asks of an input: its value to within an absolute width or, in the lockstep schedule, just one more
/// term or bound.
struct Demand {
  Scale width = kInfiniteScale;
  /// Set only if the request is for one more term or bound. It is the number that the input had given when it was
  /// asked.
  std::optional<size_t> itemsBefore{};
};

struct Ask {
  NodeId node = 0;
  Demand demand;
};
struct Done {};
struct Working {};
/// The outcome of one call of Node::advance: a step was taken (Event), another node must work first (Ask), the demand
/// is met (Done), or the node should be called again (Working). A node never calls another node. It returns an Ask, and
/// the stepper resumes it when the other node is done.
using Turn = std::variant<Event, Ask, Done, Working>;

/// The units of work in one percent of the default budget. At the step pace, a unit is about one call of Node::advance
/// on short numbers.
constexpr int64_t kTurnsPerPercent = 80'000;
/// Returns the work of multiplying a number of `bits` bits by a short number.
inline int64_t workOfShortProduct(int64_t bits) { return 1 + bits / 2048; }
/// Returns the work of multiplying two numbers of `bits` bits each.
inline int64_t workOfLongProduct(int64_t bits) {
  const int64_t size = bits / 2048;
  return workOfShortProduct(bits) + 2 * size * std::min<int64_t>(size, 32);
}

class Network;

/// A machine or a source. It writes terms and bounds to its stream `out`, from which other nodes read them.
class Node {
 public:
  virtual ~Node() = default;
  /// Does one short slice of work toward meeting the demand.
  virtual Turn advance(Network& network, const Demand& demand) = 0;
  /// Called when this node, or one that it waits for, has thrown an Undecided error, as for a divisor that may be zero.
  /// Returns true if this node has switched to another formula for the same value.
  virtual bool fallBack(Network& /*network*/) { return false; }

  NodeId id = 0;
  Stream out;
  NodeInfo info;
};

/// Owns the nodes of one run, and the plan, options and budget that they share.
class Network {
 public:
  Network(Plan compiled, const Options& chosen) : plan(std::move(compiled)), options(chosen) {}
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  /// This run's own copy of the plan. It grows as function calls are replaced by machines, and as towers gain levels.
  Plan plan;
  Builder builder{plan};
  Options options;
  Caveats caveats;
  bool someInputRanOut = false;
  /// True if the value is negative and the top machine writes the digits of its negation.
  bool negated = false;
  Budget budget{kTurnsPerPercent * options.budget};

  /// Returns the running node for a node of the plan, and creates it if this is its first use.
  NodeId nodeFor(PlanId planned);
  Node& operator[](NodeId id) const { return *nodes_.at(id); }
  size_t size() const { return nodes_.size(); }

  /// Returns whether every machine reads one term or bound from each input in turn (lockstep). That stops once no more
  /// is known of some input, because only a request for a width can reveal that the result will get no narrower.
  bool lockstep() const { return options.schedule != Schedule::Width && !someInputRanOut; }
  /// Returns whether machines pass on terms only. Gosper's original algorithm has no bounds, not even a-priori ones.
  bool termsOnly() const { return options.schedule == Schedule::Gosper; }
  /// Returns whether a node's output so far (`stream`) is all that its reader asked for, or all that it will ever give.
  bool met(const Demand& demand, const Stream& stream) const;

 private:
  std::vector<std::unique_ptr<Node>> nodes_;
  std::map<PlanId, NodeId> made_;
};

/// Creates the source for a node of the plan. Returns null if that node needs a machine instead.
std::unique_ptr<Node> makeSourceNode(const PlanNode& planned);

}  // namespace cfscope
