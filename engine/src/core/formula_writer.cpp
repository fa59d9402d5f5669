// Writes matrices and polynomials as formulas.
#include <algorithm>

#include "cfscope/format.h"
#include "cfscope/formula.h"

namespace cfscope {

Spelling abbreviatedTo(size_t maxDigits) {
  return [maxDigits](const Integer& value) { return abbreviate(value, maxDigits); };
}

/// Returns the variables that the coefficient in this column multiplies. If x and y have the same text, as when both
/// inputs are π, their product is written as a square.
std::vector<Formula> FormulaWriter::factorsOf(const Matrix& matrix, size_t column) const {
  if (column + 1 == matrix.columns()) return {};
  if (matrix.inputs() == 1 || column > 0) return {variables.at(column / 2)};
  const bool twins = variables[kX].text() == variables[kY].text();
  return twins ? std::vector{variables[kX].power(Formula::of(2))} : variables;
}

/// Appends the summand weight · factors to `sum`. A weight of 0 adds nothing, and a factor of 1 is not written.
void FormulaWriter::add(Formula& sum, const Rational& weight, const std::vector<Formula>& factors) const {
  if (weight == 0) return;
  const Integer size = abs(weight.get_num());
  Formula part = size == 1 && !factors.empty() ? factors[0] : Formula::coefficient(spell(size));
  if (size != 1 && !factors.empty()) part = {Formula::Kind::Beside, {part, factors[0]}};
  if (factors.size() == 2) part = {product, {part, factors[1]}};
  if (weight.get_den() != 1) part = part / Formula::coefficient(spell(weight.get_den()));
  if (sum.empty()) {
    sum = weight < 0 ? -part : part;
  } else {
    sum = weight < 0 ? sum - part : sum + part;
  }
}

Formula FormulaWriter::row(const Matrix& matrix, bool top) const {
  Formula sum;
  for (size_t column = 0; column < matrix.columns(); ++column) {
    add(sum, Rational(top ? matrix.top(column) : matrix.bottom(column)), factorsOf(matrix, column));
  }
  return sum.empty() ? Formula::of(0) : sum;
}

Formula FormulaWriter::of(const Matrix& matrix) const {
  const size_t last = matrix.columns() - 1;
  const Integer& divisor = matrix.bottom(last);
  const auto bottom = std::span(matrix.cells).last(matrix.columns());
  if (divisor == 0 || std::count(bottom.begin(), bottom.end(), 0) < static_cast<ptrdiff_t>(last)) {
    return row(matrix, true) / row(matrix, false);
  }
  // A level of a series is easiest to read with its whole number first, as in 1 + xy/3.
  const bool wholeFirst = matrix.top(last) % divisor == 0 && (abs(divisor) != 1 || matrix.top(0) != 1 || last > 1);
  Formula sum;
  for (size_t i = 0; i <= last; ++i) {
    const size_t column = wholeFirst ? (i + last) % (last + 1) : i;
    add(sum, Ratio(matrix.top(column), divisor).reduced(), factorsOf(matrix, column));
  }
  return sum.empty() ? Formula::of(0) : sum;
}

Formula FormulaWriter::of(const Polynomial& polynomial, size_t mostParts) const {
  std::vector<int> powers;
  for (int i = polynomial.degree(); i >= 0; --i) {
    if (polynomial[i] != 0) powers.push_back(i);
  }
  Formula sum;
  for (size_t i = 0; i < powers.size(); ++i) {
    if (i == 2 && powers.size() > mostParts) {
      sum = sum + Formula::words("⋯");
      i = powers.size() - 2;
    }
    std::vector<Formula> factors;
    if (powers[i] > 0) factors = {powers[i] == 1 ? variables[0] : variables[0].power(Formula::of(powers[i]))};
    add(sum, Rational(polynomial[powers[i]]), factors);
  }
  return sum.empty() ? Formula::of(0) : sum;
}

}  // namespace cfscope
