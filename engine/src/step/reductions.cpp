#include "step/reductions.h"

#include "plan/functions.h"
#include "plan/patience.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;
using Outcome = std::variant<Reduced, Ask>;

Ratio midpoint(const Interval& x) { return {x.lo.num * x.hi.den + x.hi.num * x.lo.den, 2 * x.lo.den * x.hi.den}; }
Integer nearestInteger(const Ratio& x) { return floorDivide(2 * x.num + x.den, 2 * x.den); }
bool within(const Interval& x, const Ratio& size) { return Interval{-size, size}.contains(x); }
Rational halves(const Integer& count) { return Ratio(count, 2).reduced(); }

class Reducer {
 public:
  Reducer(Network& network, const PlanNode& function, NodeInfo& info)
      : network_(network),
        b_(network.builder),
        function_(function),
        lookout_(network, info),
        argument_(function.inputs[0]),
        seen_(lookout_.see(argument_)) {
    b_.origin = function.origin;
    x_ = b_.of(argument_);
    if (seen_.isPoint()) x_ = b_.constant(seen_.lo.reduced()).named(x_.label);
  }

  Outcome run() {
    if (!seen_.finite()) return lookout_.askTighter(argument_);
    switch (function_.kind) {
      case Kind::Exp: return exp();
      case Kind::Log: return log();
      case Kind::Cos: return cos(false);
      case Kind::Sin: return cos(true);
      case Kind::Asin: return asin();
      case Kind::Atan: return atan();
      case Kind::Floor: return floor();
      default: return bySign();
    }
  }

 private:
  static constexpr Scale kRough = -4 * kBit;

  Reduced become(const Form& form, std::string identity, std::string reason) {
    return {b_.node(form), std::move(identity), std::move(reason) + "."};
  }
  Reduced exactly(const Form& value) {
    return become(value, function_.label.text + " = " + value.label.text,
                  "The argument is exactly " + Label::of(*x_.exact).text);
  }
  std::string theArgument() const { return "Here x = " + x_.label.text; }
  Form number(const Rational& value) { return b_.constant(value); }
  Form square(const Form& form) { return b_.power(form, 2); }
  /// Keeps a subexpression as a machine of its own.
  Form apart(const Form& form) { return b_.of(b_.node(form)).named(form.label); }
  Form minus(const Form& a, const Form& b, bool plus) { return plus ? b_.sum(a, b) : b_.difference(a, b); }
  static std::string shifted(const Label& amount, bool plus) {
    return (plus ? Label("x") + amount : Label("x") - amount).text;
  }

  /// e^(count/2), from the known fractions of e and √e.
  Form powerOfE(const Integer& count) {
    if (count < 0) return b_.quotient(number(1), powerOfE(-count));
    if (count == 1) return sqrtESource(b_);
    const Form whole = b_.power(eSource(b_), toInt64(count / 2));
    return count % 2 == 0 ? whole : b_.product(whole, sqrtESource(b_));
  }

  Outcome exp() {
    if (absolute(seen_).lo > largestExponent()) throw function_.origin.tooLarge();
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (!within(seen_, largestExponent())) throw function_.origin.tooLarge();
    if (x_.is(0)) return exactly(number(1));
    const Ratio middle = midpoint(seen_);
    const Integer count = 2 * middle.num / middle.den;
    if (count == 0 || within(seen_, Ratio(1))) {
      return become(b_.tower(expSeries(), x_), "e^x = y₁, where yₙ = 1 + x·yₙ₊₁/n",
                    theArgument() + " is small enough for the series as it is");
    }
    const Form known = powerOfE(count);
    const Form amount = number(halves(abs(count)));
    const Form rest = minus(x_, amount, count < 0);
    if (rest.is(0))
      return become(known, "e^x = " + known.label.text, theArgument() + ", so multiplying known fractions is enough");
    return become(
        b_.product(apart(known), b_.tower(expSeries(), rest)),
        "e^x = " + known.label.text + " · e^(" + shifted(amount.label, count < 0) + ")",
        theArgument() + ". The first factor comes from known fractions, and the series is quick for the small rest");
  }

