// A Primitive is a function, such as exp, that gets a plan node of its own because the way to compute it depends on its
// argument. During the run it is "reduced": replaced by arithmetic and towers that suit that argument.
#pragma once

#include <variant>

#include "plan/domain.h"

namespace cfscope {

/// The stride pace's request for the range of a function over x (and y, if it has two arguments), to about `bits` bits.
/// The argument is inside the function's domain. `n` is the function's degree, base or order.
struct RangeQuery {
  Interval x;
  Interval y;
  int64_t n = 0;
  int64_t bits = 0;
  /// True if the exact range is wanted even at twice the work, as when the argument will get no narrower.
  bool tight = false;
};

/// Returns the midpoint of x, not in lowest terms. Do not change how it is computed: reductions are chosen by its
/// approximate scale(), which depends on the numerator and denominator, and saved links rely on the same choice.
inline Ratio midpointOf(const Interval& x) {
  return {x.lo.num * x.hi.den + x.hi.num * x.lo.den, 2 * x.lo.den * x.hi.den};
}

/// Tells a reduction what the run knows so far about the value of each node. Each pace implements it.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual Interval enclosureOf(PlanId node) = 0;
  /// Returns true if the node's enclosure is at most this wide, or if the node cannot make it any narrower.
  virtual bool narrowerThan(PlanId node, Scale width) = 0;
};

/// A request to narrow `node` before the reduction is tried again. It need not get narrower than the width `enough`.
struct Refine {
  PlanId node = 0;
  Scale enough = 0;
};

/// A reduction that has been chosen. `node` computes the function's value, and `reason` tells the user why this way.
struct Reduced {
  PlanId node = 0;
  /// The formula that was built, with t for the argument, or a phrase if no formula describes it.
  Formula value;
  std::string reason;
  /// True if `node` gives the digits of minus the value. A negative number is written in a base this way.
  bool negated = false;
  /// The rule for the levels, such as "yₙ = 1 + t·yₙ₊₁/n". Traces print it when `value` is only the letter of a tower.
  std::string levels{};
};

using Outcome = std::variant<Reduced, Refine>;

/// What a function's `reduce` needs in order to replace the function by arithmetic and towers that converge quickly at
/// its argument. Every choice must be made from a finite enclosure. An exact comparison would never end for an argument
/// such as √2·√2, which is rational although its bounds cannot prove it.
struct Reduction {
  /// A width of 1/16, which is narrow enough to choose between reductions.
  static constexpr Scale kRough = -4 * kBit;

  Reduction(Builder& maker, const PlanNode& call, Progress& run, int64_t patienceBits, int64_t wantedBits);

  Builder& builder;
  const PlanNode& function;
  Progress& progress;
  /// `patience` is the width at which to stop narrowing the argument. `bits` is about how many bits will be wanted.
  Scale patience;
  int64_t bits;
  /// `bounds` encloses the argument, and `t` is the argument itself. Formulas call it t, since x, y and z name a
  /// machine's inputs and output.
  Interval bounds;
  Form t;

  /// Returns a request to narrow the argument to this width, or nothing if it is that narrow or can get no narrower.
  std::optional<Refine> refineTo(Scale width) const;
  bool within(const Ratio& size) const { return Interval{-size, size}.contains(bounds); }
  /// Returns true if the bounds do not show which side of 0 the argument is on.
  bool signUnknown() const { return bounds.containsZero() && !bounds.isPoint(); }

  Form number(const Rational& value) const { return builder.constant(value); }
  /// Returns t + amount if `plus` is set, and otherwise t − amount.
  Form moved(const Form& amount, bool plus) const;
  /// Returns the start of a reason, such as "The argument is negative".
  std::string theSign() const;

  /// Returns the reduction of the function to `value`. The user is shown the equation "function = value.label".
  Reduced become(const Form& value, const std::string& reason) const;
  /// Returns the reduction of the function to `value`, shown as `phrase` because no equation describes it.
  Reduced become(const Form& value, std::vector<Formula> phrase, const std::string& reason) const;
  /// Returns the reduction to `value` with the reason "The argument is exactly …". Requires `bounds` to be a point.
  Reduced exactly(const Form& value) const;
  /// Returns the reduction to a node that only maps bounds through `envelope`, for an argument of unknown sign.
  Reduced boundedBy(Envelope envelope) const;
};

/// Wraps an ordinary function as a Primitive::enclose, for a range that is quick enough to find in one slice of work.
template <Interval (*range)(const RangeQuery&)>
Task<Interval> atOnce(const RangeQuery& query) {
  co_return range(query);
}

/// A function as the paper first gives it: by its series alone, with no reduction.
struct PaperForm {
  /// `where` holds the arguments for which the paper bounds the levels, and `condition` says the same in words. Either
  /// both ends of `where` are open, or neither is.
  Interval where;
  const char* condition;
  Form (*series)(const Reduction&);
  /// The argument at which the series equals its first summand and needs no tower, such as 0 for exp.
  Ratio centre{};
};

struct Primitive {
  const char* name = "";
  /// Returns the part of the domain that matters for an argument near x. If null, the domain is the whole line.
  Domain (*domain)(const Interval& x, int64_t n) = nullptr;
  /// Chooses a reduction, or asks for a narrower argument. The step pace needs it, so it may be null only in a function
  /// that serves as a fallback (see Plan::fallbacks).
  Outcome (*reduce)(const Reduction&) = nullptr;
  /// Returns the range for the stride pace, or the whole line if it cannot tell. If null, that pace uses `reduce`.
  Task<Interval> (*enclose)(const RangeQuery&) = nullptr;
  /// True if the function costs about as much as arithmetic, rather than as much as a series.
  bool cheap = false;
  /// True if the reduction contains a root that meets the same edge of the domain. The step pace then reduces at once,
  /// instead of first narrowing an argument at that edge, and leaves the check to the root.
  bool reductionMeetsEdge = false;
  /// Returns the formula for a call of the function. If null, the call is written name(x).
  Formula (*notation)(const Formula& x, int64_t n) = nullptr;
  PaperForm (*inPaper)() = nullptr;

  Formula of(const Formula& x, int64_t n) const {
    return notation != nullptr ? notation(x, n) : Formula::call(name, {x});
  }
};

}  // namespace cfscope
