// Shows how to define a function of your own as a series, evaluate it, and step through the machines that compute it.
#include <cfscope/cfscope.h>

#include <iostream>

int main() try {
  using namespace cfscope;
  Definitions own;

  // The Bessel function in nested form is J₀(2√x) = 1 − x/1²·(1 − x/2²·(1 − …)). So level n is 1 − xy/n², where y is
  // the value of level n+1. As a matrix, that is (−xy + n²)/n².
  Series& bessel = own.series["bessel"];
  bessel.name = "j";
  bessel.matrix = [](int64_t n) {
    const Integer square = toInteger(n * n);
    return Matrix{{-1, 0, 0, square, 0, 0, 0, square}};
  };
  // For x from 0 to 4 the summands alternate in sign and shrink, so level n lies between 1 − x/n² and 1. For any other
  // x the whole line is returned, which means that no bound is known.
  bessel.bound = [](int64_t n, const Interval& x) {
    if (!Interval{Ratio(0), Ratio(4)}.contains(x)) return Interval();
    return Interval{Ratio(Rational(1 - x.hi.reduced() / toInteger(n * n))), Ratio(1)};
  };

  const Expression expression("bessel(sqrt(2))", own);
  std::cout << formatTerms(evaluate(expression, {.terms = 8}).terms, true) << "\n";

  Stepper stepper(expression);
  while (const auto event = stepper.next()) {
    if (event->node == 0 && event->op == Op::Produce) std::cout << "produce " << event->term << "\n";
    if (stepper.terms(0).size() == 3) break;
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
