#include "plan/functions.h"

#include <map>

#include "plan/exact.h"
#include "plan/powers.h"
#include "plan/reading.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

using PlanKind = PlanNode::Kind;
using Arguments = const std::vector<Form>&;

Form named(Builder& builder, PlanKind kind, const std::string& name, const Form& x) {
  return builder.apply(kind, x, labelOfCall(name, {x.label}));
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
  return x.is(0) ? builder.constant(1) : named(builder, PlanKind::Cos, "cos", x);
}

Form sinOf(Builder& builder, const Form& x) {
  return x.is(0) ? builder.constant(0) : named(builder, PlanKind::Sin, "sin", x);
}

Form floorOf(Builder& builder, const Form& x) {
  return x.exact ? builder.constant(Rational(Ratio(*x.exact).floor())) : named(builder, PlanKind::Floor, "floor", x);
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

Form nthRootOf(Builder& builder, Arguments arguments) {
  return checkedRoot(builder, arguments[0], wholeArgument(builder, arguments[1], 1, std::nullopt, "the degree"));
}

/// (eˣ + sign·e⁻ˣ)/2
Form hyperbolic(Builder& builder, const Form& x, int sign) {
  const Form growth = expOf(builder, x);
  return builder.quotient(builder.sum(growth, builder.quotient(builder.constant(sign), growth)), builder.constant(2));
}

/// (e²ˣ − sign)/(e²ˣ + sign): tanh, or with sign −1 coth
Form hyperbolicRatio(Builder& builder, const Form& x, int sign) {
  const Form growth = expOf(builder, builder.product(builder.constant(2), x));
  const Form below = builder.difference(growth, builder.constant(1));
  const Form above = builder.sum(growth, builder.constant(1));
  return sign > 0 ? builder.quotient(below, above) : builder.quotient(above, below);
}

/// log(x + √(x² + sign)): asinh, or with sign −1 acosh
Form inverseHyperbolic(Builder& builder, const Form& x, int sign) {
  // For a large negative x the sum would nearly cancel.
  if (sign > 0 && x.exact && *x.exact < 0) return builder.negate(inverseHyperbolic(builder, builder.negate(x), sign));
  if (sign < 0) {
    builder.origin.outside = x.label.text + " is below 1";
    builder.origin.edge = x.label.text + " cannot be told from 1 and is assumed not to be below it";
  }
  const Form square = builder.power(x, 2);
  const Form one = builder.constant(1);
  const Form root = rootOf(builder, sign > 0 ? builder.sum(square, one) : builder.difference(square, one), 2);
  return logOf(builder, builder.sum(x, root));
}

Form atanhOf(Builder& builder, const Form& x) {
  builder.origin.outside = x.label.text + " is not strictly between −1 and 1";
  if (x.is(1)) throw builder.origin.domainError();
  const Form one = builder.constant(1);
  const Form ratio = builder.quotient(builder.sum(one, x), builder.difference(one, x));
  return builder.quotient(logOf(builder, ratio), builder.constant(2));
}

/// tan, or with sign −1 cot
Form circularRatio(Builder& builder, const Form& x, int sign) {
  const Form sine = sinOf(builder, x);
  const Form cosine = cosOf(builder, x);
  return sign > 0 ? builder.quotient(sine, cosine) : builder.quotient(cosine, sine);
}

Form checkedAsin(Builder& builder, const Form& x) {
  blameSize(builder, x);
  return asinOf(builder, x);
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
  return builder.apply(PlanKind::Digits, arguments[0], Label(builder.origin.label), toInt64(base));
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
  machine.kind = PlanKind::Machine;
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

}  // namespace

void blameSign(Builder& builder, const Form& x, const std::string& fault) {
  builder.origin.outside = x.label.text + " is " + fault;
  builder.origin.edge = x.label.text + " cannot be told from 0 and is assumed not to be negative";
}

bool isE(Builder& builder, const Form& form) {
  // The label is asked first, so that no source is added to a plan that has no use for it.
  return form.label.text == "e" && builder.node(form) == builder.node(eSource(builder));
}

Form absOf(Builder& builder, const Form& x) {
  return x.exact ? builder.constant(abs(*x.exact)) : named(builder, PlanKind::Abs, "abs", x);
}

Form expOf(Builder& builder, const Form& x) {
  if (x.exact && abs(*x.exact) > toInteger(kMaxBits)) throw builder.origin.tooLarge();
  return x.is(0) ? builder.constant(1) : named(builder, PlanKind::Exp, "exp", x);
}

Form logOf(Builder& builder, const Form& x) {
  if (x.exact && *x.exact <= 0) throw builder.origin.domainError();
  if (isE(builder, x)) return builder.constant(1);
  return x.is(1) ? builder.constant(0) : named(builder, PlanKind::Log, "log", x);
}

Form asinOf(Builder& builder, const Form& x) {
  if (x.exact && abs(*x.exact) > 1) throw builder.origin.domainError();
  return x.is(0) ? builder.constant(0) : named(builder, PlanKind::Asin, "asin", x);
}

Form atanOf(Builder& builder, const Form& x) {
  return x.is(0) ? builder.constant(0) : named(builder, PlanKind::Atan, "atan", x);
}

Form halfPi(Builder& builder) { return builder.quotient(piSource(builder), builder.constant(2)); }

Form callFunction(Builder& builder, const std::string& name, const std::vector<Form>& arguments) {
  using Function = Form (*)(Builder&, Arguments);
  static const std::map<std::string, Function> kFunctions{
      {"sqrt", [](Builder& b, Arguments a) { return checkedRoot(b, a[0], 2); }},
      {"cbrt", [](Builder& b, Arguments a) { return checkedRoot(b, a[0], 3); }},
      {"root", nthRootOf},
      {"exp", [](Builder& b, Arguments a) { return expOf(b, a[0]); }},
      {"ln", [](Builder& b, Arguments a) { return checkedLog(b, a[0]); }},
      {"log", [](Builder& b, Arguments a) { return a.size() == 1 ? checkedLog(b, a[0]) : logInBase(b, a[0], a[1]); }},
      {"log2", [](Builder& b, Arguments a) { return logInBase(b, a[0], b.constant(2)); }},
      {"log10", [](Builder& b, Arguments a) { return logInBase(b, a[0], b.constant(10)); }},
      {"sin", [](Builder& b, Arguments a) { return sinOf(b, a[0]); }},
      {"cos", [](Builder& b, Arguments a) { return cosOf(b, a[0]); }},
      {"tan", [](Builder& b, Arguments a) { return circularRatio(b, a[0], 1); }},
      {"cot", [](Builder& b, Arguments a) { return circularRatio(b, a[0], -1); }},
      {"sec", [](Builder& b, Arguments a) { return b.quotient(b.constant(1), cosOf(b, a[0])); }},
      {"csc", [](Builder& b, Arguments a) { return b.quotient(b.constant(1), sinOf(b, a[0])); }},
      {"asin", [](Builder& b, Arguments a) { return checkedAsin(b, a[0]); }},
      {"acos", [](Builder& b, Arguments a) { return acosOf(b, a[0]); }},
      {"atan", [](Builder& b, Arguments a) { return atanOf(b, a[0]); }},
      {"sinh", [](Builder& b, Arguments a) { return hyperbolic(b, a[0], -1); }},
      {"cosh", [](Builder& b, Arguments a) { return hyperbolic(b, a[0], 1); }},
      {"tanh", [](Builder& b, Arguments a) { return hyperbolicRatio(b, a[0], 1); }},
      {"coth", [](Builder& b, Arguments a) { return hyperbolicRatio(b, a[0], -1); }},
      {"asinh", [](Builder& b, Arguments a) { return inverseHyperbolic(b, a[0], 1); }},
      {"acosh", [](Builder& b, Arguments a) { return inverseHyperbolic(b, a[0], -1); }},
      {"atanh", [](Builder& b, Arguments a) { return atanhOf(b, a[0]); }},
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
