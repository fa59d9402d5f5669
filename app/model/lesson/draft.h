// "My lesson": the one being put together, stored at every change so that a reload loses nothing.
#pragma once

#include "model/host.h"
#include "model/lesson/lesson.h"

namespace cfscope {

class Draft {
 public:
  explicit Draft(Host& host) : host_(host) { refresh(); }

  /// Call keep() after changing it.
  Lesson lesson;

  /// Takes up what another window may have stored.
  void refresh();
  void keep();
  /// False if the last change could not be stored.
  bool kept() const { return kept_; }

  void append(const std::vector<Stop>& stops);
  void moveUp(size_t stop);
  void remove(size_t stop);
  void clear();
  /// Takes back the last removal or clearing.
  void undo();
  bool canUndo() const { return before_.has_value(); }

  std::string fileName() const;

 private:
  Host& host_;
  std::string stored_;
  std::optional<Lesson> before_;
  bool kept_ = true;
};

}  // namespace cfscope
