#include "plan/functions.h"

#include <map>

#include "plan/exact.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using Kind = PlanNode::Kind;
using Arguments = const std::vector<Form>&;

constexpr int kHighestDegree = 1000;

Form named(Builder& builder, Kind kind, const std::string& name, const Form& x) {
  return builder.apply(kind, x, labelOfCall(name, {x.label}));
}

void blameSign(Builder& builder, const Form& x, const std::string& fault) {
  builder.origin.outside = x.label.text + " is " + fault;
  builder.origin.edge = x.label.text + " cannot be told from 0 and is assumed not to be negative";
}

void blameSize(Builder& builder, const Form& x) {
  builder.origin.outside = x.label.text + " is outside [−1, 1]";
  builder.origin.edge = x.label.text + " cannot be told from ±1 and is assumed to be inside [−1, 1]";
}

Integer wholeArgument(Builder& builder, const Form& x, int least, std::optional<int> most, const std::string& what) {
  if (x.exact && isWhole(*x.exact) && *x.exact >= least && (!most || *x.exact <= *most)) return x.exact->get_num();
  builder.origin.outside =
      what + " must be a whole number from " + std::to_string(least) + (most ? " to " + std::to_string(*most) : "");
  throw builder.origin.domainError();
}

Form cosOf(Builder& builder, const Form& x) {
  return x.is(0) ? builder.constant(1) : named(builder, Kind::Cos, "cos", x);
}

Form sinOf(Builder& builder, const Form& x) {
  return x.is(0) ? builder.constant(0) : named(builder, Kind::Sin, "sin", x);
}

Form absOf(Builder& builder, const Form& x) {
  return x.exact ? builder.constant(abs(*x.exact)) : named(builder, Kind::Abs, "abs", x);
}

Form floorOf(Builder& builder, const Form& x) {
  return x.exact ? builder.constant(Rational(Ratio(*x.exact).floor())) : named(builder, Kind::Floor, "floor", x);
}

Form checkedLog(Builder& builder, const Form& x) {
  blameSign(builder, x, "not positive");
  return logOf(builder, x);
}

Form logInBase(Builder& builder, const Form& x, const Form& base) {
  const Form top = checkedLog(builder, x);
  const Form bottom = checkedLog(builder, base);
  if (base.is(1)) {
    builder.origin.outside = "the base is 1";
    throw builder.origin.domainError();
  }
  const auto exact = x.exact && base.exact ? exactLog(*x.exact, *base.exact) : std::nullopt;
  return exact ? builder.constant(*exact) : builder.quotient(top, bottom);
}

Form checkedRoot(Builder& builder, const Form& x, const Integer& degree) {
  blameSign(builder, x, "negative");
  return rootOf(builder, x, degree);
}

/// (eˣ + sign·e⁻ˣ)/2
Form hyperbolic(Builder& builder, const Form& x, int sign) {
  const Form growth = expOf(builder, x);
  return builder.quotient(builder.sum(growth, builder.quotient(builder.constant(sign), growth)), builder.constant(2));
}

Form tanhOf(Builder& builder, const Form& x) {
  const Form growth = expOf(builder, builder.product(builder.constant(2), x));
  return builder.quotient(builder.difference(growth, builder.constant(1)), builder.sum(growth, builder.constant(1)));
}

Form acosOf(Builder& builder, const Form& x) {
  blameSize(builder, x);
  return x.is(1) ? builder.constant(0) : builder.difference(halfPi(builder), asinOf(builder, x));
}

Form factorialOf(Builder& builder, const Form& x) {
  const auto value = exactFactorial(wholeArgument(builder, x, 0, std::nullopt, x.label.text));
  if (!value) throw builder.origin.tooLarge();
  return builder.constant(*value);
}

Form digitsOf(Builder& builder, Arguments arguments) {
  const Integer base = arguments.size() == 1 ? Integer(10) : wholeArgument(builder, arguments[1], 2, 36, "the base");
  return builder.apply(Kind::Digits, arguments[0], Label(builder.origin.label), toInt64(base));
}

