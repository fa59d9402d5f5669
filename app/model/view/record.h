// MachineRecord: the history of one machine up to a given step, with the names of its inputs and output. A view of one
// machine is given nothing else. So it cannot reveal a later step, and works the same whether the engine or a learner
// made the moves.
#pragma once

#include "cfscope/error.h"
#include "cfscope/series.h"
#include "model/draw/math.h"
#include "model/run/event_log.h"

namespace cfscope {

/// A number that a machine computes or reads.
struct Quantity {
  /// The value's expression, as text and as a formula.
  std::string label;
  Formula value = {};
  /// What to call the number, in its colour: its letter if it has one, and otherwise a short form of its value.
  Formula name = {};
  bool hasLetter = false;
  ColourRole colour = ColourRole::X;

  RichText colouredName() const { return {name.text(), colour}; }
};

/// The identity by which a function is computed from arithmetic and series, such as exp t = e·exp(t − 1), with the
/// actual argument put for t.
struct ReductionMath {
  /// The equation itself. It is empty if the machine does not compute a function by such an identity.
  Math identity;
  /// An equation that defines each letter used in `identity`.
  std::vector<Math> where;
};

/// A generalised continued fraction (one whose numerators need not be 1), in the form in which it was typed. levels[i]
/// is that fraction written out to a depth of i + 1.
struct TypedFraction {
  Quantity of;
  std::vector<Math> levels;
};

struct MachineRecord {
  const EventLog& log;
  size_t step = 0;
  Quantity output = {};
  /// The numbers that the machine reads. There are none for Euclid's algorithm on a rational. A square root also reads
  /// its own output, but that is not listed here.
  std::vector<Quantity> inputs = {};

  // The defaults of the remaining fields describe a machine that is the only one in its run, and reads only terms.

  /// Whether the run has other machines. If so, this machine and its inputs are called by their letters.
  bool amongOthers = false;
  bool isTop = true;
  /// Whether a learner chose the moves, instead of the engine.
  bool byHand = false;
  bool passesBounds = false;
  bool mayBeUndefined = false;
  /// What the machine computes, in terms of the names of its inputs: "y₂ = 1 + t·y₃/2".
  Math definition = {};
  ReductionMath reduction = {};
  std::string whyReduced = {};
  /// The machine's level in its tower, counted from 1, or 0 if it is in no tower. For a level, `whyBounded` says in
  /// words why its a-priori bound holds, and `priorEnds`, if set, returns how each end of that bound is calculated.
  int64_t level = 0;
  std::string whyBounded = {};
  std::function<std::array<BoundEnd, 2>()> priorEnds = {};
  /// If the machine is level 1 of a tower, the matrices of that tower's first few levels. Otherwise it is empty.
  std::span<const Matrix> firstLevels = {};
  /// The step at which the machine returned to an earlier state, which shows that its terms repeat.
  std::optional<size_t> periodStep = {};
  /// If the machine's only job is to pass on the terms of a polynomial's root, this is that root. The views then show
  /// how Lagrange's method finds those terms, instead of the machine's own trivial steps.
  std::shared_ptr<const PolynomialRoot> root = {};
  /// The generalised continued fraction that this machine computes, or reads as its last input, if there is one.
  std::optional<TypedFraction> typedFraction = {};

  /// These two functions require that `at` is no later than `step`.
  const Event& event(size_t at) const { return log.event(upTo(at)); }
  MachineState stateAt(size_t at) const { return log.stateAt(upTo(at)); }
  const Event& lastEvent() const { return log.event(step); }
  MachineState state() const { return log.stateAt(step); }
  std::span<const uint32_t> produceSteps() const { return log.produceSteps(step); }
  std::span<const Integer> produced() const { return log.produced(step); }
  /// Returns what a sentence calls the machine's whole value: its letter, its expression if that is short, or else "the
  /// value".
  std::string valueName() const {
    constexpr size_t kLongest = 24;
    if (amongOthers) return output.name.text();
    return output.label.size() <= kLongest ? output.label : "the value";
  }
  /// Returns whether the machine runs the paper's first algorithm: it has one input, tests its range after every term
  /// that it reads, and cannot stall.
  bool readsTermByTerm() const { return inputs.size() == 1 && !passesBounds; }

 private:
  size_t upTo(size_t at) const {
    ensure(at <= step, "a view looked at a later step");
    return at;
  }
};

}  // namespace cfscope
