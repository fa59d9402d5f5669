// The command line's flags.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "cfscope/evaluate.h"
#include "model/run/versus.h"

namespace cfscope {

constexpr int kExitError = 1;
constexpr int kExitUsage = 2;
constexpr int kExitUndecided = 3;
constexpr int kExitBroken = 70;

struct Arguments {
  std::string expression;
  std::optional<std::string> file;
  Request request;
  Options options;
  Pace pace = Pace::Stride;
  bool termsGiven = false;
  bool json = false;
  bool trace = false;

  std::optional<std::string> exportFormat;
  size_t step = 0;
  NodeId node = 0;
  /// For slides: the first step, and the panels as a link names them.
  size_t from = 0;
  std::string panels;
  std::optional<Versus> versus;
  std::optional<std::string> output;
  std::optional<std::string> lesson;
  /// The files to mark; and the link of a homework whose sets are to be printed for the names in `file`.
  std::vector<std::string> handIns;
  std::optional<std::string> homework;
};

/// An exit code instead, after help, the version or a complaint has been printed.
std::variant<Arguments, int> readArguments(int argc, const char* const* argv);

}  // namespace cfscope
