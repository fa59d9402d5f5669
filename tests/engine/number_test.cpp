// The fast paths for long numbers, against plain rational arithmetic.
#include <random>

#include "support/helpers.h"

namespace cfscope {
namespace {

class NumberTools : public testing::Test {
 protected:
  uint64_t pick(uint64_t count) { return random_() % count; }
  Integer positive(uint64_t mostBits) {
    Integer value = 1;
    const auto bits = static_cast<int64_t>(pick(mostBits));
    while (bitLength(value) <= bits) {
      value = (value << 30) + toInteger(static_cast<int64_t>(pick(4) == 0 ? 0 : pick(1 << 30)));
    }
    return shifted(value, bits + 1 - bitLength(value));
  }
  /// Two ends that share anything from no bits to all of them.
  Interval interval(uint64_t mostBits) {
    const Ratio lo(positive(mostBits) * (pick(2) == 0 ? 1 : -1), positive(mostBits));
    const Integer stretch = positive(mostBits);
    return {lo, {lo.num * stretch + (pick(8) == 0 ? Integer(0) : positive(mostBits)), lo.den * stretch}};
  }

 private:
  std::mt19937_64 random_{7};  // NOLINT(cert-msc51-cpp): the same numbers every run
};

Terms plainTerms(Rational lo, Rational hi) {
  Terms terms;
  while (true) {
    const Integer term = Ratio(lo).floor();
    if (term != Ratio(hi).floor()) return terms;
    terms.push_back(term);
    if (lo == term) return terms;
    lo = 1 / (std::exchange(hi, Rational(1 / (lo - term))) - term);
  }
}

TEST_F(NumberTools, ComparisonAndWidthAgreeWithRationals) {
  for (int i = 0; i < 3000; ++i) {
    const Interval x = interval(300);
    const Rational width = x.hi.reduced() - x.lo.reduced();
    ASSERT_EQ(x.lo < x.hi, 0 < width);
    ASSERT_EQ(x.hi == x.lo, width == 0);
    ASSERT_FALSE(x.hi < x.lo);
    if (width > 0) ASSERT_NEAR(static_cast<double>(x.width()) / kBit, std::log2(width.get_d()), 0.03);
  }
}

TEST_F(NumberTools, ArithmeticWithAWholeNumberAgreesWithRationals) {
  for (int i = 0; i < 1000; ++i) {
    const Ratio x = interval(i % 2 == 0 ? 3 : 100).lo;
    const Rational q = x.reduced();
    const Integer n = positive(i % 2 == 0 ? 3 : 100) * (pick(2) == 0 ? 1 : -1);
    const std::vector<std::pair<Ratio, Rational>> pairs{{x + n, q + n}, {n + x, n + q}, {x - n, q - n}, {n - x, n - q},
                                                        {x * n, q * n}, {n * x, n * q}, {x / n, q / n}, {n / x, n / q}};
    for (const auto& [ours, theirs] : pairs) ASSERT_EQ(toString(ours), theirs.get_str());
    ASSERT_EQ(x < n, q < n);
    ASSERT_EQ(x == n, q == n);
    ASSERT_EQ(x.isWhole(), q.get_den() == 1);
  }
}

TEST_F(NumberTools, RoundingIsOutwardAndSlight) {
  for (int i = 0; i < 1000; ++i) {
    const Interval x = interval(400);
    const Interval y = shortened(x);
    ASSERT_TRUE(y.lo.reduced() <= x.lo.reduced() && x.hi.reduced() <= y.hi.reduced());
    ASSERT_TRUE((y.hi.reduced() - y.lo.reduced()) * 500 <= (x.hi.reduced() - x.lo.reduced()) * 501);
    const Interval z = rounded(x, 20);
    ASSERT_TRUE(z.lo.reduced() <= x.lo.reduced() && x.hi.reduced() <= z.hi.reduced());
  }
}

TEST_F(NumberTools, DivideAndConquerExtractionAgreesWithEuclid) {
  for (int i = 0; i < 150; ++i) {
    Interval x = interval(i < 5 ? 12000 : 2000);
    const Terms expected = plainTerms(x.lo.reduced(), x.hi.reduced());
    Terms terms;
    extractTerms(x, terms, kMaxTerms);
    ASSERT_TRUE(terms == expected) << i;
  }
}

TEST_F(NumberTools, TheSimplestFractionHasTheLeastDenominator) {
  for (int i = 0; i < 2000; ++i) {
    const Ratio lo(static_cast<int>(pick(80)) - 40, 1 + static_cast<int>(pick(20)));
    const Rational hi = lo.reduced() + Ratio(static_cast<int>(pick(3)), 1 + static_cast<int>(pick(60))).reduced();
    int den = 1;
    while (Ratio(Rational(lo.reduced() * den)).ceil() > hi * den) ++den;
    const Rational simplest = valueOf(simplestIn({lo, Ratio(hi)}));
    ASSERT_TRUE(simplest.get_den() == den && lo.reduced() <= simplest && simplest <= hi)
        << toString(lo) << " " << hi.get_str();
  }
}

TEST_F(NumberTools, AbbreviationKeepsTheTrueFirstAndLastDigits) {
  for (int i = 0; i < 300; ++i) {
    const Integer value = i % 3 == 0 ? Integer(power(10, 30 + i) - i % 2) : Integer(positive(3000) + power(10, 30));
    const std::string whole = value.get_str();
    ASSERT_EQ(abbreviate(value, 12), whole.substr(0, 7) + "…" + whole.substr(whole.size() - 4));
  }
}

TEST_F(NumberTools, SixtyFourBitIntegersSurviveAThirtyTwoBitLong) {
  EXPECT_EQ(toInteger(-1333462407511).get_str(), "-1333462407511");
  EXPECT_EQ(toInt64(Integer("-1333462407511")), -1333462407511);
}

TEST_F(NumberTools, SettledDigitsStopWhereTheEndsPart) {
  EXPECT_EQ(settledDigits({{355, 226}, {344, 219}}, 9).text, "1.5707");
  EXPECT_EQ(settledDigits({{49, 25}, {100, 49}}, 9).text, "");
  EXPECT_EQ(settledDigits({{-2719, 1000}, {-2718, 1000}}, 2).text, "-2.71");
  EXPECT_EQ(settledDigits({Ratio(3), Ratio(4), true, true}, 3).text, "3");
  EXPECT_EQ(settledDigits(Interval::point({1, 2}), 3, 2).text, "0.100");
}

}  // namespace
}  // namespace cfscope
