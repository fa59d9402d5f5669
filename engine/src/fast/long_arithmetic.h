// Products, quotients and roots of integers too long for one piece of work.
#pragma once

#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

/// How often 2 divides a value that is not zero.
int64_t twosIn(const Integer& value);
/// value mod 2^count
Integer lowBits(const Integer& value, int64_t count);

Task<Integer> multiply(const Integer& a, const Integer& b);
/// a·b + c·d
Task<Integer> sumOfProducts(const Integer& a, const Integer& b, const Integer& c, const Integer& d);
/// Less than 2 from num/den.
Task<Integer> nearQuotient(const Integer& num, const Integer& den);
/// Less than 3 from the root of a value that is not negative.
Task<Integer> nearRoot(const Integer& value, int64_t degree);

/// For one-input matrices: x ↦ outer(inner(x)).
Task<Matrix> composeInSlices(const Matrix& outer, const Matrix& inner);
Task<Matrix> convergentsInSlices(std::span<const Integer> terms, Base base);

}  // namespace cfscope
