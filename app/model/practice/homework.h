// Homework with no server: what a teacher sets, what a student hands in, and its marks.
#pragma once

#include "model/practice/exercise.h"
#include "model/text/table.h"

namespace cfscope {

constexpr size_t kHandInVersion = 1;
constexpr size_t kMaxHandInBytes = 256 << 10;
constexpr size_t kMaxNameLength = 80;
constexpr size_t kMaxExercises = 12;
constexpr size_t kMaxSet = 999'999;
constexpr size_t kMaxStudents = 10'000;

struct Homework {
  /// One exercise of each, in this order. A kind may come more than once.
  std::vector<ExerciseKind> kinds;
  size_t level = 1;
  /// Another number gives each student other exercises.
  size_t set = 1;

  /// "fraction,period"
  std::string kindsText() const;
  /// False if the text will not do.
  bool readKinds(std::string_view text);
  std::string title() const;
  /// Capitals and spacing in the name make no difference.
  std::vector<Exercise> exercisesFor(const std::string& name) const;
  bool operator==(const Homework&) const = default;
};

/// A name as it is kept. Throws Error if it is empty or too long.
std::string tidiedName(std::string_view typed);
/// The same for two names that get the same exercises.
std::string seedOfName(const std::string& name);

struct HandIn {
  Homework homework;
  std::string name;
  /// For each exercise.
  std::vector<Actions> actions;
};
std::string writeHandIn(const HandIn& work);
/// Throws Error, with the cause, if it is damaged, cut off or too large.
HandIn readHandIn(std::string_view bytes);
bool looksLikeHandIn(std::string_view bytes);

/// An attempt for each exercise. Throws Error if an action cannot be replayed.
std::vector<Attempt> replay(const HandIn& work);

/// The marks of a class.
class MarkBook {
 public:
  /// Of two hand-ins by one student for the same homework, the one with more actions counts. Throws as replay() does.
  void add(const HandIn& work);
  /// For one that could not be marked.
  std::vector<std::string> errors;

  size_t size() const { return rows_.size(); }
  /// A row for each student, in the order of their names.
  Table table(size_t mostRows = kMaxStudents) const;
  std::string csv() const;
  /// Each mistake with the number of students who made it, the commonest first.
  std::vector<std::pair<Mistake, size_t>> commonMistakes() const;

 private:
  struct Row {
    std::string name;
    size_t actions = 0;
    std::vector<size_t> marks = {};
    size_t outOf = 0;
    std::set<Mistake> mistakes = {};
  };
  /// By student, and then by homework.
  std::map<std::pair<std::string, std::string>, Row> rows_;
};

}  // namespace cfscope
