// The smallest use of the library: prints the first five terms of the continued fraction of π/2.
#include <cfscope/cfscope.h>

#include <iostream>

int main() {
  const cfscope::Result result = cfscope::evaluate("pi/2", {.terms = 5});
  std::cout << cfscope::formatTerms(result.terms, result.status != cfscope::Status::Exact) << "\n";
}
