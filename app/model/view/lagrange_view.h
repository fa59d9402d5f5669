// Lagrange's method, for a machine that only hands on the terms of a polynomial's root.
#pragma once

#include "model/view/narration.h"

namespace cfscope {

/// Each row is one shorter, and ends in a coefficient of P(x + k). Of a wide table the middle is left empty.
using HornerTable = std::vector<std::vector<std::optional<Integer>>>;

struct LagrangeView {
  /// Whose root is the tail, before the term at hand.
  Polynomial polynomial;
  /// Nothing before the first is found, and after the last.
  std::optional<Integer> term;
  /// The step turns the polynomial into that of the next tail.
  bool producing = false;
  /// It counts from 0.
  size_t index = 0;

  /// The polynomial after the step.
  Polynomial after() const;
  /// Only its first row, unless the step produces.
  HornerTable hornerTable() const;
};

/// These require a machine that has a `root`.
LagrangeView lagrangeView(const MachineRecord& machine, size_t step);
Narration narrateLagrange(const MachineRecord& machine);

/// "x³ − 8x − 10", with long coefficients rounded and the middle of a long one left out.
std::string polynomialText(const Polynomial& polynomial, size_t digits);

}  // namespace cfscope
