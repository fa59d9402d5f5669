// The two ways to step: through the events of the selected machine, or through the requests and answers that pass
// between machines on the Map, the panel that shows the whole plan.
#pragma once

#include "model/run/playback.h"
#include "model/viewer/modes/mode.h"

namespace cfscope {

/// Steps through the events of the selected machine. It is always active, and handles whatever no other mode does.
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

/// Steps through the requests and answers between machines, as the Map panel shows them. The M key turns it on, as does
/// a link or a lesson that shows only the Map. If there are several machines, it is also on when they use Gosper's
/// schedule (terms only, no bounds), and by default in present mode. It is inactive while any machine but the top one
/// is selected.
class Following final : public Mode {
 public:
  using Mode::Mode;

  bool active() const override;
  bool canGo(Travel way) const override;
  void go(Travel way) override;
  bool play() override;
  Rules rules() const override;
};

/// Moves the cursor forward or back to the nearest moment at which the Map shows something happening.
void stepOnMap(Playback& run, const OpenChains& open, Travel way);

}  // namespace cfscope
