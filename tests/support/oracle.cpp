#include "support/oracle.h"

#include <mpfr.h>

#include <algorithm>
#include <array>
#include <random>

namespace oracle {
namespace {

using Kind = Sample::Kind;
using Function = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

mpq_class tenTo(int exponent) {
  mpz_class size;
  mpz_ui_pow_ui(size.get_mpz_t(), 10, std::abs(exponent));
  return exponent < 0 ? mpq_class(1, size) : mpq_class(size);
}

Sample exact(const std::string& text, const mpq_class& value) { return {text, Kind::Defined, value, value}; }
Sample whole(int value) { return exact("(" + std::to_string(value) + ")", value); }
Sample renamed(Sample sample, const std::string& text) {
  sample.text = text;
  return sample;
}
Sample failed(Sample sample, Kind kind) {
  sample.kind = std::max(sample.kind, kind);
  return sample;
}

Sample arithmetic(const Sample& a, char op, const Sample& b) {
  Sample result{"(" + a.text + op + b.text + ")", std::max(a.kind, b.kind), 0, 0, a.clipped || b.clipped};
  if (op == '/' && b.kind == Kind::Defined && b.lo <= 0 && b.hi >= 0) {
    return failed(result, b.lo == b.hi ? Kind::Undefined : Kind::Doubtful);
  }
  if (result.kind != Kind::Defined) return result;
  std::vector<mpq_class> corners;
  for (const mpq_class& x : {a.lo, a.hi}) {
    for (const mpq_class& y : {b.lo, b.hi}) {
      corners.push_back(op == '+'   ? mpq_class(x + y)
                        : op == '-' ? mpq_class(x - y)
                        : op == '*' ? mpq_class(x * y)
                                    : mpq_class(x / y));
    }
  }
  result.lo = *std::min_element(corners.begin(), corners.end());
  result.hi = *std::max_element(corners.begin(), corners.end());
  return result;
}

class Generator {
 public:
  Generator(uint64_t seed, Mix mix, long precision, bool reveal)
      : random_(seed), mix_(mix), precision_(precision), reveal_(reveal) {}

  Sample expression(int depth) {
    if (depth == 0 || pick(6) == 0) return leaf();
    const int choice = pick(mix_ == Mix::Functions ? 12 : 5);
    const Sample a = expression(depth - 1);
    if (choice == 4) return wholePower(a, pick(7) - 3);
    if (choice > 5) return function(a);
    const Sample b = expression(depth - 1);
    if (choice == 5) return realPower(a, b);
    return tidied(arithmetic(a, "+-*/"[choice], b));
  }

 private:
  int pick(int count) { return static_cast<int>(random_() % count); }

  mpq_class at(Function function, const mpq_class& x, mpfr_rnd_t argument, mpfr_rnd_t result) const {
    mpfr_t value;
    mpfr_init2(value, precision_);
    mpfr_set_q(value, x.get_mpq_t(), argument);
    function(value, value, result);
    mpq_class exact;
    mpfr_get_q(exact.get_mpq_t(), value);
    mpfr_clear(value);
    return exact;
  }

  Sample rising(Function function, Sample x) const {
    if (x.kind != Kind::Defined) return x;
    x.lo = at(function, x.lo, MPFR_RNDD, MPFR_RNDD);
    x.hi = at(function, x.hi, MPFR_RNDU, MPFR_RNDU);
    return x;
  }

  /// Sine and cosine move by no more than their argument does.
  Sample wave(Function function, const Sample& argument) const {
    Sample x = rising(mpfr_set, argument);
    if (x.kind != Kind::Defined) return x;
    const mpq_class width = x.hi - x.lo;
    x.hi = at(function, x.lo, MPFR_RNDN, MPFR_RNDU) + width;
    x.lo = at(function, x.lo, MPFR_RNDN, MPFR_RNDD) - width;
    return x;
  }

  Sample tidied(const Sample& x) const { return x.lo == x.hi ? x : rising(mpfr_set, x); }

  static Sample within(Sample x, const mpq_class& least, const mpq_class& most) {
    if (x.kind != Kind::Defined) return x;
    // Nearer than this, the engine may leave the value undecided.
    const mpq_class patience = tenTo(-110);
    if (x.hi < least - patience || x.lo > most + patience) return failed(x, Kind::Undefined);
    if (x.hi < least || x.lo > most) return failed(x, Kind::Doubtful);
    x.clipped = x.clipped || x.lo < least || x.hi > most;
    x.lo = std::max(x.lo, least);
    x.hi = std::min(x.hi, most);
    return x;
  }

  static Sample size(Sample x) {
    const mpq_class far = std::max(mpq_class(-x.lo), x.hi);
    x.lo = x.lo > 0 ? x.lo : x.hi < 0 ? mpq_class(-x.hi) : mpq_class(0);
    x.hi = far;
    return x;
  }

