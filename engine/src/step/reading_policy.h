// Decides which inputs a machine reads in each round, and how much it reads from each.
#pragma once

#include "step/setup.h"

namespace cfscope {

class ReadingPolicy {
 public:
  /// Keeps references to the state and the description of the machine that this policy serves.
  ReadingPolicy(const MachineState& state, const NodeInfo& info) : state_(state), info_(info) {}
  void start(const Setup& setup);

  /// Returns whether this input is another node, and has not ended. So it is false for a square root's own output, and
  /// for the unused input of a machine that expands a rational constant.
  bool live(Side side) const { return side < inputs_.size() && !state_.inputs[side].ended; }

  /// Plans the next round of reading, so as to narrow the machine's value to the width `goal`. Throws Error if a
  /// denominator may be zero and patience has run out.
  void planRound(Network& network, Scale goal, const Origin& origin);
  /// Returns whether the current round should take another item from this input.
  bool wants(Side side) const;
  /// Returns the demand to send to an input before taking items from it. Returns nothing if its stream already has
  /// enough, or if it has been asked in this round. `hasItem` says whether the stream has an unread item.
  std::optional<Demand> request(Side side, const Stream& stream, bool hasItem);
  /// Records that an item was taken from this input, after which the input's value is known to this width.
  void took(Side side, Scale width);
  /// Returns the goal of the round just finished, if an input ran out and so could not give the width that this goal
  /// needed. Otherwise returns kInfiniteScale.
  Scale goalBeyondInputs() const;

 private:
  enum class Round {
    Lockstep,  ///< Read one item from each input.
    Search,    ///< Narrow every input, because the machine's range is not yet finite.
    ByWidth,   ///< Narrow each input as far as its share of the goal requires.
  };

  struct Input {
    /// The input's share of the goal is in proportion to this weight.
    int64_t weight = 1;
    /// `seen` is the width of the input's value as read so far, and `wanted` is the width that this round aims for.
    Scale seen = kInfiniteScale;
    Scale wanted = kInfiniteScale;
    /// Whether the input has been sent a demand in this round, and whether an item has been taken from it.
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
  /// The amount by which the goal is tightened to allow for rounding, from Setup::room.
  Scale room_ = 0;
  /// The extra precision that is asked of the inputs. It grows with each round that falls short of the same goal.
  Scale margin_ = 0;
  std::optional<Scale> goal_;
  /// True if the last round deliberately aimed only part of the way to the goal, so that it did not fall short.
  bool staged_ = false;
};

}  // namespace cfscope
