// Decides which inputs a machine reads in each round, and how much it reads from each.
#pragma once

#include "step/setup.h"

namespace cfscope {

class ReadingPolicy {
 public:
  /// Keeps references to the state and the description of the machine that this policy serves.
  ReadingPolicy(const MachineState& state, const NodeInfo& info) : state_(state), info_(info) {}
  void start(const Setup& setup);

  /// Returns whether there is still another node to read on this side. It is false for an input that has ended, for the
  /// input on which a square root reads its own output, and for a rational constant's machine, which reads nothing.
  bool live(Side side) const { return side < inputs_.size() && !state_.inputs[side].ended; }

  /// Plans the next round of reading, so as to narrow the machine's value to the width `goal`. Throws Error if a
  /// denominator may be zero and patience has run out.
  void planRound(Network& network, Scale goal, const Origin& origin);
  /// Returns whether the current round of reading should take another term or bound from this input.
  bool wants(Side side) const;
  /// Returns the request to send to an input before reading it. Returns nothing if the input's output so far (`stream`)
  /// is enough, or if it has been asked in this round. `hasItem` says whether the stream has an unread term or bound.
  std::optional<Demand> request(Side side, const Stream& stream, bool hasItem);
  /// Records that a term or bound was read from this input, after which the input's value is known to this width.
  void took(Side side, Scale width);
  /// Returns the output width that the last round of reading aimed for, if that width is out of reach because no more
  /// is known of an input. Otherwise returns kInfiniteScale.
  Scale goalBeyondInputs() const;

 private:
  enum class Round {
    Lockstep,  ///< Read one item from each input.
    Search,    ///< Narrow every input, because the machine's range is not yet finite.
    ByWidth,   ///< Narrow each input as far as its share of the goal requires.
  };

  struct Input {
    /// The width allowed for the machine's output is divided among the inputs in proportion to their weights.
    int64_t weight = 1;
    /// `seen` is the width of the input's value as read so far, and `wanted` is the width that this round aims for.
    Scale seen = kInfiniteScale;
    Scale wanted = kInfiniteScale;
    /// Whether, in this round of reading, the input has been sent a request, and whether a term or bound has been read.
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
  /// How much narrower than requested the machine aims, since rounding widens its bounds. It is Setup::room.
  Scale room_ = 0;
  /// Extra precision to ask of the inputs. It doubles whenever a round of reading again misses the same output width.
  Scale margin_ = 0;
  std::optional<Scale> goal_;
  /// True if the last round of reading deliberately asked for less precision than its goal needed. Missing the goal
  /// then does not raise `margin_`.
  bool staged_ = false;
};

}  // namespace cfscope
