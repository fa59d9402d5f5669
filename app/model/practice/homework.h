// Homework that needs no server: the exercises that a teacher sets, the file that a student hands in, and the marks.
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
  /// The kind of each exercise, in order. A kind may come more than once.
  std::vector<ExerciseKind> kinds;
  size_t level = 1;
  /// The teacher's number for this set of exercises. It is part of the random seed, so changing it gives every student
  /// new exercises.
  size_t set = 1;

  /// Returns the kinds as a list such as "fraction,period".
  std::string kindsText() const;
  /// Sets `kinds` from a list such as "fraction,period". Returns false if the list is empty, too long, or has
  /// an unknown kind.
  bool readKinds(std::string_view text);
  std::string title() const;
  /// Returns the exercises of the student with this name, which should come from tidiedName(). Capitals from A to Z
  /// make no difference.
  std::vector<Exercise> exercisesFor(const std::string& name) const;
  bool operator==(const Homework&) const = default;
};

/// Returns a student's name on one line, without extra spaces. Throws Error if it is empty or too long.
std::string tidiedName(std::string_view typed);
/// Returns the student's name with A to Z in lower case, for use in the random seed. So "Ann" and "ANN" get the same
/// exercises, and count as one student.
std::string seedOfName(const std::string& name);

struct HandIn {
  Homework homework;
  std::string name;
  /// The student's actions, one list for each exercise.
  std::vector<Actions> actions;
};
std::string writeHandIn(const HandIn& work);
/// Parses a hand-in. Throws Error, saying why, if it is damaged, cut off or too large.
HandIn readHandIn(std::string_view bytes);
bool looksLikeHandIn(std::string_view bytes);

/// Replays the student's actions, and returns one attempt for each exercise. Throws Error if an action is not possible.
std::vector<Attempt> replay(const HandIn& work);

/// Marks the hand-ins of a class, and lists the results.
class MarkBook {
 public:
  /// Marks a hand-in. If a student hands in the same homework twice, the hand-in with more actions counts. Throws Error
  /// if the actions cannot be replayed, or if there would be more than kMaxStudents rows.
  void add(const HandIn& work);
  /// A message for each hand-in that could not be marked. The caller adds these.
  std::vector<std::string> errors;

  size_t size() const { return rows_.size(); }
  /// Returns a row of headings, and then a row for each student and homework, sorted by name.
  Table table(size_t mostRows = kMaxStudents) const;
  std::string csv() const;
  /// Returns each mistake with the number of students who made it, commonest first.
  std::vector<std::pair<Mistake, size_t>> commonMistakes() const;

 private:
  struct Row {
    std::string name;
    size_t actions = 0;
    std::vector<size_t> marks = {};
    size_t outOf = 0;
    std::set<Mistake> mistakes = {};
  };
  /// The key is seedOfName() of the student, paired with the homework's title and kinds of exercise.
  std::map<std::pair<std::string, std::string>, Row> rows_;
};

}  // namespace cfscope
