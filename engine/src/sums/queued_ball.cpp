#include "sums/queued_ball.h"

#include "cfscope/error.h"
#include "sums/long_arithmetic.h"

namespace cfscope {

QueuedBall QueuedBall::around(JobQueue& jobs, const Later<Integer>& mid, int radius, int64_t bits) {
  const auto ball = later(Ball{0, radius, bits});
  jobs.add([=] { ball->mid = *mid; });
  return {jobs, ball};
}

QueuedBall QueuedBall::of(JobQueue& jobs, const Ratio& value, int64_t bits) {
  const Later<Integer> mid = nearQuotient(jobs, shifted(value.num, std::max<int64_t>(bits, 0)),
                                          shifted(value.den, std::max<int64_t>(-bits, 0)));
  return around(jobs, mid, 2, bits);
}

QueuedBall QueuedBall::map(std::function<Ball(const Ball&)> function) const {
  const auto result = later<Ball>();
  jobs_->add([result, ball = ball_, function = std::move(function)] { *result = function(*ball); });
  return {*jobs_, result};
}

QueuedBall QueuedBall::then(std::function<QueuedBall(const Ball&)> function) const {
  const auto result = later<Ball>();
  jobs_->add([result, self = *this, function = std::move(function)] {
    self.jobs_->add([result, next = function(*self)] { *result = *next; });
  });
  return {*jobs_, result};
}

Later<Interval> QueuedBall::interval() const {
  auto result = later<Interval>();
  jobs_->add([result, ball = ball_] { *result = ball->interval(); });
  return result;
}

QueuedBall QueuedBall::operator+(const QueuedBall& other) const {
  return map([other](const Ball& a) { return a + *other; });
}

QueuedBall QueuedBall::operator-(const QueuedBall& other) const {
  return map([other](const Ball& a) { return a - *other; });
}

QueuedBall QueuedBall::times(const Integer& factor) const {
  return map([factor](const Ball& a) { return Ball{a.mid * factor, a.radius * abs(factor), a.bits}; });
}

QueuedBall QueuedBall::operator*(const QueuedBall& other) const {
  return then([self = *this, other](const Ball& a) {
    return self.map([other, mids = multiply(*self.jobs_, a.mid, other->mid)](const Ball& same) {
      return productOf(same, *other, *mids);
    });
  });
}

QueuedBall QueuedBall::over(const QueuedBall& divisor, int64_t bits) const {
  return then([self = *this, divisor, bits](const Ball& a) {
    ensure(abs(divisor->mid) > divisor->radius, "a divisor may be zero");
    return self.map([=, mid = nearQuotient(*self.jobs_, shifted(a.mid, bits), divisor->mid)](const Ball& same) {
      // |a/b − a′/b′| ≤ (|a − a′| + |a/b|·|b − b′|)/|b′|
      const Integer spread = shifted(same.radius, bits) + (abs(*mid) + 2) * divisor->radius;
      return Ball{*mid, spread / (abs(divisor->mid) - divisor->radius) + 3, bits};
    });
  });
}

QueuedBall QueuedBall::squareRoot() const {
  return then([self = *this](const Ball& a) {
    ensure(a.mid > 2 * a.radius, "a square root is too near zero");
    return self.map([root = nearRoot(*self.jobs_, shifted(a.mid, a.bits), 2)](const Ball& same) {
      // |√a − √b| ≤ |a − b|/√b
      return Ball{*root, shifted(same.radius, same.bits) / (*root - 3) + 4, same.bits};
    });
  });
}

}  // namespace cfscope
