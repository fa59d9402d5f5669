// Functions of exact values that check their domains. An entry says with these what algebra knows of it.
#pragma once

#include <functional>
#include <stdexcept>

#include "exact/field.h"

namespace cfscope {

/// Thrown for what is proven to have no value. The text completes "… is undefined: ".
struct Undefined : std::runtime_error {
  using std::runtime_error::runtime_error;
};

using Operands = const std::vector<Exact>&;
/// The arguments in k of a loop.
using ExactSequences = const std::vector<std::function<Exact(const Integer& k)>>&;

struct Meaning {
  Exact exact;
  /// Where it took more than the laws of arithmetic and of functions. It completes "… is exactly 1: ".
  std::string proof{};
};

inline void requireDefined(bool holds, const char* error) {
  if (!holds) throw Undefined(error);
}

namespace exactly {

Exact quotient(Field& f, const Exact& a, const Exact& b, const char* error = "it is a division by zero");
Exact power(Field& f, const Exact& x, const Rational& exponent);
Exact power(Field& f, const Exact& base, const Exact& exponent);
inline Exact sqrt(Field& f, const Exact& x) { return power(f, x, Rational(1, 2)); }
Exact log(Field& f, const Exact& x);
/// The angle of the point (x, y), from −π to π.
Exact angle(Field& f, const Exact& x, const Exact& y);
/// The value of a machine, from its 4 or 8 coefficients and then its inputs.
Exact machine(Field& f, Operands x);

}  // namespace exactly
}  // namespace cfscope
