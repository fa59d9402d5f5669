// Numbers of your own, given by a callback of terms, of bounds or of digits.
#include <cfscope/cfscope.h>

#include <bit>
#include <iostream>

int main() try {
  using namespace cfscope;
  Definitions own;

  // [1; 4, 9, 16, ...]
  own.terms["squares"] = [](size_t index) { return std::optional<Integer>(Integer(index + 1) * (index + 1)); };

  // The cube root of 2, to k binary places.
  own.bounds["delian"] = [](size_t k) {
    const auto places = static_cast<int64_t>(k);
    return std::optional(rootOf(Interval::point(Ratio(2)), 3, places));
  };

  // 0.0110100110010110... in binary: a digit is 1 where the index before it has an odd number of ones.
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
