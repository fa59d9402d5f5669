// Everything that is on show, and the commands that touch several of its parts. The interface draws this and holds no
// state that matters.
#pragma once

#include "model/lesson/draft.h"
#include "model/run/far_ahead.h"
#include "model/share/link.h"
#include "model/view/offers.h"
#include "model/viewer/display.h"
#include "model/viewer/document.h"
#include "model/viewer/modes.h"

namespace cfscope {

class Viewer {
 public:
  using Milliseconds = std::chrono::milliseconds;

  explicit Viewer(Host& host);
  Viewer(const Viewer&) = delete;
  Viewer& operator=(const Viewer&) = delete;

  Host& host() { return host_; }
  Document document;
  /// Stored when they change.
  Settings settings;
  Display display;
  Player player{settings};
  Predictor predictor;
  Lecture lecture;
  Embedding embedding;
  Notices notices;
  Draft draft;
  FarAhead farAhead;
  Wish wish;

  // What to show.

  /// Takes an expression, or a link pasted in its place. False if it is faulty.
  bool load(const std::string& text);
  /// The same for what the user enters. The text that is running already keeps its step.
  bool enter(const std::string& text);
  /// Runs a text that was typed and not entered, before a move that would ignore it. False if it is not ready to move
  /// in.
  bool takeUpTyped();
  void openLink(std::string_view text);
  /// False, with a notice, if it has no good stop.
  bool openLesson(std::string_view bytes);
  void startTour(Tour tour);
  /// `at` is where the lesson can be taken up again.
  void leaveTour(const Link& at);
  /// The words for the button that takes up the lesson that was last left; empty if there is none.
  std::string leftTour() const;
  void resumeTour();
  void addStop();
  /// Every change to the draft goes through here, so that a lesson that is being given from it keeps up.
  void changeDraft(const std::function<void(Draft&)>& change);
  bool givingDraft() const;
  /// Stores the settings that have changed, and takes up all that other windows have stored.
  void refreshStored();
  void take(Offer::Action action);
  void showDialog(Dialog dialog);
  Dialog dialog() const { return display.dialog; }
  Panels panels() const { return display.panels(document.run(), embedding.on); }
  void togglePanel(Panel panel);
  /// Shows the Map alone, or goes back from that or from a grid that was opened on it.
  void toggleMap();
  /// Shows the Narrowing alone, or goes back from that.
  void toggleNarrowing();
  Scene scene() const;
  /// On the first screen, until the first move.
  bool newcomer() const;

  // Moving.

  /// Whatever comes next: a question, its answer, a step, or a lesson's next stop.
  void forward();
  void backward();
  /// For any other move of the run. It is kept within an embedded view's steps.
  void move(const std::function<void(Playback&)>& how);
  void seek(size_t step);
  void choose(NodeId node);
  bool canGoForward() const;
  bool canGoBackward() const;
  void setPlaying(bool on);
  void setPredicting(bool on);
  void answer(std::optional<size_t> choice);

  // Work.

  /// Computes and plays for about this long. False once there is nothing to wait for.
  bool work(Milliseconds slice);
  /// Whether a move has been under way for long enough to say so.
  bool labouring() const;
  /// Differs whenever work has changed what is to be drawn.
  using Revision = std::array<uint64_t, 4>;
  Revision revision() const;

  /// What is wrong with the expression, a lesson or a link, if anything is.
  std::optional<std::string> faultMessage() const;
  void dismissFaults();
  Place place() const;
  Link link() const;
  /// The whole address of a link.
  std::string addressOf(const Link& link) const;
  /// Where a class can open the page; nothing if that is not known.
  std::optional<std::string> publicPage() const;

  /// Says so if an internal check fails in `action`, and then goes on with the first screen's run. False if one did.
  bool guarded(const std::function<void()>& action);

 private:
  void show(const Place& place);
  void showStop(bool atItsEnd);
  void settle();
  void play();
  bool takesUpTyped() const;
  void interruptTour(Link at);
  void step(Playback& run, bool forward) const;

  Host& host_;
  StoredText storedSettings_;
  /// The settings as they were last stored, or read from there.
  Settings stored_;
  /// Three lines: the words for its button, "mine" if it is the draft, and its link.
  StoredText leftTour_;
  bool moved_ = false;
  uint64_t changes_ = 0;
  ViewerClock::time_point progressShown_;
  bool wasSeeking_ = false;
  ViewerClock::time_point seekingSince_;
};

/// Takes a key by its name in the DOM, such as "PageDown" or "p". False if it means nothing here, and is
/// left to the browser.
bool press(Viewer& viewer, std::string_view key, bool shift);

}  // namespace cfscope
