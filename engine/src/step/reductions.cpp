#include "step/reductions.h"

#include "plan/functions.h"
#include "plan/patience.h"
#include "plan/powers.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;
using Outcome = std::variant<Reduced, Ask>;

Ratio midpoint(const Interval& x) { return {x.lo.num * x.hi.den + x.hi.num * x.lo.den, 2 * x.lo.den * x.hi.den}; }
bool within(const Interval& x, const Ratio& size) { return Interval{-size, size}.contains(x); }
Rational halves(const Integer& count) { return Ratio(count, 2).reduced(); }

class Reducer {
 public:
  Reducer(Network& network, const PlanNode& function, NodeInfo& info)
      : network_(network),
        builder_(network.builder),
        function_(function),
        lookout_(network, info),
        argument_(function.inputs[0]),
        seen_(lookout_.see(argument_)) {
    builder_.origin = function.origin;
    t_ = builder_.of(argument_);
    if (seen_.isPoint()) t_ = builder_.constant(seen_.lo.reduced()).named(t_.label);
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
    return {builder_.node(form), std::move(identity), std::move(reason) + "."};
  }
  Reduced exactly(const Form& value) {
    return become(value, function_.label.text + " = " + value.label.text,
                  "The argument is exactly " + Label::of(*t_.exact).text);
  }
  std::string theArgument() const { return "Here t = " + t_.label.text; }
  Form number(const Rational& value) { return builder_.constant(value); }
  Form square(const Form& form) { return builder_.power(form, 2); }
  /// Keeps a subexpression as a machine of its own.
  Form apart(const Form& form) { return builder_.of(builder_.node(form)).named(form.label); }
  Form moved(const Form& amount, bool plus) {
    return plus ? builder_.sum(t_, amount) : builder_.difference(t_, amount);
  }
  static std::string movedText(const Label& amount, bool plus) {
    return (plus ? Label("t") + amount : Label("t") - amount).text;
  }

  /// e^(count/2), from the known fractions of e and √e.
  Form powerOfE(const Integer& count) {
    if (count < 0) return builder_.quotient(number(1), powerOfE(-count));
    if (count == 1) return sqrtESource(builder_);
    const Form whole = builder_.power(eSource(builder_), toInt64(count / 2));
    return count % 2 == 0 ? whole : builder_.product(whole, sqrtESource(builder_));
  }

  Outcome exp() {
    if (absolute(seen_).lo > largestExponent()) throw function_.origin.tooLarge();
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (!within(seen_, largestExponent())) throw function_.origin.tooLarge();
    if (t_.is(0)) return exactly(number(1));
    const Ratio middle = midpoint(seen_);
    const Integer count = 2 * middle.num / middle.den;
    if (count == 0 || within(seen_, Ratio(1))) {
      return become(builder_.tower(expSeries(), t_), "exp t = y₁, where yₙ = 1 + t·yₙ₊₁/n",
                    theArgument() + " is small enough for the series as it is");
    }
    const Form known = powerOfE(count);
    const Form amount = number(halves(abs(count)));
    const Form rest = moved(amount, count < 0);
    if (rest.is(0)) {
      return become(known, "exp t = " + known.label.text, theArgument() + ", so known fractions are enough");
    }
    return become(builder_.product(apart(known), builder_.tower(expSeries(), rest)),
                  "exp t = " + known.label.text + " · exp(" + movedText(amount.label, count < 0) + ")",
                  theArgument() + ". Known fractions give the first factor, and the series the rest");
  }

