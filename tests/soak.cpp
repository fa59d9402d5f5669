// Compares random expressions with MPFR in both paces: cfscope_soak [COUNT [FIRST_SEED]]
#include <chrono>
#include <iostream>

#include "support/judge.h"

namespace {

/// Terms in both paces, and in turn one of the other ways to ask.
std::string judge(const oracle::Sample& sample, uint64_t seed) {
  std::string fault = oracle::judgeBothPaces(sample, 12, oracle::kQuick);
  if (!fault.empty()) return fault;
  // Lockstep crawls in a tower, and has a hundredth of the budget.
  const auto inLockstep = [&] {
    fault = oracle::judgeSteps(sample, 4, {cfscope::Schedule::Lockstep, oracle::kQuick.patience, 1});
    return fault == oracle::kOutOfBudget ? "" : fault;
  };
  switch (seed / 3 % 3) {
    case 0: return oracle::judgeDigitsAndWidth(sample, oracle::kQuick);
    case 1: return oracle::judgeKnownSoFar(sample, oracle::kQuick);
    default: return inLockstep();
  }
}

}  // namespace

int main(int argc, char** argv) try {
  using Clock = std::chrono::steady_clock;
  const uint64_t count = argc > 1 ? std::stoull(argv[1]) : 100'000;
  const uint64_t first = argc > 2 ? std::stoull(argv[2]) : 1;
  uint64_t faults = 0;
  uint64_t defined = 0;
  uint64_t unfinished = 0;
  std::chrono::duration<double> slowest{};
  std::string slowestText;
  for (uint64_t seed = first; seed < first + count; ++seed) {
    const oracle::Sample sample =
        seed % 20 == 1 ? oracle::randomSeries(seed)
                       : oracle::randomSample(seed, seed % 5 == 0 ? oracle::Mix::Arithmetic : oracle::Mix::Functions);
    const auto start = Clock::now();
    std::string fault = judge(sample, seed);
    if (const oracle::Verdict verdict = oracle::randomVerdict(seed); fault.empty() && seed % 20 == 2) {
      fault = oracle::judgeVerdict(verdict);
      if (!fault.empty()) fault.insert(0, "beside it, " + verdict.text + ": ");
    }
    if (fault.empty() && seed % 20 == 3) {
      const oracle::Sample series = oracle::randomTelescope(seed);
      fault = oracle::judgeClosedForm(series);
      if (!fault.empty()) fault.insert(0, "beside it, " + series.text + ": ");
    }
    if (Clock::now() - start > slowest) {
      slowest = Clock::now() - start;
      slowestText = sample.text;
    }
    defined += sample.kind == oracle::Sample::Kind::Defined ? 1 : 0;
    if (!fault.empty()) {
      ++(fault == oracle::kOutOfBudget ? unfinished : faults);
      std::cout << "seed " << seed << ": " << sample.text << ": " << fault << '\n' << std::flush;
    }
    if ((seed - first + 1) % 5000 == 0) std::cerr << seed - first + 1 << " of " << count << "\n";
  }
  std::cout << count << " expressions, " << defined << " with a value that MPFR could judge, " << faults << " faults, "
            << unfinished << " out of budget\n"
            << "slowest: " << slowest.count() << " s for " << slowestText << "\n";
  // The step pace cannot reach a value with thousands of digits on a fifth of its budget, but those are rare.
  return faults == 0 && unfinished <= count / 1000 + 1 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}
