// The fastest peer that proves its terms: an Arb ball, with both ends expanded by FLINT.
// Usage: cfscope_arb_peer COUNT EXPRESSION
#if __has_include(<flint/arb.h>)
#include <flint/arb.h>
#else
#include <arb.h>
#endif
#include <flint/fmpq.h>
#include <flint/fmpz_vec.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace {

bool enclose(arb_t value, std::string_view expression, slong bits) {
  if (expression == "pi") {
    arb_const_pi(value, bits);
  } else if (expression == "pi+sqrt(2)") {
    arb_t root;
    arb_init(root);
    arb_sqrt_ui(root, 2, bits);
    arb_const_pi(value, bits);
    arb_add(value, value, root, bits);
    arb_clear(root);
  } else if (expression == "exp(sqrt(3))") {
    arb_sqrt_ui(value, 3, bits);
    arb_exp(value, value, bits);
  } else if (expression == "log(1+pi)") {
    arb_const_pi(value, bits);
    arb_add_ui(value, value, 1, bits);
    arb_log(value, value, bits);
  } else if (expression == "cos(sqrt(5))") {
    arb_sqrt_ui(value, 5, bits);
    arb_cos(value, value, bits);
  } else if (expression == "cbrt(2)") {
    arb_set_ui(value, 2);
    arb_root_ui(value, value, 3, bits);
  } else {
    return false;
  }
  return true;
}

/// The first `count` terms of units·2^exponent, for a negative exponent. Null if it has fewer.
fmpz* expand(const fmpz_t units, const fmpz_t exponent, slong count) {
  fmpq_t end;
  fmpq_t rest;
  fmpq_init(end);
  fmpq_init(rest);
  fmpz_set(fmpq_numref(end), units);
  fmpq_div_2exp(end, end, -fmpz_get_si(exponent));
  fmpz* terms = _fmpz_vec_init(count);
  const slong found = fmpq_get_cfrac(terms, rest, end, count);
  fmpq_clear(end);
  fmpq_clear(rest);
  return found == count ? terms : nullptr;
}

}  // namespace

int main(int argc, char** argv) {
  const slong count = argc == 3 ? std::strtol(argv[1], nullptr, 10) : 0;
  // One pass with just enough precision: Lévy's 3.4237 bits a term, and three standard deviations.
  const auto terms = static_cast<double>(count);
  const auto bits = static_cast<slong>(3.4237 * terms + 8 * std::sqrt(terms) + 128);
  arb_t value;
  arb_init(value);
  if (count < 1 || !enclose(value, argv[2], bits)) {
    std::fputs("Give a count of terms and one of the benchmark's expressions.\n", stderr);
    return 2;
  }

  fmpz_t lo = {0};
  fmpz_t hi = {0};
  fmpz_t exponent = {0};
  arb_get_interval_fmpz_2exp(lo, hi, exponent, value);
  const fmpz* below = expand(lo, exponent, count);
  const fmpz* above = expand(hi, exponent, count);
  if (below == nullptr || above == nullptr || _fmpz_vec_equal(below, above, count) == 0) {
    std::fputs("The ball is too wide for so many terms.\n", stderr);
    return 1;
  }
  for (slong i = 0; i < count; ++i) {
    fmpz_print(below + i);
    std::putchar('\n');
  }
  return 0;
}
