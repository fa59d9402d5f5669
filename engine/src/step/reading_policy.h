// Whom a machine reads in a round, and how far.
#pragma once

#include "step/setup.h"

namespace cfscope {

class ReadingPolicy {
 public:
  /// Of the machine that it serves.
  ReadingPolicy(const MachineState& state, const NodeInfo& info) : state_(state), info_(info) {}
  void start(const Setup& setup);

  /// Leaves out a fixed point's own output, and the input that Euclid's machine never had.
  bool live(Side side) const { return side < inputs_.size() && !state_.inputs[side].ended; }

  /// Chooses how to read so that the output comes to the width `goal`. Throws at a pole that cannot be ruled out.
  void planRound(Network& network, Scale goal, const Origin& origin);
  /// Whether this round takes another item from the input.
  bool wants(Side side) const;
  /// What to ask of the input before taking from it, once in a round.
  std::optional<Demand> request(Side side, const Stream& stream, bool hasItem);
  /// An item was taken, after which the input is known to this width.
  void took(Side side, Scale width);
  /// After a round: its goal, if an input that ran out kept it from that.
  Scale goalBeyondInputs() const;

 private:
  enum class Round {
    Lockstep,  ///< One item from each input.
    Search,    ///< Every input is tightened, until the range is finite.
    ByWidth,   ///< Each input gives its share of the goal.
  };

  struct Input {
    int64_t weight = 1;
    /// The width of the input's value as read so far, and as this round wants it.
    Scale seen = kInfiniteScale;
    Scale wanted = kInfiniteScale;
    /// In this round.
    bool asked = false;
    bool taken = false;
  };

  void searchForPole(const Network& network, const Origin& origin);
  void shareOutWidth(Network& network, Scale goal);
  Interval enclosureOf(const Network& network, Side side) const;

  const MachineState& state_;
  const NodeInfo& info_;
  std::vector<Input> inputs_;
  Round round_ = Round::Search;
  Scale room_ = 0;
  /// Asked of the inputs beyond the estimate, after rounds that fell short of this goal.
  Scale margin_ = 0;
  std::optional<Scale> goal_;
  /// The last round went only part of the way, on purpose.
  bool staged_ = false;
};

}  // namespace cfscope
