#include "fast/elementary.h"

#include <algorithm>

#include "cfscope/series.h"
#include "core/coefficients.h"
#include "fast/long_arithmetic.h"
#include "fast/series_sum.h"

namespace cfscope {
namespace {

/// An argument of up to this many bits is short enough to sum a series at. A longer one is split into a sum of parts.
constexpr int64_t kShortArgument = 64;
constexpr int64_t kGuardBits = 32;
/// A long argument is halved until it is about 2^−kSmallness in size.
constexpr int64_t kSmallness = 12;
/// A long argument is split into a sum of parts, each a stretch of its binary places: up to place 48, then up to 192,
/// and so on. Each stretch ends this many times as far after the binary point as the one before.
constexpr int64_t kGrowth = 4;
/// When an argument is split into stretches of its binary places, a stretch that starts at least 1/kLastShare of the
/// way along takes all the places that remain. Its value is so small that its series needs only a few levels.
constexpr int64_t kLastShare = 16;

int64_t wholeBits(const Ratio& x) { return std::max<int64_t>(x.scale() / kBit + 1, 0); }
/// Returns about how many zero bits follow the binary point of x. A function such as sin is as small as its argument
/// near zero, and so needs that many more places.
int64_t leadingZeros(const Ratio& x) { return x.sign() == 0 ? 0 : std::max<int64_t>(-x.scale() / kBit, 0); }

/// Sums, to `bits` places, the series whose level n is 1 + coefficients(n)·x·(level n+1). `series` gives the bounds.
Task<Ball> sumAt(const Series& series, Coefficients coefficients, const Ratio& x, int64_t bits) {
  const int64_t twos = twosIn(x.den);
  const int64_t common = x.sign() == 0 ? twos : std::min(twos, twosIn(x.num));
  const Integer num = shifted(x.num, -common);
  const Integer den = shifted(x.den, -twos);
  const Interval rough = Ball::of(x, 16).interval();
  const auto write = [&](int64_t n, Affine& level) {
    const Coefficient c = coefficients(n);
    level.slope = num * static_cast<long>(c.num);
    level.den = den * toInteger(c.den);
    level.shift = twos - common;
    level.offset = level.den << static_cast<mp_bitcnt_t>(level.shift);
  };
  const AffineLevels levels{write, [&](int64_t n) { return series.bound(n, rough); }};
  co_return co_await sumLevels(levels, bits);
}

/// Returns x·f(sign·x²), where f is the series. f is summed only at the middle of the interval sign·x², and the sum is
/// widened by that interval's radius. This is sound only if |f′| ≤ 1 there.
Task<Ball> oddSeries(const Series& series, Coefficients coefficients, int sign, const Ball& x) {
  const Ball square = co_await multiply(x, sign * x);
  const Ball sum = co_await sumAt(series, coefficients, square.middle(), square.bits);
  co_return co_await multiply(x, sum.widened(square.radius));
}

/// Returns how many times to halve x before summing a series at it.
int64_t halvingsFor(const Ratio& x) {
  return x.bits() <= kShortArgument ? wholeBits(x) : std::max<int64_t>(x.scale() / kBit + kSmallness, 0);
}

/// Splits x/2^halvings, which must be between −2 and 2, into a sum of parts, as 0.1234567 is 0.1 + 0.023 + 0.0004567
/// but in binary. The sum is right to within 2·2^−bits.
Task<std::vector<Ratio>> partsOf(const Ratio& x, int64_t halvings, int64_t bits) {
  std::vector<Ratio> parts;
  if (x.bits() <= kShortArgument) {
    parts.emplace_back(x.num, shifted(x.den, halvings));
    co_return parts;
  }
  const Ball whole = co_await ballOf(x, bits - halvings);
  Integer rest = abs(whole.mid);
  for (int64_t length = kGrowth * kSmallness; rest != 0; length *= kGrowth) {
    const int64_t places = length / kGrowth * kLastShare >= bits ? bits : std::min(length, bits);
    const Integer units = shifted(rest, places - bits);
    rest = lowBits(rest, bits - places);
    if (units != 0) parts.emplace_back(sgn(whole.mid) * units, shifted(1, places));
  }
  co_return parts;
}

/// Encloses eˣ to `bits` significant bits. The ball's own number of places depends on the size of the result.
Task<Ball> exponential(const Ratio& x, int64_t bits) {
  if (x.sign() == 0) co_return Ball::whole(1, bits);
  const int64_t halvings = halvingsFor(x);
  bits += halvings + kGuardBits;
  const std::vector<Ratio> parts = co_await partsOf(x, halvings, bits);
  Ball result = Ball::whole(1, bits).widened(3);
  for (const Ratio& part : parts) {
    const Ball factor = co_await sumAt(expSeries(), expCoefficient, part, bits);
    result = co_await multiply(result, factor);
  }
  for (int64_t i = 0; i < halvings; ++i) {
    // x was halved before the series was summed, and each squaring undoes one halving: eˣ = (e^(x/2))². To keep the
    // numbers `bits` long, divide by a power of two to get near 1, square that, and put the power back by moving the
    // binary point.
    const int64_t exponent = bitLength(result.mid) - result.bits;
    const Ball near = Ball(result.mid, result.radius, result.bits + exponent).withPlaces(bits);
    result = co_await multiply(near, near);
    result.bits -= 2 * exponent;
  }
  co_return result;
}

/// Returns the cosine and sine of the sum of two angles, by the addition theorem in three products instead of four.
Task<Direction> turned(const Direction& a, const Direction& b) {
  const Ball cosines = co_await multiply(a.cos, b.cos);
  const Ball sines = co_await multiply(a.sin, b.sin);
  const Ball all = co_await multiply(a.cos + a.sin, b.cos + b.sin);
  co_return Direction{cosines - sines, all - cosines - sines};
}

/// Returns the cosine and sine of twice the angle. It uses two squarings, which cost less than general products.
Task<Direction> doubled(const Direction& a) {
  const Ball one = Ball::whole(1, a.cos.bits);
  const Ball sinSquared = co_await multiply(a.sin, a.sin);
  const Ball bothSquared = co_await multiply(a.cos + a.sin, a.cos + a.sin);
  co_return Direction{one - 2 * sinSquared, bothSquared - one};
}

/// Returns √(1 − sin²), for an angle whose cosine is positive. That is cheaper than summing a second series.
Task<Ball> cosineFrom(const Ball& sin) {
  const Ball square = co_await multiply(sin, sin);
  co_return co_await squareRoot(Ball::whole(1, sin.bits) - square);
}

/// Encloses sin x for |x| < 1. An x with few digits is squared exactly, which keeps the numbers in the levels short.
Task<Ball> sineOfPart(const Ratio& x, int64_t bits) {
  const Ball angle = co_await ballOf(x, bits);
  if (x.bits() > bits / 2) co_return co_await oddSeries(sinSeries(), sinCoefficient, 1, angle);
  const int64_t twos = twosIn(x.den);
  const Ratio square(x.num * x.num, shifted(power(shifted(x.den, -twos), 2), 2 * twos));
  const Ball sum = co_await sumAt(sinSeries(), sinCoefficient, square, bits);
  co_return co_await multiply(angle, sum);
}

/// Encloses π by Chudnovsky's series, whose sum is 426880·√10005/π. Each level adds 47 bits of precision.
Task<Ball> pi(int64_t bits) {
  const Integer cube = power(640'320, 3) / 24;
  const auto addend = [](int64_t n) { return toInteger(13'591'409 + 545'140'134 * (n - 1)); };
  const auto write = [&](int64_t n, Affine& level) {
    level.slope = toInteger((5 - 6 * n) * (2 * n - 1));
    level.slope *= static_cast<long>(6 * n - 1);
    level.den = toInteger(n * n) * cube;
    level.den *= static_cast<long>(n);
    level.offset = addend(n) * level.den;
  };
  const AffineLevels levels{write, [&](int64_t n) { return Interval{Ratio(), Ratio(Integer(2 * addend(n)))}; }};
  const Ball sum = co_await sumLevels(levels, bits);
  const Ball root = co_await squareRoot(Ball::whole(10'005, bits));
  co_return co_await divide(426'880 * root, sum, bits);
}

/// Encloses log x to `bits` places, as y + 2·artanh((x − eʸ)/(x + eʸ)). Here y is a rough value of log x, so the
/// argument of artanh is small.
Task<Ball> logarithm(const Ratio& x, int64_t bits) {
  constexpr int64_t kLog2 = 2'977'044'472;  // log 2, in units of 2^−32
  Ball rough(shifted(toInteger(x.scale()) * toInteger(kLog2), -32), 0, 8);
  if (bits > 4 * kShortArgument) rough = co_await logarithm(x, bits / kLastShare + kGuardBits);
  const Ball y = co_await ballOf(rough.middle(), bits);
  const Ball power = co_await exponential(rough.middle(), bits);
  const Ball value = co_await ballOf(x, power.bits);
  const Ball z = co_await divide(value - power, value + power, bits);
  const Ball artanh = co_await oddSeries(logSeries(), logCoefficient, 1, z);
  co_return y + 2 * artanh;
}

Direction withPlaces(const Direction& a, int64_t bits) { return {a.cos.withPlaces(bits), a.sin.withPlaces(bits)}; }

/// Encloses the angle of the point (cos, sin), which must have cos ≥ 0 and lie from 1/2 to 2 away from the origin. It
/// turns the point back by a rough angle, and adds the arctangent of the small angle that is left.
Task<Ball> angleOf(const Direction& direction, int64_t bits) {
  // The first guess, 1.5·sin/(cos + |sin|), is off by 0.11 at most.
  Ball rough(24 * direction.sin.mid / (direction.cos.mid + abs(direction.sin.mid)), 0, 4);
  if (bits > 4 * kShortArgument) rough = co_await angleOf(direction, bits / kLastShare + kGuardBits);
  const Ball y = co_await ballOf(rough.middle(), bits);
  const Direction back = co_await directionAt(-rough.middle(), bits);
  const Direction rest = co_await turned(withPlaces(direction, bits), withPlaces(back, bits));
  const Ball tangent = co_await divide(rest.sin, rest.cos, bits);
  const Ball arctan = co_await oddSeries(logSeries(), logCoefficient, -1, tangent);
  co_return y + arctan;
}

/// Returns the cosine and sine of a large x, by first subtracting a multiple of 2π.
Task<Direction> directionOfLargeAngle(const Ratio& x, int64_t bits) {
  const int64_t places = bits + wholeBits(x) + kGuardBits;
  const Ball halfTurn = co_await pi(places);
  const Ball angle = co_await ballOf(x, places);
  const Ball turns = co_await divide(angle, 2 * halfTurn, 0);
  const Ball taken = co_await multiply(Ball::whole(turns.mid, places), 2 * halfTurn);
  const Ball rest = angle - taken;
  const Direction near = co_await directionAt(rest.middle(), bits);
  const Integer doubt = shifted(rest.radius, near.cos.bits - places) + 1;
  co_return Direction{near.cos.widened(doubt), near.sin.widened(doubt)};
}

}  // namespace

Task<Interval> piAt(int64_t bits) {
  const Ball value = co_await pi(bits + kGuardBits);
  co_return value.withPlaces(bits).interval();
}

Task<Interval> rootAt(const Ratio& x, int64_t degree, int64_t bits) {
  const int64_t places = bits + kGuardBits - x.scale() / kBit / degree;
  const Ball radicand = co_await ballOf(x, places * degree);
  const Integer root = co_await nearRoot(radicand.mid, degree);
  // The radius 4 allows 3 units for nearRoot, and 1 for the rounding of the radicand.
  co_return Ball(root, 4, places).interval();
}

Task<Interval> expAt(const Ratio& x, int64_t bits) {
  if (x.sign() == 0) co_return Interval::point(Ratio(1));
  const Ball value = co_await exponential(x, bits + leadingZeros(x));
  co_return value.interval();
}

Task<Interval> logAt(const Ratio& x, int64_t bits) {
  if (x == 1) co_return Interval::zero();
  const Ball value = co_await logarithm(x, bits + leadingZeros(x - 1) + kGuardBits);
  co_return value.interval();
}

Task<Direction> directionAt(const Ratio& x, int64_t bits) {
  constexpr int64_t kMostHalvings = 16;
  if (x.sign() == 0) co_return Direction{Ball::whole(1, bits), Ball::whole(0, bits)};
  if (wholeBits(x) > kMostHalvings) co_return co_await directionOfLargeAngle(x, bits);
  const int64_t halvings = halvingsFor(x);
  bits += 3 * halvings + leadingZeros(x) + kGuardBits;
  const std::vector<Ratio> parts = co_await partsOf(x, halvings, bits);
  Direction sum{Ball::whole(1, bits).widened(2), Ball::whole(0, bits).widened(2)};
  for (const Ratio& part : parts) {
    Direction turn;
    turn.sin = co_await sineOfPart(part, bits);
    turn.cos = co_await cosineFrom(turn.sin);
    sum = co_await turned(sum, turn);
  }
  for (int64_t i = 0; i < halvings; ++i) sum = co_await doubled(sum);
  co_return sum;
}

Task<Interval> asinAt(const Ratio& x, int64_t bits) {
  if (x.sign() == 0) co_return Interval::point(x);
  // Near x = ±1 the cosine is the square root of a tiny number, so the sine is taken to more places.
  const Ratio gap = 1 - abs(x);
  bits += leadingZeros(x) + kGuardBits;
  Direction direction;
  direction.sin = co_await ballOf(x, bits + leadingZeros(gap));
  direction.cos = Ball::whole(0, direction.sin.bits);
  if (gap.sign() != 0) direction.cos = co_await cosineFrom(direction.sin);
  const Ball angle = co_await angleOf(direction, bits);
  co_return angle.interval();
}

Task<Interval> atanAt(const Ratio& x, int64_t bits) {
  if (x.sign() == 0) co_return Interval::point(x);
  bits += leadingZeros(x) + kGuardBits;
  const Integer longer = std::max(Integer(abs(x.num)), x.den);
  Direction direction;
  direction.cos = co_await ballOf(Ratio(x.den, longer), bits);
  direction.sin = co_await ballOf(Ratio(x.num, longer), bits);
  const Ball angle = co_await angleOf(direction, bits);
  co_return angle.interval();
}

}  // namespace cfscope
