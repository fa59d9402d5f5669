#include "model/view/axis.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"

namespace cfscope {

Ratio roundSpacing(const Ratio& least) {
  // The floating-point logarithm may be slightly wrong near a power of ten, so it gives only the starting point of an
  // exact search.
  for (Ratio unit = powerOfTen(static_cast<int64_t>(std::floor(log2Of(least) * std::log10(2.0))));; unit = 10 * unit) {
    for (const int lead : {1, 2, 5}) {
      if (lead * unit >= least) return lead * unit;
    }
  }
}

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
  const Ratio stride = roundSpacing(length_ / most);
  const bool tooFine = stride < powerOfTen(-kMostPlaces);
  std::vector<Tick> ticks;
  for (Integer i = (start_ / stride).ceil();; ++i) {
    const Ratio value = i * stride;
    if (value - start_ > length_) return ticks;
    ticks.push_back({at(value), tooFine ? legible(value, 0) : decimal(value, kMostPlaces, false)});
  }
}

}  // namespace cfscope
