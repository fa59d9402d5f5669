// The two places, other than a desk, where the screen may be.
#pragma once

#include "model/viewer/modes/mode.h"

namespace cfscope {

/// Present mode. The display turns it on, since a hall has panels of its own.
class Presenting final : public Mode {
 public:
  using Mode::Mode;

  bool active() const override;
  bool press(const std::string& key) override;
  Rules rules() const override;
  void describe(Link& link) const override;
};

/// The compact view for an iframe, which keeps to some steps of one machine.
class Embedding final : public Mode {
 public:
  using Mode::Mode;

  void open(const Link& link);
  /// Brings the cursor back if it has left those steps. Another machine is kept to the same stretch of time.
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
