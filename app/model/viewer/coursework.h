// Homework in the viewer: what a teacher is setting, what a student is doing, and the marks of a class. A student's
// work is stored after every action, and each action starts from what is stored, so no reload or second tab loses any.
#pragma once

#include "model/share/link.h"
#include "model/stored_text.h"

namespace cfscope {

class Coursework {
 public:
  explicit Coursework(Host& host) : host_(host) {}

  /// What the Practice dialog would set.
  Homework chosen{{ExerciseKind::Fraction, ExerciseKind::OneInput}};
  void toggle(ExerciseKind kind);
  MarkBook book;

  /// It waits for a name.
  void assign(Homework homework);
  const std::optional<Homework>& assigned() const { return assigned_; }
  /// Takes up this student's stored work, or starts theirs. Throws Error if the name will not do.
  void signIn(std::string_view name);
  void leave();

  /// Null until a student has signed in.
  const HandIn* work() const { return work_ ? &*work_ : nullptr; }
  const std::vector<Attempt>& attempts() const { return attempts_; }
  const Attempt* attempt() const { return work_ ? &attempts_.at(index_) : nullptr; }
  const Exercise& exercise() const { return exercises_.at(index_); }
  size_t index() const { return index_; }
  void turnTo(size_t index) { index_ = std::min(index, attempts_.size() - 1); }
  bool act(const Action& action);
  /// Takes up what another window has stored.
  void refresh();
  /// False if the work could not be stored.
  bool kept() const { return !stored_ || stored_->kept(); }

  void describe(Link& link) const;

 private:
  Host& host_;
  std::optional<Homework> assigned_;
  std::optional<HandIn> work_;
  std::vector<Exercise> exercises_;
  std::vector<Attempt> attempts_;
  size_t index_ = 0;
  std::optional<StoredText> stored_;
};

}  // namespace cfscope
