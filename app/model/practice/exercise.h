// Seeded exercises. Homework links and hand-ins name them by their seed, so a generator must never change.
#pragma once

#include "model/practice/attempt.h"

namespace cfscope {

enum class ExerciseKind { Fraction, Convergents, OneInput, TwoInputs, Period, BestFraction };

struct ExerciseName {
  /// As in links, and for people.
  std::string_view key;
  const char* title;
};
/// In the order of ExerciseKind.
constexpr std::array<ExerciseName, 6> kExerciseNames{{{"fraction", "Expand a fraction"},
                                                      {"convergents", "Convergents"},
                                                      {"one-input", "One input"},
                                                      {"two-inputs", "Two inputs"},
                                                      {"period", "Period of a root"},
                                                      {"best-fraction", "Best fraction"}}};
constexpr size_t kLevels = 3;

struct Exercise {
  std::string expression;
  /// It holds all that is needed to solve the exercise.
  std::string task;
  Goal goal;

  Attempt start() const;
};

/// FNV-1a, which is the same on every system.
uint64_t hashOf(std::string_view text);

/// The level is from 1.
Exercise exerciseOf(ExerciseKind kind, size_t level, std::string_view seed);

}  // namespace cfscope
