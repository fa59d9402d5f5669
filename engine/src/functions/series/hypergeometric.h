// Rewrites an expression in k (a Pattern) as a sum of hypergeometric terms. A term t(j) is hypergeometric if
// t(j + 1)/t(j) is a rational function of j, as it is for 2ʲ/j!.
#pragma once

#include <map>

#include "functions/series/rational_function.h"
#include "plan/pattern.h"

namespace cfscope {

/// The term scale · R(j) · baseʲ · ∏ (a·j + b)!ᵉ, for j = 0, 1, 2, …. R is the field `rational`, and has no pole at any
/// of those j.
struct Hypergeometric {
  RationalFunction rational;
  /// A constant factor that is not known to be rational, such as π, or else 1. Rational factors are kept in `rational`.
  Form scale = Pattern(1).constant();
  Form base = scale;
  /// Maps (a, b) to the exponent e of the factor (a·j + b)!ᵉ. Always a > 0 and b ≥ 0.
  std::map<std::pair<int64_t, int64_t>, int64_t> factorials{};

  bool isRationalFunction() const { return base.is(1) && factorials.empty(); }

  /// Returns whether the term is known to be rational for every j.
  bool hasRationalValues() const { return base.exact && scale.exact; }

  // The next four functions treat `scale` as 1. They also treat `base` as 1, unless it is known to be rational.

  /// Returns the term's value at j. Throws Error if the number is too long to hold.
  Ratio at(int64_t j) const;
  /// Returns the value at j of the term's powers and factorials alone, without the factor `rational`.
  Ratio unitAt(int64_t j) const { return Hypergeometric{RationalFunction(1), scale, base, factorials}.at(j); }
  /// Returns t(j + 1)/t(j) as a function of j, where t is the term without the factor `rational`.
  RationalFunction growth() const;
  /// Returns t(j + 1)/t(j) as a function of j, where t is the term including the factor `rational`.
  RationalFunction ratio() const { return growth() * rational.next() * rational.inverse(); }

  /// Returns the term as a formula for display, in the letter `index`. The constant factor `scale` is left out.
  Formula formula(const std::string& index = "j") const;
};

using TermList = std::vector<Hypergeometric>;

/// Substitutes k = first + stride·j in the expression `pattern`, and returns it as a sum of hypergeometric terms in j.
/// Throws NoForm if there is no such sum, and a Domain error if the expression is undefined at some j ≥ 0.
TermList hypergeometricTerms(Builder& builder, const Pattern& pattern, const Integer& first, int stride = 1);

Hypergeometric productOf(Builder& builder, const Hypergeometric& a, const Hypergeometric& b);
/// Returns 1/term. Requires that the term is not zero.
Hypergeometric inverseOf(Builder& builder, Hypergeometric term);

/// Calls attempt(stride) for the strides 1, 2, 3, 4 and 6 until a call does not throw an Undecided error. The stride is
/// the number of classes into which the values of k are split. For example, an expression with ⌊k/2⌋ or (−1)ᵏ may be
/// proven to converge only with stride 2, which takes even and odd k separately.
/// If no call succeeds, the most informative error is thrown. By default it points at the text of `builder.origin`.
void forSomeStride(Builder& builder, const std::function<void(int stride)>& attempt);

/// The error for an expression in k that cannot be written as a sum of hypergeometric terms. forSomeStride prefers to
/// report any other error, since that comes from an attempt that got further.
struct NoForm : Error {
  using Error::Error;
};

/// Tries to sum a convergent series exactly by Gosper's summation (1978). That finds a T with t(j) = T(j) − T(j + 1),
/// so that the series telescopes to T(0). Returns nothing if no T is found.
/// Here t(j) is the sum of `parts`. It equals `stride` consecutive summands of the series, from k = first + stride·j.
std::optional<ClosedForm> telescoped(const TermList& parts, const Integer& first, int stride);

}  // namespace cfscope
