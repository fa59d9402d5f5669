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

}  // namespace cfscope
