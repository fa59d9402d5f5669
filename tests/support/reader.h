// Reads a formula as a person reads it off the screen, and works it out with MPFR. Nothing here uses the engine.
#pragma once

#include <gmpxx.h>
#include <mpfr.h>

#include <map>
#include <set>
#include <stdexcept>
#include <string>

namespace oracle {

class Real {
 public:
  Real(const mpq_class& value = 0);            // NOLINT(google-explicit-constructor)
  Real(int whole) : Real(mpq_class(whole)) {}  // NOLINT(google-explicit-constructor)
  Real(const Real& other);
  Real& operator=(const Real& other);
  ~Real() { mpfr_clear(value_); }

  template <typename Function, typename... More>
  static Real of(Function function, const More&... arguments) {
    Real result;
    function(result.value_, arguments.value_..., MPFR_RNDN);
    return result;
  }
  bool finite() const { return mpfr_number_p(value_) != 0; }
  /// What is within rounding of an integer is taken for it.
  Real floor() const;
  mpz_class whole() const;
  bool operator<(const Real& other) const { return mpfr_less_p(value_, other.value_) != 0; }
  bool operator<=(const Real& other) const { return mpfr_lessequal_p(value_, other.value_) != 0; }
  std::string text() const;

 private:
  mpfr_t value_;
};

inline Real operator+(const Real& a, const Real& b) { return Real::of(mpfr_add, a, b); }
inline Real operator-(const Real& a, const Real& b) { return Real::of(mpfr_sub, a, b); }
inline Real operator*(const Real& a, const Real& b) { return Real::of(mpfr_mul, a, b); }
inline Real operator/(const Real& a, const Real& b) { return Real::of(mpfr_div, a, b); }
inline Real sizeOf(const Real& a) { return a < 0 ? 0 - a : a; }

/// For words, a number without its middle, or an input that has no one value.
struct Unreadable : std::runtime_error {
  using runtime_error::runtime_error;
};

struct Reader {
  /// How far sums and fractions are taken. A `rough` reader also nudges π and each root, so two readers disagree
  /// where a value hangs on a hidden zero.
  int terms = 200;
  bool rough = false;
  std::map<std::string, Real> letters{};

  /// Throws Unreadable, also for a letter with no value.
  Real value(const std::string& text) const;
};

/// Those that are neither constants nor the index of a sum. Throws Unreadable.
std::set<std::string> lettersIn(const std::string& text);

}  // namespace oracle
