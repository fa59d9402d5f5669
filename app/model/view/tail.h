// Helpers that several views share for describing a machine's tail, and what its range says about the next term.
#pragma once

#include "cfscope/verdict.h"
#include "model/draw/math.h"
#include "model/text/numbers.h"

namespace cfscope {

/// Returns the word for the machine's output z: "value" before the first term is produced, and "tail" after.
inline std::string whatIsLeft(const MachineState& state) { return state.produced == 0 ? "value" : "tail"; }
inline std::string unitOf(Base base) { return base == kTerms ? "term" : "digit"; }

constexpr size_t kMostTermsListed = 4;
/// Returns a list of `count` terms and then a tail: "[1; 1, 1, 3, z]", or "[…, 3, 31, z]" if there are more than
/// kMostTermsListed. `latest` has the last few of those terms, or all of them.
RichText listEndingIn(const RichText& tail, std::span<const Integer> latest, size_t count);

/// Returns the matrix as one fraction in the tails x and y. Coefficients longer than `digits` are shortened. If `move`
/// is an ingest, the letter of the input that it read gets a prime.
Math tailFraction(const Matrix& matrix, size_t digits, Op move = Op::Start);
/// Returns an equation such as "z = (32x + 30)/(x + 1)", with ≈ for = if a coefficient is rounded to `digits`. It is
/// empty if rounding is needed and any coefficient is negative, since cancellation could then make it far from true.
/// If `move` is a produce, z gets the prime.
Math tailEquation(const Matrix& matrix, size_t digits, Op move = Op::Start);

/// If a finite range has exactly two possible floors, returns the integer that separates them: 2 for the range from 1.9
/// to 2.1. Otherwise returns nothing.
inline std::optional<Integer> integerInside(const Interval& range) {
  if (!range.finite() || range.floor()) return std::nullopt;
  const Integer first = range.lo.floor() + 1;
  const Interval rest{Ratio(first), range.hi, false, range.hiOpen};
  return rest.floor() ? std::optional(first) : std::nullopt;
}

/// Returns the floors that a range allows: "15 or 16", "from 15 to 18" or "15 or more". Requires a finite lower end.
inline std::string floorsOf(const Interval& range, size_t maxDigits = 20) {
  const Integer least = range.lo.floor();
  if (!range.hi.finite()) return sized(least, maxDigits) + " or more";
  const Integer most = range.hiOpen ? Integer(range.hi.ceil() - 1) : range.hi.floor();
  const Numerals spell(std::array{least, most}, maxDigits);
  if (most == least) return spell(least);
  return most == least + 1 ? spell(least) + " or " + spell(most) : "from " + spell(least) + " to " + spell(most);
}

/// Returns whether a level knows its next term only with the help of its a-priori bound. The engine does not produce
/// such a term until the matrix alone proves it.
inline bool awaitsMatrix(const Verdict& verdict) { return verdict.term && !verdict.byMatrix; }

/// Returns the integer that a narrow range has closed in on without proving it, such as 2 for √2·√2, or else nothing.
inline std::optional<Integer> likelyTerm(const Interval& range) {
  // A range narrower than 1/8 is enough if it straddles the integer. If it only reaches the integer with its upper end,
  // the value may well be just below it, so the range must be narrower than 2⁻¹².
  const auto inside = range.width() < -3 * kBit ? integerInside(range) : std::nullopt;
  return inside && (range.hi != *inside || range.width() < -12 * kBit) ? inside : std::nullopt;
}

/// Returns the range unchanged if its ends are short, and otherwise rounds them outward. The screen needs only the
/// leading bits, and arithmetic on all of them would be too slow.
inline Interval roundedForDisplay(const Interval& range) { return range.bits() < 512 ? range : shortened(range); }

}  // namespace cfscope
