// A function that has a node of its own, rather than being written in terms of others.
#pragma once

#include <variant>

#include "plan/domain.h"

namespace cfscope {

/// What the stride pace wants of a function: its range to about `bits` bits, over arguments inside its domain.
struct RangeQuery {
  Interval x;
  Interval y;
  int64_t n = 0;
  int64_t bits = 0;
  /// The exact range is worth twice the work, as when the argument will get no narrower.
  bool tight = false;
};

/// Reductions are chosen by its rounded scale, so even its numerator and denominator are part of the order of events.
inline Ratio midpointOf(const Interval& x) {
  return {x.lo.num * x.hi.den + x.hi.num * x.lo.den, 2 * x.lo.den * x.hi.den};
}

/// How far the nodes of a run have got.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual Interval enclosureOf(PlanId node) = 0;
  /// Also true once the node has done all that it can.
  virtual bool narrowerThan(PlanId node, Scale width) = 0;
};

/// The reduction cannot be chosen until this node is narrower, though it need not pass `enough`.
struct Refine {
  PlanId node = 0;
  Scale enough = 0;
};

struct Reduced {
  PlanId node = 0;
  /// What was built, with t for the argument; or a phrase.
  Formula value;
  std::string reason;
  /// The node gives the digits of minus the value.
  bool negated = false;
  /// For traces: how the levels go, where `value` is only the letter of a tower.
  std::string levels{};
};

using Outcome = std::variant<Reduced, Refine>;

/// Turns a function into arithmetic and towers that converge quickly at its argument. Every choice is made
/// from a finite enclosure, never from an exact comparison, which a hidden value would stall.
struct Reduction {
  /// Near enough to choose between reductions.
  static constexpr Scale kRough = -4 * kBit;

  Reduction(Builder& maker, const PlanNode& call, Progress& run, int64_t patienceBits, int64_t wantedBits);

  Builder& builder;
  const PlanNode& function;
  Progress& progress;
  /// The width at which patience runs out, and about how many bits will be wanted.
  Scale patience;
  int64_t bits;
  /// What is known of the argument, and the argument. Its letter is t, since x, y and z belong to the machine.
  Interval bounds;
  Form t;

  /// Nothing if the argument is already this narrow.
  std::optional<Refine> refineTo(Scale width) const;
  bool within(const Ratio& size) const { return Interval{-size, size}.contains(bounds); }
  /// Whether the bounds leave open which side of 0 the argument is on.
  bool signUnknown() const { return bounds.containsZero() && !bounds.isPoint(); }

  Form number(const Rational& value) const { return builder.constant(value); }
  /// t + amount or t − amount.
  Form moved(const Form& amount, bool plus) const;
  std::string theSign() const;

  /// The identity is that the function equals the value's own label.
  Reduced become(const Form& value, const std::string& reason) const;
  /// Where no equation would say what is done.
  Reduced become(const Form& value, std::vector<Formula> phrase, const std::string& reason) const;
  /// For an exact argument.
  Reduced exactly(const Form& value) const;
  Reduced boundedBy(Envelope envelope) const;
};

/// As `enclose`, for a range that is found in one piece.
template <Interval (*range)(const RangeQuery&)>
Task<Interval> atOnce(const RangeQuery& query) {
  co_return range(query);
}

/// A function as the paper first gives it: by its series, with no reduction.
struct PaperForm {
  /// The arguments for which the paper bounds its levels, and the same in words. Both ends are open, or neither.
  Interval where;
  const char* condition;
  Form (*series)(const Reduction&);
  /// At this argument the series is its first summand, and needs no tower.
  Ratio centre{};
};

struct Primitive {
  const char* name = "";
  /// The part of the domain that matters near x. Without it, the whole line.
  Domain (*domain)(const Interval& x, int64_t n) = nullptr;
  /// For the step pace. Only a fallback may lack it.
  Outcome (*reduce)(const Reduction&) = nullptr;
  /// For the stride pace, which without it follows the reduction too. The whole line if it cannot tell.
  Task<Interval> (*enclose)(const RangeQuery&) = nullptr;
  /// It costs about what arithmetic does, rather than what a series does.
  bool cheap = false;
  /// The reduction has a root that meets the same edge, so the step pace need not wait there first.
  bool reductionMeetsEdge = false;
  /// How it is written, if not as name(x).
  Formula (*notation)(const Formula& x, int64_t n) = nullptr;
  PaperForm (*inPaper)() = nullptr;

  Formula of(const Formula& x, int64_t n) const {
    return notation != nullptr ? notation(x, n) : Formula::call(name, {x});
  }
};

}  // namespace cfscope
