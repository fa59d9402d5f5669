// Everything that is on show, and every command. The interface draws this and holds no state that matters.
#pragma once

#include <chrono>

#include "model/lesson/draft.h"
#include "model/lesson/tour.h"
#include "model/run/far_ahead.h"
#include "model/run/stage.h"
#include "model/share/link.h"
#include "model/view/narration.h"
#include "model/view/prediction.h"
#include "model/viewer/settings.h"

namespace cfscope {

enum class Dialog { None, Menu, Examples, Matrix, Lessons, Editor, Share, View, FarAhead, GoTo, Help, About };

struct Notice {
  std::string text;
  /// A fault stays until it is dismissed.
  bool fault = false;
  std::chrono::steady_clock::time_point until;
};

class Viewer {
 public:
  using Clock = std::chrono::steady_clock;
  using Milliseconds = std::chrono::milliseconds;

  explicit Viewer(Host& host);

  Host& host() { return host_; }
  Stage stage;
  /// Stored when they change.
  Settings settings;
  Draft draft;
  FarAhead farAhead;
  /// The tolerance is 10 to minus this; 0 for none.
  size_t within = 0;
  std::optional<Notice> notice;
  /// What the system prefers.
  bool systemDark = false;
  bool systemReducedMotion = false;

  // What to show.

  /// Takes an expression, or a link pasted in its place. False if it is faulty.
  bool load(const std::string& text);
  void openLink(std::string_view text);
  /// False, with a notice, if it has no good stop.
  bool openLesson(std::string_view bytes);
  void startTour(Tour tour);
  void leaveTour();
  /// Null unless a lesson is being given.
  const Tour* tour() const { return touring_ && tour_ ? &*tour_ : nullptr; }
  /// The lesson that was left, if any.
  const Tour* leftTour() const { return !touring_ && tour_ ? &*tour_ : nullptr; }
  void addStop();

  // Moving.

  /// Whatever comes next: a question, its answer, a step, or a lesson's next stop.
  void forward();
  void backward();
  /// For any other move of the run. It is kept within an embedded view's steps.
  void move(const std::function<void(Playback&)>& how);
  void seek(size_t step);
  void restart();
  void choose(NodeId node);
  bool canGoForward() const;
  bool canGoBackward() const;
  void setPlaying(bool on);
  bool playing() const { return playing_; }
  void changeSpeed(int notches);

  // Modes.

  void setPresenting(bool on);
  bool presenting() const { return presenting_; }
  bool blanked = false;
  void setPredicting(bool on);
  bool predicting() const { return predicting_; }
  const std::optional<Question>& question() const { return question_; }
  void answer(std::optional<size_t> choice);
  /// How the last answer went, while its step is on show.
  const RichText& verdict() const { return verdict_; }
  void showDialog(Dialog dialog);
  Dialog dialog() const { return dialog_; }
  void changeTypeSize(int notches);
  bool dark() const { return linkDark_.value_or(settings.dark.value_or(systemDark)); }
  void setDark(bool on);
  bool reducedMotion() const { return settings.reducedMotion.value_or(systemReducedMotion); }
  Panels panels() const;
  void setPanels(Panels panels) { (presenting_ ? presentPanels_ : panels_) = std::move(panels); }
  void togglePanel(Panel panel);
  bool embedded() const { return embed_.embed; }
  size_t firstStep() const { return embed_.from; }
  std::optional<size_t> lastStep() const { return embed_.to; }
  /// Until the first move.
  bool newcomer() const { return newcomer_; }

  // Work.

  /// Computes and plays for about this long. False once there is nothing to wait for.
  bool work(Milliseconds slice);
  /// Of the run on show.
  Survey& survey();
  /// Differs whenever work has changed what is to be drawn.
  struct Revision {
    uint64_t stage = 0;
    uint64_t run = 0;
    uint64_t survey = 0;
    uint64_t own = 0;

    bool operator==(const Revision&) const = default;
  };
  Revision revision() const;

  void tell(std::string text, bool fault = false);
  /// What is wrong with the expression, a lesson or a link, if anything is.
  std::optional<std::string> faultMessage() const;
  void dismissFaults();
  Place place() const;
  Link link() const;
  /// The whole address of a link.
  std::string addressOf(const Link& link) const;

 private:
  void show(const Place& place);
  void showStop(bool atItsEnd);
  void settle();
  void play();
  bool withinStop() const;

  Host& host_;
  Settings stored_;
  std::optional<Tour> tour_;
  bool touring_ = false;
  Panels panels_;
  Panels presentPanels_;
  Dialog dialog_ = Dialog::None;
  bool presenting_ = false;
  bool predicting_ = false;
  std::optional<Question> question_;
  RichText verdict_;
  bool playing_ = false;
  Clock::time_point nextPlayed_;
  Link embed_;
  std::optional<bool> linkDark_;
  bool newcomer_ = true;
  std::optional<Survey> survey_;
  uint64_t surveyed_ = 0;
  uint64_t changes_ = 0;
  Clock::time_point progressShown_;
};

/// Takes a key by its name in the DOM, such as "PageDown" or "p". False if it means nothing here, and is
/// left to the browser.
bool press(Viewer& viewer, std::string_view key, bool shift);

}  // namespace cfscope
