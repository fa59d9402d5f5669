#include "model/view/axis.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"

namespace cfscope {

Axis::Axis(const Interval& covered)
    : start_(covered.isPoint() ? distance({1, 2}, covered.lo) : covered.lo),
      length_(covered.isPoint() ? Ratio(1) : distance(covered.lo, covered.hi)) {}

float Axis::at(const Ratio& value) const {
  if (!value.finite()) return value.sign() < 0 ? 0 : 1;
  const Ratio part = distance(start_, value);
  return static_cast<float>(std::clamp(toDouble({part.num * length_.den, part.den * length_.num}), 0.0, 1.0));
}

std::vector<Axis::Tick> Axis::ticks(int most) const {
  constexpr int64_t kMostPlaces = 6;
  const double logarithm = (log2Of(length_.num) - log2Of(length_.den)) * std::log10(2.0) - std::log10(most);
  const auto exponent = static_cast<int64_t>(std::floor(logarithm));
  const double lead = std::pow(10.0, logarithm - static_cast<double>(exponent));
  const int round = lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10;
  const Ratio stride(round * power(10, std::max<int64_t>(exponent, 0)), power(10, std::max<int64_t>(-exponent, 0)));
  std::vector<Tick> ticks;
  for (Integer i = ceilDivide(start_.num * stride.den, start_.den * stride.num);; ++i) {
    const Ratio value(i * stride.num, stride.den);
    if (distance(start_, value) > length_) return ticks;
    ticks.push_back({at(value), -exponent > kMostPlaces ? legible(value, 0) : decimal(value, kMostPlaces, false)});
  }
}

}  // namespace cfscope
