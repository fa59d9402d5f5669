// The coefficients of the built-in series whose level n is 1 + (num/den)·x·(level n+1). Both paces use them.
#pragma once

#include <cstdint>

namespace cfscope {

struct Coefficient {
  int64_t num;
  int64_t den;
};
using Coefficients = Coefficient (*)(int64_t n);

inline Coefficient expCoefficient(int64_t n) { return {1, n}; }
inline Coefficient logCoefficient(int64_t n) { return {2 * n - 1, 2 * n + 1}; }
inline Coefficient cosCoefficient(int64_t n) { return {-1, (2 * n - 1) * 2 * n}; }
inline Coefficient sinCoefficient(int64_t n) { return {-1, 2 * n * (2 * n + 1)}; }
inline Coefficient asinCoefficient(int64_t n) { return {(2 * n - 1) * (2 * n - 1), 2 * n * (2 * n + 1)}; }

}  // namespace cfscope
