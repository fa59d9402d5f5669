#include "algebra/quadratic.h"

#include "cfscope/format.h"
#include "fast/long_arithmetic.h"
#include "plan/rationals.h"

namespace cfscope {
namespace {

/// The number a + b√d.
struct Surd {
  Rational a;
  Rational b;
  Rational d;
};

std::optional<Surd> combined(Number::Op op, const Surd& x, const Surd& y) {
  if (op == Number::Op::Product && x.a == 0 && y.a == 0 && x.d != y.d) return Surd{0, x.b * y.b, x.d * y.d};
  const Rational d = x.b == 0 ? y.d : x.d;
  const auto ratio = x.b == 0 || y.b == 0 || d == 0 ? std::optional<Rational>(1) : exactRoot(y.d / d, 2);
  if (!ratio) return std::nullopt;
  const Rational b = y.b * *ratio;
  if (op == Number::Op::Sum) return Surd{x.a + y.a, x.b + b, d};
  return Surd{x.a * y.a + x.b * b * d, x.a * b + x.b * y.a, d};
}

class SurdFinder {
 public:
  SurdFinder(Field& field, const ProofBudget& budget) : field_(field), numbers_(field.numbers), budget_(budget) {}

  /// Returns the number as a + b√d, if it can. It tries exact arithmetic first, which copes with far longer numbers.
  /// Failing that, if `mayGuess` is set, it guesses a quadratic equation from the digits and proves it. For x + r, r·x
  /// or 1/x with a rational r, it guesses the equation of x alone, which has shorter coefficients.
  std::optional<Surd> find(NumberId id, bool mayGuess) {
    const Number number = numbers_[id];
    if (number.op == Number::Op::Rational) return Surd{number.constant, 0, 0};
    const bool ofOne =
        number.op == Number::Op::Inverse || (number.inputs.size() == 2 && numbers_.asRational(number.inputs[1]));
    const bool within = --stepsLeft_ >= 0 && number.op != Number::Op::Call;
    const auto surd = within ? computed(number, mayGuess && ofOne) : std::nullopt;
    return surd || !mayGuess || (within && ofOne) ? surd : guessed(id);
  }

 private:
  std::optional<Surd> computed(const Number& number, bool mayGuess) {
    const auto x = find(number.inputs[0], mayGuess);
    if (!x || bitsOf(x->a) + bitsOf(x->b) + bitsOf(x->d) > kMaxBits / 4) return std::nullopt;
    if (number.op == Number::Op::Root) {
      return number.constant == 2 && x->b == 0 ? std::optional(Surd{0, 1, x->a}) : std::nullopt;
    }
    if (number.op == Number::Op::Inverse) {
      const Rational norm = x->a * x->a - x->b * x->b * x->d;
      return norm == 0 ? std::nullopt : std::optional(Surd{x->a / norm, -x->b / norm, x->d});
    }
    const auto y = number.inputs[1] == number.inputs[0] ? x : find(number.inputs[1], false);
    return y ? combined(number.op, *x, *y) : std::nullopt;
  }

  /// Guesses integers with az² + bz + c = 0 from the digits of z, proves that equation exactly, and solves it for z.
  std::optional<Surd> guessed(NumberId z) {
    constexpr int64_t kFinestLattice = 3072;
    // If z solves a quadratic equation, no coefficient is above 2M², where M is the larger of the size limits that
    // `upper` and `lower` record for z. So guessing three coefficients need not use many more bits of z than this.
    const int64_t enough = 3 * (2 * std::max(numbers_[z].upper, numbers_[z].lower) / kBit + 16);
    const NumberId square = numbers_.product(z, z);
    const auto linear = [&](const Integer& a, NumberId x, const Integer& b) {
      return numbers_.sum(numbers_.product(x, numbers_.rational(Rational(a))), numbers_.rational(Rational(b)));
    };
    for (int64_t bits = 96; bits <= 2 * enough && bits <= budget_.scaled(kFinestLattice); bits *= 2) {
      for (const Terms& m : field_.relations.among({square, z, numbers_.rational(1)}, bits)) {
        if (m[0] == 0 || field_.decider.sign(numbers_.sum(linear(m[0], square, 0), linear(m[1], z, m[2]))) != 0) {
          continue;
        }
        const int side = field_.decider.sign(linear(2 * m[0], z, m[1]));
        return Surd{Ratio(-m[1], 2 * m[0]).reduced(), Ratio(side, 2 * m[0]).reduced(), m[1] * m[1] - 4 * m[0] * m[2]};
      }
    }
    return std::nullopt;
  }

