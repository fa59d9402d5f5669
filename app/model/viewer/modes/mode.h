// A mode decides what forward and back do, which keys it handles, and what the screen hides. The modes form a chain,
// each wrapping an inner one, with FreeStepping innermost. A mode passes whatever it does not handle to the next
// active mode inside it.
#pragma once

#include "model/share/link.h"
#include "model/view/narration.h"

namespace cfscope {

class Viewer;

enum class Travel { Back, Forward };

/// What the active modes require of the screen. Views read these rules rather than asking which modes are active.
struct Rules {
  /// `presenting` is set in present mode, where the screen must be legible from the back of a room. `embedded` is set
  /// when cfscope runs in an iframe of another page.
  bool presenting = false;
  bool embedded = false;
  /// Whether a lesson is in progress. Its text is then on show, and its author has chosen what else to show.
  bool lesson = false;
  /// Whether Step shows the next request or answer between machines on the Map panel, rather than the next event of the
  /// selected machine.
  bool following = false;
  /// Whether to hide everything that could give away the next step, as predict mode and practice need.
  bool hidesAnswers = false;
  bool hidesAlgebra = false;
  /// Whether to hide the expression box, the menus and the row of panel names.
  bool hidesMenus = false;
  /// Whether to hide every control that leads to another run, or to a step outside `firstStep` to `lastStep`.
  bool hidesDetours = false;
  /// The first and last steps of the selected machine that may be shown.
  size_t firstStep = 0;
  size_t lastStep = kMaxStep;
  /// The labels of the possible answers while predict mode is asking a question. Otherwise it is empty.
  std::vector<std::string> choices;
  /// The learner's attempt during their turn, and otherwise null. It is shown in place of the result and the panels.
  const Attempt* attempt = nullptr;
};

class Mode {
 public:
  Mode(Viewer& viewer, Mode* inner) : viewer_(viewer), inner_(inner) {}
  Mode(const Mode&) = delete;
  Mode& operator=(const Mode&) = delete;
  virtual ~Mode() = default;

  virtual bool active() const = 0;
  /// Returns this mode if it is active, and otherwise the first active one in the chain of modes that it wraps.
  Mode& acting() { return active() ? *this : inner(); }

  virtual bool canGo(Travel way) const { return inner().canGo(way); }
  virtual void go(Travel way) { inner().go(way); }
  /// Takes one step of automatic play. Returns false if play should stop instead.
  virtual bool play() { return inner().play(); }
  /// Handles a key, and returns false if it has no meaning. `key` is in lower case, and may start with "shift+".
  virtual bool press(const std::string& key) { return inner().press(key); }
  virtual Rules rules() const { return inner().rules(); }
  /// Returns the text to show under the panels, given the ordinary narration of the current step.
  virtual Narration narrate(const Narration& step) const { return inner().narrate(step); }
  /// Adds to `link` whatever is needed to restore this mode when the link is opened.
  virtual void describe(Link& link) const { inner().describe(link); }

 protected:
  Mode& inner() const { return inner_->acting(); }

  Viewer& viewer_;

 private:
  Mode* inner_;
};

}  // namespace cfscope
