// The mode "Your turn", in which the learner makes the moves, either for the machine on show or in a homework exercise.
#pragma once

#include "model/viewer/modes/mode.h"

namespace cfscope {

constexpr const char* kTermField = "term";
inline std::string numberField(size_t index) { return "number-" + std::to_string(index); }

class Practice final : public Mode {
 public:
  using Mode::Mode;

  /// Starts the learner's turn once the step that was asked for has been computed, and then replays `moves`.
  void turnOn(Actions moves = {});
  void turnOff();
  /// Ends the learner's turn, and advances the engine's own run to as many terms as the learner has produced.
  void handBack();
  /// Starts a new attempt if the mode is on and has none yet, or if the run or its cursor has changed since it began.
  void keepUp();

  /// Returns the current attempt, which is the homework's if a student is signed in. Returns null if the mode is off or
  /// the run is not ready.
  const Attempt* attempt() const;
  /// Returns the learner's moves outside homework, for saving in a link.
  Actions moves() const { return attempt_ ? attempt_->actions() : waiting_; }
  void act(const Action& action);
  /// Submits the term or the numbers that are typed in the boxes. An entry that is not a whole number gets a message,
  /// and costs no mark.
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
  /// The moves from a link that are to be replayed once the run is ready.
  Actions waiting_;
  std::optional<Attempt> attempt_;
};

}  // namespace cfscope
