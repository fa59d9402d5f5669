// How an expression is run, and the ways in which a run can end.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cfscope/error.h"

namespace cfscope {

/// How well a request was answered. Exact: the value is known exactly. Proven: all that was asked for is proven.
/// Approximate: the run stopped short, but has an enclosure of the value. Undecided: the run could not tell whether
/// there is a value, or could not bound it. Error: the expression was refused or is undefined.
enum class Status { Exact, Proven, Approximate, Undecided, Error };
/// Returns the status's name as it appears in JSON: "exact", "proven" and so on.
std::string_view nameOf(Status status);

/// The order in which machines read their inputs at the step pace.
enum class Schedule {
  Width,     ///< A machine asks each input for a width, but uses lockstep if all are sources that give terms only.
  Lockstep,  ///< The paper's order: in each round, every machine reads one item from each of its inputs.
  Gosper,    ///< Gosper's original: lockstep, but machines pass on no bounds, and so may wait for a term for ever.
};
/// The names of the schedules as flags and links spell them, in the order of the Schedule enum.
constexpr std::array<std::string_view, 3> kScheduleNames{"width", "lockstep", "gosper"};
std::optional<Schedule> scheduleNamed(std::string_view name);

/// How an expression is computed. Stride is the fast way: it evaluates the whole expression with intervals a few times,
/// at rising precision. Step runs the machines, and makes every operation an event.
enum class Pace { Stride, Step };

struct Options {
  Schedule schedule = Schedule::Width;
  /// How long to wait for a term, in bits. The run gives up once the tail is within 2^-patience of an integer, or is
  /// beyond 2^patience with no upper bound. The same limit applies near a pole, and near the edge of a domain.
  int64_t patience = 1024;
  /// The work allowed, in percent of the default. Work is counted, not timed, so that a run stops at the same place on
  /// every computer.
  int64_t budget = 100;
  /// If true, an Evaluation first replaces each part of the expression that algebra proves rational by its value. A
  /// Stepper does not do this itself: to get the same steps, give it the result of simplified() from algebra.h.
  bool exact = false;
  /// If true, a function's argument is first made smaller by an identity, such as exp t = e · exp(t − 1). If false, the
  /// step pace applies the paper's series for exp, log, cos and arcsin directly, wherever the paper allows it.
  bool reduce = true;

  /// Returns whether an option is set that has an effect only at the step pace.
  bool needSteps() const { return schedule != Schedule::Width || !reduce; }
  bool operator==(const Options&) const = default;
};

/// The reason why a run stopped.
struct Ending {
  /// Ended: the value is exact, and has no more terms.
  /// Unsettled: patience ran out, because the value cannot be told from a rational.
  /// InputRanOut: an input is not known precisely enough to decide more.
  /// Budget: the budget of work ran out, or another limit was met after something had been proven.
  /// Undecided and Error: an Error of kind Undecided, or of another kind, stopped the run.
  /// Starved: the budget ran out while a machine in Gosper's schedule waited for a term.
  enum class Cause { Ended, Unsettled, InputRanOut, Budget, Undecided, Error, Starved };
  Cause cause = Cause::Ended;
  std::string message{};
  std::optional<Span> span{};
  /// If the text was ambiguous, the text rewritten for each possible meaning, as in Error::readings().
  std::vector<std::string> readings{};

  static Ending of(Cause cause);
  static Ending of(const Error& error);
  Status status() const;
};

}  // namespace cfscope
