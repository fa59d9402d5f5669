#include "model/lesson/course.h"

#include <algorithm>
#include <map>

namespace cfscope {

const std::vector<CourseLesson>& course() {
  static const std::vector<CourseLesson> kLessons = [] {
    const std::map<std::string, std::string_view> texts{
#include "course.inc"
    };
    const std::string core = "Start here: the algorithm, one idea at a time";
    const std::string more = "More machines";
    const std::string own = "Fractions, series and equations of your own";
    const std::string near = "Good approximations";
    std::vector<CourseLesson> lessons{
        {"euclid", core, "What a continued fraction is, and how to find one."},
        {"ingest-and-produce", core, "The two moves, and the test that chooses between them."},
        {"four-corners", core, "The same moves with two inputs."},
        {"the-stall", core, "A product for which no term ever comes."},
        {"bounds", core, "What a machine can give when it has no term."},
        {"towers", core, "A function as an endless chain of machines."},
        {"division-by-zero", more, "An input that ends, and a zero that hides."},
        {"roots", more, "A machine that reads its own result."},
        {"log-cos-arcsin", more, "More towers, and how to make an argument small."},
        {"spigot", more, "A tower for π, and machines that give digits."},
        {"near-integer", more, "What looks like a stall, and is not one."},
        {"famous-fractions", own, "Fractions whose numerators are not 1."},
        {"own-series", own, "How a sum that you type becomes a tower."},
        {"lagrange", own, "The terms of a root, in whole numbers alone."},
        {"best-fractions", near, "The closest fraction under a given denominator."},
        {"rounded-decimals", near, "How to tell a fraction from its first digits."},
        {"the-paper", "For a lecture", "Collins's paper, section by section."}};
    for (CourseLesson& lesson : lessons) lesson.text = texts.at(lesson.name);
    return lessons;
  }();
  return kLessons;
}

std::pair<std::string, size_t> redirectedStop(const std::string& lesson, size_t stop) {
  const std::string one = "ingest-and-produce";
  const std::string two = "four-corners";
  const std::map<std::string, std::vector<std::pair<std::string, size_t>>> rewritten{
      {"half-of-pi", {{one, 1}, {one, 2}, {one, 4}, {one, 5}, {one, 8}, {one, 9}}},
      {"two-inputs", {{two, 1}, {two, 2}, {two, 4}, {two, 5}}},
      {"stall", {{"the-stall", 1}, {"the-stall", 2}, {"bounds", 1}, {"bounds", 2}, {"the-stall", 4}}},
      {"exp",
       {{"towers", 1}, {"towers", 2}, {"towers", 4}, {"towers", 5}, {"towers", 6}, {"towers", 7}, {"towers", 8}}}};
  const auto found = rewritten.find(lesson);
  if (found == rewritten.end()) return {lesson, stop};
  return found->second.at(std::min(stop, found->second.size()) - 1);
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

LessonProgress LessonProgress::ofCourse(size_t courseIndex) {
  return {readLesson(course().at(courseIndex).text).lesson, courseIndex, 0};
}

bool LessonProgress::advance() {
  if (index + 1 < lesson.stops.size()) {
    ++index;
    return true;
  }
  if (!courseIndex || *courseIndex + 1 == course().size()) return false;
  *this = ofCourse(*courseIndex + 1);
  return true;
}

void LessonProgress::follow(const Lesson& edited) {
  const auto isPresent = [&](const Stop& other) { return other.place == stop().place && other.title == stop().title; };
  const auto found = std::find_if(edited.stops.begin(), edited.stops.end(), isPresent);
  const bool moved = found != edited.stops.end() && (index >= edited.stops.size() || !isPresent(edited.stops[index]));
  index = moved ? found - edited.stops.begin() : std::min(index, edited.stops.size() - 1);
  lesson = edited;
}

bool LessonProgress::retreat() {
  if (index == 0) {
    if (!courseIndex || *courseIndex == 0) return false;
    *this = ofCourse(*courseIndex - 1);
    index = lesson.stops.size();
  }
  --index;
  return true;
}

}  // namespace cfscope
