// Everything that is on show, and the commands that touch several of its parts. The interface draws a const Viewer,
// and runs commands on it between frames.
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
  /// Stored when they change.
  Settings settings;
  Display display{host, settings};
  Fields fields;
  Player player{settings};
  Notices notices;
  FarAhead farAhead;
  Coursework coursework{host};
  /// While they are being made. They are saved when they are ready.
  std::optional<Slides> slides;

  // The modes, from the innermost.
  FreeStepping stepping{*this};
  Following following{*this, &stepping};
  Prediction prediction{*this, &following, stepping};
  Embedding embedding{*this, &prediction};
  Presenting presenting{*this, &embedding};
  Practice practice{*this, &presenting};
  LessonMode lessonMode{*this, &practice, host};
  Asking asking{*this, &lessonMode};
  /// The outermost that is active, which speaks for all.
  const Mode& mode() const { return outermost_.acting(); }
  Rules rules() const { return mode().rules(); }

  // What to show.

  /// Takes an expression, or a link pasted in its place. False if it is faulty.
  bool load(const std::string& text);
  /// The same for what the user enters. The text that is running already keeps its step.
  bool enter(const std::string& text);
  /// Runs a text that was typed and not entered, before a move that would ignore it. False if it is not ready to move
  /// in.
  bool takeUpTyped();
  bool takesUpTyped() const { return document.typedAhead() && !rules().hidesMenus; }
  void openLink(std::string_view text);
  /// False, with a notice, if it has no good stop.
  bool openLesson(std::string_view bytes);
  /// A lesson, or hand-ins to mark. One of `several` files is always taken for a hand-in.
  void openFile(const std::string& name, std::string_view bytes, bool several);
  /// Signs in to the homework that is set, and shows one of its exercises.
  void startHomework(const std::string& name, size_t exercise);
  void showExercise(size_t index);
  void show(const Place& place);
  void take(Offer::Action action);
  const ApproximationRequest& approximation() const { return approximation_; }
  /// Returns why the text will not do, and then there is no wish.
  std::string setApproximation(const std::string& text);
  void showDialog(Dialog dialog);
  Dialog dialog() const { return display.dialog; }
  Panels panels() const { return display.panels(document.run(), rules().embedded); }
  void togglePanel(Panel panel);
  /// Follows the requests on the Map alone, or goes back from that or from a grid that was opened on it.
  void toggleMap();
  /// Shows the Narrowing alone, or goes back from that.
  void toggleNarrowing();
  /// Lists what a wire has carried, beside the Map.
  void listStream(Wire wire);
  /// Sets the run beside another. Choosing the same again puts that away.
  void toggleVersus(Versus versus);
  Scene scene() const;
  /// On the first screen, until the first move.
  bool newcomer() const;

  // Moving.

  /// Takes a key by its name in the DOM, such as "PageDown" or "p". False if it is left to the browser or to a field.
  bool press(std::string_view key, bool shift = false);
  /// The same for a button, which does what its key does even where the key would be typed or ignored.
  bool pressInMode(std::string_view key, bool shift = false);
  bool canGo(Travel way) const { return mode().canGo(way) || (way == Travel::Forward && takesUpTyped()); }
  void go(Travel way);
  /// For any other move of the run. It is kept within an embedded view's steps.
  void move(const std::function<void(Playback&)>& how);
  void seek(size_t step);
  void choose(NodeId node);
  void setPlaying(bool on);
  /// The learner makes the moves from here.
  void takeOver();
  /// Most moves are over at once. This finishes those, so that the next key finds them done.
  void settle();

  // Work.

  /// Computes and plays for about this long. False once there is nothing to wait for.
  bool work(Milliseconds slice);
  /// Whether a move has been under way for long enough to say so.
  bool labouring() const;
  /// Differs whenever work has changed what is to be drawn.
  using Revision = std::pair<Document::Revision, uint64_t>;
  Revision revision() const { return {document.revision(), changes_}; }
  /// Stores the settings that have changed, and takes up all that other windows have stored.
  void refreshStored();

  /// What is wrong with the expression, a lesson or a link, if anything is.
  std::optional<std::string> errorMessage() const;
  void dismissErrors();
  Place place() const;
  Link link() const;

  /// Says so if an internal check fails in `action`, and then goes on with the first screen's run. False if one did.
  bool guarded(const std::function<void()>& action);

 private:
  /// Tells the side queries what the screen has a use for.
  void askBesideRun();

  Mode& outermost_ = asking;
  ApproximationRequest approximation_;
  StoredText storedSettings_{host, kSettingsKey};
  /// The settings as they were last stored, or read from there.
  Settings stored_;
  bool moved_ = false;
  uint64_t changes_ = 0;
  ViewerClock::time_point progressShown_;
  bool wasSeeking_ = false;
  ViewerClock::time_point seekingSince_;
};

}  // namespace cfscope
