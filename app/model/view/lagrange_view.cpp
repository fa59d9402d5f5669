#include "model/view/lagrange_view.h"

#include "model/text/numbers.h"

namespace cfscope {
namespace {

constexpr size_t kCoefficientDigits = 9;

/// Given a polynomial `p` and the matrix of its root's last two convergents, returns the polynomial whose root is the
/// tail after those terms. It substitutes the whole matrix for x at once, instead of k + 1/x for each term k.
Polynomial substituted(const Polynomial& p, const Matrix& convergents) {
  const Polynomial top({convergents.top(1), convergents.top(0)});
  const Polynomial bottom({convergents.bottom(1), convergents.bottom(0)});
  Polynomial sum;
  Polynomial scale({1});
  for (int i = p.degree(); i >= 0; --i, scale = scale * bottom) sum = sum * top + p[i] * scale;
  return sum;
}

}  // namespace

Polynomial LagrangeView::after() const {
  return producing ? polynomial.shiftedBy(term.value_or(0)).reversed() : polynomial;
}

HornerTable LagrangeView::hornerTable() const {
  constexpr int kWidest = 5;
  const int degree = polynomial.degree();
  const auto shown = [&](int column) { return degree <= kWidest || column < 3 || column > degree - 2; };
  std::vector<Integer> row(polynomial.coefficients.rbegin(), polynomial.coefficients.rend());
  HornerTable cells;
  for (int last = degree + 1; last >= (producing ? 0 : degree + 1); --last) {
    for (int i = 1; i <= last && last <= degree; ++i) row[i] += term.value_or(0) * row[i - 1];
    if (!shown(last)) continue;
    auto& line = cells.emplace_back();
    for (int i = 0; i <= std::min(last, degree); ++i) {
      if (shown(i) || shown(i - 1)) line.push_back(shown(i) ? std::optional(row[i]) : std::nullopt);
    }
  }
  return cells;
}

LagrangeView lagrangeView(const MachineRecord& machine, size_t step) {
  const Event& event = machine.event(step);
  const MachineState state = machine.stateAt(step);
  LagrangeView view;
  view.producing = event.op == Op::Produce;
  view.index = std::max<size_t>(view.producing ? state.produced : state.inputs[kX].ingested, 1) - 1;
  if (view.producing || isIngest(event.op)) view.term = event.term;
  const auto before = machine.log.ingested(kX).first(view.index);
  view.polynomial = substituted(machine.root->polynomial, convergentsOf(before));
  return view;
}

Narration narrateLagrange(const MachineRecord& machine) {
  const LagrangeView view = lagrangeView(machine, machine.step);
  if (!view.term) {
    if (machine.step > 0) {
      return {"The polynomial is 0 at the last term, so the root is rational and the fraction ends.", ""};
    }
    return {"The value is a root of P(x) = " + polynomialText(view.polynomial, kCoefficientDigits) + ".",
            "Lagrange's method needs only whole numbers: it finds the floor, and then the polynomial of the tail."};
  }
  const Numerals spell(std::array<Integer, 2>{*view.term, *view.term + 1}, 2 * kCoefficientDigits);
  const RichText term(spell(*view.term), view.producing ? ColourRole::Output : ColourRole::X);
  if (view.producing) {
    return {"Produce " + term + ". Put " + term + " + 1/x for x, and the tail is a root of a new polynomial.",
            "Horner's table: each number is the one above, plus " + term.unstyled() + " times the one to its left."};
  }
  const int signs = sgn(view.polynomial.at(*view.term)) * sgn(view.polynomial.at(*view.term + 1));
  const std::string between = " and " + spell(*view.term + 1);
  if (signs >= 0) {
    return {"The root is at least " + term + ", and below the next whole number.",
            "The signs there do not show it, since P is 0 at one of them or has another root between."};
  }
  return {"P changes sign between " + term + between + ", so the root's floor is " + term + ".",
          "It is found by cutting a range in two, and keeping the part with the root."};
}

std::string polynomialText(const Polynomial& polynomial, size_t digits) {
  constexpr size_t kMostParts = 6;
  const FormulaWriter writer{{Formula::symbol("x")}, Numerals(polynomial.coefficients, digits)};
  return writer.of(polynomial, kMostParts).text();
}

}  // namespace cfscope
