// Runs the three machines of plain_algorithm.h, and prints six terms each of √2/2, √2 + √2 and exp(√2 − 1).
#include "plain_algorithm.h"

#include <cfscope/format.h>

#include <iostream>

namespace {

using namespace cfscope;
using plain::Item;
using plain::Number;

/// Returns the number [first; 2, 2, 2, …], which is √2 if `first` is 1, and √2 − 1 if it is 0.
Number twosAfter(int first) {
  return [term = first]() mutable { return Item{Item::Term, std::exchange(term, 2), anyTail()}; };
}

void print(const Number& number) {
  Terms terms;
  while (terms.size() < 6) {
    const Item item = number();
    if (item.kind == Item::Term) terms.push_back(item.term);
  }
  std::cout << formatTerms(terms, true) << "\n";
}

}  // namespace

int main() try {
  print(plain::OneInput{{{1, 0, 0, 2}}, twosAfter(1)});
  print(plain::TwoInputs{{{0, 1, 1, 0, 0, 0, 0, 1}}, {twosAfter(1)}, {twosAfter(1)}});
  print(plain::level(expSeries(), 1, [] { return twosAfter(0); }, {Ratio(0), Ratio(1)}));
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
