#include "sums/long_arithmetic.h"

#include <algorithm>

namespace cfscope {
namespace {

/// Whether work on two numbers of these lengths is too slight to be a job of its own.
bool slight(const JobQueue& jobs, int64_t a, int64_t b) {
  return a + b <= jobs.grain() / 16 || std::min(a, b) <= std::max<int64_t>(jobs.grain() / 4096, 64);
}

/// For a at least as long as b: Karatsuba's three products of halves, or two if b is short.
void multiplyInHalves(JobQueue& jobs, const Later<Integer>& product, const Integer& a, const Integer& b) {
  const int64_t half = bitLength(a) / 2;
  const Integer aHigh = shifted(a, -half);
  const Integer aLow = lowBits(a, half);
  if (4 * bitLength(b) <= 3 * bitLength(a)) {
    jobs.add([=, high = multiply(jobs, aHigh, b), low = multiply(jobs, aLow, b)] {
      *product = shifted(*high, half) + *low;
    });
    return;
  }
  const Integer bHigh = shifted(b, -half);
  const Integer bLow = lowBits(b, half);
  jobs.add([=, high = multiply(jobs, aHigh, bHigh), low = multiply(jobs, aLow, bLow),
            mixed = multiply(jobs, aHigh + aLow, bHigh + bLow)] {
    *product = shifted(shifted(*high, half) + *mixed - *high - *low, half) + *low;
  });
}

/// The high half of the quotient, and then the quotient of what that leaves, which mends its error.
void divideInHalves(JobQueue& jobs, const Later<Integer>& quotient, const Integer& num, const Integer& den) {
  const int64_t half = (bitLength(num) - bitLength(den)) / 2;
  const Later<Integer> high = nearQuotient(jobs, shifted(num, -half), den);
  jobs.add([=, &jobs] {
    jobs.add([=, &jobs, taken = multiply(jobs, *high, den)] {
      jobs.add(
          [=, low = nearQuotient(jobs, num - shifted(*taken, half), den)] { *quotient = shifted(*high, half) + *low; });
    });
  });
}

}  // namespace

int64_t twosIn(const Integer& value) { return static_cast<int64_t>(mpz_scan1(value.get_mpz_t(), 0)); }

Integer lowBits(const Integer& value, int64_t count) {
  Integer low;
  mpz_fdiv_r_2exp(low.get_mpz_t(), value.get_mpz_t(), static_cast<mp_bitcnt_t>(count));
  return low;
}

Later<Integer> multiply(JobQueue& jobs, const Integer& a, const Integer& b) {
  if (slight(jobs, bitLength(a), bitLength(b))) return later<Integer>(a * b);
  auto product = later<Integer>();
  // GMP would not notice the zeros at the end of a fixed-point number.
  jobs.add([product, &jobs, a = shifted(a, -twosIn(a)), b = shifted(b, -twosIn(b))] {
    if (bitLength(a) + bitLength(b) <= 2 * jobs.grain() || slight(jobs, bitLength(a), bitLength(b))) {
      *product = a == b ? a * a : a * b;
    } else if (bitLength(a) >= bitLength(b)) {
      multiplyInHalves(jobs, product, a, b);
    } else {
      multiplyInHalves(jobs, product, b, a);
    }
  });
  jobs.add([product, twos = twosIn(a) + twosIn(b)] { *product <<= static_cast<mp_bitcnt_t>(twos); });
  return product;
}

void addProduct(JobQueue& jobs, Integer& sum, const Integer& a, const Integer& b) {
  if (slight(jobs, bitLength(a), bitLength(b))) {
    mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
  } else {
    jobs.add([&sum, product = multiply(jobs, a, b)] { sum += *product; });
  }
}

Later<Integer> nearQuotient(JobQueue& jobs, const Integer& num, const Integer& den) {
  constexpr int64_t kSpareBits = 64;
  const int64_t length = std::max<int64_t>(bitLength(num) - bitLength(den), 0);
  const int64_t unused = std::max(twosIn(den), bitLength(den) - length - kSpareBits);
  auto quotient = later<Integer>();
  jobs.add([=, &jobs, num = shifted(num, -unused), den = shifted(den, -unused)] {
    if (length + bitLength(den) <= jobs.grain() || slight(jobs, length, bitLength(den))) {
      *quotient = num / den;
    } else {
      divideInHalves(jobs, quotient, num, den);
    }
  });
  return quotient;
}

Later<Integer> nearRoot(JobQueue& jobs, const Integer& value, int64_t degree) {
  constexpr int64_t kSpareBits = 16;
  const int64_t half = bitLength(value) / degree / 2 - kSpareBits;
  auto root = later<Integer>();
  // GMP is quicker with a square root than with any other.
  if (bitLength(value) <= (degree == 2 ? 3 : 2) * jobs.grain() / 2 || half < kSpareBits) {
    jobs.add([=] { mpz_root(root->get_mpz_t(), value.get_mpz_t(), static_cast<unsigned long>(degree)); });
    return root;
  }
  // One step of Newton's method from r, the high half of the root: r + (value − rᵈ)/(d·rᵈ⁻¹).
  const Later<Integer> high = nearRoot(jobs, shifted(value, -half * degree), degree);
  const auto lower = later<Integer>(1);
  for (int64_t i = 1; i < degree; ++i) {
    jobs.add([=, &jobs] { jobs.add([=, next = multiply(jobs, *lower, *high)] { lower->swap(*next); }); });
  }
  const auto rest = later(shifted(value, -half * (degree - 1)));
  jobs.add([=, &jobs] { addProduct(jobs, *rest, *lower, -shifted(*high, half)); });
  jobs.add([=, &jobs] {
    const Later<Integer> step = nearQuotient(jobs, *rest, toInteger(degree) * *lower);
    jobs.add([=] { *root = shifted(*high, half) + *step; });
  });
  return root;
}

Later<Matrix> compose(JobQueue& jobs, const Matrix& outer, const Matrix& inner) {
  auto product = later(Matrix{std::vector<Integer>(4)});
  for (const size_t row : {0, 2}) {
    for (const size_t column : {0, 1}) {
      addProduct(jobs, product->cells[row + column], outer.cells[row], inner.top(column));
      addProduct(jobs, product->cells[row + column], outer.cells[row + 1], inner.bottom(column));
    }
  }
  // Keeps the sums in place even if the caller lets go of them.
  jobs.add([product] {});
  return product;
}

Later<Matrix> convergentsOf(JobQueue& jobs, std::span<const Integer> terms, Base base) {
  constexpr size_t kMostTerms = 1024;
  auto product = later<Matrix>();
  if (terms.size() <= kMostTerms) {
    jobs.add([=] { *product = convergentsOf(terms, base); });
    return product;
  }
  const size_t half = terms.size() / 2;
  const Later<Matrix> outer = convergentsOf(jobs, terms.first(half), base);
  const Later<Matrix> inner = convergentsOf(jobs, terms.subspan(half), base);
  jobs.add([=, &jobs] { jobs.add([=, both = compose(jobs, *outer, *inner)] { *product = std::move(*both); }); });
  return product;
}

}  // namespace cfscope
