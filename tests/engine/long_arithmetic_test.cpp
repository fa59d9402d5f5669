// The arithmetic in short pieces against GMP's own, the expansion against single steps, balls against exact ranges.
#include "fast/long_arithmetic.h"

#include "compile/compiler.h"
#include "fast/expansion.h"
#include "fast/long_range.h"
#include "support/long_numbers.h"

namespace cfscope {
namespace {

TEST_F(LongNumbers, ProductsQuotientsAndRootsInPiecesAgreeWithWholeOnes) {
  for (int i = 0; i < 400; ++i) {
    const Integer a = nonzero(9000);
    const Integer b = i % 10 == 0 ? a : nonzero(6000);
    ASSERT_TRUE(finished(multiply(a, b)) == a * b);
    ASSERT_TRUE(abs(finished(nearQuotient(a, b)) * b - a) < 2 * abs(b));
    const int64_t degree = 2 + pick(i % 2 == 0 ? 2 : 14);
    const Integer root = finished(nearRoot(abs(a), degree));
    ASSERT_TRUE((root < 3 || power(root - 3, degree) < abs(a)) && abs(a) < power(root + 3, degree));
  }
}

TEST_F(LongNumbers, FractionsAreCancelledInPiecesAsGmpCancelsThem) {
  for (int i = 0; i < 100; ++i) {
    const Integer common = nonzero(2000);
    const Ratio value(common * nonzero(3000), common * nonzero(3000));
    ASSERT_TRUE(finished(lowestTerms(value)) == value.reduced());
  }
}

TEST_F(LongNumbers, SumsProductsAndFractionsThatEndAreCompiledInPieces) {
  constexpr int kLast = 600;
  Rational sum;
  Rational ofFactorials;
  Rational product = 1;
  Rational fraction;
  for (int k = kLast; k >= 1; --k) {
    sum += Rational(1, k * k);
    ofFactorials = (1 + ofFactorials) / k;
    product *= Rational(4 * k * k, 4 * k * k - 1);
    fraction = (kLast + 1 - k) / (k + fraction);
  }
  const std::map<std::string, Rational> values{{"sum(1/k^2,1,600)", sum},
                                               {"sum(1/k!,1,600)", ofFactorials},
                                               {"prod(4k^2/(4k^2-1),1,600)", product},
                                               {"kfrac(601-k,k,600)", fraction},
                                               {"kfrac(601-k,k)", fraction}};
  for (const auto& [text, value] : values) {
    std::optional<Expression> compiled;
    Job job(256);
    job.start(storing(compile(text, parse(text, {})), compiled));
    int pieces = 0;
    while (job.advance()) ++pieces;
    EXPECT_GT(pieces, kLast) << text;
    EXPECT_TRUE(compiled.value().rational() == value) << text;
  }
}

Task<int> depthBelow(int levels, bool fail, const std::shared_ptr<int>& held) {
  const std::shared_ptr<int> copy = held;  // NOLINT(performance-unnecessary-copy-initialization): it counts the calls
  if (levels == 0 && fail) throw Error(Error::Kind::Domain, "at the bottom");
  if (levels == 0) co_return 0;
  const int below = co_await depthBelow(levels - 1, fail, copy);
  co_return below + 1;
}

TEST_F(LongNumbers, ADeepTaskEndsFailsOrIsCancelledWithoutDeepRecursion) {
  constexpr int kDeep = 100'000;
  const auto held = std::make_shared<int>();
  EXPECT_EQ(finished(depthBelow(kDeep, false, held)), kDeep);
  EXPECT_THROW(finished(depthBelow(100, true, held)), Error);
  int depth = 0;
  Job job;
  job.start(storing(depthBelow(kDeep, false, held), depth));
  while (held.use_count() < kDeep) job.advance();
  job.cancel();
  EXPECT_EQ(held.use_count(), 1);
  EXPECT_FALSE(job.advance());
}

TEST_F(LongNumbers, PowersOfTwoInADenominatorChangeNoResult) {
  for (int i = 0; i < 200; ++i) {
    const Ratio a(nonzero(3000), shifted(positive(80), pick(3000)));
    const Ratio b(nonzero(3000), shifted(positive(80), pick(3000)));
    ASSERT_TRUE(distance(a, b).reduced() == b.reduced() - a.reduced());
    ASSERT_TRUE(a.floor() * a.den <= a.num && a.num < (a.floor() + 1) * a.den);
    ASSERT_TRUE(a.ceil() * a.den >= a.num && a.num > (a.ceil() - 1) * a.den);
  }
}

TEST_F(LongNumbers, ExpansionByHalvesAgreesWithSingleSteps) {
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
    Job(grain).finish(expand(fast, limit));
    ASSERT_TRUE(fast.terms == plain.terms && fast.tail == plain.tail && fast.convergents == plain.convergents) << i;

    Interval tail = x;
    Terms parts;
    extractTerms(tail, parts, limit / 2);
    extractTerms(tail, parts, limit);
    ASSERT_TRUE(parts == plain.terms) << i;
  }
}

TEST_F(LongNumbers, ConvergentsInPiecesAgreeWithWholeOnes) {
  Terms terms;
  for (int i = 0; i < 5000; ++i) terms.push_back(positive(3));
  for (const Base base : {kTerms, 10}) {
    EXPECT_TRUE(finished(convergentsInSlices(terms, base)) == convergentsOf(terms, base));
  }
}

TEST_F(LongNumbers, RangesByBallsHoldTheExactOnesAndLittleMore) {
  constexpr int64_t kBits = 40'000;
  grain = kBits / 2;
  const auto narrow = [&] {
    const Integer den = shifted(1, kBits) + (pick(2) == 0 ? Integer(0) : positive(kBits));
    const Integer num = den * nonzero(8) / 8 + positive(kBits - 8);
    return Interval{{num, den}, {num + positive(30), den}};
  };
  int byBalls = 0;
  const auto expectHolds = [&](Task<Interval> fast, const Interval& exact) {
    const Interval range = finished(std::move(fast));
    EXPECT_TRUE(range.contains(exact));
    EXPECT_TRUE(!exact.finite() || range.width() < (100 - kBits) * kBit);
    byBalls += range == exact ? 0 : 1;
  };
  for (int i = 0; i < 30; ++i) {
    const Interval x = narrow();
    const Interval y = narrow();
    Matrix matrix{std::vector<Integer>(i % 2 == 0 ? 4 : 8)};
    for (Integer& cell : matrix.cells) cell = toInteger(pick(7) - 3);
    expectHolds(rangeInSlices(matrix, x, y, kBits), rangeOf(matrix, x, y));
    const int64_t degree = 2 + pick(3);
    expectHolds(rootInSlices(x, degree, kBits), rootOf(x, degree, kBits + 100));
  }
  Terms terms;
  for (int i = 0; i < 301; ++i) terms.push_back(positive(300));
  expectHolds(rangeOfTail(convergentsOf(terms), anyTail()), rangeOf(convergentsOf(terms), anyTail()));
  EXPECT_GT(byBalls, 45);
  EXPECT_TRUE(finished(rootInSlices(Interval::point({-8, 27}), 3, kBits)) == Interval::point({-2, 3}));
}

}  // namespace
}  // namespace cfscope
