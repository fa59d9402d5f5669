// Products, quotients and roots of integers that are too long for one slice of work. Each is a Task that splits its
// operands, so that the program can draw frames while it runs.
#pragma once

#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

/// Returns how many times 2 divides the value, which must not be zero.
int64_t twosIn(const Integer& value);
/// Returns value mod 2^count, which is never negative.
Integer lowBits(const Integer& value, int64_t count);

Task<Integer> multiply(const Integer& a, const Integer& b);
/// Returns a·b + c·d.
Task<Integer> sumOfProducts(const Integer& a, const Integer& b, const Integer& c, const Integer& d);
/// Returns an integer that differs from num/den by less than 2.
Task<Integer> nearQuotient(const Integer& num, const Integer& den);
/// Returns an integer that differs from the root of this degree by less than 3. Requires value ≥ 0.
Task<Integer> nearRoot(const Integer& value, int64_t degree);

/// Returns the matrix of x ↦ outer(inner(x)). Both matrices must have one input.
Task<Matrix> composeInSlices(const Matrix& outer, const Matrix& inner);
/// Returns the same matrix as convergentsOf, computed in slices of work.
Task<Matrix> convergentsInSlices(std::span<const Integer> terms, Base base);

}  // namespace cfscope
