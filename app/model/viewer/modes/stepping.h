// The two ways to step: through the events of the selected machine, or through the requests and answers on the Map.
#pragma once

#include "model/run/playback.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

/// The innermost mode, which is always active and hands nothing on.
class FreeStepping final : public Mode {
 public:
  explicit FreeStepping(Viewer& viewer) : Mode(viewer, nullptr) {}

  bool active() const override { return true; }
  bool canGo(Travel way) const override;
  void go(Travel way) override;
  bool play() override;
  bool press(const std::string& key) override;
  Rules rules() const override { return {}; }
  Narration narrate(const Narration& step) const override { return {step.sentence + step.outlook, step.detail}; }
  void describe(Link& /*link*/) const override {}
};

/// The M key enters it, and so do Gosper's schedule and a link or a lesson with the Map alone. It rests while a lower
/// machine is selected.
class Following final : public Mode {
 public:
  using Mode::Mode;

  bool active() const override;
  bool canGo(Travel way) const override;
  void go(Travel way) override;
  bool play() override;
  Rules rules() const override;
};

/// Moves to the next or the last thing that happens on the Map.
void stepOnMap(Playback& run, const OpenChains& open, Travel way);

}  // namespace cfscope
