#include "model/lesson/course.h"

#include <algorithm>

namespace cfscope {

const std::vector<CourseLesson>& course() {
  static const std::vector<CourseLesson> kLessons{
#include "course.inc"
  };
  return kLessons;
}

const std::vector<Example>& examples() {
  static const std::vector<Example> kExamples = [] {
    const std::vector<std::pair<std::string, std::vector<std::string>>> groups{
        {"One input", {"pi/2", "22/7", "415/93", "(3*pi+2)/(3*pi+1)", "sqrt(7)/2", "matrix(1, 2; 2, 0; e)"}},
        {"Two inputs", {"pi+sqrt(2)", "13/11+1/2", "pi*e", "(2*e*sqrt(6)+e)/(e*sqrt(6)+sqrt(6))"}},
        {"Stalls and poles", {"sqrt(2)*sqrt(2)", "phi^2-phi", "sin(pi)", "1/(sqrt(2)*sqrt(2)-2)"}},
        {"Roots and towers",
         {"sqrt(11)", "sqrt(pi)", "pi", "exp(sqrt(2))", "log(1000)", "sin(1)", "exp(pi*sqrt(163))"}},
        {"Series of your own",
         {"1+kfrac((2k-1)^2,2)", "6/(5+kfrac(-k^6,34k^3+51k^2+27k+5))", "sum(1/k!,0)", "sum(10^(-k!))",
          "polyroot(x^3-8x-10)", "gamma(1/3)"}},
        {"Other inputs", {"[2;(1,2k,1)]", "[3;7,15,1,...]/2", "3.14159...", "bounds(2-2^-k, 2+2^-k)", "digits(pi)"}}};
    std::vector<Example> all;
    for (const auto& [group, expressions] : groups) {
      for (const std::string& expression : expressions) {
        all.push_back({group, expression, Expression(expression).formula()});
      }
    }
    return all;
  }();
  return kExamples;
}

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

void Tour::follow(const Lesson& edited) {
  const auto isPresent = [&](const Stop& other) { return other.place == stop().place && other.title == stop().title; };
  const auto found = std::find_if(edited.stops.begin(), edited.stops.end(), isPresent);
  const bool moved = found != edited.stops.end() && (index >= edited.stops.size() || !isPresent(edited.stops[index]));
  index = moved ? found - edited.stops.begin() : std::min(index, edited.stops.size() - 1);
  lesson = edited;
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
