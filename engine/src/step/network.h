// The nodes of one run, and how they ask each other for more.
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

/// What a reader wants: the value to within an absolute width, or in lockstep just one more item.
struct Demand {
  Scale width = kInfiniteScale;
  /// In lockstep, how many items the stream had when it was asked.
  std::optional<size_t> itemsBefore{};
};

struct Ask {
  NodeId node = 0;
  Demand demand;
};
struct Done {};
struct Working {};
/// One move of a node. It never calls another node: it asks, and is resumed when that one is done.
using Turn = std::variant<Event, Ask, Done, Working>;

/// The step pace counts its work in turns on short numbers. One percent of the default budget buys this many.
constexpr int64_t kTurnsPerPercent = 80'000;
/// The work of multiplying a number of this length by a short one, and by another as long.
inline int64_t workOfShortProduct(int64_t bits) { return 1 + bits / 2048; }
inline int64_t workOfLongProduct(int64_t bits) {
  const int64_t size = bits / 2048;
  return workOfShortProduct(bits) + 2 * size * std::min<int64_t>(size, 32);
}

class Network;

class Node {
 public:
  virtual ~Node() = default;
  virtual Turn advance(Network& network, const Demand& demand) = 0;
  /// Something that it waits for has ended undecided. True if it has another way to its value.
  virtual bool fallBack(Network& /*network*/) { return false; }

  NodeId id = 0;
  Stream out;
  NodeInfo info;
};

class Network {
 public:
  Network(Plan compiled, const Options& chosen) : plan(std::move(compiled)), options(chosen) {}
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  /// Grows as functions are reduced and towers deepen.
  Plan plan;
  Builder builder{plan};
  Options options;
  Caveats caveats;
  bool someInputRanOut = false;
  /// The top machine writes the digits of minus the value.
  bool negated = false;
  Budget budget{kTurnsPerPercent * options.budget};

  /// Makes the node when it is first needed.
  NodeId nodeFor(PlanId planned);
  Node& operator[](NodeId id) const { return *nodes_.at(id); }
  size_t size() const { return nodes_.size(); }

  /// Only widths can tell when an input that ran out leaves nothing more to learn, so that ends lockstep.
  bool lockstep() const { return options.schedule != Schedule::Width && !someInputRanOut; }
  /// Gosper's original algorithm has no bounds between machines, and so no a-priori bounds either.
  bool termsOnly() const { return options.schedule == Schedule::Gosper; }
  bool met(const Demand& demand, const Stream& stream) const;

 private:
  std::vector<std::unique_ptr<Node>> nodes_;
  std::map<PlanId, NodeId> made_;
};

/// Null if the node is to be a machine.
std::unique_ptr<Node> makeSourceNode(const PlanNode& planned);

}  // namespace cfscope
