// The functions at a point against MPFR, and product trees against one level at a time.
#include <mpfr.h>

#include "fast/elementary.h"
#include "fast/series_sum.h"
#include "support/long_numbers.h"

namespace cfscope {
namespace {

using Sums = LongNumbers;

/// Holds the range to MPFR's value, and to being narrower than 2^-bits of it, or of 1 unless `relative`.
void expectEncloses(const Interval& range, int64_t bits, const Ratio& x, bool relative,
                    const std::function<int(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>& function) {
  mpfr_t value;
  mpfr_init2(value, 4 * (bits + x.bits()) + 1000);
  mpfr_set_q(value, x.reduced().get_mpq_t(), MPFR_RNDN);
  function(value, value, MPFR_RNDN);
  Rational expected;
  mpfr_get_q(expected.get_mpq_t(), value);
  mpfr_clear(value);
  EXPECT_TRUE(range.contains(Ratio(expected))) << toString(x);
  if (range.isPoint()) return;
  EXPECT_LE(range.width(), (relative ? range.magnitude() : 0) - bits * kBit) << toString(x);
}

TEST_F(Sums, ProductTreesHoldTheExactValueOfTheLevelsTakenOneByOne) {
  for (int i = 0; i < 20; ++i) {
    const int64_t bits = 1 + pick(3000);
    // Each level at least halves the next, so it lies within ±2.
    std::vector<Affine> levels;
    for (int64_t n = 0; n < bits + 100; ++n) {
      const Integer slope = nonzero(i % 2 == 0 ? 4 : 60);
      levels.push_back({slope, pick(2) == 0 ? slope : Integer(-1), abs(slope) + positive(8), 1 + pick(3)});
    }
    Ratio plain;
    for (auto level = levels.rbegin(); level != levels.rend(); ++level) {
      plain = {level->slope * plain.num + level->offset * plain.den, shifted(level->den * plain.den, level->shift)};
    }
    const auto tail = [](int64_t) -> Interval { return {Ratio(-2), Ratio(2)}; };
    const AffineLevels series{[&](int64_t n, Affine& level) { level = levels.at(static_cast<size_t>(n - 1)); }, tail};
    const Ball sum = finished(sumLevels(series, bits));
    EXPECT_TRUE(sum.interval().contains(plain) && sum.radius < 16) << i;
  }
}

TEST_F(Sums, PiAgreesWithMpfr) {
  const auto pi = [](mpfr_ptr value, mpfr_srcptr, mpfr_rnd_t rounding) { return mpfr_const_pi(value, rounding); };
  for (const int64_t bits : {1, 47, 200, 5000, 70'000}) {
    expectEncloses(finished(piAt(bits + 2)), bits, Ratio(), false, pi);
  }
}

TEST_F(Sums, FunctionsHoldMpfrsValueToTheBitsAskedFor) {
  for (int i = 0; i < 100; ++i) {
    const int64_t bits = 1 + pick(i < 4 ? 20'000 : 1500);
    const int64_t length = i % 3 == 0 ? 20 : bits;
    const Ratio any(nonzero(length), i % 2 == 0 ? positive(length) : shifted(1, pick(length)));
    const Ratio size(abs(any.num), any.den);
    const Ratio inside(any.num, abs(any.num) + any.den - 1);
    const Ratio moderate(inside.num * (1 + pick(i % 4 == 0 ? 5000 : 4)), inside.den);
    expectEncloses(finished(expAt(moderate, bits)), bits, moderate, true, mpfr_exp);
    for (const Ratio& x : {size, Ratio(abs(inside.num), inside.den)}) {
      expectEncloses(finished(logAt(x, bits)), bits, x, true, mpfr_log);
    }
    for (const Ratio& x : {any, moderate}) {
      const Direction direction = finished(directionAt(x, bits));
      expectEncloses(direction.cos.interval(), bits, x, false, mpfr_cos);
      expectEncloses(direction.sin.interval(), bits, x, abs(x.num) < x.den, mpfr_sin);
    }
    expectEncloses(finished(asinAt(inside, bits)), bits, inside, true, mpfr_asin);
    expectEncloses(finished(atanAt(any, bits)), bits, any, true, mpfr_atan);
    const int64_t degree = 2 + pick(6);
    expectEncloses(
        finished(rootAt(size, degree, bits)), bits, size, true,
        [=](mpfr_ptr root, mpfr_srcptr x, mpfr_rnd_t rounding) { return mpfr_rootn_ui(root, x, degree, rounding); });
  }
}

}  // namespace
}  // namespace cfscope
