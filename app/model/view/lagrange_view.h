// Shows Lagrange's method, which finds the terms of a polynomial's root: take the root's floor k, then put k + 1/x for
// x to get the polynomial of the tail. It is shown for a machine that only copies the terms of such a root.
#pragma once

#include "model/view/narration.h"

namespace cfscope {

/// Horner's scheme for computing P(x + k). The first row holds the coefficients of P. Each later row divides the
/// previous quotient by x − k, and ends in the remainder, which is a coefficient of P(x + k). The middle of a wide
/// table is left out, and an empty entry marks the gap.
using HornerTable = std::vector<std::vector<std::optional<Integer>>>;

struct LagrangeView {
  /// The polynomial whose root is the current tail, before `term` is taken from it.
  Polynomial polynomial;
  /// The term that this step finds or produces. It is empty before the first term is found, and after the last.
  std::optional<Integer> term;
  /// Whether this step produces the term, and so turns the polynomial into that of the next tail.
  bool producing = false;
  /// The index of `term` in the continued fraction, counted from 0.
  size_t index = 0;

  /// The polynomial after the step.
  Polynomial after() const;
  /// Returns the table that turns the polynomial P(x) into P(x + term) by Horner's scheme. Unless the step produces a
  /// term, it has only its first row, the coefficients of P.
  HornerTable hornerTable() const;
};

/// These two functions require that `machine.root` is set.
LagrangeView lagrangeView(const MachineRecord& machine, size_t step);
Narration narrateLagrange(const MachineRecord& machine);

/// Returns text such as "x³ − 8x − 10". Coefficients longer than `digits` are rounded, and the middle of a long
/// polynomial is left out.
std::string polynomialText(const Polynomial& polynomial, size_t digits);

}  // namespace cfscope
