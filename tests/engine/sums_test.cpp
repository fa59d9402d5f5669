// The arithmetic in short jobs against GMP's own, the expansion against single steps, and the functions against MPFR.
#include <mpfr.h>

#include "sums/elementary.h"
#include "sums/expansion.h"
#include "sums/long_arithmetic.h"
#include "sums/series_sum.h"
#include "support/helpers.h"

namespace cfscope {
namespace {

class Sums : public testing::Test {
 protected:
  int64_t pick(int64_t count) { return toInt64(random_.get_z_range(toInteger(count))); }
  /// Of up to this length, and at times with a long run of zeros or ones.
  Integer positive(int64_t mostBits) {
    const int64_t bits = 1 + pick(mostBits);
    const Integer value = random_.get_z_bits(static_cast<mp_bitcnt_t>(bits)) + 1;
    const int64_t run = pick(4) == 0 ? pick(bits) : 0;
    return shifted(shifted(value, -run) + 1, run) - pick(2);
  }
  Integer nonzero(int64_t mostBits) { return pick(2) == 0 ? positive(mostBits) : Integer(-positive(mostBits)); }

  template <typename Value>
  Value finished(const Later<Value>& value) {
    jobs.runAll();
    return *value;
  }

  /// Holds the range to MPFR's value, and to being narrower than 2^-bits of it, or of 1 if that is more.
  static void expectEncloses(const Interval& range, int64_t bits, const Ratio& x, bool relative,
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

  /// So fine a grain splits even these short numbers several times.
  JobQueue jobs{512};

 private:
  gmp_randclass random_{gmp_randinit_mt};
};

TEST_F(Sums, ProductsQuotientsAndRootsInPiecesAgreeWithWholeOnes) {
  for (int i = 0; i < 400; ++i) {
    const Integer a = nonzero(9000);
    const Integer b = i % 10 == 0 ? a : nonzero(6000);
    ASSERT_EQ(finished(multiply(jobs, a, b)), a * b);
    ASSERT_LT(abs(finished(nearQuotient(jobs, a, b)) * b - a), 2 * abs(b));
    const int64_t degree = 2 + pick(i % 2 == 0 ? 2 : 14);
    const Integer root = finished(nearRoot(jobs, abs(a), degree));
    ASSERT_TRUE((root < 3 || power(root - 3, degree) < abs(a)) && abs(a) < power(root + 3, degree));
  }
}

TEST_F(Sums, ExpansionByHalvesAgreesWithSingleSteps) {
  for (int i = 0; i < 300; ++i) {
    const int64_t bits = i < 30 ? 20'000 : 400;
    Ratio lo(nonzero(bits), positive(bits));
    if (i % 3 == 0) {
      // Long terms among short ones leave a leading part nothing to decide.
      Terms terms;
      for (int64_t n = 0; n < bits / 20; ++n) terms.push_back(positive(pick(100) == 0 ? bits / 4 : 2));
      lo = Ratio(valueOf(terms));
    }
    const Integer stretch = i % 2 == 0 ? Integer(1) : positive(bits);
    const Interval x{
        lo, {lo.num * stretch + (i % 5 == 0 ? Integer(0) : positive(80)), lo.den * stretch}, false, i % 5 == 1};
    const auto limit = static_cast<size_t>(i % 4 == 0 ? pick(bits / 10) : bits * 10);
    Expansion plain{x};
    while (plain.terms.size() < limit && plain.takeTerm()) {
    }
    Expansion fast{x};
    expand(jobs, fast, limit);
    jobs.runAll();
    ASSERT_TRUE(fast.terms == plain.terms && fast.tail == plain.tail && fast.convergents == plain.convergents) << i;

    Interval tail = x;
    Terms parts;
    while (extractSomeTerms(tail, parts, limit)) {
    }
    ASSERT_TRUE(parts == plain.terms) << i;
  }
}

TEST_F(Sums, BothSeriesForPiAgreeWithMpfr) {
  const auto pi = [](mpfr_ptr value, mpfr_srcptr, mpfr_rnd_t rounding) { return mpfr_const_pi(value, rounding); };
  for (const int64_t bits : {1, 47, 200, 5000, 70'000}) {
    expectEncloses(finished(piAt(jobs, bits)), bits, Ratio(), false, pi);
    expectEncloses(finished(sumSeries(jobs, piSeries(), Ratio(), bits + 8)).interval(), bits, Ratio(), false, pi);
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
    expectEncloses(finished(expAt(jobs, moderate, bits)), bits, moderate, true, mpfr_exp);
    for (const Ratio& x : {size, Ratio(abs(inside.num), inside.den)}) {
      expectEncloses(finished(logAt(jobs, x, bits)), bits, x, true, mpfr_log);
    }
    for (const Ratio& x : {any, moderate}) {
      const Direction direction = finished(directionAt(jobs, x, bits));
      expectEncloses(direction.cos.interval(), bits, x, false, mpfr_cos);
      expectEncloses(direction.sin.interval(), bits, x, abs(x.num) < x.den, mpfr_sin);
    }
    expectEncloses(finished(asinAt(jobs, inside, bits)), bits, inside, true, mpfr_asin);
    expectEncloses(finished(atanAt(jobs, any, bits)), bits, any, true, mpfr_atan);
    const int64_t degree = 2 + pick(6);
    expectEncloses(
        finished(rootAt(jobs, size, degree, bits)), bits, size, true,
        [=](mpfr_ptr root, mpfr_srcptr x, mpfr_rnd_t rounding) { return mpfr_rootn_ui(root, x, degree, rounding); });
  }
}

}  // namespace
}  // namespace cfscope
