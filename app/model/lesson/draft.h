// "My lesson": the one being put together. Every change starts from what is stored and is stored at once, so neither a
// reload nor a second window loses anything.
#pragma once

#include <functional>

#include "model/lesson/lesson.h"
#include "model/stored_text.h"

namespace cfscope {

class Draft {
 public:
  explicit Draft(Host& host);

  const Lesson& lesson() const { return lesson_; }
  /// Takes up what another window may have stored.
  void refresh();
  /// False if the last change could not be stored.
  bool kept() const { return text_.kept(); }
  /// Whether it has changed since it was last saved as a file.
  bool unsaved() const { return !lesson_.stops.empty() && !saved_; }
  void noteSaved();

  // A change that would take the lesson past kMaxLessonBytes throws Error, and changes nothing.

  void setTitle(const std::string& title);
  void append(const std::vector<Stop>& stops);
  void edit(size_t stop, const std::function<void(Stop&)>& change);
  void move(size_t stop, bool down);
  void remove(size_t stop);
  /// With an empty lesson it starts afresh.
  void replace(const Lesson& lesson);
  /// Brings back what was last removed or replaced, and keeps all that has been typed since.
  void undo();
  bool canUndo() const { return canUndo_; }

  std::string fileName() const;

 private:
  /// Refreshes, and returns the lesson with the place that this stop has in it now.
  std::pair<Lesson, size_t> locate(size_t stop);
  void keep(const Lesson& lesson);
  void noteRemoved(const Lesson& removed, size_t place, const std::string& replacement);

  Host& host_;
  StoredText text_;
  /// What undo() can bring back, the latest first.
  StoredText removed_;
  StoredText savedMark_;
  std::string known_;
  Lesson lesson_;
  bool canUndo_ = false;
  bool saved_ = false;
};

}  // namespace cfscope
