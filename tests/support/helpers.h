// Small things that many tests need.
#pragma once

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "cfscope/cfscope.h"
#include "support/ending.h"

namespace cfscope {

inline std::string joined(std::span<const Integer> values) {
  std::string text;
  for (const Integer& value : values) text += (text.empty() ? "" : ",") + value.get_str();
  return text;
}

inline std::string textOf(const Interval& interval) { return toString(interval.lo) + " " + toString(interval.hi); }

inline Request termsRequest(size_t count) {
  Request request;
  request.terms = count;
  return request;
}

inline std::string repeated(const std::string& text, size_t times) {
  std::string whole;
  for (size_t i = 0; i < times; ++i) whole += text;
  return whole;
}

inline std::string fixture(const std::string& name) {
  const std::ifstream file(std::string(TESTS_DIR) + "/" + name, std::ios::binary);
  if (!file) throw std::runtime_error("missing fixture " + name);
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

/// The rows after the header.
inline std::vector<std::vector<std::string>> table(const std::string& name) {
  std::vector<std::vector<std::string>> rows;
  std::istringstream lines(fixture(name));
  std::string line;
  std::getline(lines, line);
  while (std::getline(lines, line)) {
    std::istringstream cells(line);
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) rows.back().push_back(cell);
  }
  return rows;
}

struct Recorded {
  Event event;
  MachineState state;
};

/// The first steps of the top machine, from step 0.
inline std::vector<Recorded> topSteps(const std::string& text, size_t count, const Options& options = {}) {
  Stepper stepper{Expression(text), options};
  std::vector<Recorded> steps;
  while (steps.size() < count) {
    const auto event = stepper.next();
    if (!event) break;
    if (event->node == 0) steps.push_back({*event, stepper.state(0)});
  }
  return steps;
}

#define EXPECT_MENTIONS(text, part) EXPECT_NE(std::string(text).find(part), std::string::npos) << (text)

}  // namespace cfscope
