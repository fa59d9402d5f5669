#include "model/viewer/coursework.h"

#include <algorithm>

namespace cfscope {

void Coursework::toggle(ExerciseKind kind) {
  std::vector<ExerciseKind>& kinds = chosen.kinds;
  if (std::erase(kinds, kind) == 0) kinds.insert(std::lower_bound(kinds.begin(), kinds.end(), kind), kind);
}

void Coursework::assign(Homework homework) {
  leave();
  assigned_ = std::move(homework);
}

void Coursework::signIn(std::string_view name) {
  if (!assigned_) return;
  const Homework& homework = *assigned_;
  const HandIn fresh{homework, tidiedName(name), std::vector<Actions>(homework.kinds.size())};
  exercises_ = homework.exercisesFor(fresh.name);
  attempts_ = replay(fresh);
  work_ = fresh;
  index_ = 0;
  // On the desktop the storage key becomes a file name. Hashing keeps it short, and free of whatever characters the
  // student's name has.
  const std::string whose = homework.kindsText() + homework.title() + seedOfName(fresh.name);
  stored_.emplace(host_, "homework-" + std::to_string(hashOf(whose)));
  refresh();
}

void Coursework::leave() {
  assigned_.reset();
  work_.reset();
  stored_.reset();
  attempts_.clear();
}

void Coursework::refresh() {
  const std::string text = stored_ ? stored_->get() : "";
  if (text.empty() || !work_) return;
  try {
    const HandIn theirs = readHandIn(text);
    if (theirs.actions == work_->actions) return;
    attempts_ = replay(theirs);
    work_->actions = theirs.actions;
  } catch (const Error&) {
    // Back up the stored work that we cannot read. It may come from a later release of cfscope, and the next action
    // would overwrite it.
    host_.store("unreadable.hand-in", text);
  }
}

bool Coursework::act(const Action& action) {
  refresh();
  if (!work_ || !stored_ || !attempts_.at(index_).act(action)) return false;
  work_->actions.at(index_).push_back(action);
  stored_->set(writeHandIn(*work_));
  return true;
}

void Coursework::describe(Link& link) const {
  if (!assigned_) return;
  link.homework = *assigned_;
  if (!work_) return;
  link.hasPlace = false;
  link.student = work_->name;
  link.exercise = index_ + 1;
}

}  // namespace cfscope
