// Random expressions with their values from MPFR, by interval arithmetic with directed rounding. Nothing
// here uses the engine.
#pragma once

#include <gmpxx.h>

#include <cstdint>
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
};

enum class Mix { Rationals, Arithmetic, Functions };
Sample randomSample(uint64_t seed, Mix mix, long precision = 5000);

}  // namespace oracle
