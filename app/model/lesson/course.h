// The built-in course, and the examples menu.
#pragma once

#include "model/lesson/lesson.h"

namespace cfscope {

struct CourseLesson {
  /// As links name it.
  std::string name;
  std::string_view text;
};
/// In the order of teaching.
const std::vector<CourseLesson>& course();

struct Example {
  std::string group;
  std::string expression;
  Formula reading;
};
const std::vector<Example>& examples();

/// A lesson being given: which one, and at which stop.
struct Tour {
  Lesson lesson;
  /// Its index in the course, if it is built in.
  std::optional<size_t> courseIndex;
  size_t index = 0;

  static Tour ofCourse(size_t courseIndex);
  const Stop& stop() const { return lesson.stops.at(index); }

  /// Both go on into the neighbouring lesson of the course. False at the very end or start.
  bool advance();
  bool retreat();
  /// Takes up an edited version of the lesson, which must have a stop, and stays with the present stop if that is in
  /// it.
  void follow(const Lesson& edited);
};

}  // namespace cfscope
