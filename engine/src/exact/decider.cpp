#include "exact/decider.h"

#include <algorithm>

#include "cfscope/error.h"
#include "fast/long_range.h"

namespace cfscope {
namespace {

constexpr int64_t kCoarsest = 128;
/// The most binary places used to find the sign of a number, at the default budget. kFinestProof applies when enough
/// places could prove the number zero, as for an algebraic number. kFinestGuess applies when they could only show that
/// it is not zero.
constexpr int64_t kFinestGuess = 1 << 15;
constexpr int64_t kFinestProof = 1 << 19;

}  // namespace

std::optional<Ball> Decider::stored(NumberId id, int64_t bits) const {
  const std::optional<Ball>& ball = known_.at(id).ball;
  return ball && ball->bits != bits ? ball->withPlaces(bits) : ball;
}

std::optional<Ball> Decider::enclose(NumberId id, int64_t bits) {
  if (known_[id].bits < bits) budget_.need(refine(id, bits));
  return stored(id, bits);
}

/// Encloses the number's inputs and then the number, to `bits` places, and stores the results in known_.
Task<> Decider::refine(NumberId id, int64_t bits) {
  const Number& number = numbers_[id];
  std::vector<Ball> x;
  int64_t length = bits;
  for (const NumberId input : number.inputs) {
    if (known_[input].bits < bits) co_await refine(input, bits);
    if (const auto ball = stored(input, bits)) length = std::max(length, bitLength(x.emplace_back(*ball).mid));
  }
  if (length > 2 * kMaxBits) throw OutOfReach();
  budget_.spend(number.op == Number::Op::Sum ? length / 16 : 2 * length);
  Known found{bits};
  if (x.size() == number.inputs.size()) found.ball = co_await operate(number, x, bits);
  known_[id] = std::move(found);
}

Task<std::optional<Ball>> Decider::operate(const Number& number, const std::vector<Ball>& x, int64_t bits) {
  using Op = Number::Op;
  if (number.op == Op::Rational) co_return Ball::of(Ratio(number.constant), bits);
  if (number.op == Op::Sum) co_return x[0] + x[1];
  if (number.op == Op::Product) co_return co_await multiply(x[0], x[1]);
  if (number.op == Op::Inverse && x[0].sign() == 0) co_return std::nullopt;
  if (number.op == Op::Inverse) co_return co_await divide(Ball::whole(1, bits), x[0], bits);
  const int64_t degree = number.op == Op::Root ? toInt64(number.constant.get_num()) : 0;
  const std::string text = degree > 0 ? "root(a, " + std::to_string(degree) + ")" : number.text;
  Interval range;
  if (degree == 0 || (degree > 2 && degree * bits > kFinestProof)) {
    range = co_await calculate(text, x, bits);
  } else {
    const int64_t significant = bits + std::max<int64_t>(bitLength(x[0].mid) - bits, 0) / degree + 2;
    range = co_await rootInSlices(x[0].interval(), degree, significant);
  }
  if (!range.finite()) co_return std::nullopt;
  co_return Ball::of(range, bits);
}

Task<Interval> Decider::calculate(const std::string& text, const std::vector<Ball>& x, int64_t bits) {
  // A steep function magnifies the error in its inputs. So the result is allowed to be this many times as wide as the
  // radii of the input intervals, added up.
  constexpr int kSteepness = 512;
  std::vector<Interval> inputs;
  Integer slack = 1;
  for (const Ball& input : x) {
    inputs.push_back(input.interval());
    slack += kSteepness * input.radius;
  }
  budget_.spend(50 * bits);
  budget_.fillSlice();
  co_return co_await calculator.enclose(text, inputs, scaleOf(slack) - bits * kBit);
}

Integer Decider::fixedPoint(NumberId id, int64_t bits) {
  for (int64_t fine = kCoarsest; fine <= std::max(budget_.scaled(2 * kFinestGuess), 4 * bits); fine *= 2) {
    if (fine <= bits) continue;
    const auto ball = enclose(id, fine);
    if (ball && bitLength(ball->radius) < fine - bits) return shifted(ball->mid, bits - fine);
  }
  throw OutOfReach();
}

int Decider::sign(NumberId id) {
  if (const auto value = numbers_.asRational(id)) return sgn(*value);
  if (const auto known = signs_.find(id); known != signs_.end()) return known->second;
  std::optional<int64_t> separation;
  for (int64_t bits = kCoarsest;; bits *= 2) {
    const auto ball = enclose(id, bits);
    if (ball && ball->sign() != 0) return signs_[id] = ball->sign();
    if (bits == kCoarsest) separation = numbers_.separationBits(id);
    if (ball && separation && bitLength(ball->reach()) - bits <= -*separation) return signs_[id] = 0;
    const bool provable = separation && *separation < budget_.scaled(kFinestProof);
    if (bits >= budget_.scaled(provable ? kFinestProof : kFinestGuess)) throw OutOfReach();
  }
}

/// Returns the rational that an algebraic number equals, `id` if it is proven irrational, or nothing if undecided.
/// If the number is rational, its denominator is at most a known limit l (see Number::lower). So the only candidate is
/// the simplest fraction in an enclosure narrower than 1/l². A fraction from a wider enclosure is tested early if it is
/// far simpler than chance would give.
std::optional<NumberId> Decider::rationalOrSelf(NumberId id) {
  const int64_t enough = 2 * (numbers_[id].lower / kBit + 1) + 8;
  for (int64_t bits = kCoarsest / 2; bits <= budget_.scaled(kFinestGuess); bits *= 2) {
    const Integer middle = fixedPoint(id, bits);
    const Integer unit = shifted(1, bits);
    budget_.spend(20 * bits);
    const Rational guess = valueOf(simplestIn({{middle - 2, unit}, {middle + 2, unit}}));
    const bool likely = 2 * bitLength(guess.get_den()) <= std::min(enough, bits >= enough ? bits : bits - 24);
    if (likely && sign(numbers_.sum(id, numbers_.rational(-guess))) == 0) return numbers_.rational(guess);
    if (bits >= enough) return id;
  }
  return std::nullopt;
}

NumberId Decider::simplify(NumberId id) {
  if (numbers_.asRational(id) || !numbers_[id].algebraic) return id;
  if (simplified_.count(id) == 0) {
    const std::vector<NumberId> inputs = numbers_[id].inputs;
    std::optional<NumberId> found;
    if (numbers_[id].op == Number::Op::Sum && numbers_.asRational(inputs[1])) {
      const NumberId rest = simplify(inputs[0]);
      if (simplified_.at(inputs[0])) found = numbers_.sum(rest, inputs[1]);
    } else {
      found = rationalOrSelf(id);
    }
    simplified_[id] = found;
  }
  return simplified_[id].value_or(id);
}

bool Decider::provenIrrational(NumberId id) {
  return !numbers_.asRational(simplify(id)) && numbers_[id].algebraic && simplified_[id];
}

}  // namespace cfscope