  static Sample moderate(const Sample& x) { return size(x).hi > 300 ? failed(x, Kind::Doubtful) : x; }

  static Sample strictlyWithinOne(const Sample& x) {
    if (x.kind != Kind::Defined || size(x).hi < 1) return x;
    return failed(x, size(x).lo >= 1 ? Kind::Undefined : Kind::Doubtful);
  }

  Sample logarithm(const Sample& x) const {
    if (x.kind == Kind::Defined && x.lo <= 0) return failed(x, x.hi <= 0 ? Kind::Undefined : Kind::Doubtful);
    return rising(mpfr_log, x);
  }

  Sample squareRoot(const Sample& x) const {
    return renamed(rising(mpfr_sqrt, within(x, 0, tenTo(9000))), "sqrt(" + x.text + ")");
  }

  Sample pi() const { return renamed(arithmetic(whole(4), '*', rising(mpfr_atan, whole(1))), "pi"); }

  Sample rational() {
    const int num = pick(41) - 20;
    const int den = 1 + pick(12);
    return renamed(arithmetic(whole(num), '/', whole(den)),
                   "(" + std::to_string(num) + "/" + std::to_string(den) + ")");
  }

  /// As people type exponents: from −10 to 10, with up to six places.
  Sample decimal() {
    const int places = 1 + pick(6);
    const int most = static_cast<int>(tenTo(places + 1).get_num().get_si());
    const int units = pick(2 * most) - most;
    return exact("(" + std::to_string(units) + "e-" + std::to_string(places) + ")", units * tenTo(-places));
  }

  Sample fraction(bool periodic) {
    std::vector<int> terms{pick(7) - 3};
    for (int i = pick(4); i > 0; --i) terms.push_back(1 + pick(4));
    std::string text;
    for (const int term : terms) text += (text.empty() ? "[" : ",") + std::to_string(term);
    // The tail [(n)] solves t = n + 1/t.
    const int n = 1 + pick(5);
    Sample value =
        periodic ? arithmetic(arithmetic(whole(n), '+', squareRoot(whole(n * n + 4))), '/', whole(2)) : whole(n);
    std::reverse(terms.begin(), terms.end());
    for (const int term : terms) value = arithmetic(whole(term), '+', arithmetic(whole(1), '/', value));
    return renamed(value, text + (periodic ? ",(" + std::to_string(n) + ")]" : "," + std::to_string(n) + "]"));
  }

  /// A small integer that only bounds can show.
  Sample hidden() {
    const int value = pick(4) - 1;
    const std::string n = std::to_string(2 + pick(2));
    const std::array<std::string, 3> zeros{"sqrt(" + n + ")*sqrt(" + n + ")-" + n, "phi^2-phi-1", "bounds(-2^-k,2^-k)"};
    const Sample root = squareRoot(whole(2));
    const Sample zero = reveal_ ? whole(0) : arithmetic(arithmetic(root, '*', root), '-', whole(2));
    return renamed(arithmetic(zero, '+', whole(value)),
                   "(" + zeros.at(pick(mix_ == Mix::Functions ? 3 : 2)) + "+" + whole(value).text + ")");
  }

  Sample leaf() {
    switch (pick(mix_ == Mix::Rationals ? 4 : 14)) {
      case 0: return whole(pick(7) - 2);
      case 1:
      case 2: return rational();
      case 3: return fraction(false);
      case 4: return fraction(true);
      case 5:
      case 6: return pi();
      case 7: return renamed(rising(mpfr_exp, whole(1)), "e");
      case 8: return renamed(arithmetic(arithmetic(whole(1), '+', squareRoot(whole(5))), '/', whole(2)), "phi");
      case 9: return squareRoot(whole(2 + pick(20)));
      case 10: return squareRoot(arithmetic(whole(1 + pick(9)), '/', whole(1 + pick(9))));
      case 11: return hidden();
      case 12: {
        const int exponent = pick(81) - 40;
        return exact("1e" + std::to_string(exponent), tenTo(exponent));
      }
      default: {
        const int exponent = -1 - pick(30);
        return arithmetic(whole(pick(3) - 1), "+-"[pick(2)], exact("1e" + std::to_string(exponent), tenTo(exponent)));
      }
    }
  }

  Sample wholePower(const Sample& base, int exponent) const {
    Sample value = arithmetic(arithmetic(whole(0), '*', base), '+', whole(1));
    for (int i = 0; i < std::abs(exponent); ++i) value = tidied(arithmetic(value, exponent < 0 ? '/' : '*', base));
    return renamed(value, "(" + base.text + "^" + std::to_string(exponent) + ")");
  }

