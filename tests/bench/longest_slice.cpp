// Prints the seconds that an expression takes, and those of its longest piece of work.
// Usage: cfscope_longest_slice COUNT EXPRESSION
// That is for so many terms. With a count of 0 it is for what the page does up to the first step, or a refusal.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "cfscope/cfscope.h"

namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

Seconds longest;

void timeSlices(const std::function<bool()>& advance) {
  for (bool more = true; more;) {
    const auto before = Clock::now();
    more = advance();
    longest = std::max<Seconds>(longest, Clock::now() - before);
  }
}

bool findTerms(const std::string& text, size_t count) {
  cfscope::Evaluation evaluation(cfscope::Expression(text), {count});
  timeSlices([&] { return evaluation.advance(); });
  return evaluation.result().terms.size() == count;
}

bool reachFirstStep(const std::string& text) try {
  cfscope::Compilation compilation(text);
  timeSlices([&] { return compilation.advance(); });
  std::optional<cfscope::Stepper> stepper;
  timeSlices([&] {
    if (!stepper) stepper.emplace(compilation.finish());
    return !stepper->advance() && !stepper->ending();
  });
  cfscope::Algebra algebra(compilation.finish());
  timeSlices([&] { return algebra.advance(); });
  return true;
} catch (const cfscope::Error& refusal) {
  return refusal.kind() != cfscope::Error::Kind::Syntax;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) throw std::invalid_argument("Give a count of terms and an expression.");
  const std::string text = argv[2];
  const size_t count = std::stoul(argv[1]);
  const auto start = Clock::now();
  const bool done = count > 0 ? findTerms(text, count) : reachFirstStep(text);
  std::printf("%f %f\n", Seconds(Clock::now() - start).count(), longest.count());
  return done ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
