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

/// Returns the midpoint of x, not in lowest terms. Do not change how it is computed. Its estimated size, scale(),
/// depends on the unreduced numerator and denominator, and decides which machines are built for a function. A saved
/// link shows the same steps only if that choice stays the same.
inline Ratio midpointOf(const Interval& x) {
  return {x.lo.num * x.hi.den + x.hi.num * x.lo.den, 2 * x.lo.den * x.hi.den};
}

/// Tells the code that chooses how to compute a function what is known so far of each node's value. The step pace and
/// the stride pace each implement it.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual Interval enclosureOf(PlanId node) = 0;
  /// Returns true if the node's enclosure is at most this wide, or if the node cannot make it any narrower.
  virtual bool narrowerThan(PlanId node, Scale width) = 0;
};

/// The reply when a function's argument is known too roughly to choose how to compute the function: narrow `node`, and
/// then ask again. It need not get narrower than the width `enough`.
struct Refine {
  PlanId node = 0;
  Scale enough = 0;
};

/// The way that was chosen to compute a function at its argument. `node` computes the function's value, and `reason`
/// tells the user why this way was chosen.
struct Reduced {
  PlanId node = 0;
  /// The formula that was built, with t for the argument, or a phrase if no formula describes it.
  Formula value;
  std::string reason;
  /// True if `node` gives the digits of −v rather than of the value v. A negative v is written as "−" and those digits.
  bool negated = false;
  /// The rule for a tower's levels, such as "yₙ = 1 + t·yₙ₊₁/n". A trace prints it when `value` is just the tower's
  /// name, such as y₁, which would tell the user nothing.
  std::string levels{};
};

using Outcome = std::variant<Reduced, Refine>;

/// What a function's `reduce` needs in order to replace the function by arithmetic and towers that converge quickly at
/// its argument. Every choice must be made from a finite enclosure. An exact comparison would never end for an argument
/// such as √2·√2, which is rational although its bounds cannot prove it.
struct Reduction {
  /// A width of 1/16. An argument known this closely is known well enough to choose how to compute the function.
  static constexpr Scale kRough = -4 * kBit;

  Reduction(Builder& maker, const PlanNode& call, Progress& run, int64_t patienceBits, int64_t wantedBits);

  Builder& builder;
  const PlanNode& function;
  Progress& progress;
  /// `patience` is the width at which to give up narrowing the argument. `bits` is about how many bits of the
  /// function's value will be wanted.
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
  /// Returns the function's argument t plus `amount` if `plus` is set, and otherwise t minus `amount`.
  Form moved(const Form& amount, bool plus) const;
  /// Returns words on the argument's sign, such as "The argument is negative", to start an explanation for the user.
  std::string theSign() const;

  /// Returns the choice to compute the function as `value`. The user is shown the equation "function = value.label".
  Reduced become(const Form& value, const std::string& reason) const;
  /// Returns the choice to compute the function as `value`. The user is shown `phrase`, since no equation describes it.
  Reduced become(const Form& value, std::vector<Formula> phrase, const std::string& reason) const;
  /// Returns the choice to compute the function as `value`, with the reason "The argument is exactly …". Requires the
  /// argument's enclosure, `bounds`, to be a single point.
  Reduced exactly(const Form& value) const;
  /// Returns the choice to build no machine, and just turn each bound on the argument into a bound on the function with
  /// `envelope`. It is for an argument whose sign is unknown.
  Reduced boundedBy(Envelope envelope) const;
};

/// Wraps an ordinary function as a Primitive::enclose, for a range that is quick enough to find in one slice of work.
template <Interval (*range)(const RangeQuery&)>
Task<Interval> atOnce(const RangeQuery& query) {
  co_return range(query);
}

/// A function as the paper first gives it: by its series alone, without first moving the argument to where the series
/// converges quickly.
struct PaperForm {
  /// `where` holds the arguments for which the paper gives a-priori bounds for the series, and `condition` says the
  /// same in words. Either both ends of `where` are open, or neither is.
  Interval where;
  const char* condition;
  Form (*series)(const Reduction&);
  /// The argument at which the series equals its first summand and needs no tower, such as 0 for exp.
  Ratio centre{};
};

struct Primitive {
  const char* name = "";
  /// Returns the interval of allowed arguments. If the function has jumps, as floor does, it is the piece near x. If
  /// this pointer is null, every argument is allowed.
  Domain (*domain)(const Interval& x, int64_t n) = nullptr;
  /// Chooses the arithmetic and towers that compute the function at its argument, or asks for a narrower argument. The
  /// step pace needs it, so it may be null only in a function that is just a second attempt (see Plan::fallbacks).
  Outcome (*reduce)(const Reduction&) = nullptr;
  /// Encloses the function's values over an interval for the stride pace, or returns the whole line if it cannot. If
  /// this pointer is null, that pace evaluates the nodes that `reduce` builds.
  Task<Interval> (*enclose)(const RangeQuery&) = nullptr;
  /// True if the function costs about as much as arithmetic, rather than as much as a series.
  bool cheap = false;
  /// True if the formula that replaces the function has a root with the same domain, as √(1 − t²) has for asin t. The
  /// step pace then builds that formula even for an argument at the domain's edge, and leaves the check to the root.
  bool reductionMeetsEdge = false;
  /// Returns the formula for a call of the function. If null, the call is written name(x).
  Formula (*notation)(const Formula& x, int64_t n) = nullptr;
  PaperForm (*inPaper)() = nullptr;

  Formula of(const Formula& x, int64_t n) const {
    return notation != nullptr ? notation(x, n) : Formula::call(name, {x});
  }
};

}  // namespace cfscope
