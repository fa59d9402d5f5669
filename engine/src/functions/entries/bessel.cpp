// The Bessel functions J and I of whole order.
#include "functions/series/series.h"
#include "functions/shared.h"

namespace cfscope {
namespace {

/// Returns (x/2)ⁿ · Σ (sign·x²/4)ᵏ/(k!·(k + n)!), which is Jₙ(x) for sign = −1 and Iₙ(x) for sign = 1.
template <int sign>
Form besselOf(Builder& b, Arguments arguments) {
  constexpr int kHighestOrder = 10'000;
  const Integer order =
      wholeArgument(b, arguments[0], -kHighestOrder, kHighestOrder, "the order",
                    "For the order 1/2, write sqrt(2/(pi*x))*" + std::string(sign < 0 ? "sin(x)" : "sinh(x)"));
  const Form n = b.constant(Rational(abs(order)));
  const Form half = b.quotient(arguments[1], b.constant(2));
  const Pattern k;
  const Form series =
      sumOf(b, raised(b.product(b.constant(sign), b.square(half)), k) / (factorialOf(k) * factorialOf(k + n)), 0);
  const Form value = order == 0 ? series : b.product(realPower(b, half, n), series);
  return sign < 0 && order < 0 && order % 2 != 0 ? b.negate(value) : value;
}

}  // namespace

Entries besselEntries() {
  const auto entry = [](const std::string& name, Form (*build)(Builder&, Arguments)) {
    return Function{.spellings = {name},
                    .help = {Topic::Special, "Bessel functions of whole order"},
                    .usage = name + "(n,x)",
                    .example = name + "(0, 1)",
                    .arity = {2},
                    .build = build};
  };
  return {entry("besselj", besselOf<-1>), entry("besseli", besselOf<1>)};
}

}  // namespace cfscope
