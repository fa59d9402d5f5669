// Prints the seconds that an evaluation takes, and those of its longest piece.
// Usage: cfscope_longest_piece COUNT EXPRESSION
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "cfscope/cfscope.h"

int main(int argc, char** argv) try {
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  if (argc != 3) throw std::invalid_argument("Give a count of terms and an expression.");
  cfscope::Request request;
  request.terms = std::stoul(argv[1]);
  const auto start = Clock::now();
  cfscope::Evaluation evaluation(cfscope::Expression(argv[2]), request);
  Seconds longest{};
  for (bool more = true; more;) {
    const auto before = Clock::now();
    more = evaluation.advance();
    longest = std::max<Seconds>(longest, Clock::now() - before);
  }
  std::printf("%f %f\n", Seconds(Clock::now() - start).count(), longest.count());
  return evaluation.result().terms.size() == request.terms ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