  Field& field_;
  Numbers& numbers_;
  const ProofBudget& budget_;
  int stepsLeft_ = 200;
};

/// Returns the larger root of az² + bz + c if `side` is 1, and the smaller if it is −1. Returns nothing if the roots
/// are rational or not real. Requires a > 0, and that a, b and c have no common factor.
std::optional<Quadratic> rootOfEquation(const Integer& a, const Integer& b, const Integer& c, int side) {
  const int half = b % 2 == 0 ? 2 : 1;
  const Integer d = (b * b - 4 * a * c) / (half * half);
  if (d < 0 || mpz_perfect_square_p(d.get_mpz_t()) != 0) return std::nullopt;
  return Quadratic{-side * b / half, d, side * 2 * a / half};
}

/// Stores the least solutions of Pell's equation for √d, given its first n terms, where n is the period. Their
/// convergent x/y solves x² − dy² = (−1)ⁿ. If n is odd, the square of x + y√d gives the solution for +1.
Task<> solvePell(Quadratic& quadratic, std::span<const Integer> terms) {
  const Matrix convergents = co_await convergentsInSlices(terms, kTerms);
  const Integer& x = convergents.top(0);
  const Integer& y = convergents.bottom(0);
  quadratic.pell = {x, y};
  if (terms.size() % 2 == 0) co_return;
  quadratic.negativePell = quadratic.pell;
  const Integer square = co_await multiply(x, x);
  const Integer mixed = co_await multiply(x, y);
  quadratic.pell = {2 * square + 1, 2 * mixed};
}

/// Finds the terms and the period of a quadratic irrational. Each tail has the form (p + √d)/q, and is called reduced
/// if it is above 1 and its conjugate is between −1 and 0. By Galois's theorem the terms from a reduced tail on are
/// purely periodic, so the period ends when the first reduced tail comes back.
class Cycle {
 public:
  explicit Cycle(const Quadratic& x) : root_(sqrt(x.d)), p_(x.p), q_(x.q), before_((x.d - x.p * x.p) / x.q) {}

  Terms terms;
  std::optional<Period> period;

  void step() {
    terms.push_back(floorDivide(p_ + root_ + (q_ < 0 ? 1 : 0), q_));
    next_ = terms.back() * q_ - p_;
    before_ += terms.back() * (p_ - next_);
    p_.swap(next_);
    q_.swap(before_);
    if (start_ > 0 && p_ == firstP_ && q_ == firstQ_) period = Period{start_, terms.size() - start_};
    if (start_ > 0 || p_ <= 0 || p_ > root_ || q_ <= root_ - p_ || q_ > root_ + p_) return;
    start_ = terms.size();
    firstP_ = p_;
    firstQ_ = q_;
  }

 private:
  Integer root_, p_, q_, before_, next_, firstP_, firstQ_;
  size_t start_ = 0;
};

}  // namespace

std::optional<Quadratic> quadraticForm(Field& field, const ProofBudget& budget, NumberId number) {
  const auto surd = SurdFinder(field, budget).find(number, true);
  if (!surd || surd->b == 0) return std::nullopt;
  const Rational b = -2 * surd->a;
  const Rational c = surd->a * surd->a - surd->b * surd->b * surd->d;
  const Integer a = lcm(b.get_den(), c.get_den());
  return rootOfEquation(a, Rational(a * b).get_num(), Rational(a * c).get_num(), sgn(surd->b));
}

Task<> findPeriod(Findings& findings) {
  constexpr size_t kTermsPerSlice = 8192;
  if (!findings.quadratic) co_return;
  Quadratic& quadratic = *findings.quadratic;
  Cycle cycle(quadratic);
  // The number is (p + √d)/q. Each term costs more when d has many digits, so fewer terms are searched for a period.
  const size_t cost = 1 + static_cast<size_t>(bitLength(quadratic.d)) / 2048;
  while (!cycle.period && cycle.terms.size() <= kMaxTerms / cost) {
    for (size_t i = 0; i <= kTermsPerSlice / cost && !cycle.period; ++i) cycle.step();
    co_await Pause();
  }
  if (!cycle.period || cycle.period->length > kMaxTerms) co_return;
  findings.period = cycle.period;
  findings.periodTerms = std::move(cycle.terms);
  const std::span<const Integer> onePeriod(findings.periodTerms.data(), cycle.period->length);
  if (quadratic.p == 0 && quadratic.q == 1) co_await solvePell(quadratic, onePeriod);
}

std::string equationOf(const Quadratic& quadratic) {
  Terms coefficients{(quadratic.p * quadratic.p - quadratic.d) / quadratic.q, -2 * quadratic.p, quadratic.q};
  // For a quadratic that came from quadraticForm, the only factor that the coefficients can share is 2.
  const int common = (coefficients[0] % 2 == 0 && quadratic.q % 2 == 0 ? 2 : 1) * sgn(quadratic.q);
  for (Integer& coefficient : coefficients) coefficient /= common;
  return FormulaWriter{{Formula::symbol("z")}}.of(Polynomial(coefficients)).text() + " = 0";
}

std::string formatQuadratic(const Quadratic& quadratic) {
  const bool minus = quadratic.q < 0;
  const std::string root = "√" + abbreviate(quadratic.d);
  std::string top = (minus ? "−" : "") + root;
  if (quadratic.p != 0) top = abbreviate(Integer(sgn(quadratic.q) * quadratic.p)) + (minus ? " − " : " + ") + root;
  if (abs(quadratic.q) == 1) return top;
  return (quadratic.p == 0 ? top : "(" + top + ")") + "/" + abbreviate(Integer(abs(quadratic.q)));
}

}  // namespace cfscope
