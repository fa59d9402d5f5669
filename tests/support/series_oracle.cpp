// Random sums, fractions, roots and special functions. Their values come from MPFR, or from far more terms
// than matter, in floating point. Many have a hump, a near pole or a change of sign around k = 100.
#include <mpfr.h>

#include <array>
#include <functional>
#include <random>

#include "support/oracle.h"

namespace oracle {
namespace {

constexpr mp_bitcnt_t kWorkingBits = 1600;
constexpr mp_bitcnt_t kTrustedBits = 520;

struct WrittenReal {
  std::string text;
  mpf_class value{0, kWorkingBits};
};

struct Sequence {
  std::string text;
  std::function<mpq_class(int k)> at;
};

mpf_class wide(const mpq_class& value) { return {value, kWorkingBits}; }
std::string bracketed(int value) { return "(" + std::to_string(value) + ")"; }

Sample sampleOf(const std::string& text, const mpf_class& value) {
  const mpq_class middle(value);
  const mpq_class room = abs(middle) >> kTrustedBits;
  return {text, Sample::Kind::Defined, middle - room, middle + room};
}

class SeriesGenerator {
 public:
  explicit SeriesGenerator(uint64_t seed) : random_(seed) {}

  Sample sum() {
    const int first = pick(3);
    const Sequence above = polynomial();
    const int pole = 2 * pick(150) + 1;
    const int kind = pick(4);
    // The ratio of the terms tends to x times 1, 0, 1/4 or 0.
    const WrittenReal x = real(std::array{1, 60, 3, 400}.at(kind), kind == 0 ? 2 : 1);
    const std::array<std::string, 4> factors{"", "/k!", "*k!^2/(2k)!", "/(2k+1)!"};
    const auto ratio = [kind](int k) {
      return std::array{mpq_class(1), mpq_class(1, k + 1), mpq_class(mpq_class(k + 1) / (4 * k + 2)),
                        mpq_class(1, (2 * k + 2) * (2 * k + 3))}
          .at(kind);
    };
    mpf_class total(0, kWorkingBits);
    mpf_class rest(1, kWorkingBits);
    for (int k = 0; k < 2000; ++k) {
      if (k >= first) total += rest * wide(above.at(k) / (2 * k - pole));
      rest *= x.value * wide(ratio(k));
    }
    return sampleOf("sum(" + above.text + "/(2k-" + std::to_string(pole) + ")*" + x.text + "^k" + factors.at(kind) +
                        "," + std::to_string(first) + ")",
                    total);
  }

  Sample fraction() {
    // With b of the higher degree the fraction converges whatever the signs. Odd offsets keep a from ending it.
    const int offset = 2 * pick(120) + 1;
    const int slope = pick(2) == 0 ? 2 : -2;
    const WrittenReal x = pick(3) == 0 ? real(3, 1) : WrittenReal{"1", wide(1)};
    const int scale = 1 + pick(4);
    const int shift = 2 * pick(40) - 41;
    mpf_class tail(0, kWorkingBits);
    for (int k = 1500; k >= 1; --k) tail = x.value * (slope * k - offset) / (2 * scale * k + shift + tail);
    return sampleOf("kfrac(" + x.text + "*(" + bracketed(slope) + "*k-" + std::to_string(offset) + ")," +
                        std::to_string(2 * scale) + "k+" + bracketed(shift) + ")",
                    tail);
  }

