// Predict mode: a question before each decision, and then how the answer went.
#pragma once

#include "model/practice/prediction.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

class Prediction final : public Mode {
 public:
  /// Its steps are those of `stepping`, whatever mode lies between them.
  Prediction(Viewer& viewer, Mode* inner, Mode& stepping) : Mode(viewer, inner), stepping_(stepping) {}

  void turn(bool on);
  /// With no choice, the answer is revealed.
  void answer(std::optional<size_t> choice);
  /// The cursor has moved.
  void forget() {
    question.reset();
    mark = {};
  }

  std::optional<Question> question;
  /// How the answer went, while the step that was asked about is on show.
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

/// While a question waits it comes before everything else, even a lesson.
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
