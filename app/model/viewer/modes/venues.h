// The modes for the two alternatives to the normal layout: present mode, and a view embedded in another page.
#pragma once

#include "model/viewer/modes/mode.h"

namespace cfscope {

/// Present mode, for showing cfscope to a room. Its on/off flag is in the class Display, which needs the flag to keep a
/// separate choice of panels for this mode.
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
  /// Moves the run back into the allowed range of steps if it has left it. The range counts the steps of the machine
  /// that the link named, even while the user has selected another one.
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
