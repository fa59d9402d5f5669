// The built-in course, and the examples menu.
#pragma once

#include "model/lesson/lesson.h"

namespace cfscope {

struct CourseLesson {
  /// As links name it.
  std::string name;
  /// The heading under which it is listed, and a line on what it teaches.
  std::string part;
  std::string about;
  std::string_view text = {};
};
/// In the order of teaching.
const std::vector<CourseLesson>& course();

/// Where a stop that a link names stands today, from 1. Some lessons of earlier releases have been rewritten under new
/// names, and each of their stops has one here that opens on the same expression and step.
std::pair<std::string, size_t> presentStop(const std::string& lesson, size_t stop);

struct Example {
  std::string group;
  std::string expression;
  Formula reading;
};
const std::vector<Example>& examples();

/// A lesson being given: which one, and at which stop.
struct LessonProgress {
  Lesson lesson;
  /// Its index in the course, if it is built in.
  std::optional<size_t> courseIndex;
  size_t index = 0;

  static LessonProgress ofCourse(size_t courseIndex);
  const Stop& stop() const { return lesson.stops.at(index); }

  /// Both go on into the neighbouring lesson of the course. False at the very end or start.
  bool advance();
  bool retreat();
  /// Takes up an edited version of the lesson, which must have a stop, and stays with the present stop if that is in
  /// it.
  void follow(const Lesson& edited);
};

}  // namespace cfscope
