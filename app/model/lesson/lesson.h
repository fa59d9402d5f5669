// Lessons as plain text: a title, and stops that each name a place and say something about it.
#pragma once

#include <string>
#include <vector>

#include "model/lesson/place.h"

namespace cfscope {

/// Format 2 differs from format 1 in how some expressions are read: see upgradedText().
constexpr size_t kLessonVersion = 2;
constexpr size_t kMaxLessonBytes = 1 << 20;

struct Stop {
  std::string title;
  Place place;
  /// If later than the place's step, the keys walk to this step before the next stop.
  size_t until = 0;
  std::string text;
  /// Nothing that algebra finds is shown, so that the machines can be seen alone.
  bool withholdsAlgebra = false;
  /// The file's comments, and the lines that could not be read, as comments. Editing a lesson must not lose them.
  std::vector<std::string> comments = {};

  /// The title, set to run on into the text.
  RichText heading() const {
    const bool punctuated = title.empty() || title.ends_with('?') || title.ends_with('.');
    return {title + (punctuated ? " " : ". "), ColourRole::X};
  }
  size_t lastStep() const { return std::max(until, place.step); }
  bool operator==(const Stop&) const = default;
};

struct Lesson {
  std::string title;
  std::vector<Stop> stops;
  /// Those before the first stop.
  std::vector<std::string> comments = {};
  bool operator==(const Lesson&) const = default;
};

struct LessonError {
  size_t line = 0;
  std::string message;
};

/// A faulty line is reported and passed over, and the rest is kept.
struct LessonReading {
  Lesson lesson;
  std::vector<LessonError> errors;
  /// It is in a later format, and was read as far as this one goes.
  bool newer = false;
};

LessonReading readLesson(std::string_view bytes);
std::string writeLesson(const Lesson& lesson);
/// What a class is given: comments are the teacher's own.
Lesson withoutComments(Lesson lesson);

}  // namespace cfscope
