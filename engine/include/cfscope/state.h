// The state of one machine at one moment, and the events that change it. The engine and any replay of its events both
// change a state through MachineState::apply, so they cannot disagree.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "cfscope/terms.h"

namespace cfscope {

/// The number of a node (a machine or a source) in a run. Node 0 is the top machine, which gives the result. The other
/// nodes are numbered in the order in which they are first needed.
using NodeId = size_t;

/// The operation of one step. IngestX, BoundX and EndX read a term, a bound or the end from input x, and likewise for
/// y. Produce, Narrow and End pass on a term, a bound or the end as the machine's output.
enum class Op : uint8_t { Start, IngestX, IngestY, BoundX, BoundY, EndX, EndY, Produce, Narrow, End };
/// Returns the operation's name as traces print it: "start", "ingest_x" and so on.
std::string_view nameOf(Op op);
/// Returns the input that the operation reads, or nothing if it is not a read.
std::optional<Side> sideOf(Op op);
inline bool isIngest(Op op) { return op == Op::IngestX || op == Op::IngestY; }
inline bool isBound(Op op) { return op == Op::BoundX || op == Op::BoundY; }
inline bool isInputEnd(Op op) { return op == Op::EndX || op == Op::EndY; }

/// The reason why a machine reads an input, or passes on a bound.
enum class Reason : uint8_t {
  NoTerm,     ///< The machine has just tested its range, and its matrix proves no term.
  AfterTerm,  ///< As NoTerm, and the machine has read nothing since it produced its last term.
  SameRound,  ///< The machine is finishing a round of reading before it tests its range again.
  OwnTerm,    ///< A square root's machine ingests the term that it is about to produce.
  APriori,    ///< A level of a tower passes on its a-priori bound before it has read anything.
};

/// One step of one machine.
struct Event {
  NodeId node = 0;
  /// The position of this event among the events of its node. The Start event is step 0.
  size_t step = 0;
  Op op = Op::Start;
  /// The term or digit that was ingested or produced.
  Integer term;
  /// The bound that was read or passed on. It is null for other operations.
  std::shared_ptr<const Interval> bound;
  /// The width to which this machine was asked to narrow its value, or kInfiniteScale if no width was named.
  Scale asked = kInfiniteScale;
  /// The width of the machine's value, as known from the terms and bounds that it has passed on so far.
  Scale width = kInfiniteScale;
  Reason reason = Reason::NoTerm;
};

/// What a machine knows about one of its inputs.
struct InputState {
  /// Encloses the part of the input that has not been ingested.
  Interval tail;
  Base base = kTerms;
  /// True if the input is known to go on for ever, so that its tail is strictly between 1 and ∞.
  bool endless = false;
  bool ended = false;
  /// The number of terms or digits that have been ingested from this input.
  size_t ingested = 0;
  bool operator==(const InputState&) const = default;
};

/// The state of one machine. Its matrix maps the tails of its inputs to the tail of its output.
struct MachineState {
  Matrix matrix;
  /// One entry for each input of the matrix.
  std::vector<InputState> inputs{1};
  /// kTerms if the machine produces terms, or else the base of the digits that it produces.
  Base base = kTerms;
  /// True if the last input is the machine's own output, as in Gosper's square root, which solves y = x/y.
  bool fixedPoint = false;
  /// A bound on the output's tail that is known independently of the matrix, such as a level's a-priori bound.
  Interval prior;
  /// The matrix that maps the output's tail to the whole value. For terms, its columns are the last two convergents.
  Matrix convergents;
  /// The number of terms or digits that the machine has produced.
  size_t produced = 0;
  bool ended = false;

  /// Changes the state by one event. The event must be legal: the true next term, end or bound of an input, or the term
  /// that verdictOn() allows. The only check is that bounds do not contradict what is known, because testing the range
  /// again would make a replay too slow.
  void apply(const Event& event);

  /// Returns the matrix evaluated at the ends of its inputs' tails.
  std::vector<Corner> corners() const;
  /// Returns the range of the output's tail that the engine tests for a term. It comes from the matrix alone: a level
  /// that produced a term on its a-priori bound alone could then stall on a wall. Ends that are long numbers may be
  /// rounded outward, though never across an integer.
  Interval provingRange() const;
  /// Returns the exact range of the output's tail, using both the matrix and the a-priori bound.
  Interval range() const;
  /// Returns range(), except that its ends may be rounded outward. This is quicker when the matrix has long numbers,
  /// since its cost grows only in proportion to their length.
  Interval roughRange() const;
  /// Returns the narrowest known interval that contains the machine's whole value.
  Interval enclosure() const;
  /// Returns the interval in which the whole value lies if the output's tail lies in `tail`.
  Interval valueOf(const Interval& tail) const;
  /// Returns whether a square root's machine is halfway through a term. Such a machine reads its own output, so it
  /// ingests each term first and produces it in the next step.
  bool fedBack() const { return fixedPoint && inputs.back().ingested > produced; }
  /// Returns whether matrix.cells[cell] multiplies an input that has ended. Such a coefficient stays 0 from then on.
  bool isSpent(size_t cell) const;
  /// Returns the interval to substitute for an input when the matrix is evaluated, which is normally the input's tail.
  /// If the input is absent or has ended, no coefficient depends on it, and the point 0 is returned.
  const Interval& tailOf(Side side) const;
  bool operator==(const MachineState&) const = default;
};

}  // namespace cfscope
