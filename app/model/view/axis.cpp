#include "model/view/axis.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"

namespace cfscope {

Axis::Axis(const Interval& covered)
    : start_(covered.isPoint() ? covered.lo - Ratio(1, 2) : covered.lo),
      length_(covered.isPoint() ? Ratio(1) : covered.hi - covered.lo),
      places_(64 - length_.scale() / kBit),
      fixedStart_(fixed(start_)),
      fixedLength_(fixed(length_)) {}

float Axis::at(const Ratio& value, double overhang) const {
  const double share =
      value.finite() ? toDouble(Ratio(fixed(value) - fixedStart_, fixedLength_)) : value.sign() * HUGE_VAL;
  return static_cast<float>(std::clamp(share, -overhang, 1 + overhang));
}

std::vector<Axis::Tick> Axis::ticks(int most) const {
  constexpr int64_t kMostPlaces = 6;
  const double logarithm = log2Of(length_) * std::log10(2.0) - std::log10(most);
  const auto exponent = static_cast<int64_t>(std::floor(logarithm));
  const double lead = std::pow(10.0, logarithm - static_cast<double>(exponent));
  constexpr std::array kRound{1, 2, 5, 10};
  const int round = *std::lower_bound(kRound.begin(), kRound.end() - 1, lead);
  const Ratio stride = round * powerOfTen(exponent);
  std::vector<Tick> ticks;
  for (Integer i = (start_ / stride).ceil();; ++i) {
    const Ratio value = i * stride;
    if (value - start_ > length_) return ticks;
    ticks.push_back({at(value), -exponent > kMostPlaces ? legible(value, 0) : decimal(value, kMostPlaces, false)});
  }
}

}  // namespace cfscope
