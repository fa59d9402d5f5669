#include "fast/long_arithmetic.h"

#include <algorithm>

namespace cfscope {
namespace {

/// Returns true if an operation on numbers of a and b bits is too quick to deserve a slice of work of its own. `grain`
/// is the length in bits above which arithmetic is split.
bool slight(int64_t grain, int64_t a, int64_t b) {
  return a + b <= grain / 16 || std::min(a, b) <= std::max<int64_t>(grain / 4096, 64);
}

/// Returns a·b by Karatsuba's three products of halves, or by two products if b is much shorter than a. Requires a to
/// be at least as long as b.
Task<Integer> multiplyInHalves(const Integer& a, const Integer& b) {
  const int64_t half = bitLength(a) / 2;
  const Integer aHigh = shifted(a, -half);
  const Integer aLow = lowBits(a, half);
  if (4 * bitLength(b) <= 3 * bitLength(a)) {
    const Integer high = co_await multiply(aHigh, b);
    const Integer low = co_await multiply(aLow, b);
    co_return shifted(high, half) + low;
  }
  const Integer bHigh = shifted(b, -half);
  const Integer bLow = lowBits(b, half);
  const Integer high = co_await multiply(aHigh, bHigh);
  const Integer low = co_await multiply(aLow, bLow);
  const Integer mixed = co_await multiply(aHigh + aLow, bHigh + bLow);
  co_return shifted(shifted(high, half) + mixed - high - low, half) + low;
}

/// Returns about num/den, in two halves: first the high half of the quotient, and then the quotient of the remainder,
/// which also corrects the error in the high half.
Task<Integer> divideInHalves(const Integer& num, const Integer& den) {
  const int64_t half = (bitLength(num) - bitLength(den)) / 2;
  const Integer high = co_await nearQuotient(shifted(num, -half), den);
  const Integer taken = co_await multiply(high, den);
  const Integer low = co_await nearQuotient(num - shifted(taken, half), den);
  co_return shifted(high, half) + low;
}

}  // namespace

int64_t twosIn(const Integer& value) { return static_cast<int64_t>(mpz_scan1(value.get_mpz_t(), 0)); }

Integer lowBits(const Integer& value, int64_t count) {
  Integer low;
  mpz_fdiv_r_2exp(low.get_mpz_t(), value.get_mpz_t(), static_cast<mp_bitcnt_t>(count));
  return low;
}

Task<Integer> multiply(const Integer& a, const Integer& b) {
  const int64_t grain = co_await Grain();
  if (slight(grain, bitLength(a), bitLength(b))) co_return a* b;
  // Strip the trailing zero bits, which are common in fixed-point numbers. GMP would spend time multiplying them.
  Integer x = shifted(a, -twosIn(a));
  Integer y = shifted(b, -twosIn(b));
  if (bitLength(x) < bitLength(y)) x.swap(y);
  if (bitLength(x) + bitLength(y) > 2 * grain && !slight(grain, bitLength(x), bitLength(y))) {
    x = co_await multiplyInHalves(x, y);
  } else {
    x *= x == y ? x : y;
  }
  co_return shifted(x, twosIn(a) + twosIn(b));
}

Task<Integer> sumOfProducts(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  const int64_t grain = co_await Grain();
  if (slight(grain, bitLength(a), bitLength(b)) && slight(grain, bitLength(c), bitLength(d))) co_return a* b + c* d;
  Integer sum = co_await multiply(a, b);
  sum += co_await multiply(c, d);
  co_return std::move(sum);
}

Task<Integer> nearQuotient(const Integer& num, const Integer& den) {
  constexpr int64_t kSpareBits = 64;
  const int64_t grain = co_await Grain();
  const int64_t length = std::max<int64_t>(bitLength(num) - bitLength(den), 0);
  const int64_t unused = std::max(twosIn(den), bitLength(den) - length - kSpareBits);
  const Integer top = shifted(num, -unused);
  const Integer bottom = shifted(den, -unused);
  if (length + bitLength(bottom) <= grain || slight(grain, length, bitLength(bottom))) co_return top / bottom;
  co_return co_await divideInHalves(top, bottom);
}

Task<Integer> nearRoot(const Integer& value, int64_t degree) {
  constexpr int64_t kSpareBits = 16;
  const int64_t grain = co_await Grain();
  const int64_t half = bitLength(value) / degree / 2 - kSpareBits;
  // GMP takes square roots faster than other roots, so a longer square root still fits in one slice of work.
  if (bitLength(value) <= (degree == 2 ? 3 * grain / 2 : grain) || half < kSpareBits) {
    Integer root;
    mpz_root(root.get_mpz_t(), value.get_mpz_t(), static_cast<unsigned long>(degree));
    co_return std::move(root);
  }
  // Find r, the high half of the root, and improve it by one step of Newton's method: r + (value − rᵈ)/(d·rᵈ⁻¹), where
  // d is the degree.
  const Integer high = co_await nearRoot(shifted(value, -half * degree), degree);
  Integer lowerPower = 1;
  for (int64_t i = 1; i < degree; ++i) lowerPower = co_await multiply(lowerPower, high);
  const Integer power = co_await multiply(lowerPower, shifted(high, half));
  const Integer step =
      co_await nearQuotient(shifted(value, -half * (degree - 1)) - power, toInteger(degree) * lowerPower);
  co_return shifted(high, half) + step;
}

Task<Matrix> composeInSlices(const Matrix& outer, const Matrix& inner) {
  Matrix product;
  for (size_t cell = 0; cell < 4; ++cell) {
    const size_t column = cell % 2;
    const size_t row = cell - column;
    product.cells[cell] =
        co_await sumOfProducts(outer.cells[row], inner.top(column), outer.cells[row + 1], inner.bottom(column));
  }
  co_return std::move(product);
}

Task<Matrix> convergentsInSlices(std::span<const Integer> terms, Base base) {
  constexpr size_t kMostTerms = 1024;
  if (terms.size() <= kMostTerms) co_return convergentsOf(terms, base);
  const Matrix outer = co_await convergentsInSlices(terms.first(terms.size() / 2), base);
  const Matrix inner = co_await convergentsInSlices(terms.subspan(terms.size() / 2), base);
  co_return co_await composeInSlices(outer, inner);
}

}  // namespace cfscope
