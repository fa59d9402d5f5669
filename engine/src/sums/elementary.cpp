#include "sums/elementary.h"

#include <algorithm>

#include "cfscope/error.h"
#include "sums/series_sum.h"

namespace cfscope {
namespace {

constexpr int64_t kShortBits = 64;
constexpr int64_t kFirstPiece = 24;
constexpr int64_t kGuardBits = 32;

int64_t wholeBits(const Ratio& x) { return std::max<int64_t>(x.scale() / kBit + 1, 0); }
/// Near zero the result is as small as the argument, and needs that many more places.
int64_t leadingZeros(const Ratio& x) { return x.sign() == 0 ? 0 : std::max<int64_t>(-x.scale() / kBit, 0); }
Ratio dyadic(Integer units, int64_t places) { return {std::move(units), shifted(1, places)}; }
Ratio squareOf(const Ratio& x, int sign = 1) { return {sign * x.num * x.num, x.den * x.den}; }
Ball one(int64_t bits) { return {shifted(1, bits), 0, bits}; }

/// How often to halve x before the series.
int64_t halvingsFor(const Ratio& x) {
  constexpr int64_t kSmallness = 12;
  return x.bits() <= kShortBits ? wholeBits(x) : std::max<int64_t>(x.scale() / kBit + kSmallness, 0);
}

/// For 0 ≤ x < 2. The pieces fall short of x by less than one unit of the last place.
std::vector<Ratio> piecesOf(const Ratio& x, int64_t bits) {
  if (x.bits() <= 2 * kShortBits) return {x};
  std::vector<Ratio> pieces;
  Integer rest = Ball::of(x, bits).mid;
  for (int64_t length = kFirstPiece; rest != 0; length *= 2) {
    const int64_t places = std::min(length, bits);
    const Integer units = shifted(rest, places - bits);
    rest -= shifted(units, bits - places);
    if (units != 0) pieces.push_back(dyadic(units, places));
  }
  return pieces;
}

Ratio halved(const Ratio& x, int64_t times) { return {abs(x.num), shifted(x.den, times)}; }

Direction turned(const Direction& a, const Direction& b) {
  return {a.cos * b.cos - a.sin * b.sin, a.sin * b.cos + a.cos * b.sin};
}

/// About a/b, to this many places. Any value would be correct; a near one is what makes the rest small.
Ratio shortQuotient(const Ball& a, const Ball& b, int64_t places) {
  const int64_t unused = std::max<int64_t>(a.bits - places - kGuardBits, 0);
  return dyadic(shifted(a.mid, places - unused) / shifted(b.mid, -unused), places);
}

/// Adds weight·z·g(sign·z²) to the total: artanh z, or with sign −1 arctan z.
void addInverseTangent(JobQueue& jobs, const Later<Ball>& total, const Ratio& z, int sign, const Integer& weight) {
  if (z.sign() == 0 || weight == 0) return;
  const Later<Ball> g = sumSeries(jobs, logSeries(), squareOf(z, sign), total->bits);
  jobs.add([=] { *total = *total + g->times(z.num * weight, z.den); });
}

/// The angle of a direction with cos ≥ 0 and a length from 1/2 to 2.
Later<Interval> angleOf(JobQueue& jobs, const Direction& start) {
  constexpr int kHalvings = 6;
  const int64_t bits = start.cos.bits;
  const auto rest = later(start);
  const auto total = later(Ball{0, 0, bits});
  for (int i = 0; i < kHalvings; ++i) {
    jobs.add([=] { rest->cos = rest->cos + (rest->cos * rest->cos + rest->sin * rest->sin).squareRoot(); });
  }
  // Turn back by an angle with a short tangent; what is left is far smaller.
  for (int64_t length = kFirstPiece; length < 2 * bits; length *= 2) {
    jobs.add([=, &jobs, places = std::min(length, bits)] {
      const Ratio tangent = shortQuotient(rest->sin, rest->cos, places);
      *rest = {rest->cos + rest->sin.times(tangent), rest->sin - rest->cos.times(tangent)};
      addInverseTangent(jobs, total, tangent, -1, 1);
    });
  }
  auto angle = later<Interval>();
  // By now cos exceeds 1, so the angle left is less than |sin|.
  jobs.add([=] { *angle = total->widened(rest->sin.reach()).times(1 << kHalvings).interval(); });
  return angle;
}

}  // namespace

Later<Interval> expAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  auto result = later(Interval::point(Ratio(1)));
  if (x.sign() == 0) return result;
  const int64_t halvings = halvingsFor(x);
  bits += halvings + leadingZeros(x) + kGuardBits;
  const auto product = later(one(bits).widened(2));
  for (const Ratio& piece : piecesOf(halved(x, halvings), bits)) {
    const Later<Ball> factor = sumSeries(jobs, expSeries(), piece, bits);
    jobs.add([=] { *product = *product * *factor; });
  }
  for (int64_t i = 0; i < halvings; ++i) jobs.add([=] { *product = *product * *product; });
  jobs.add([=, negative = x.sign() < 0] {
    *result = product->interval();
    if (negative) *result = {{result->hi.den, result->hi.num}, {result->lo.den, result->lo.num}};
  });
  return result;
}

