#include "model/view/convergents_view.h"

#include "model/text/numbers.h"

namespace cfscope {
namespace {

std::string errorOf(const Ratio& convergent, const Result* fine) {
  if (fine == nullptr) return "…";
  if (!fine->enclosure) return "?";
  const Interval error{distance(fine->enclosure->hi, convergent), distance(fine->enclosure->lo, convergent)};
  const bool sharp = error.isPoint() || (!error.contains(Ratio()) && error.width() < error.magnitude() - 6 * kBit);
  if (!sharp) return "±" + scientific(absolute(error).hi, Rounding::Up) + " at most";
  return (error.lo.sign() > 0 ? "+" : "") + scientific(error.lo);
}

}  // namespace

std::vector<ConvergentRow> convergentRows(std::span<const Integer> terms, size_t first, size_t last,
                                          const Result* fine) {
  std::vector<ConvergentRow> rows;
  Matrix convergents = convergentsOf(terms.first(first));
  for (size_t i = first; i < last; ++i) {
    convergents.ingest(kX, terms[i]);
    const Ratio value(convergents.top(0), convergents.bottom(0));
    const Numerals spell(std::array{value.num, value.den}, 10);
    rows.push_back({i, sized(terms[i], 6), spell(value.num) + "/" + spell(value.den), errorOf(value, fine)});
  }
  return rows;
}

}  // namespace cfscope
