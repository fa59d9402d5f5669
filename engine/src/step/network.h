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

/// What a machine asks of an input: its value to within an absolute width, or in lockstep just one more item.
struct Demand {
  Scale width = kInfiniteScale;
  /// Set only in lockstep. The number of items that the input's stream had when it was asked.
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

/// The units of work in one percent of the default budget. At the step pace, a unit is about one Turn on short numbers.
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
  /// Called when this node, or one that it waits for, has failed as undecided. Returns true if this node has switched
  /// to another way of computing its value.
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

  /// This run's own copy of the plan. It grows as functions are reduced and as towers gain levels.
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

  /// Returns whether all machines read in lockstep. Lockstep stops once an input has run out, because only reading by
  /// width can tell when there is nothing more to learn.
  bool lockstep() const { return options.schedule != Schedule::Width && !someInputRanOut; }
  /// Returns whether machines pass on terms only. Gosper's original algorithm has no bounds, not even a-priori ones.
  bool termsOnly() const { return options.schedule == Schedule::Gosper; }
  /// Returns whether the stream satisfies the demand, or has nothing more to give.
  bool met(const Demand& demand, const Stream& stream) const;

 private:
  std::vector<std::unique_ptr<Node>> nodes_;
  std::map<PlanId, NodeId> made_;
};

/// Creates the source for a node of the plan. Returns null if that node needs a machine instead.
std::unique_ptr<Node> makeSourceNode(const PlanNode& planned);

}  // namespace cfscope
