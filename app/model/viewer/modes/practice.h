// Your turn: the learner makes the moves, at the machine on show or in an exercise of their homework.
#pragma once

#include "model/viewer/modes/mode.h"

namespace cfscope {

constexpr const char* kTermField = "term";
inline std::string numberField(size_t index) { return "number-" + std::to_string(index); }

class Practice final : public Mode {
 public:
  using Mode::Mode;

  /// Takes over as soon as the run has come to its step, and then makes these moves.
  void turnOn(Actions moves = {});
  void turnOff();
  /// Leaves practice, and puts the engine's own run at the same number of terms.
  void handBack();
  /// Starts afresh if the run or its cursor has changed.
  void keepUp();

  /// That of the homework if one is being done. Null while the run is not ready.
  const Attempt* attempt() const;
  /// For a link.
  Actions moves() const { return attempt_ ? attempt_->actions() : waiting_; }
  void act(const Action& action);
  /// Takes the term or the numbers from their fields. What is no whole number gets a message, and costs nothing.
  void submit();

  bool active() const override;
  bool canGo(Travel way) const override;
  void go(Travel way) override;
  bool play() override { return false; }
  bool press(const std::string& key) override;
  Rules rules() const override;
  Narration narrate(const Narration& step) const override;

 private:
  void clearFields();

  bool on_ = false;
  Actions waiting_;
  std::optional<Attempt> attempt_;
};

}  // namespace cfscope
