#include "model/lesson/tour.h"

#include "model/lesson/course.h"

namespace cfscope {

Tour Tour::ofCourse(size_t courseIndex) { return {readLesson(course().at(courseIndex).text).lesson, courseIndex, 0}; }

bool Tour::advance() {
  if (index + 1 < lesson.stops.size()) {
    ++index;
    return true;
  }
  if (!courseIndex || *courseIndex + 1 == course().size()) return false;
  *this = ofCourse(*courseIndex + 1);
  return true;
}

bool Tour::retreat() {
  if (index == 0) {
    if (!courseIndex || *courseIndex == 0) return false;
    *this = ofCourse(*courseIndex - 1);
    index = lesson.stops.size();
  }
  --index;
  return true;
}

}  // namespace cfscope