  Outcome log() {
    if (seen_.hi.sign() <= 0) throw function_.origin.domainError();
    if (seen_.lo.sign() <= 0) {
      if (lookout_.outOfPatience(argument_)) throw function_.origin.possibleLogOfZero();
      return lookout_.askTighter(argument_);
    }
    const Scale rough = seen_.lo.scale() + kRough;
    if (!lookout_.narrowerThan(argument_, rough)) return lookout_.askTighter(argument_, rough);
    if (t_.is(1)) return exactly(number(0));
    // 2·log t, from its scale and 2·log 2 = 1.3863.
    Integer count = Ratio(toInteger(midpoint(seen_).scale()) * 13863, toInteger(kBit * 10000)).nearest();
    if (abs(count) <= 1) count = 0;
    const Form unit = count == 0 ? number(1) : apart(powerOfE(count));
    const Form u = apart(builder_.quotient(builder_.difference(t_, unit), builder_.sum(t_, unit)));
    const Form series = builder_.product(builder_.product(number(2), u), builder_.tower(logSeries(), square(u)));
    const std::string lead = count == 0 ? "" : Label::of(halves(count)).text + " + ";
    return become(
        builder_.sum(number(halves(count)), series),
        "log t = " + lead + "2u·g₁(u²), where u = (t − " + unit.label.text + ")/(t + " + unit.label.text + ")",
        theArgument() + (count == 0
                             ? " is near 1, so u is small and the series is quick"
                             : ". Dividing it by " + unit.label.text + " brings it near 1, where the series is quick"));
  }

  Outcome cos(bool sine) {
    // Then |t − kπ| is at most π/2 + π/400, and its square stays below 5/2.
    constexpr Scale kOneIn400 = -2214;
    if (t_.is(0)) return exactly(number(sine ? 0 : 1));
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (!sine && within(seen_, {157, 100})) {
      return become(builder_.tower(cosSeries(), square(t_)), "cos t = c₁(t²)",
                    theArgument() + " is within π/2 of 0, where the series is quick");
    }
    const Form pi = piSource(builder_);
    const Rational offset = sine ? Rational(1, 2) : Rational(0);
    const PlanId turns = builder_.node(builder_.quotient(t_, pi));
    if (!lookout_.narrowerThan(turns, kOneIn400)) return lookout_.askTighter(turns, kOneIn400);
    const Integer k = distance(Ratio(offset), midpoint(lookout_.see(turns))).nearest();
    const Rational multiple = k + offset;
    Form angle = builder_.product(number(abs(multiple)), pi);
    angle.label =
        Label((abs(multiple.get_num()) == 1 ? "" : Label::of(abs(multiple.get_num())).text) + (sine ? "π/2" : "π"),
              sine ? Label::Binding::Quotient : Label::Binding::Product);
    const Form rest = multiple == 0 ? t_ : moved(angle, multiple < 0);
    const Form series = builder_.tower(cosSeries(), square(rest));
    const std::string newAngle = multiple == 0 ? "t" : movedText(angle.label, multiple < 0);
    return become(k % 2 == 0 ? series : builder_.negate(series),
                  std::string(sine ? "sin" : "cos") + " t = " + (k % 2 == 0 ? "" : "−") + "cos(" + newAngle + ")",
                  theArgument() + ". The new angle is small enough for the series");
  }

  Outcome asin() {
    if (absolute(seen_).lo > Ratio(1)) throw function_.origin.domainError();
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (t_.is(0)) return exactly(number(0));
    if (within(seen_, {5, 8})) {
      return become(builder_.product(t_, builder_.tower(asinSeries(), square(t_))), "arcsin t = t·a₁(t²)",
                    theArgument() + " is far enough from ±1 for the series");
    }
    const Form cosine = rootOf(builder_, builder_.difference(number(1), square(t_)), 2);
    const Form half =
        builder_.quotient(t_, rootOf(builder_, builder_.sum(number(2), builder_.product(number(2), cosine)), 2));
    return become(builder_.product(number(2), asinOf(builder_, half)), "arcsin t = 2·arcsin(t/√(2 + 2√(1 − t²)))",
                  theArgument() + ". The series crawls near ±1, so the angle is halved first");
  }

