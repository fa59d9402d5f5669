#include "sums/elementary.h"

#include <algorithm>

#include "cfscope/series.h"
#include "sums/long_arithmetic.h"
#include "sums/queued_ball.h"
#include "sums/series_sum.h"

namespace cfscope {
namespace {

constexpr int64_t kShortBits = 64;
constexpr int64_t kGuardBits = 32;
/// Halving makes a long argument this many bits smaller than 1.
constexpr int64_t kSmallness = 12;
/// Each piece of it ends this many times further out than the last.
constexpr int64_t kGrowth = 4;
/// An argument whose leading zeros are a sixteenth of the precision needs so few levels that it is taken whole.
constexpr int64_t kLastShare = 16;

int64_t wholeBits(const Ratio& x) { return std::max<int64_t>(x.scale() / kBit + 1, 0); }
/// Near zero the result is as small as the argument, and needs that many more places.
int64_t leadingZeros(const Ratio& x) { return x.sign() == 0 ? 0 : std::max<int64_t>(-x.scale() / kBit, 0); }
Ratio dyadic(Integer units, int64_t places) { return {std::move(units), shifted(1, places)}; }
Ratio middleOf(const Ball& ball) { return dyadic(ball.mid, ball.bits); }
QueuedBall one(JobQueue& jobs, int64_t bits) { return {jobs, Ball{shifted(1, bits), 0, bits}}; }
QueuedBall widened(const QueuedBall& ball, const Integer& units) {
  return ball.map([units](const Ball& value) { return value.widened(units); });
}

/// The same ball with another number of places.
Ball atPlaces(const Ball& ball, int64_t bits) {
  return {shifted(ball.mid, bits - ball.bits), shifted(ball.radius, bits - ball.bits) + 2, bits};
}

QueuedBall cut(const QueuedBall& ball, int64_t bits) {
  return ball.map([bits](const Ball& value) { return atPlaces(value, bits); });
}

/// Level n is 1 + (num/den)·x·(level n+1).
struct Coefficient {
  int64_t num;
  int64_t den;
};
Coefficient expCoefficient(int64_t n) { return {1, n}; }
Coefficient sinCoefficient(int64_t n) { return {-1, 2 * n * (2 * n + 1)}; }
Coefficient logCoefficient(int64_t n) { return {2 * n - 1, 2 * n + 1}; }

/// A series whose levels have these coefficients, at x.
QueuedBall sumAt(JobQueue& jobs, const Series& series, Coefficient (*coefficient)(int64_t), const Ratio& x,
                 int64_t bits) {
  const int64_t twos = twosIn(x.den);
  const int64_t common = x.sign() == 0 ? twos : std::min(twos, twosIn(x.num));
  const auto write = [=, num = shifted(x.num, -common), den = shifted(x.den, -twos)](int64_t n, Affine& level) {
    const Coefficient c = coefficient(n);
    level.slope = num * static_cast<long>(c.num);
    level.den = den * toInteger(c.den);
    level.shift = twos - common;
    level.offset = level.den << static_cast<mp_bitcnt_t>(level.shift);
  };
  const auto bound = [boundAt = series.bound, rough = Ball::of(x, 16).interval()](int64_t n) {
    return boundAt(n, rough);
  };
  return {jobs, sumLevels(jobs, {write, bound}, bits)};
}

/// x·f(±x²) for a series f, where the slope of the whole is under 2.
QueuedBall oddSeries(JobQueue& jobs, const Series& series, Coefficient (*coefficient)(int64_t), int sign,
                     const QueuedBall& x) {
  return x * (x * x).times(sign).then([=, &jobs](const Ball& square) {
    return widened(sumAt(jobs, series, coefficient, middleOf(square), square.bits), square.radius);
  });
}

/// How often to halve x before the series.
int64_t halvingsFor(const Ratio& x) {
  return x.bits() <= kShortBits ? wholeBits(x) : std::max<int64_t>(x.scale() / kBit + kSmallness, 0);
}

/// Pieces that add up to within two units of the last place of x/2^halvings, which must be between −2 and 2.
Later<std::vector<Ratio>> piecesOf(JobQueue& jobs, const Ratio& x, int64_t halvings, int64_t bits) {
  if (x.bits() <= kShortBits) return later<std::vector<Ratio>>({{x.num, shifted(x.den, halvings)}});
  auto pieces = later<std::vector<Ratio>>();
  jobs.add([=, whole = QueuedBall::of(jobs, x, bits - halvings)] {
    Integer rest = abs(whole->mid);
    for (int64_t length = kGrowth * kSmallness; rest != 0; length *= kGrowth) {
      const int64_t places = length / kGrowth * kLastShare >= bits ? bits : std::min(length, bits);
      const Integer units = shifted(rest, places - bits);
      rest = lowBits(rest, bits - places);
      if (units != 0) pieces->push_back(dyadic(sgn(whole->mid) * units, places));
    }
  });
  return pieces;
}

/// With `bits` significant bits, and as many places as that takes.
QueuedBall exponential(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.sign() == 0) return one(jobs, bits);
  const int64_t halvings = halvingsFor(x);
  bits += halvings + kGuardBits;
  const auto pieces = piecesOf(jobs, x, halvings, bits);
  QueuedBall result = widened(one(jobs, bits), 3).then([=, &jobs](const Ball& start) {
    QueuedBall product(jobs, start);
    for (const Ratio& piece : *pieces) product = product * sumAt(jobs, expSeries(), expCoefficient, piece, bits);
    return product;
  });
  for (int64_t i = 0; i < halvings; ++i) {
    result = result.then([=, &jobs](const Ball& root) {
      // The square is taken of a number near 1, and the power of two is kept apart.
      const int64_t exponent = bitLength(root.mid) - root.bits;
      const QueuedBall near(jobs, atPlaces({root.mid, root.radius, root.bits + exponent}, bits));
      return (near * near).map([=](const Ball& square) {
        return Ball{square.mid, square.radius, bits - 2 * exponent};
      });
    });
  }
  return result;
}

struct QueuedDirection {
  QueuedBall cos;
  QueuedBall sin;
};

/// The addition theorem, in three products.
QueuedDirection turned(const QueuedDirection& a, const QueuedDirection& b) {
  const QueuedBall cosines = a.cos * b.cos;
  const QueuedBall sines = a.sin * b.sin;
  return {cosines - sines, (a.cos + a.sin) * (b.cos + b.sin) - cosines - sines};
}

/// For an angle under 1, where the cosine is the positive root: cheaper than a second series.
QueuedDirection directionOfPiece(JobQueue& jobs, const Ratio& x, int64_t bits) {
  const QueuedBall angle = QueuedBall::of(jobs, x, bits);
  const QueuedBall sin = x.bits() > bits / 2
                             ? oddSeries(jobs, sinSeries(), sinCoefficient, 1, angle)
                             : angle.then([=, &jobs](const Ball&) {
                                 const int64_t twos = twosIn(x.den);
                                 const Ratio square(x.num * x.num, shifted(power(shifted(x.den, -twos), 2), 2 * twos));
                                 return angle * sumAt(jobs, sinSeries(), sinCoefficient, square, bits);
                               });
  return {(one(jobs, bits) - sin * sin).squareRoot(), sin};
}

/// Chudnovsky's series, whose sum is 426880·√10005/π. Each level gives 47 bits.
QueuedBall pi(JobQueue& jobs, int64_t bits) {
  const auto addend = [](int64_t n) { return toInteger(13'591'409 + 545'140'134 * (n - 1)); };
  const auto write = [=, cube = Integer(power(640'320, 3) / 24)](int64_t n, Affine& level) {
    level.slope = toInteger((5 - 6 * n) * (2 * n - 1));
    level.slope *= static_cast<long>(6 * n - 1);
    level.den = toInteger(n * n) * cube;
    level.den *= static_cast<long>(n);
    level.offset = addend(n) * level.den;
  };
  const auto bound = [=](int64_t n) { return Interval{Ratio(), Ratio(Integer(2 * addend(n)))}; };
  const QueuedBall sum(jobs, sumLevels(jobs, {write, bound}, bits));
  return QueuedBall(jobs, Ball{shifted(10'005, bits), 0, bits}).squareRoot().times(426'880).over(sum, bits);
}

/// To `bits` places: y + 2·artanh((x − eʸ)/(x + eʸ)), for a rough logarithm y.
QueuedBall logarithm(JobQueue& jobs, const Ratio& x, int64_t bits) {
  constexpr int64_t kLog2 = 2'977'044'472;  // in units of 2^−32
  const QueuedBall rough = bits > 4 * kShortBits
                               ? logarithm(jobs, x, bits / kLastShare + kGuardBits)
                               : QueuedBall(jobs, Ball{shifted(toInteger(x.scale()) * toInteger(kLog2), -32), 0, 8});
  return rough.then([=, &jobs](const Ball& y) {
    const QueuedBall z = exponential(jobs, middleOf(y), bits).then([=, &jobs](const Ball& power) {
      const QueuedBall value = QueuedBall::of(jobs, x, power.bits);
      return (value - QueuedBall(jobs, power)).over(value + QueuedBall(jobs, power), bits);
    });
    return QueuedBall::of(jobs, middleOf(y), bits) + oddSeries(jobs, logSeries(), logCoefficient, 1, z).times(2);
  });
}

/// The angle of a direction with cos ≥ 0 and a length from 1/2 to 2: a rough angle, and the arctangent of the rest.
QueuedBall angleOf(JobQueue& jobs, const QueuedDirection& direction, int64_t bits) {
  // The first guess, 1.5·sin/(cos + |sin|), is off by 0.11 at most.
  const QueuedBall rough = bits > 4 * kShortBits ? angleOf(jobs, direction, bits / kLastShare + kGuardBits)
                                                 : direction.sin.map([cos = direction.cos](const Ball& sin) {
                                                     return Ball{24 * sin.mid / (cos->mid + abs(sin.mid)), 0, 4};
                                                   });
  return rough.then([=, &jobs](const Ball& y) {
    const Later<Direction> back = directionAt(jobs, -middleOf(y), bits);
    const QueuedDirection rest =
        turned({cut(direction.cos, bits), cut(direction.sin, bits)},
               {cut({jobs, Later<Ball>(back, &back->cos)}, bits), cut({jobs, Later<Ball>(back, &back->sin)}, bits)});
    return QueuedBall::of(jobs, middleOf(y), bits) +
           oddSeries(jobs, logSeries(), logCoefficient, -1, rest.sin.over(rest.cos, bits));
  });
}

}  // namespace

Later<Interval> piAt(JobQueue& jobs, int64_t bits) { return cut(pi(jobs, bits + kGuardBits), bits).interval(); }

Later<Interval> rootAt(JobQueue& jobs, const Ratio& x, int64_t degree, int64_t bits) {
  const int64_t places = bits + kGuardBits - x.scale() / kBit / degree;
  const QueuedBall root = QueuedBall::of(jobs, x, places * degree).then([=, &jobs](const Ball& radicand) {
    // The radicand's own error moves the root by less than a unit.
    return QueuedBall::around(jobs, nearRoot(jobs, radicand.mid, degree), 4, places);
  });
  return root.interval();
}

Later<Interval> expAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.sign() == 0) return later(Interval::point(Ratio(1)));
  return exponential(jobs, x, bits + leadingZeros(x)).interval();
}

Later<Interval> logAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.num == x.den) return later(Interval::point(Ratio()));
  return logarithm(jobs, x, bits + leadingZeros({x.num - x.den, x.den}) + kGuardBits).interval();
}