  /// The base is made positive: what a negative one gives depends on how the exponent is written.
  Sample realPower(const Sample& a, const Sample& exponent) const {
    const Sample base = arithmetic(renamed(size(a), "abs(" + a.text + ")"), '+', exact("1/3", mpq_class(1, 3)));
    return renamed(rising(mpfr_exp, moderate(arithmetic(exponent, '*', logarithm(base)))),
                   "(" + base.text + "^" + exponent.text + ")");
  }

  static Sample floorOf(Sample x) {
    const auto floor = [](const mpq_class& value) {
      mpz_class whole;
      mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
      return mpq_class(whole);
    };
    // A hidden integer is at a jump, even if it is known not to be below it.
    const bool hiddenInteger = x.lo != x.hi && x.lo == floor(x.lo);
    x.lo = floor(x.lo);
    x.hi = floor(x.hi);
    return x.lo == x.hi && !hiddenInteger ? x : failed(x, Kind::Doubtful);
  }

  /// The angle of the point (−1, y), which jumps at y = 0.
  Sample leftOfOrigin(const Sample& y) const {
    if (y.kind == Kind::Defined && y.lo <= 0 && y.hi >= 0) return failed(y, Kind::Doubtful);
    return arithmetic(arithmetic(pi(), '*', whole(y.lo > 0 ? 1 : -1)), '-', rising(mpfr_atan, y));
  }

  Sample function(const Sample& x) {
    const auto call = [&](const std::string& name, const Sample& value, const std::string& more = "") {
      return renamed(value, name + "(" + x.text + more + ")");
    };
    const auto minus = [](const Sample& value) { return arithmetic(whole(0), '-', value); };
    const auto over = [&](const Sample& a, const Sample& b) { return tidied(arithmetic(a, '/', b)); };
    switch (pick(31)) {
      case 0: return squareRoot(x);
      case 1: return call("cbrt", rising(mpfr_cbrt, x));
      case 2: return call("exp", rising(mpfr_exp, moderate(x)));
      case 3: return call("log", logarithm(x));
      case 4: return call("sin", wave(mpfr_sin, x));
      case 5: return call("cos", wave(mpfr_cos, x));
      case 6: return call("tan", over(wave(mpfr_sin, x), wave(mpfr_cos, x)));
      case 7: return call("asin", rising(mpfr_asin, within(x, -1, 1)));
      case 8:
        return call("acos", arithmetic(arithmetic(pi(), '/', whole(2)), '-', rising(mpfr_asin, within(x, -1, 1))));
      case 9: return call("atan", rising(mpfr_atan, x));
      case 10: return call("sinh", rising(mpfr_sinh, moderate(x)));
      case 11: return call("cosh", rising(mpfr_cosh, size(moderate(x))));
      case 12: return call("tanh", rising(mpfr_tanh, moderate(x)));
      case 13: return call("abs", size(x));
      case 14: return call("floor", floorOf(x));
      case 15: return call("ceil", minus(floorOf(minus(x))));
      case 16: return call("log", over(logarithm(x), logarithm(whole(3))), ",3");
      case 17: return call("root", squareRoot(squareRoot(x)), ",4");
      case 18: return call("digits", x, "," + std::to_string(2 + pick(35)));
      case 19: return call("cot", over(wave(mpfr_cos, x), wave(mpfr_sin, x)));
      case 20: return call("sec", over(whole(1), wave(mpfr_cos, x)));
      case 21: return call("csc", over(whole(1), wave(mpfr_sin, x)));
      case 22: return call("coth", over(whole(1), rising(mpfr_tanh, moderate(x))));
      case 23: return call("asinh", rising(mpfr_asinh, x));
      case 24: return call("acosh", rising(mpfr_acosh, within(x, 1, tenTo(9000))));
      case 25: return call("atanh", rising(mpfr_atanh, strictlyWithinOne(x)));
      case 26: return realPower(x, decimal());
      case 27: return call("round", floorOf(arithmetic(x, '+', exact("", mpq_class(1, 2)))));
      case 28: return call("frac", arithmetic(x, '-', floorOf(x)));
      case 29: return call("atan2", leftOfOrigin(x), ",-1");
      default: return renamed(rising(mpfr_asin, within(wave(mpfr_sin, x), -1, 1)), "asin(sin(" + x.text + "))");
    }
  }

  std::mt19937_64 random_;
  Mix mix_;
  long precision_;
  /// Hidden integers get their exact values.
  bool reveal_;
};

}  // namespace

Sample randomSample(uint64_t seed, Mix mix, long precision) {
  const auto make = [&](bool reveal) {
    return Generator(seed, mix, precision, reveal).expression(1 + static_cast<int>(seed % 3));
  };
  Sample hidden = make(false);
  Sample known = make(true);
  known.clipped = known.clipped || hidden.clipped;
  known.mayStall = hidden.kind != Kind::Defined;
  if (known.kind == Kind::Doubtful) return hidden;
  if (!known.mayStall) known.unsure = {hidden.lo, hidden.hi};
  return known;
}

}  // namespace oracle
