// How an expression is run, and the ways in which a run can end.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cfscope/error.h"

namespace cfscope {

enum class Status { Exact, Proven, Approximate, Undecided, Error };
/// As in JSON: "exact", "proven" and so on.
std::string_view nameOf(Status status);

enum class Schedule {
  Width,     ///< Readers ask for a width; a machine over plain sources alone reads in lockstep.
  Lockstep,  ///< The paper's order everywhere: one item from each input a round.
  Gosper,    ///< The original algorithm: lockstep, but machines pass on terms and nothing else, and so may starve.
};
/// As in flags and links, in the order above.
constexpr std::array<std::string_view, 3> kScheduleNames{"width", "lockstep", "gosper"};
std::optional<Schedule> scheduleNamed(std::string_view name);

enum class Pace { Stride, Step };

struct Options {
  Schedule schedule = Schedule::Width;
  /// A term will not settle once its tail is within 2^-patience of an integer, or beyond 2^patience
  /// with no upper bound. The same goes for poles and the edges of domains.
  int64_t patience = 1024;
  /// The work allowed, in percent of the default. Work is counted, not timed, so that every machine
  /// stops at the same place.
  int64_t budget = 100;
  /// An Evaluation first puts its value in place of each part that algebra proves rational. To step the same, give
  /// a Stepper the simplified expression from algebra.h.
  bool exact = false;
  /// If false, the step pace runs exp, log, cos and arcsin by their series alone, wherever the paper's conditions hold.
  bool reduce = true;

  /// Whether these options mean anything only at the step pace.
  bool needSteps() const { return schedule != Schedule::Width || !reduce; }
  bool operator==(const Options&) const = default;
};

/// Why no more can be had.
struct Ending {
  /// Starved: the budget ran out while one of Gosper's machines waited for a term.
  enum class Cause { Ended, Unsettled, InputRanOut, Budget, Undecided, Error, Starved };
  Cause cause = Cause::Ended;
  std::string message{};
  std::optional<Span> span{};
  /// Those of the Error, if the text was ambiguous.
  std::vector<std::string> readings{};

  static Ending of(Cause cause);
  static Ending of(const Error& error);
  Status status() const;
};

}  // namespace cfscope