  Sample root() {
    // A rising polynomial has one root, which halving finds. A second factor then puts a root right beside it.
    const int degree = 3 + 2 * pick(6);
    const int linear = pick(20);
    const int constant = 2 * pick(2000) - 1999;
    const auto rising = [&](const mpf_class& x) {
      mpf_class value(0, kWorkingBits);
      mpf_pow_ui(value.get_mpf_t(), x.get_mpf_t(), degree);
      return mpf_class(4 * value + 2 * linear * x + 2 * constant, kWorkingBits);
    };
    mpf_class low = wide(-16);
    for (mpf_class step = wide(16); step > wide(1) >> (kTrustedBits + 64); step /= 2) {
      if (rising(low + step) <= 0) low += step;
    }
    const std::string text =
        "4x^" + std::to_string(degree) + "+" + std::to_string(2 * linear) + "x+" + bracketed(2 * constant);
    if (pick(2) == 0) return sampleOf("polyroot(" + text + ")", low);
    const mpz_class unit = mpz_class(1) << (4 + pick(200));
    const mpz_class below(mpf_class(floor(low * wide(unit)), kWorkingBits));
    const auto over = [&](const mpz_class& units) { return "(" + units.get_str() + ")/" + unit.get_str(); };
    return sampleOf("polyroot((" + text + ")*(x-" + over(below - 1) + ")^2," + over(below) + ",16)", low);
  }

  Sample special() {
    const int choice = pick(6);
    const WrittenReal x = real(choice < 2 ? 4 : 12, 1);
    const int order = pick(9) - 2;
    mpfr_t value;
    mpfr_init2(value, kTrustedBits + 200);
    mpfr_set_f(value, x.value.get_mpf_t(), MPFR_RNDN);
    std::string text = std::array{"erf(", "erfc(", "gamma(", "", "", ""}.at(choice) + x.text + ")";
    if (choice < 3) std::array{mpfr_erf, mpfr_erfc, mpfr_gamma}.at(choice)(value, value, MPFR_RNDN);
    if (choice == 3) {
      mpfr_jn(value, order, value, MPFR_RNDN);
      text = "besselj(" + std::to_string(order) + "," + x.text + ")";
    } else if (choice == 4) {
      const int s = 2 + pick(50);
      mpfr_zeta_ui(value, s, MPFR_RNDN);
      text = "zeta(" + std::to_string(s) + ")";
    } else if (choice == 5) {
      (order % 2 == 0 ? mpfr_const_euler : mpfr_const_catalan)(value, MPFR_RNDN);
      mpfr_mul_si(value, value, order + 3, MPFR_RNDN);
      text = std::to_string(order + 3) + (order % 2 == 0 ? "*eulergamma" : "*catalan");
    }
    mpf_class result(0, kWorkingBits);
    mpfr_get_f(result.get_mpf_t(), value, MPFR_RNDN);
    mpfr_clear(value);
    return sampleOf(text, result);
  }

  /// A sum, a product or a fraction that ends, of rational terms or of roots.
  Sample finite() {
    const bool roots = pick(2) == 0;
    const int first = 1 + pick(5);
    const int last = first + pick(roots ? 8 : 150);
    const int offset = 2 * pick(100) + 1;
    const std::string term = std::string(roots ? "sqrt(k+1/3)" : "(k+1/3)") + "/(2k-" + std::to_string(offset) + ")";
    const auto at = [&](int k) {
      const mpf_class top = wide(k + mpq_class(1, 3));
      return mpf_class((roots ? mpf_class(sqrt(top), kWorkingBits) : top) / (2 * k - offset), kWorkingBits);
    };
    const int kind = pick(4);
    mpf_class total(kind == 1 ? 1 : 0, kWorkingBits);
    for (int k = last; k >= (kind == 2 ? 1 : first); --k) {
      if (kind == 0) total += at(k);
      if (kind == 1) total *= at(k);
      if (kind == 2) total = at(k) / (k + 200 + total);
      if (kind == 3) total += at(k) / wide(factorial(mpz_class(k)));
    }
    const std::string limits = "," + std::to_string(first) + "," + std::to_string(last) + ")";
    const std::array<std::string, 4> texts{"sum(" + term + limits, "prod(" + term + limits,
                                           "kfrac(" + term + ",k+200," + std::to_string(last) + ")",
                                           "sum(" + term + "/k!" + limits};
    // A rational must not be judged by bounds round it.
    return sampleOf(texts.at(kind) + "*sqrt(11)", mpf_class(total * sqrt(wide(11)), kWorkingBits));
  }

