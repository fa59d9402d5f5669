// Products, quotients and roots of integers too long for one job. The operands are read at once.
#pragma once

#include "cfscope/terms.h"
#include "sums/job_queue.h"

namespace cfscope {

/// How often 2 divides a value that is not zero.
int64_t twosIn(const Integer& value);
/// value mod 2^count
Integer lowBits(const Integer& value, int64_t count);

Later<Integer> multiply(JobQueue& jobs, const Integer& a, const Integer& b);
/// sum += a·b. The sum must stay in place until the jobs have run.
void addProduct(JobQueue& jobs, Integer& sum, const Integer& a, const Integer& b);
/// Less than 2 from num/den.
Later<Integer> nearQuotient(JobQueue& jobs, const Integer& num, const Integer& den);
/// Less than 3 from the root of a value that is not negative.
Later<Integer> nearRoot(JobQueue& jobs, const Integer& value, int64_t degree);

/// For one-input matrices: x ↦ outer(inner(x)).
Later<Matrix> compose(JobQueue& jobs, const Matrix& outer, const Matrix& inner);
/// The terms must stay in place until the jobs have run.
Later<Matrix> convergentsOf(JobQueue& jobs, std::span<const Integer> terms, Base base);

}  // namespace cfscope