  Outcome log() {
    if (seen_.hi.sign() <= 0) throw function_.origin.domainError();
    if (seen_.lo.sign() <= 0) {
      if (lookout_.outOfPatience(argument_)) throw function_.origin.possibleLogOfZero();
      return lookout_.askTighter(argument_);
    }
    const Scale rough = seen_.lo.scale() + kRough;
    if (!lookout_.narrowerThan(argument_, rough)) return lookout_.askTighter(argument_, rough);
    if (x_.is(1)) return exactly(number(0));
    // 2·log x, from log2 x.
    Integer count = nearestInteger({toInteger(midpoint(seen_).scale()) * 13863, toInteger(kBit * 10000)});
    if (abs(count) <= 1) count = 0;
    const Form unit = count == 0 ? number(1) : apart(powerOfE(count));
    const Form z = apart(b_.quotient(b_.difference(x_, unit), b_.sum(x_, unit)));
    const Form series = b_.product(b_.product(number(2), z), b_.tower(logSeries(), square(z)));
    const std::string lead = count == 0 ? "" : Label::of(halves(count)).text + " + ";
    return become(
        b_.sum(number(halves(count)), series),
        "log x = " + lead + "2z·g₁(z²), where z = (x − " + unit.label.text + ")/(x + " + unit.label.text + ")",
        theArgument() + (count == 0
                             ? " is near 1, so z is small and the series is quick"
                             : ". Dividing it by " + unit.label.text + " brings it near 1, where the series is quick"));
  }

  Outcome cos(bool sine) {
    // Then |x − kπ| is at most π/2 + π/400, and its square stays below 5/2.
    constexpr Scale kOneIn400 = -2214;
    if (x_.is(0)) return exactly(number(sine ? 0 : 1));
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (!sine && within(seen_, {157, 100})) {
      return become(b_.tower(cosSeries(), square(x_)), "cos x = c₁(x²)",
                    theArgument() + " is within π/2 of 0, where the series is quick");
    }
    const Form pi = piSource(b_);
    const Rational offset = sine ? Rational(1, 2) : Rational(0);
    const PlanId turns = b_.node(b_.quotient(x_, pi));
    if (!lookout_.narrowerThan(turns, kOneIn400)) return lookout_.askTighter(turns, kOneIn400);
    const Integer k = nearestInteger(Ratio(Rational(midpoint(lookout_.see(turns)).reduced() - offset)));
    const Rational multiple = k + offset;
    Form angle = b_.product(number(abs(multiple)), pi);
    angle.label =
        Label((abs(multiple.get_num()) == 1 ? "" : Label::of(abs(multiple.get_num())).text) + (sine ? "π/2" : "π"),
              Label::Binding::Product);
    const Form rest = multiple == 0 ? x_ : minus(x_, angle, multiple < 0);
    const Form series = b_.tower(cosSeries(), square(rest));
    const std::string moved = multiple == 0 ? "x" : shifted(angle.label, multiple < 0);
    return become(k % 2 == 0 ? series : b_.negate(series),
                  std::string(sine ? "sin" : "cos") + " x = " + (k % 2 == 0 ? "" : "−") + "cos(" + moved + ")",
                  theArgument() + ". The new angle is within about π/2 of 0, and its square goes into the series");
  }

  Outcome asin() {
    if (absolute(seen_).lo > Ratio(1)) throw function_.origin.domainError();
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (x_.is(0)) return exactly(number(0));
    if (within(seen_, {5, 8})) {
      return become(b_.product(x_, b_.tower(asinSeries(), square(x_))), "arcsin x = x·a₁(x²)",
                    theArgument() + " is far enough from ±1 for the series");
    }
    const Form cosine = rootOf(b_, b_.difference(number(1), square(x_)), 2);
    const Form half = b_.quotient(x_, rootOf(b_, b_.sum(number(2), b_.product(number(2), cosine)), 2));
    return become(b_.product(number(2), asinOf(b_, half)), "arcsin x = 2·arcsin(x/√(2 + 2√(1 − x²)))",
                  theArgument() + ". The series crawls near ±1, so the angle is halved first");
  }

  Outcome atan() {
    if (absolute(seen_).lo > Ratio(1)) {
      const bool positive = seen_.lo.sign() > 0;
      const Form right = positive ? halfPi(b_) : b_.negate(halfPi(b_));
      return become(b_.difference(right, atanOf(b_, b_.quotient(number(1), x_))),
                    std::string("arctan x = ") + (positive ? "" : "−") + "π/2 − arctan(1/x)",
                    theArgument() + " is large, so its reciprocal is small");
    }
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (x_.is(0)) return exactly(number(0));
    return become(asinOf(b_, b_.quotient(x_, rootOf(b_, b_.sum(number(1), square(x_)), 2))),
                  "arctan x = arcsin(x/√(1 + x²))", theArgument() + ". Both are the same angle of one right triangle");
  }