/// Coefficients, then inputs, exactly as given: nothing is fused or cancelled.
Form machineOf(Builder& builder, Arguments arguments) {
  if (arguments.size() != 5 && arguments.size() != 10) {
    throw Error(Error::Kind::Syntax,
                "matrix takes 4 coefficients and an input, or 8 and two: matrix(1, 0; 0, 2; pi) or matrix(0, 1, 1, 0; "
                "0, 0, 0, 1; pi, e).",
                builder.origin.span);
  }
  PlanNode machine;
  machine.kind = Kind::Machine;
  machine.matrix.cells.clear();
  for (const Form& argument : arguments) {
    if (machine.matrix.cells.size() == arguments.size() / 5 * 4) {
      machine.inputs.push_back(
          builder.node(argument.inputs.empty() ? finiteSource(builder, *argument.exact, argument.label) : argument));
    } else if (argument.exact && isWhole(*argument.exact)) {
      machine.matrix.cells.push_back(argument.exact->get_num());
    } else {
      builder.origin.outside = "the coefficient " + argument.label.text + " is not a whole number";
      throw builder.origin.domainError();
    }
  }
  return builder.add(std::move(machine), Label(builder.origin.label));
}

/// For powers too long to keep exactly or to build by squaring.
Form powerThroughLog(Builder& builder, const Form& base, const Form& exponent) {
  if (exponent.exact && exponent.exact->get_den() % 2 != 0) {
    Form size = expOf(builder, builder.product(exponent, logOf(builder, absOf(builder, base))));
    if (exponent.exact->get_num() % 2 == 0 || (base.exact && *base.exact > 0)) return size;
    return builder.product(builder.quotient(base, absOf(builder, base)), size);
  }
  return expOf(builder, builder.product(exponent, logOf(builder, base)));
}

Form wholePower(Builder& builder, const Form& base, const Integer& exponent) {
  constexpr int kMostSquarings = 20;
  if (base.is(0) && exponent < 0) throw builder.origin.divisionByZero();
  if (base.exact) {
    if (const auto value = exactPower(*base.exact, exponent)) return builder.constant(*value);
    if (abs(exponent * toInteger(Ratio(*base.exact).scale())) > toInteger(kMaxBits * kBit) &&
        (abs(*base.exact) >= 2 || 2 * abs(*base.exact) <= 1)) {
      throw builder.origin.tooLarge();
    }
  } else if (bitLength(exponent) <= kMostSquarings) {
    return builder.power(base, toInt64(exponent));
  }
  return powerThroughLog(builder, base, builder.constant(Rational(exponent)));
}

/// A root and then a whole power is exact where that can be, and also reaches a hidden zero. Where neither
/// can happen, one logarithm is far fewer machines than a long run of squarings.
Form fractionalPower(Builder& builder, const Form& base, const Form& exponent, const Rational& value) {
  constexpr int kShortNumerator = 32;
  const Integer& degree = value.get_den();
  blameSign(builder, base, "negative");
  const bool irrational = base.exact && (*base.exact > 0 || degree % 2 != 0) && !exactRoot(*base.exact, degree);
  if (base.exact ? irrational && degree > 2 && abs(value.get_num()) > kShortNumerator : degree > kHighestDegree) {
    return powerThroughLog(builder, base, exponent);
  }
  return wholePower(builder, rootOf(builder, base, degree), value.get_num());
}

bool isE(Builder& builder, const Form& form) {
  return form.label.text == "e" && form.inputs == eSource(builder).inputs;
}

}  // namespace

Form expOf(Builder& builder, const Form& x) {
  if (x.exact && abs(*x.exact) > toInteger(kMaxBits)) throw builder.origin.tooLarge();
  return x.is(0) ? builder.constant(1) : named(builder, Kind::Exp, "exp", x);
}

Form logOf(Builder& builder, const Form& x) {
  if (x.exact && *x.exact <= 0) throw builder.origin.domainError();
  if (isE(builder, x)) return builder.constant(1);
  return x.is(1) ? builder.constant(0) : named(builder, Kind::Log, "log", x);
}

Form rootOf(Builder& builder, const Form& x, const Integer& degree) {
  const Label label = degree == 2 ? x.label.root() : Label::call("root", {x.label, Label::of(Rational(degree))});
  if (degree == 1) return x;
  if (x.exact) {
    if (*x.exact < 0 && degree % 2 == 0) throw builder.origin.domainError();
    if (const auto root = exactRoot(*x.exact, degree)) return builder.constant(*root);
    if (degree == 2) return sqrtSource(builder, *x.exact, label);
  }
  if (degree > kHighestDegree) return powerThroughLog(builder, x, builder.constant(Rational(1, degree)));
  return builder.apply(Kind::Root, x, label, toInt64(degree));
}

Form asinOf(Builder& builder, const Form& x) {
  if (x.exact && abs(*x.exact) > 1) throw builder.origin.domainError();
  return x.is(0) ? builder.constant(0) : named(builder, Kind::Asin, "asin", x);
}

