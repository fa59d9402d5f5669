// Shows how to define numbers of your own, each by a callback that gives its terms, bounds on it, or its digits.
#include <cfscope/cfscope.h>

#include <bit>
#include <iostream>

int main() try {
  using namespace cfscope;
  Definitions own;

  // By terms: the continued fraction [1; 4, 9, 16, ...].
  own.terms["squares"] = [](size_t index) { return std::optional<Integer>(Integer(index + 1) * (index + 1)); };

  // By bounds: bound k encloses the cube root of 2 to k binary places.
  own.bounds["delian"] = [](size_t k) {
    const auto places = static_cast<int64_t>(k);
    return std::optional(rootOf(Interval::point(Ratio(2)), 3, places));
  };

  // By digits: the Thue-Morse constant, 0.0110100110010110... in binary. The digit at `index` is 1 if index − 1 has an
  // odd number of ones in binary.
  own.digits["morse"] = {
      2, [](size_t index) { return std::optional<Integer>(index == 0 ? 0 : std::popcount(index - 1) % 2); }};

  for (const char* text : {"2 * squares", "delian", "morse"}) {
    std::cout << text << " = " << formatTerms(evaluate(Expression(text, own), {.terms = 8}).terms, true) << "\n";
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