  Outcome atan() {
    if (absolute(seen_).lo > Ratio(1)) {
      const bool positive = seen_.lo.sign() > 0;
      const Form right = positive ? halfPi(builder_) : builder_.negate(halfPi(builder_));
      return become(builder_.difference(right, atanOf(builder_, builder_.quotient(number(1), t_))),
                    std::string("arctan t = ") + (positive ? "" : "−") + "π/2 − arctan(1/t)",
                    theArgument() + " is large, so its reciprocal is small");
    }
    if (!lookout_.narrowerThan(argument_, kRough)) return lookout_.askTighter(argument_, kRough);
    if (t_.is(0)) return exactly(number(0));
    return become(asinOf(builder_, builder_.quotient(t_, rootOf(builder_, builder_.sum(number(1), square(t_)), 2))),
                  "arctan t = arcsin(t/√(1 + t²))", theArgument() + ". Both are the same angle of one right triangle");
  }

  Outcome floor() {
    if (const auto whole = seen_.floor()) {
      const Form value = number(Rational(*whole));
      return become(value, "⌊t⌋ = " + value.label.text,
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
    const Form size = negative ? builder_.negate(t_) : t_;
    const std::string sign = theArgument() + (hidden     ? " cannot be told from 0"
                                              : negative ? " is negative"
                                                         : " is not negative");
    if (function_.kind == Kind::Digits || function_.kind == Kind::WriteDigits) return digits(size, negative, sign);
    if (hidden) return envelope(sign);
    if (function_.kind == Kind::Abs) return become(size, negative ? "|t| = −t" : "|t| = t", sign);
    return root(size, negative, sign);
  }

  Outcome envelope(const std::string& sign) {
    const bool root = function_.kind == Kind::Root;
    if (root && function_.n % 2 == 0 && seen_.lo.sign() < 0) {
      network_.assumptions.push_back(function_.origin.assumption());
    }
    return become(builder_.apply(root ? Kind::RootBounds : Kind::AbsBounds, t_, function_.label, function_.n),
                  "Bounds on t give bounds on " + function_.label.text,
                  sign + ", so no machine can be chosen by its sign");
  }

  Outcome root(const Form& size, bool negative, const std::string& sign) {
    const Integer degree = toInteger(function_.n);
    if (negative && degree % 2 == 0) throw function_.origin.domainError();
    if (t_.exact) {
      // Unless this is the same function again, the root is rational or has a source.
      const Form value = rootOf(builder_, t_, degree);
      if (value.exact || degree == 2) return exactly(value);
    }
    if (degree == 2) {
      PlanNode fixedPoint;
      fixedPoint.kind = Kind::FixedPoint;
      fixedPoint.matrix = {{0, 1, 0, 0, 0, 0, 1, 0}};
      fixedPoint.inputs = {argument_};
      return become(builder_.add(std::move(fixedPoint), function_.label), "√x is the y with y = x/y",
                    "Here x = " + t_.label.text + ". The machine reads its own output as y");
    }
    const Form value = expOf(builder_, builder_.quotient(logOf(builder_, size), number(Rational(degree))));
    const std::string n = degree.get_str();
    return become(negative ? builder_.negate(value) : value,
                  "root(t, " + n + ") = " + (negative ? "−exp(log(−t)/" : "exp(log(t)/") + n + ")", sign);
  }

  Outcome digits(const Form& size, bool negative, const std::string& sign) {
    // The digit writer is the argument's own machine where that is plain arithmetic.
    PlanNode writer = network_.plan[builder_.node(size)];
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
    if (function_.kind == Kind::WriteDigits) {
      return Reduced{id, negative ? "Write the digits of −t" : "Write the digits of t", sign + "."};
    }

    PlanNode reader;
    reader.kind = Kind::Machine;
    reader.inputs = {id};
    reader.matrix = {{negative ? -1 : 1, 0, 0, 1}};
    return become(builder_.add(std::move(reader), function_.label),
                  "One machine writes digits" + base + ", and this one ingests them", sign);
  }

  Network& network_;
  Builder& builder_;
  const PlanNode& function_;
  Lookout lookout_;
  PlanId argument_;
  Interval seen_;
  /// The argument, as the identities call it.
  Form t_;
};

}  // namespace

Outcome reduce(Network& network, const PlanNode& function, NodeInfo& info) {
  return Reducer(network, function, info).run();
}

}  // namespace cfscope
