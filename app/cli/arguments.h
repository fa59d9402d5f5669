// Parses the command line of the cfscope command.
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
  /// For an export of slides: the first step, and the names of the panels, such as "working,grid".
  size_t from = 0;
  std::string panels;
  std::optional<Versus> versus;
  std::optional<std::string> output;
  std::optional<std::string> lesson;
  /// `handIns` holds the files given with --mark. `homework` is the link given with --print-sets, whose exercises are
  /// printed for each name in `file`.
  std::vector<std::string> handIns;
  std::optional<std::string> homework;
};

/// Returns the parsed arguments. If it has printed the help, the version or a usage error instead, it
/// returns the exit code.
std::variant<Arguments, int> readArguments(int argc, const char* const* argv);

}  // namespace cfscope