Later<Direction> directionAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  constexpr int64_t kMostHalvings = 16;
  auto result = later(Direction{*one(jobs, bits), {0, 0, bits}});
  if (x.sign() == 0) return result;
  if (wholeBits(x) > kMostHalvings) {
    const int64_t places = bits + wholeBits(x) + kGuardBits;
    const QueuedBall turn = pi(jobs, places).times(2);
    const QueuedBall angle = QueuedBall::of(jobs, x, places);
    const auto whole = [=](const Ball& count) -> Ball { return {shifted(count.mid, places), 0, places}; };
    const QueuedBall turns = angle.over(turn, 0).map(whole);
    jobs.add([=, &jobs, rest = angle - turns * turn] {
      jobs.add([=, near = directionAt(jobs, middleOf(*rest), bits)] {
        const Integer doubt = shifted(rest->radius, near->cos.bits - places) + 1;
        *result = {near->cos.widened(doubt), near->sin.widened(doubt)};
      });
    });
    return result;
  }

  const int64_t halvings = halvingsFor(x);
  bits += 3 * halvings + leadingZeros(x) + kGuardBits;
  jobs.add([=, &jobs, pieces = piecesOf(jobs, x, halvings, bits)] {
    const QueuedBall unit = one(jobs, bits);
    QueuedDirection sum{widened(unit, 2), {jobs, Ball{0, 2, bits}}};
    for (const Ratio& piece : *pieces) sum = turned(sum, directionOfPiece(jobs, piece, bits));
    for (int64_t i = 0; i < halvings; ++i) {
      // Squares cost less than products.
      const QueuedBall both = sum.cos + sum.sin;
      sum = {unit - (sum.sin * sum.sin).times(2), both * both - unit};
    }
    jobs.add([=] { *result = {*sum.cos, *sum.sin}; });
  });
  return result;
}

Later<Interval> asinAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.sign() == 0) return later(Interval::point(x));
  // Next to ±1 the cosine is the root of a tiny number, which needs more places.
  const Ratio gap(x.den - abs(x.num), x.den);
  bits += leadingZeros(x) + kGuardBits;
  const int64_t places = bits + leadingZeros(gap);
  const QueuedBall sin = QueuedBall::of(jobs, x, places);
  const QueuedBall cos =
      gap.sign() == 0 ? QueuedBall(jobs, Ball{0, 0, places}) : (one(jobs, places) - sin * sin).squareRoot();
  return angleOf(jobs, {cos, sin}, bits).interval();
}

Later<Interval> atanAt(JobQueue& jobs, const Ratio& x, int64_t bits) {
  if (x.sign() == 0) return later(Interval::point(x));
  bits += leadingZeros(x) + kGuardBits;
  const Integer longer = std::max(Integer(abs(x.num)), x.den);
  return angleOf(jobs, {QueuedBall::of(jobs, {x.den, longer}, bits), QueuedBall::of(jobs, {x.num, longer}, bits)}, bits)
      .interval();
}

}  // namespace cfscope
