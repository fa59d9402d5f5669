// The Viewer holds all the state that is on show, and has the commands that affect several parts of it. The interface
// draws from a const Viewer, and runs commands on it only between frames.
#pragma once

#include "model/run/far_ahead.h"
#include "model/view/offers.h"
#include "model/viewer/clockwork.h"
#include "model/viewer/coursework.h"
#include "model/viewer/display.h"
#include "model/viewer/document.h"
#include "model/viewer/fields.h"
#include "model/viewer/modes/lesson_mode.h"
#include "model/viewer/modes/practice.h"
#include "model/viewer/modes/prediction.h"
#include "model/viewer/modes/stepping.h"
#include "model/viewer/modes/venues.h"
#include "model/viewer/slides.h"

namespace cfscope {

class Viewer {
 public:
  using Milliseconds = std::chrono::milliseconds;

  explicit Viewer(Host& host);
  Viewer(const Viewer&) = delete;
  Viewer& operator=(const Viewer&) = delete;

  Host& host;
  Document document;
  /// The user's settings. work() notices any change to them, and stores it.
  Settings settings;
  Display display{host, settings};
  Fields fields;
  Player player{settings};
  Notices notices;
  FarAhead farAhead;
  Coursework coursework{host};
  /// The slides that are being made, if any. work() saves them when they are finished.
  std::optional<Slides> slides;

  // The chain of modes, from the innermost to the outermost. Each wraps the one before it.
  FreeStepping stepping{*this};
  Following following{*this, &stepping};
  Prediction prediction{*this, &following, stepping};
  Embedding embedding{*this, &prediction};
  Presenting presenting{*this, &embedding};
  Practice practice{*this, &presenting};
  LessonMode lessonMode{*this, &practice, host};
  Asking asking{*this, &lessonMode};
  /// Returns the mode that gets keys and commands first: the outermost active one in the chain above. It passes
  /// whatever it does not handle to the modes that it wraps.
  const Mode& mode() const { return outermost_.acting(); }
  Rules rules() const { return mode().rules(); }

  // Choosing what to show.

  /// Runs an expression, or opens a link that was pasted in its place. Returns false if the expression is invalid.
  bool load(const std::string& text);
  /// Handles Enter in the expression box. It acts as load() does, except that a text that is already running stays at
  /// its current step.
  bool enter(const std::string& text);
  /// Runs any text that was typed in the expression box without Enter, so that Step, say, applies to it and not to the
  /// old run. Returns false if the caller should not go ahead, because that text is invalid or still compiling.
  bool takeUpTyped();
  bool hasUnenteredText() const { return document.typedAhead() && !rules().hidesMenus; }
  void openLink(std::string_view text);
  /// Starts the lesson in this text, and shows a notice about any errors. Returns false if it has no usable stop.
  bool openLesson(std::string_view bytes);
  /// Opens a file as a lesson, or marks it as homework if it holds students' hand-ins. The file is always treated as
  /// homework if `several` files were opened together, or if the Marks dialog is open.
  void openFile(const std::string& name, std::string_view bytes, bool several);
  /// Signs the student in to the assigned homework, and shows the exercise with this index.
  void startHomework(const std::string& name, size_t exercise);
  void showExercise(size_t index);
  void show(const Place& place);
  /// Carries out one of the suggestions shown under the result, such as "Run it simplified".
  void take(Offer::Action action);
  const ApproximationRequest& approximation() const { return approximation_; }
  /// Sets the requested approximation: a largest denominator such as "51", or a tolerance such as "1e-6". Returns "" on
  /// success. Otherwise returns the error message, and no approximation is requested.
  std::string setApproximation(const std::string& text);
  void showDialog(Dialog dialog);
  Dialog dialog() const { return display.dialog; }
  Panels panels() const { return display.panels(document.run(), rules().embedded); }
  void togglePanel(Panel panel);
  /// Handles the M key: shows only the Map (the diagram of all the machines), and makes stepping follow the requests
  /// between them. If a temporary choice of panels is already on show, such as that one or a grid opened from the Map,
  /// the key goes back to the previous panels instead.
  void toggleMap();
  /// Handles the N key: shows the Narrowing panel alone, or goes back to the previous panels.
  void toggleNarrowing();
  /// Shows the Stream panel, which lists the terms and bounds that one machine has passed to another along this wire.
  void listStream(Wire wire);
  /// Shows the run beside a second run of the same expression with one option changed. `versus` says which, such as
  /// Gosper's schedule. If that comparison is already on show, goes back to the default panels.
  void toggleVersus(Versus versus);
  /// Returns everything, apart from the run itself, that the views depend on.
  Scene scene() const;
  /// Returns whether the first screen, with its welcome, is on show. That ends with the user's first move.
  bool newcomer() const;

  // Moving through the run.

  /// Handles a key, given by its name in the DOM, such as "PageDown" or "p". Returns false if the key is left for the
  /// browser or a text field to handle.
  bool press(std::string_view key, bool shift = false);
  /// Carries out a key's shortcut without the checks of press(), which may ignore the key (under a dialog) or take it
  /// as typing (on the first screen). Buttons use this to do what their shortcut does.
  bool pressInMode(std::string_view key, bool shift = false);
  bool canGo(Travel way) const { return mode().canGo(way) || (way == Travel::Forward && hasUnenteredText()); }
  void go(Travel way);
  /// Changes the step on show by calling `how` on the run. In an iframe that is limited to a range of steps, the step
  /// is then brought back into that range.
  void move(const std::function<void(Playback&)>& how);
  void seek(size_t step);
  void choose(NodeId node);
  void setPlaying(bool on);
  /// Starts "Your turn", in which the learner makes the moves from the current step.
  void takeOver();
  /// Computes for a few milliseconds, which is usually enough to reach the step that the user has just asked for. The
  /// next key press then starts from that step.
  void settle();

  // Computing between frames.

  /// Computes, and takes any steps of automatic play, for about the time `slice`. Returns false once there is nothing
  /// left to compute or to wait for.
  bool work(Milliseconds slice);
  /// Returns whether a move has been computing for so long that the screen should say so.
  bool labouring() const;
  /// A value that changes whenever work() has changed anything that is drawn.
  using Revision = std::pair<Document::Revision, uint64_t>;
  Revision revision() const { return {document.revision(), changes_}; }
  /// Stores the settings that have changed here, and loads the settings, lesson and homework that other windows stored.
  void refreshStored();

  /// Returns the error to show, such as what is wrong with the expression, a lesson or a link. Returns nothing
  /// if there is none.
  std::optional<std::string> errorMessage() const;
  void dismissErrors();
  Place place() const;
  Link link() const;

  /// Runs `action`, and returns false if one of cfscope's internal checks fails in it. The viewer then tells the user
  /// of the bug, and recovers by loading the default expression.
  bool guarded(const std::function<void()>& action);

 private:
  /// Starts the background computations that the screen needs at present, such as finding a best fraction or the terms
  /// that the run has not reached yet.
  void askBesideRun();

  Mode& outermost_ = asking;
  ApproximationRequest approximation_;
  StoredText storedSettings_{host, kSettingsKey};
  /// The settings as they were last stored or loaded, for detecting changes.
  Settings stored_;
  /// Whether the user has moved or opened anything yet. The welcome is shown only until then.
  bool moved_ = false;
  uint64_t changes_ = 0;
  ViewerClock::time_point progressShown_;
  bool wasSeeking_ = false;
  ViewerClock::time_point seekingSince_;
};

}  // namespace cfscope
