// One machine as far as a step: its first state, its events, and the names of what it reads. This is all that the
// views of one machine are given, so they show nothing of a later step, and do not care who made the moves.
#pragma once

#include "cfscope/error.h"
#include "cfscope/series.h"
#include "model/draw/math.h"
#include "model/run/event_log.h"

namespace cfscope {

/// A number that a machine computes or reads.
struct Quantity {
  /// The value, as text and as a tree.
  std::string label;
  Formula value = {};
  /// In its ink: its letter if it has one, and otherwise the value in short.
  Formula name = {};
  bool hasLetter = false;
  ColourRole colour = ColourRole::X;

  RichText colouredName() const { return {name.text(), colour}; }
};

/// The identity that made a function into a machine, with the argument put in.
struct ReductionMath {
  /// Empty if there is none.
  Math identity;
  /// An equation for each of its letters.
  std::vector<Math> where;
};

/// A generalized fraction as it was typed, with 1, 2, … storeys.
struct TypedFraction {
  Quantity of;
  std::vector<Math> levels;
};

struct MachineRecord {
  const EventLog& log;
  size_t step = 0;
  Quantity output = {};
  /// Euclid's machine reads none, and a square root does not count its own output.
  std::vector<Quantity> inputs = {};

  // The rest suits a machine that is alone and reads terms, unless it is set.

  /// Among other machines it goes by its letter, and so do its inputs.
  bool amongOthers = false;
  bool isTop = true;
  /// A learner has chosen the moves.
  bool byHand = false;
  bool passesBounds = false;
  bool mayBeUndefined = false;
  /// "y₂ = 1 + t·y₃/2", in the names of its inputs.
  Math definition = {};
  ReductionMath reduction = {};
  std::string whyReduced = {};
  /// In a tower, from 1; and why it has its a-priori bound.
  int64_t level = 0;
  std::string whyBounded = {};
  std::function<std::array<BoundEnd, 2>()> priorEnds = {};
  /// For level 1: the matrices of its tower's first levels.
  std::span<const Matrix> firstLevels = {};
  /// The step at which its state is seen to repeat.
  std::optional<size_t> periodStep = {};
  /// Set if it only hands on the terms of this polynomial's root, which come by Lagrange's method.
  std::shared_ptr<const PolynomialRoot> root = {};
  /// The one that it is, or reads.
  std::optional<TypedFraction> typedFraction = {};

  /// These two require a step that is no later than the record's.
  const Event& event(size_t at) const { return log.event(upTo(at)); }
  MachineState stateAt(size_t at) const { return log.stateAt(upTo(at)); }
  const Event& lastEvent() const { return log.event(step); }
  MachineState state() const { return log.stateAt(step); }
  std::span<const uint32_t> produceSteps() const { return log.produceSteps(step); }
  std::span<const Integer> produced() const { return log.produced(step); }
  /// The paper's first algorithm, which decides after every term that it reads, and cannot stall.
  bool readsTermByTerm() const { return inputs.size() == 1 && !passesBounds; }

 private:
  size_t upTo(size_t at) const {
    ensure(at <= step, "a view looked at a later step");
    return at;
  }
};

}  // namespace cfscope
