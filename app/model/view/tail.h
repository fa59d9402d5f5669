// What a range says about the next term, shared by the views that explain it.
#pragma once

#include "cfscope/verdict.h"
#include "model/draw/math.h"
#include "model/text/numbers.h"

namespace cfscope {

/// "value" before the first term is out, and "tail" after.
inline std::string whatIsLeft(const MachineState& state) { return state.produced == 0 ? "value" : "tail"; }
inline std::string unitOf(Base base) { return base == kTerms ? "term" : "digit"; }

/// The matrix as one fraction in the tails x and y. Coefficients longer than `digits` are shortened.
Math tailFraction(const Matrix& matrix, size_t digits);
/// "z = (32x + 30)/(x + 1)". With shortened coefficients it has ≈, or is empty if they could cancel.
Math tailEquation(const Matrix& matrix, size_t digits);

/// The integer that keeps a finite range from having one floor, if there is just one.
inline std::optional<Integer> integerInside(const Interval& range) {
  if (!range.finite() || range.floor()) return std::nullopt;
  const Integer first = range.lo.floor() + 1;
  const Interval rest{Ratio(first), range.hi, false, range.hiOpen};
  return rest.floor() ? std::optional(first) : std::nullopt;
}

/// "15 or 16", "from 15 to 18" or "15 or more": the floors that a range allows. Requires a finite lower end.
inline std::string floorsOf(const Interval& range, size_t maxDigits = 20) {
  const Integer least = range.lo.floor();
  if (!range.hi.finite()) return sized(least, maxDigits) + " or more";
  const Integer most = range.hiOpen ? Integer(range.hi.ceil() - 1) : range.hi.floor();
  const Numerals spell(std::array{least, most}, maxDigits);
  if (most == least) return spell(least);
  return most == least + 1 ? spell(least) + " or " + spell(most) : "from " + spell(least) + " to " + spell(most);
}

/// A level's a-priori bound has one floor, but it produces only what its matrix proves.
inline bool awaitsMatrix(const Verdict& verdict) { return verdict.term && !verdict.byMatrix; }

/// The integer that a range has closed in on without proving it.
inline std::optional<Integer> likelyTerm(const Interval& range) {
  // One that only touches an end is more likely just outside.
  const auto inside = range.width() < -3 * kBit ? integerInside(range) : std::nullopt;
  return inside && (range.hi != *inside || range.width() < -12 * kBit) ? inside : std::nullopt;
}

/// Exact while it is short. Beyond that the screen needs only its leading bits, and can afford no more.
inline Interval affordable(const Interval& range) { return range.bits() < 512 ? range : shortened(range); }

}  // namespace cfscope