  Outcome floor() {
    if (const auto whole = seen_.floor()) {
      const Form value = number(Rational(*whole));
      return become(value, "⌊x⌋ = " + value.label.text,
                    theArgument() + ", and every number within its bounds has that floor");
    }
    if (lookout_.outOfPatience(argument_)) throw function_.origin.possibleJump();
    return lookout_.askTighter(argument_);
  }

  /// The functions that first need the sign of their argument.
  Outcome bySign() {
    const bool negative = seen_.hi.sign() < 0;
    const bool hidden = !negative && seen_.lo.sign() <= 0 && !seen_.isPoint();
    if (hidden && !lookout_.outOfPatience(argument_)) return lookout_.askTighter(argument_);
    const Form size = negative ? b_.negate(x_) : x_;
    const std::string sign = theArgument() + (hidden     ? " cannot be told from 0"
                                              : negative ? " is negative"
                                                         : " is not negative");
    if (function_.kind == Kind::Digits || function_.kind == Kind::WriteDigits) return digits(size, negative, sign);
    if (hidden) return envelope(sign);
    if (function_.kind == Kind::Abs) return become(size, negative ? "|x| = −x" : "|x| = x", sign);
    return root(size, negative, sign);
  }

  Outcome envelope(const std::string& sign) {
    const bool root = function_.kind == Kind::Root;
    if (root && function_.n % 2 == 0 && seen_.lo.sign() < 0)
      network_.assumptions.push_back(function_.origin.assumption());
    return become(b_.apply(root ? Kind::RootBounds : Kind::AbsBounds, x_, function_.label, function_.n),
                  "Bounds on x give bounds on " + function_.label.text,
                  sign + ", so no machine can be chosen by its sign");
  }

  Outcome root(const Form& size, bool negative, const std::string& sign) {
    const Integer degree = toInteger(function_.n);
    if (negative && degree % 2 == 0) throw function_.origin.domainError();
    if (x_.exact) {
      // Unless this is the same function again, the root is rational or has a source.
      const Form value = rootOf(b_, x_, degree);
      if (value.exact || degree == 2) return exactly(value);
    }
    if (degree == 2) {
      PlanNode fixedPoint;
      fixedPoint.kind = Kind::FixedPoint;
      fixedPoint.matrix = {{0, 1, 0, 0, 0, 0, 1, 0}};
      fixedPoint.inputs = {argument_};
      return become(b_.add(std::move(fixedPoint), function_.label), "√x is the y with y = x/y",
                    theArgument() + ". The machine reads its own output as y");
    }
    const Form value = expOf(b_, b_.quotient(logOf(b_, size), number(Rational(degree))));
    const std::string n = degree.get_str();
    return become(negative ? b_.negate(value) : value,
                  "root(x, " + n + ") = " + (negative ? "−exp(log(−x)/" : "exp(log(x)/") + n + ")", sign);
  }

  Outcome digits(const Form& size, bool negative, const std::string& sign) {
    // The digit writer is the argument's own machine where that is plain arithmetic.
    PlanNode writer = network_.plan[b_.node(size)];
    if (writer.kind != Kind::Constant && (writer.kind != Kind::Machine || writer.base != kTerms)) {
      writer = PlanNode();
      writer.inputs = size.inputs;
    }
    if (writer.inputs.empty()) writer.exact = size.exact;
    writer.kind = writer.inputs.empty() ? Kind::Constant : Kind::Machine;
    writer.base = static_cast<Base>(function_.n);
    writer.weight = 1;
    writer.origin = function_.origin;
    const std::string base = function_.n == 10 ? "" : " in base " + std::to_string(function_.n);
    writer.label = Label("digits of " + size.label.text + base);
    const PlanId id = network_.plan.add(std::move(writer));
    network_.negated = network_.negated || (negative && function_.kind == Kind::WriteDigits);
    if (function_.kind == Kind::WriteDigits)
      return Reduced{id, negative ? "Write the digits of −x" : "Write the digits of x", sign + "."};

    PlanNode reader;
    reader.kind = Kind::Machine;
    reader.inputs = {id};
    reader.matrix = {{negative ? -1 : 1, 0, 0, 1}};
    return become(b_.add(std::move(reader), function_.label),
                  "One machine writes digits" + base + ", and this one ingests them", sign);
  }

  Network& network_;
  Builder& b_;
  const PlanNode& function_;
  Lookout lookout_;
  PlanId argument_;
  Interval seen_;
  Form x_;
};

}  // namespace

Outcome reduce(Network& network, const PlanNode& function, NodeInfo& info) {
  return Reducer(network, function, info).run();
}

}  // namespace cfscope
