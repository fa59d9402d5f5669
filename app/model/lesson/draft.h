// The lesson that the user is writing, which the screen calls "My lesson". Every change is applied to the stored copy
// and stored again at once, so that neither a reload nor a second window loses anything.
#pragma once

#include <functional>

#include "model/lesson/lesson.h"
#include "model/stored_text.h"

namespace cfscope {

class Draft {
 public:
  explicit Draft(Host& host);

  const Lesson& lesson() const { return lesson_; }
  /// Reads the stored lesson again, since another window may have changed it.
  void refresh();
  /// Returns false if the host refused to store the last change.
  bool kept() const { return text_.kept(); }
  /// Returns whether the lesson has stops and differs from the version that was last saved as a file.
  bool unsaved() const { return !lesson_.stops.empty() && !saved_; }
  void noteSaved();

  // Each of the following edits throws Error, and leaves the lesson as it was, if the result would exceed
  // kMaxLessonBytes.

  void setTitle(const std::string& title);
  void append(const std::vector<Stop>& stops);
  void edit(size_t stop, const std::function<void(Stop&)>& change);
  void move(size_t stop, bool down);
  void remove(size_t stop);
  /// Replaces the whole lesson. Pass an empty lesson to start afresh.
  void replace(const Lesson& lesson);
  /// Restores the stop that was last removed or the lesson that was last replaced. Edits made since then are kept.
  void undo();
  bool canUndo() const { return canUndo_; }

  std::string fileName() const;

 private:
  /// Reads the stored lesson again, and returns a copy of it with the index that the given stop has in that copy. The
  /// index may differ from `stop` if another window has edited the lesson.
  std::pair<Lesson, size_t> locate(size_t stop);
  /// Stores `lesson` and makes it the current one. Throws Error if it is too long.
  void keep(const Lesson& lesson);
  void noteRemoved(const Lesson& removed, size_t place, const std::string& replacement);

  Host& host_;
  StoredText text_;
  /// The undo history: the removed stops and replaced lessons, latest first.
  StoredText removed_;
  /// A hash of the lesson as it was last saved to a file.
  StoredText savedFingerprint_;
  /// The stored text from which `lesson_` comes, so that refresh() need not parse an unchanged text.
  std::string known_;
  Lesson lesson_;
  bool canUndo_ = false;
  bool saved_ = false;
};

}  // namespace cfscope