Form atanOf(Builder& builder, const Form& x) {
  return x.is(0) ? builder.constant(0) : named(builder, Kind::Atan, "atan", x);
}

Form halfPi(Builder& builder) { return builder.quotient(piSource(builder), builder.constant(2)); }

Form realPower(Builder& builder, const Form& base, const Form& exponent) {
  if (exponent.exact && isWhole(*exponent.exact)) return wholePower(builder, base, exponent.exact->get_num());
  if (isE(builder, base)) return expOf(builder, exponent);
  if (exponent.exact) return fractionalPower(builder, base, exponent, *exponent.exact);
  if (base.is(0)) {
    // 0 for a positive exponent, and undefined where its logarithm is.
    blameSign(builder, exponent, "not positive");
    return builder.product(base, logOf(builder, exponent));
  }
  blameSign(builder, base, "not positive, and the exponent is not a plain fraction");
  return powerThroughLog(builder, base, exponent);
}

Label labelOfCall(const std::string& name, const std::vector<Label>& arguments) {
  const Label& x = arguments[0];
  if (name == "sqrt") return x.root();
  if (name == "abs") return Label("|" + x.text + "|");
  if (name == "floor") return Label("⌊" + x.text + "⌋");
  if (name == "ceil") return Label("⌈" + x.text + "⌉");
  if (name == "factorial") return Label(x.within(Label::Binding::Atom) + "!", Label::Binding::Power);
  if (name != "matrix") return Label::call(name, arguments);
  const size_t columns = arguments.size() / 5 * 2;
  std::string list = x.text;
  for (size_t i = 1; i < arguments.size(); ++i)
    list += (i == columns || i == 2 * columns ? "; " : ", ") + arguments[i].text;
  return Label("matrix(" + list + ")");
}

Form callFunction(Builder& builder, const std::string& name, const std::vector<Form>& arguments) {
  using Function = Form (*)(Builder&, Arguments);
  static const std::map<std::string, Function> kFunctions{
      {"sqrt", [](Builder& b, Arguments a) { return checkedRoot(b, a[0], 2); }},
      {"cbrt", [](Builder& b, Arguments a) { return checkedRoot(b, a[0], 3); }},
      {"root", [](Builder& b,
                  Arguments a) { return checkedRoot(b, a[0], wholeArgument(b, a[1], 1, std::nullopt, "the degree")); }},
      {"exp", [](Builder& b, Arguments a) { return expOf(b, a[0]); }},
      {"ln", [](Builder& b, Arguments a) { return checkedLog(b, a[0]); }},
      {"log", [](Builder& b, Arguments a) { return a.size() == 1 ? checkedLog(b, a[0]) : logInBase(b, a[0], a[1]); }},
      {"log2", [](Builder& b, Arguments a) { return logInBase(b, a[0], b.constant(2)); }},
      {"log10", [](Builder& b, Arguments a) { return logInBase(b, a[0], b.constant(10)); }},
      {"sin", [](Builder& b, Arguments a) { return sinOf(b, a[0]); }},
      {"cos", [](Builder& b, Arguments a) { return cosOf(b, a[0]); }},
      {"tan",
       [](Builder& b, Arguments a) {
         const Form sine = sinOf(b, a[0]);
         return b.quotient(sine, cosOf(b, a[0]));
       }},
      {"asin",
       [](Builder& b, Arguments a) {
         blameSize(b, a[0]);
         return asinOf(b, a[0]);
       }},
      {"acos", [](Builder& b, Arguments a) { return acosOf(b, a[0]); }},
      {"atan", [](Builder& b, Arguments a) { return atanOf(b, a[0]); }},
      {"sinh", [](Builder& b, Arguments a) { return hyperbolic(b, a[0], -1); }},
      {"cosh", [](Builder& b, Arguments a) { return hyperbolic(b, a[0], 1); }},
      {"tanh", [](Builder& b, Arguments a) { return tanhOf(b, a[0]); }},
      {"abs", [](Builder& b, Arguments a) { return absOf(b, a[0]); }},
      {"floor", [](Builder& b, Arguments a) { return floorOf(b, a[0]); }},
      {"ceil", [](Builder& b, Arguments a) { return b.negate(floorOf(b, b.negate(a[0]))); }},
      {"factorial", [](Builder& b, Arguments a) { return factorialOf(b, a[0]); }},
      {"digits", digitsOf},
      {"matrix", machineOf},
  };
  return kFunctions.at(name)(builder, arguments);
}

}  // namespace cfscope