  Sample gaps() {
    const int base = (2 + pick(9)) * (pick(3) == 0 ? -1 : 1);
    const int first = pick(3);
    const int kind = pick(4);
    const std::array<Sequence, 4> exponents{{{"k^2-3k", [](int k) { return mpq_class(k * k - 3 * k); }},
                                             {"k(k+1)/2", [](int k) { return mpq_class(k * (k + 1) / 2); }},
                                             {"2^k+1", [](int k) { return mpq_class((1 << k) + 1); }},
                                             {"k!", [](int k) { return mpq_class(factorial(mpz_class(k))); }}}};
    const int offset = 2 * pick(20) + 1;
    mpf_class total(0, kWorkingBits);
    for (int k = first; exponents.at(kind).at(k) < 2000; ++k) {
      mpz_class power;
      mpz_pow_ui(power.get_mpz_t(), mpz_class(base).get_mpz_t(), exponents.at(kind).at(k).get_num().get_si() + 2);
      total += wide(mpq_class(base * base * (2 * k - offset)) / power);
    }
    return sampleOf("sum((2k-" + std::to_string(offset) + ")/" + bracketed(base) + "^(" + exponents.at(kind).text +
                        ")," + std::to_string(first) + ")*sqrt(11)",
                    mpf_class(total * sqrt(wide(11)), kWorkingBits));
  }

 private:
  int pick(int count) { return static_cast<int>(random_() % count); }

  /// Within ±most/over, and never whole: a fraction, or a multiple of a square root.
  WrittenReal real(int most, int over) {
    const int units = (pick(2) == 0 ? 1 : -1) * (2 * pick(4 * most) + 1);
    const std::string den = std::to_string(8 * over);
    const mpf_class size = wide(mpq_class(units) / (8 * over));
    if (pick(2) == 0) return {"(" + std::to_string(units) + "/" + den + ")", size};
    return {"(" + std::to_string(units) + "/" + den + "*sqrt(2/3))",
            mpf_class(size * sqrt(wide(mpq_class(2, 3))), kWorkingBits)};
  }

  Sequence polynomial() {
    const int zero = pick(130);
    const int degree = pick(4);
    return {"(k-" + std::to_string(zero) + ")^" + std::to_string(degree), [=](int k) {
              mpq_class value = 1;
              for (int i = 0; i < degree; ++i) value *= k - zero;
              return value;
            }};
  }

  std::mt19937_64 random_;
};

}  // namespace

Sample randomSeries(uint64_t seed) {
  SeriesGenerator generator(seed);
  switch ((seed + seed / 20) % 6) {
    case 0: return generator.sum();
    case 1: return generator.fraction();
    case 2: return generator.root();
    case 3: return generator.finite();
    case 4: return generator.gaps();
    default: return generator.special();
  }
}

Sample randomTelescope(uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto pick = [&](int count) { return static_cast<int>(random() % count); };
  const int shift = 1 + pick(6);
  const int first = pick(4);
  const int slope = pick(9) - 4;
  const int pole = 2 * pick(20) - 19;
  const int base = std::array{2, -3, 5}.at(pick(3));
  const int kind = pick(3);
  // T(k) − T(k + shift) leaves the first `shift` values of T.
  const auto text = [&](const std::string& k) {
    const std::array<std::string, 3> below{"(" + k + "+1)", bracketed(base) + "^" + k, k + "!"};
    return "(" + bracketed(slope) + "*" + k + "+7)/(2" + k + "+" + bracketed(pole) + ")/" + below.at(kind);
  };
  mpq_class total;
  for (int k = first; k < first + shift; ++k) {
    mpz_class power;
    mpz_pow_ui(power.get_mpz_t(), mpz_class(base).get_mpz_t(), k);
    const std::array<mpz_class, 3> below{k + 1, power, factorial(mpz_class(k))};
    total += mpq_class(slope * k + 7) / (2 * k + pole) / below.at(kind);
  }
  return {"sum(" + text("(k)") + "-" + text("(k+" + std::to_string(shift) + ")") + "," + std::to_string(first) + ")",
          Sample::Kind::Defined, total, total};
}

}  // namespace oracle
