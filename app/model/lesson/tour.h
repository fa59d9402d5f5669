// A lesson being given: which one, and at which stop.
#pragma once

#include "model/lesson/lesson.h"

namespace cfscope {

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
};

}  // namespace cfscope
