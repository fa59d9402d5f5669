// A pattern as a sum of hypergeometric terms: those whose ratio to the one before is a rational function.
#pragma once

#include <map>

#include "functions/series/rational_function.h"
#include "plan/pattern.h"

namespace cfscope {

/// scale · R(j) · baseʲ · ∏ (a·j + b)!ᵉ, for j = 0, 1, 2, …. R has no pole there.
struct Hypergeometric {
  RationalFunction rational;
  /// The scale is 1 unless it is not plainly rational.
  Form scale = Pattern(1).constant();
  Form base = scale;
  /// From (a, b) to e, with a > 0 and b ≥ 0.
  std::map<std::pair<int64_t, int64_t>, int64_t> factorials{};

  bool isRationalFunction() const { return base.is(1) && factorials.empty(); }

  /// All its values are plainly rational.
  bool hasRationalValues() const { return base.exact && scale.exact; }

  // These leave out the scale, and the base unless it is plainly rational.

  /// Throws Error if it is too long to hold.
  Ratio at(int64_t j) const;
  /// The same without R.
  Ratio unitAt(int64_t j) const { return Hypergeometric{RationalFunction(1), scale, base, factorials}.at(j); }
  /// The ratio of the next value to this one, without R and with it.
  RationalFunction growth() const;
  RationalFunction ratio() const { return growth() * rational.next() * rational.inverse(); }

  /// Without the scale.
  Formula formula(const std::string& index = "j") const;
};

using TermList = std::vector<Hypergeometric>;

/// The pattern at the values first + stride·j of its variable. Throws an undecided Error if it has no such
/// form, and a domain Error if it is undefined at any of them.
TermList hypergeometricTerms(Builder& builder, const Pattern& pattern, const Integer& first, int stride = 1);

Hypergeometric productOf(Builder& builder, const Hypergeometric& a, const Hypergeometric& b);
/// Requires a term that is not zero.
Hypergeometric inverseOf(Builder& builder, Hypergeometric term);

/// A pattern with ⌊k/2⌋ or (−1)ᵏ in it may fit a rule only for each remainder of k alone. Stops at the
/// first stride that is not undecided. Errors without a place get that of the builder's origin.
void forSomeStride(Builder& builder, const std::function<void(int stride)>& attempt);

/// The pattern has no such form at this stride, which says less than any rule's own failure.
struct NoForm : Error {
  using Error::Error;
};

/// Gosper's summation (1978): a T with t(j) = T(j) − T(j + 1), so that a series cancels down to T(0).
/// Of a series that converges, whose terms at k = first + stride·j and up to the next such k add up to `parts`.
std::optional<ClosedForm> telescoped(const TermList& parts, const Integer& first, int stride);

}  // namespace cfscope
