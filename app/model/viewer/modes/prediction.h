// Predict mode asks the user to guess each decision of the machine before it is shown, and then marks the guess.
#pragma once

#include "model/practice/prediction.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

class Prediction final : public Mode {
 public:
  /// `stepping` is the mode that steps through the selected machine's events. Predict mode calls it directly, because
  /// `inner` might step through the requests between machines instead.
  Prediction(Viewer& viewer, Mode* inner, Mode& stepping) : Mode(viewer, inner), stepping_(stepping) {}

  void turn(bool on);
  /// Marks the chosen answer and takes the step. If `choice` is empty, the answer is simply revealed.
  void answer(std::optional<size_t> choice);
  /// Clears the question and the verdict. Call it whenever the cursor moves.
  void forget() {
    question.reset();
    mark = {};
  }

  std::optional<Question> question;
  /// The verdict on the last answer, such as "Right: produce 31." It lasts while the step that was asked
  /// about is on show.
  RichText mark;

  bool active() const override { return on_; }
  bool canGo(Travel way) const override { return stepping_.canGo(way); }
  void go(Travel way) override;
  bool play() override;
  Rules rules() const override;
  Narration narrate(const Narration& step) const override { return {mark + step.sentence, step.detail}; }

 private:
  Mode& stepping_;
  bool on_ = false;
};

/// The mode that is active while a question of predict mode awaits its answer. It is the outermost mode, so it gets the
/// keys even before a lesson does.
class Asking final : public Mode {
 public:
  using Mode::Mode;

  bool active() const override;
  bool canGo(Travel /*way*/) const override { return true; }
  void go(Travel way) override;
  bool press(const std::string& key) override;
  Rules rules() const override;
  Narration narrate(const Narration& step) const override;
};

}  // namespace cfscope
