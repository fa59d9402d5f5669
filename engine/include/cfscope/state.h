// What a machine is at one moment, and the events that change it. The engine and any replay of its
// events go through the same `apply`, so they cannot disagree.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "cfscope/terms.h"

namespace cfscope {

/// Node 0 is the top machine; the others are numbered as they are first needed.
using NodeId = size_t;

enum class Op : uint8_t { Start, IngestX, IngestY, BoundX, BoundY, EndX, EndY, Produce, Narrow, End };
/// As in traces: "start", "ingest_x" and so on.
std::string_view nameOf(Op op);
/// The input that the operation reads, if it reads one.
std::optional<Side> sideOf(Op op);
inline bool isIngest(Op op) { return op == Op::IngestX || op == Op::IngestY; }
inline bool isBound(Op op) { return op == Op::BoundX || op == Op::BoundY; }
inline bool isInputEnd(Op op) { return op == Op::EndX || op == Op::EndY; }

/// Why a machine reads, or passes on a bound.
enum class Reason : uint8_t {
  NoTerm,     ///< It has just tested its range, and its matrix proves no term.
  AfterTerm,  ///< The same, and it has read nothing since its last term.
  SameRound,  ///< It finishes a round of reading before it tests its range again.
  OwnTerm,    ///< A square root ingests the term that it is about to produce.
  APriori,    ///< A level passes on its bound before it has read anything.
};

struct Event {
  NodeId node = 0;
  /// Counts this node's events, from 0 for Start.
  size_t step = 0;
  Op op = Op::Start;
  /// The term or digit ingested or produced.
  Integer term;
  /// The bound read or passed on.
  std::shared_ptr<const Interval> bound;
  /// The width that the reader asked of this machine; kInfiniteScale if it named none.
  Scale asked = kInfiniteScale;
  /// The width of the value as the machine has passed it on.
  Scale width = kInfiniteScale;
  Reason reason = Reason::NoTerm;
};

struct InputState {
  Interval tail;
  Base base = kTerms;
  /// Known to go on for ever, so that its tail is strictly between 1 and ∞.
  bool endless = false;
  bool ended = false;
  size_t ingested = 0;
  bool operator==(const InputState&) const = default;
};

struct MachineState {
  Matrix matrix;
  /// As many as the matrix has.
  std::vector<InputState> inputs{1};
  /// Of the output.
  Base base = kTerms;
  /// The last input is the machine's own output: Gosper's square root.
  bool fixedPoint = false;
  /// What is known of the output's tail apart from the matrix, such as a level's a-priori bound.
  Interval prior;
  /// Takes the output's tail to the value.
  Matrix convergents;
  size_t produced = 0;
  bool ended = false;

  /// Requires a legal move: the true next term, end or bound of an input, or the term that verdictOn() allows. It
  /// checks only that bounds agree, since a replay cannot afford to test the range again.
  void apply(const Event& event);

  /// The matrix at the corners of the inputs' tails.
  std::vector<Corner> corners() const;
  /// The range that may prove a term. It leaves out the a-priori bound: a term proven by that alone
  /// can stall the level at a hidden value.
  /// Long ends may be rounded outward, though never across an integer.
  Interval provingRange() const;
  /// All that is known of the output's tail, exactly.
  Interval range() const;
  /// The same, rounded as provingRange() is. Its cost grows only with the length of the matrix.
  Interval roughRange() const;
  /// All that is known of the value.
  Interval enclosure() const;
  /// The value of a tail in `tail`.
  Interval valueOf(const Interval& tail) const;
  /// Between ingesting its own term and producing it.
  bool fedBack() const { return fixedPoint && inputs.back().ingested > produced; }
  /// Whether a cell stands with an input that has ended, and so is 0 for good.
  bool isSpent(size_t cell) const;
  /// Where an input stands in the matrix: an ended one counts as 0, since its columns are zero.
  const Interval& tailOf(Side side) const;
  bool operator==(const MachineState&) const = default;
};

}  // namespace cfscope
