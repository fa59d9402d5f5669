// The viewer's state for homework: what a teacher is setting, what a student is doing, and the marks of a class.
// Each action of a student is applied to the stored work and stored again at once, so that neither a reload nor a
// second tab loses any.
#pragma once

#include "model/share/link.h"
#include "model/stored_text.h"

namespace cfscope {

class Coursework {
 public:
  explicit Coursework(Host& host) : host_(host) {}

  /// The homework that is selected in the Practice dialog.
  Homework chosen{{ExerciseKind::Fraction, ExerciseKind::OneInput}};
  void toggle(ExerciseKind kind);
  MarkBook book;

  /// Makes this the homework to be done. Its exercises are generated when a student gives a name to signIn().
  void assign(Homework homework);
  const std::optional<Homework>& assigned() const { return assigned_; }
  /// Loads this student's stored work on the assigned homework, or starts afresh if there is none. Throws Error if the
  /// name is empty or too long.
  void signIn(std::string_view name);
  void leave();

  /// Returns the student's work so far, or null if no student has signed in.
  const HandIn* work() const { return work_ ? &*work_ : nullptr; }
  const std::vector<Attempt>& attempts() const { return attempts_; }
  const Attempt* attempt() const { return work_ ? &attempts_.at(index_) : nullptr; }
  const Exercise& exercise() const { return exercises_.at(index_); }
  size_t index() const { return index_; }
  void turnTo(size_t index) { index_ = std::min(index, attempts_.size() - 1); }
  bool act(const Action& action);
  /// Reads the stored work again, since another window may have changed it.
  void refresh();
  /// Returns false if the host refused to store the work.
  bool kept() const { return !stored_ || stored_->kept(); }

  /// Adds the assigned homework to a link, with the student's name and exercise if one has signed in.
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
