// Generates exercises from a seed. Homework links and hand-ins rely on the same seed always giving the same exercise,
// so a generator must never change.
#pragma once

#include "model/practice/attempt.h"

namespace cfscope {

enum class ExerciseKind { Fraction, Convergents, OneInput, TwoInputs, Period, BestFraction };

struct ExerciseName {
  /// `key` names the kind of exercise in links and hand-ins, and `title` is shown to the user.
  std::string_view key;
  const char* title;
};
/// The name of each kind of exercise, in the order of ExerciseKind.
constexpr std::array<ExerciseName, 6> kExerciseNames{{{"fraction", "Expand a fraction"},
                                                      {"convergents", "Convergents"},
                                                      {"one-input", "One input"},
                                                      {"two-inputs", "Two inputs"},
                                                      {"period", "Period of a root"},
                                                      {"best-fraction", "Best fraction"}}};
constexpr size_t kLevels = 3;

struct Exercise {
  std::string expression;
  /// The wording of the exercise. It gives everything that is needed to solve it.
  std::string task;
  Goal goal;

  Attempt start() const;
};

/// Returns the FNV-1a hash of the text. Unlike std::hash, it is the same on every system.
uint64_t hashOf(std::string_view text);

/// Returns the exercise for this seed. `level` is the difficulty, from 1 to kLevels.
Exercise exerciseOf(ExerciseKind kind, size_t level, std::string_view seed);

}  // namespace cfscope
