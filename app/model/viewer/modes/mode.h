// A mode decides what forward and back do, which keys it takes, and what it hides. Modes lie one inside another, with
// free stepping innermost, and each hands inward whatever it does not deal with itself.
#pragma once

#include "model/share/link.h"
#include "model/view/narration.h"

namespace cfscope {

class Viewer;

enum class Travel { Back, Forward };

/// What the active modes make of the screen. Nothing outside the modes asks which of them are active.
struct Rules {
  /// The screen is read from the back row; it is a frame in someone else's page.
  bool presenting = false;
  bool embedded = false;
  /// A lesson's text is on show, and its author has chosen what else is.
  bool lesson = false;
  /// A step is a moment on the Map, not an event of the selected machine.
  bool following = false;
  /// All that could give the next step away.
  bool hidesAnswers = false;
  bool hidesAlgebra = false;
  /// The expression box, the menus and the names of the panels.
  bool hidesMenus = false;
  /// Every way to another run, or beyond the steps below.
  bool hidesDetours = false;
  /// The steps of the selected machine that may be shown.
  size_t firstStep = 0;
  size_t lastStep = kMaxStep;
  /// The answers to a question that waits.
  std::vector<std::string> choices;
  /// Set on a learner's turn, which takes the place of the result and the panels.
  const Attempt* attempt = nullptr;
};

class Mode {
 public:
  Mode(Viewer& viewer, Mode* inner) : viewer_(viewer), inner_(inner) {}
  Mode(const Mode&) = delete;
  Mode& operator=(const Mode&) = delete;
  virtual ~Mode() = default;

  virtual bool active() const = 0;
  /// This mode if it is active, and otherwise the first inside it that is.
  Mode& acting() { return active() ? *this : inner(); }

  virtual bool canGo(Travel way) const { return inner().canGo(way); }
  virtual void go(Travel way) { inner().go(way); }
  /// Takes one step by the clock. False if playing should stop instead.
  virtual bool play() { return inner().play(); }
  /// `key` is in lower case, with "shift+" before it if that is held. False if it means nothing.
  virtual bool press(const std::string& key) { return inner().press(key); }
  virtual Rules rules() const { return inner().rules(); }
  /// What is said under the panels, given what there is to say of the step.
  virtual Narration narrate(const Narration& step) const { return inner().narrate(step); }
  /// Adds what a link needs to bring this mode back.
  virtual void describe(Link& link) const { inner().describe(link); }

 protected:
  Mode& inner() const { return inner_->acting(); }

  Viewer& viewer_;

 private:
  Mode* inner_;
};

}  // namespace cfscope
