// Random expressions with their values from MPFR, by interval arithmetic with directed rounding. Nothing
// here uses the engine.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string>

namespace oracle {

struct Sample {
  /// Doubtful: a pole, a jump or a huge size was too near to rule out, so the value is not known.
  enum class Kind { Defined, Doubtful, Undefined };
  std::string text;
  Kind kind = Kind::Defined;
  mpq_class lo;
  mpq_class hi;
  /// An argument was too near the edge of a domain to tell, and was taken to be inside.
  bool clipped = false;
  /// The value is known, but only through a hidden integer at a jump or the like, so it may stay undecided.
  bool mayStall = false;
  /// What is known without the exact values of hidden integers. Only a term that is clear from this must be found.
  std::optional<std::pair<mpq_class, mpq_class>> unsure{};
};

enum class Mix { Rationals, Arithmetic, Functions };
Sample randomSample(uint64_t seed, Mix mix, long precision = 5000);

/// An expression near the limits of what is computed, and which refusal would be true of it.
struct Verdict {
  std::string text;
  /// "undefined", "diverges", "too large", "too small", or nothing if it has a value of moderate size.
  std::string truth;
};
Verdict randomVerdict(uint64_t seed);

/// A typed sum or fraction, a polynomial's root or a special function, to about 500 bits.
Sample randomSeries(uint64_t seed);
/// A series that telescopes, with its exact value.
Sample randomTelescope(uint64_t seed);

}  // namespace oracle
