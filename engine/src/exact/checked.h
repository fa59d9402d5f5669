// Exact division, powers, logarithms and so on that throw Undefined outside their domains, which the members of Field
// do not check. The table of built-in functions (functions/table.h) uses them to define each function's exact value.
#pragma once

#include <functional>
#include <stdexcept>

#include "exact/field.h"

namespace cfscope {

/// Thrown when an expression is proven to have no value. The text completes the sentence "… is undefined: ".
struct Undefined : std::runtime_error {
  using std::runtime_error::runtime_error;
};

using Operands = const std::vector<Exact>&;
/// The arguments of a finite sum, product or continued fraction that depend on k, each as a function of k.
using ExactSequences = const std::vector<std::function<Exact(const Integer& k)>>&;

/// The exact value of a node of the syntax tree.
struct Meaning {
  Exact exact;
  /// The proof of the value, if it took more than the laws of arithmetic and of functions, and otherwise empty. It
  /// completes a sentence such as "… is exactly 1: ".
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
/// Returns the angle of the point (x, y), from −π to π.
Exact angle(Field& f, const Exact& x, const Exact& y);
/// Returns the value of a machine. `x` holds its 4 coefficients and then its input, or its 8 and then its two inputs.
Exact machine(Field& f, Operands x);

}  // namespace exactly
}  // namespace cfscope
