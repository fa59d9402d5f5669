// Lessons, and their text format. A lesson has a title and a list of stops. Each stop names a Place (a step of a run)
// and has a few sentences about it.
#pragma once

#include <string>
#include <vector>

#include "model/lesson/place.h"

namespace cfscope {

/// The version of the format that is written. Formats 1 and 2 read some expressions differently: see upgradedText().
constexpr size_t kLessonVersion = 2;
constexpr size_t kMaxLessonBytes = 1 << 20;

struct Stop {
  std::string title;
  Place place;
  /// If this is later than `place.step`, the forward key steps through the run up to here before it goes
  /// to the next stop.
  size_t until = 0;
  std::string text;
  /// Whether to hide what algebra proves at this stop, so that the class sees only what the machines find.
  bool withholdsAlgebra = false;
  /// The stop's comment lines in the file, and any unreadable lines turned into comments. They are kept so that editing
  /// and saving a lesson does not lose them.
  std::vector<std::string> comments = {};

  /// Returns the title with a full stop added if it needs one, so that the stop's text can follow on the same line.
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
  /// The comment lines that come before the first stop.
  std::vector<std::string> comments = {};
  bool operator==(const Lesson&) const = default;
};

struct LessonError {
  size_t line = 0;
  std::string message;
};

/// The result of readLesson(). A line with an error is listed in `errors` and skipped, and the rest of
/// the lesson is kept.
struct LessonReading {
  Lesson lesson;
  std::vector<LessonError> errors;
  /// Whether the file is in a later format than kLessonVersion. It was then read as far as it could be understood.
  bool newer = false;
};

LessonReading readLesson(std::string_view bytes);
std::string writeLesson(const Lesson& lesson);
/// Returns the lesson as a class should get it: without the comments, which are the teacher's private notes.
Lesson withoutComments(Lesson lesson);

}  // namespace cfscope
