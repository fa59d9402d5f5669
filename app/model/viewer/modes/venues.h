// The modes for the two alternatives to the normal layout: present mode, and a view embedded in another page.
#pragma once

#include "model/viewer/modes/mode.h"

namespace cfscope {

/// Present mode. Display holds whether it is on, because Display keeps a separate choice of panels for it.
class Presenting final : public Mode {
 public:
  using Mode::Mode;

  bool active() const override;
  bool press(const std::string& key) override;
  Rules rules() const override;
  void describe(Link& link) const override;
};

/// The compact view for an iframe. It can be limited to a range of steps of one machine.
class Embedding final : public Mode {
 public:
  using Mode::Mode;

  void open(const Link& link);
  /// Moves the cursor back into the allowed range of steps if it has left it. If another machine is selected, the
  /// cursor is kept within the same period of the run.
  void confine();

  bool active() const override { return on_; }
  bool press(const std::string& key) override;
  Rules rules() const override;
  void describe(Link& link) const override;

 private:
  bool on_ = false;
  NodeId node_ = 0;
  size_t from_ = 0;
  std::optional<size_t> to_;
};

}  // namespace cfscope
