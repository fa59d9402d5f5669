#include "exact/checked.h"

#include "plan/rationals.h"

namespace cfscope::exactly {

Exact quotient(Field& f, const Exact& a, const Exact& b, const char* error) {
  requireDefined(f.sign(b) != 0, error);
  return f.quotient(a, b);
}

Exact power(Field& f, const Exact& x, const Rational& exponent) {
  if (isWhole(exponent) && exponent >= 0) return f.power(x, exponent);
  const int sign = f.sign(x);
  requireDefined(sign != 0 || exponent > 0, "it is a division by zero");
  requireDefined(sign >= 0 || exponent.get_den() % 2 != 0, "it takes an even root of a negative number");
  if (sign == 0) return f.rational(0);
  return f.scaled(f.power(f.scaled(x, sign), exponent), exponent.get_num() % 2 == 0 ? 1 : sign);
}

Exact power(Field& f, const Exact& base, const Exact& exponent) {
  if (const auto value = f.asRational(exponent)) return power(f, base, *value);
  if (f.sign(base) < 0) throw OutOfReach();
  if (f.sign(base) > 0) return f.exp(f.product(exponent, f.log(base)));
  requireDefined(f.sign(exponent) >= 0, "it is a division by zero");
  return f.rational(f.sign(exponent) == 0 ? 1 : 0);
}

Exact log(Field& f, const Exact& x) {
  requireDefined(f.sign(x) != 0, "it takes the logarithm of zero");
  requireDefined(f.sign(x) > 0, "it takes the logarithm of a negative number");
  return f.log(x);
}

Exact angle(Field& f, const Exact& x, const Exact& y) {
  if (f.sign(x) > 0) return f.angleOf(x, y);
  requireDefined(f.sign(x) != 0 || f.sign(y) != 0, "the point (0, 0) has no angle");
  if (f.sign(x) == 0) return f.scaled(f.pi(), Rational(f.sign(y), 2));
  const Exact mirrored = f.angleOf(f.scaled(x, -1), y);
  return f.difference(f.scaled(f.pi(), f.sign(y) < 0 ? -1 : 1), mirrored);
}

Exact machine(Field& f, Operands x) {
  const Exact one = f.rational(1);
  const std::vector<Exact> columns =
      x.size() == 5 ? std::vector{x[4], one} : std::vector{f.product(x[8], x[9]), x[8], x[9], one};
  const auto row = [&](size_t first) {
    Exact sum = f.rational(0);
    for (size_t i = 0; i < columns.size(); ++i) sum = f.sum(sum, f.product(x[first + i], columns[i]));
    return sum;
  };
  const Exact top = row(0);
  return quotient(f, top, row(columns.size()));
}

}  // namespace cfscope::exactly
