// A lesson that is being given: forward and back walk through its stops.
#pragma once

#include "model/lesson/course.h"
#include "model/lesson/draft.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

class LessonMode final : public Mode {
 public:
  LessonMode(Viewer& viewer, Mode* inner, Host& host) : Mode(viewer, inner), draft_(host), left_(host, "resume") {}

  /// Null unless a lesson is being given.
  const LessonProgress* progress() const { return progress_ ? &*progress_ : nullptr; }
  void start(LessonProgress progress);
  /// Puts back what the stop had changed. `at` is where resume() will take the lesson up again.
  void leave(const Link& at);
  /// The same for a link that is about to change everything.
  void interrupt(Link at);
  /// The words for the button that takes up the lesson that was last left; empty if there is none.
  std::string resumable() const;
  void resume();

  /// "My lesson". It changes only through here, so that a lesson that is being given from it keeps up.
  const Draft& draft() const { return draft_; }
  void changeDraft(const std::function<void(Draft&)>& change);
  void addStop();
  bool givingDraft() const;

  bool active() const override { return progress_.has_value(); }
  bool canGo(Travel /*way*/) const override { return true; }
  void go(Travel way) override;
  bool play() override;
  Rules rules() const override;
  void describe(Link& link) const override;

 private:
  /// Whether a place is among the steps of the present stop.
  bool covers(const Place& place) const;
  void showStop(bool atItsEnd);
  void goOn(LessonProgress& progress);
  void goBack(LessonProgress& progress);

  std::optional<LessonProgress> progress_;
  Draft draft_;
  /// Three lines: the words for its button, "mine" if it is the draft, and its link.
  StoredText left_;
};

}  // namespace cfscope