Later<Interval> logAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  auto result = later(Interval::point(Ratio()));
  if (x.num == x.den) return result;
  bits += leadingZeros({x.num - x.den, x.den}) + 2 * kGuardBits;
  const auto total = later(Ball{0, 0, bits});
  const auto addLog = [=, &jobs](const Ratio& r, const Integer& times) {
    addInverseTangent(jobs, total, Ratio(Ratio(r.num - r.den, r.num + r.den).reduced()), 1, 2 * times);
  };
  const int64_t twos = toInt64(floorDivide(toInteger(x.scale() + kBit / 2), toInteger(kBit)));
  const Ratio nearOne(shifted(x.num, std::max<int64_t>(-twos, 0)), shifted(x.den, std::max<int64_t>(twos, 0)));
  addLog(Ratio(2), toInteger(twos));

  const auto rest = later(one(bits));
  if (nearOne.bits() <= kFirstPiece) {
    addLog(nearOne, 1);
  } else {
    // Divide by (1 + z)/(1 − z) for a short z; what is left is far nearer to 1.
    *rest = Ball::of(nearOne, bits);
    for (int64_t length = kFirstPiece / 2; length < 2 * bits; length *= 2) {
      jobs.add([=, &jobs, places = std::min(length, bits)] {
        const Ratio z = shortQuotient(*rest - one(bits), *rest + one(bits), places);
        *rest = rest->times(z.den - z.num, z.den + z.num);
        addInverseTangent(jobs, total, z, 1, 2);
      });
    }
  }
  jobs.add([=] { *result = total->widened(2 * (*rest - one(bits)).reach()).interval(); });
  return result;
}

Later<Direction> directionAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  constexpr int64_t kMostHalvings = 16;
  auto result = later(Direction{one(bits), {0, 0, bits}});
  if (x.sign() == 0) return result;
  if (wholeBits(x) > kMostHalvings) {
    const Later<Ball> pi = sumSeries(jobs, piSeries(), Ratio(), bits + wholeBits(x) + kGuardBits);
    jobs.add([=, &jobs] {
      const Ball angle = Ball::of(x, pi->bits);
      const Ball rest = angle - pi->times(2 * (angle.mid / (2 * pi->mid)));
      const Later<Direction> near = directionAt(jobs, dyadic(rest.mid, rest.bits), bits);
      jobs.add([=] {
        const Integer doubt = shifted(rest.radius, near->cos.bits - rest.bits) + 1;
        *result = {near->cos.widened(doubt), near->sin.widened(doubt)};
      });
    });
    return result;
  }

  const int64_t halvings = halvingsFor(x);
  bits += 2 * halvings + leadingZeros(x) + kGuardBits;
  *result = {one(bits).widened(1), {0, 1, bits}};
  for (const Ratio& piece : piecesOf(halved(x, halvings), bits)) {
    // Pieces are below π/2, so the cosine is the positive root: cheaper than a second series.
    const Later<Ball> quotient = sumSeries(jobs, sinSeries(), squareOf(piece), bits);
    const auto step = later<Direction>();
    jobs.add([=] {
      step->sin = quotient->times(piece);
      step->cos = (one(bits) - step->sin * step->sin).squareRoot();
    });
    jobs.add([=] { *result = turned(*result, *step); });
  }
  for (int64_t i = 0; i < halvings; ++i) {
    jobs.add([=] {
      *result = {(result->cos + result->sin) * (result->cos - result->sin), (result->cos * result->sin).times(2)};
    });
  }
  if (x.sign() < 0) jobs.add([=] { result->sin.mid = -result->sin.mid; });
  return result;
}

Later<Interval> asinAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.sign() == 0) return later(Interval::point(x));
  bits += leadingZeros(x) + kGuardBits;
  const Ratio square = squareOf(x);
  const Interval cosine = rootOf(Interval::point({square.den - square.num, square.den}), 2, bits);
  return angleOf(jobs, {Ball::of(cosine, bits), Ball::of(x, bits)});
}

Later<Interval> atanAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.sign() == 0) return later(Interval::point(x));
  bits += leadingZeros(x) + kGuardBits;
  const Integer longer = std::max(Integer(abs(x.num)), x.den);
  return angleOf(jobs, {Ball::of(Ratio(x.den, longer), bits), Ball::of(Ratio(x.num, longer), bits)});
}

}  // namespace cfscope
