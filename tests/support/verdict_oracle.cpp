// Expressions that may be refused. MPFR says whether each has a value and how large, and the p-test whether a sum does.
#include <random>

#include "support/oracle.h"
#include "support/reader.h"

namespace oracle {
namespace {

std::string truthOf(const Real& value) {
  if (!value.finite()) return "undefined";
  const Real digits = Real::of(mpfr_log10, sizeOf(value));
  if (!digits.finite() || sizeOf(digits) < 314'572) return "";
  return digits < 0 ? "too small" : "too large";
}

}  // namespace

Verdict randomVerdict(uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto pick = [&](int count) { return static_cast<int>(random() % count); };
  const int whole = pick(13) - 6;
  const mpq_class small = mpq_class(whole) / (1 + pick(3));
  const mpq_class large = mpq_class(pick(2) == 0 ? 1 : -1) * (1'100'000 + pick(3'000'000));
  const auto text = [](const mpq_class& value) { return "(" + value.get_str() + ")"; };
  // The machines see this as exactly `whole`, though the reader cannot.
  const std::string disguised = "(pi-pi+" + text(whole) + ")";
  const auto at = [&](const std::string& name, auto function, const mpq_class& x) {
    return Verdict{name + text(x), truthOf(Real::of(function, Real(x)))};
  };
  const int power = pick(4);
  switch (pick(14)) {
    case 0: return at("zeta", mpfr_zeta, small);
    case 1: return {text(small) + "!", truthOf(Real::of(mpfr_gamma, Real(small) + 1))};
    case 2: return at("gamma", mpfr_gamma, pick(2) == 0 ? small : mpq_class(large + mpq_class(1, 2)));
    case 3: return at("exp", mpfr_exp, large);
    case 4: return at("sinh", mpfr_sinh, large);
    case 5: return at("tanh", mpfr_tanh, large);
    case 6: return at("erf", mpfr_erf, large);
    case 7: return {text(small) + "^" + text(large), truthOf(Real::of(mpfr_pow, Real(small), Real(large)))};
    case 8: return {text(small) + "^" + disguised, truthOf(Real::of(mpfr_pow, Real(small), Real(whole)))};
    case 9: return {"binomial(" + text(pick(2) == 0 ? small : large) + "," + std::to_string(pick(6)) + ")", ""};
    case 10: return {"besselj(" + text(small) + ",1)", ""};
    case 11: return {"atan2(" + disguised + ",-floor(pi))", ""};
    case 12: return {"sum(" + disguised + "*pi^k)", whole == 0 ? "" : "diverges"};
    default: {
      const bool converges = abs(small) < 1 || (small == -1 && power > 0) || (small == 1 && power > 1);
      return {"sum(" + text(small) + "^k/k^" + std::to_string(power) + ")", converges ? "" : "diverges"};
    }
  }
}

}  // namespace oracle
