// Prints how many events a second the step pace makes on pi+sqrt(2), over its first 1,000 terms.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "cfscope/cfscope.h"

int main() try {
  std::vector<double> rates;
  for (int run = 0; run < 21; ++run) {
    const auto start = std::chrono::steady_clock::now();
    cfscope::Stepper stepper{cfscope::Expression("pi+sqrt(2)")};
    double events = 0;
    while (stepper.terms(0).size() < 1000 && stepper.next()) ++events;
    rates.push_back(events / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(rates.begin(), rates.end());
  std::printf("%.0f\n", rates[rates.size() / 2]);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
