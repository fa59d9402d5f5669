// The mode of a lesson in progress, in which forward and back walk through the lesson's stops. It also holds "My
// lesson", the one that the user is writing.
#pragma once

#include "model/lesson/course.h"
#include "model/lesson/draft.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

class LessonMode final : public Mode {
 public:
  LessonMode(Viewer& viewer, Mode* inner, Host& host) : Mode(viewer, inner), draft_(host), left_(host, "resume") {}

  /// Returns the lesson in progress and its current stop, or null if there is none.
  const LessonProgress* progress() const { return progress_ ? &*progress_ : nullptr; }
  void start(LessonProgress progress);
  /// Ends the lesson, and undoes the settings that its stop made, such as the panels and predict mode. `at` is saved as
  /// the point to which resume() returns.
  void leave(const Link& at);
  /// Ends the lesson and saves `at` as leave() does, but undoes no settings. Use it before opening a link, which sets
  /// them all anyway.
  void interrupt(Link at);
  /// Returns the label of the button that resumes the lesson that was last left, or "" if there is none to resume.
  std::string resumable() const;
  void resume();

  /// Returns "My lesson". Edit it only through changeDraft(), which also updates the lesson in progress
  /// if it is this one.
  const Draft& draft() const { return draft_; }
  void changeDraft(const std::function<void(Draft&)>& change);
  void addStop();
  /// Returns whether the lesson in progress is "My lesson".
  bool givingDraft() const;

  bool active() const override { return progress_.has_value(); }
  bool canGo(Travel /*way*/) const override { return true; }
  void go(Travel way) override;
  bool play() override;
  Rules rules() const override;
  void describe(Link& link) const override;

 private:
  /// Returns whether `place` has the current stop's expression and machine, and lies within its range of steps.
  bool covers(const Place& place) const;
  void showStop(bool atItsEnd);
  void goOn(LessonProgress& progress);
  void goBack(LessonProgress& progress);

  std::optional<LessonProgress> progress_;
  Draft draft_;
  /// What resume() needs to reopen the lesson that the user last left. It is three lines of text: the label of the
  /// resume button; the word "mine" (for "My lesson") or "other"; and a link to the point that they had reached.
  StoredText left_;
};

}  // namespace cfscope
