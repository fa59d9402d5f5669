#include "plan/powers.h"

#include "plan/exact.h"
#include "plan/functions.h"
#include "plan/sources.h"

namespace cfscope {
namespace {

constexpr int kHighestDegree = 1000;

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
  // Through the logarithm zero fails too.
  blameSign(builder, base, base.exact || degree <= kHighestDegree ? "negative" : "not positive");
  const bool irrational = base.exact && (*base.exact > 0 || degree % 2 != 0) && !exactRoot(*base.exact, degree);
  if (base.exact ? irrational && degree > 2 && abs(value.get_num()) > kShortNumerator : degree > kHighestDegree) {
    return powerThroughLog(builder, base, exponent);
  }
  return wholePower(builder, rootOf(builder, base, degree), value.get_num());
}

}  // namespace

Form rootOf(Builder& builder, const Form& x, const Integer& degree) {
  const Label label = degree == 2 ? x.label.root() : Label::call("root", {x.label, Label::of(Rational(degree))});
  if (degree == 1) return x;
  if (x.exact) {
    if (*x.exact < 0 && degree % 2 == 0) throw builder.origin.domainError();
    if (const auto root = exactRoot(*x.exact, degree)) return builder.constant(*root);
    if (degree == 2) return sqrtSource(builder, *x.exact, label);
  }
  if (degree > kHighestDegree) return powerThroughLog(builder, x, builder.constant(Rational(1, degree)));
  return builder.apply(PlanNode::Kind::Root, x, label, toInt64(degree));
}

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

}  // namespace cfscope
