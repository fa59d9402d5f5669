// The built-in course of lessons, the entries of the Examples menu, and the reader's position in a lesson.
#pragma once

#include "model/lesson/lesson.h"

namespace cfscope {

struct CourseLesson {
  /// The lesson's name in links, such as "euclid".
  std::string name;
  /// `part` is the heading under which the lesson is listed, and `about` is one line on what it teaches.
  std::string part;
  std::string about;
  std::string_view text = {};
};
/// Returns the built-in lessons, in the order in which they are taught.
const std::vector<CourseLesson>& course();

/// Returns the lesson and the stop that a link's lesson name and stop number lead to. Stops count from 1. Links from
/// earlier releases may name a retired lesson, such as "half-of-pi". Each of its stops maps to a stop of the course
/// that opens on the same expression and step. Any other name is returned unchanged.
std::pair<std::string, size_t> redirectedStop(const std::string& lesson, size_t stop);

struct Example {
  std::string group;
  std::string expression;
  Formula reading;
};
const std::vector<Example>& examples();

/// A lesson in progress: the lesson itself, and the index of the stop that is on show.
struct LessonProgress {
  Lesson lesson;
  /// The lesson's index in course(), if it is a built-in lesson.
  std::optional<size_t> courseIndex;
  size_t index = 0;

  static LessonProgress ofCourse(size_t courseIndex);
  const Stop& stop() const { return lesson.stops.at(index); }

  /// advance() moves to the next stop and retreat() to the previous one. A built-in lesson continues into its neighbour
  /// in the course. Both return false if there is no stop to move to.
  bool advance();
  bool retreat();
  /// Replaces the lesson with an edited version, which must have at least one stop. If the current stop is still in it,
  /// `index` follows that stop to its new position.
  void follow(const Lesson& edited);
};

}  // namespace cfscope
