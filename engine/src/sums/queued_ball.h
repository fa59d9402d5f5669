// Arithmetic on balls that reads as formulas, and runs as short jobs however long the numbers are.
#pragma once

#include "sums/ball.h"
#include "sums/job_queue.h"

namespace cfscope {

/// A ball that jobs will fill in. Each operation adds jobs after those, and operands have the same `bits`.
class QueuedBall {
 public:
  QueuedBall(JobQueue& jobs, Later<Ball> ball) : jobs_(&jobs), ball_(std::move(ball)) {}
  QueuedBall(JobQueue& jobs, Ball ball) : QueuedBall(jobs, later(std::move(ball))) {}
  static QueuedBall around(JobQueue& jobs, const Later<Integer>& mid, int radius, int64_t bits);
  static QueuedBall of(JobQueue& jobs, const Ratio& value, int64_t bits);

  /// Read these only from a job added after the ball's own.
  const Ball& operator*() const { return *ball_; }
  const Ball* operator->() const { return ball_.get(); }

  /// A quick function of this ball.
  QueuedBall map(std::function<Ball(const Ball&)> function) const;
  /// Goes on with work that depends on this ball's value.
  QueuedBall then(std::function<QueuedBall(const Ball&)> function) const;
  Later<Interval> interval() const;

  QueuedBall operator+(const QueuedBall& other) const;
  QueuedBall operator-(const QueuedBall& other) const;
  QueuedBall operator*(const QueuedBall& other) const;
  QueuedBall times(const Integer& factor) const;
  /// The quotient to `bits` places. Requires a divisor that does not hold zero.
  QueuedBall over(const QueuedBall& divisor, int64_t bits) const;
  /// Requires a ball well above zero.
  QueuedBall squareRoot() const;

 private:
  JobQueue* jobs_;
  Later<Ball> ball_;
};

}  // namespace cfscope
