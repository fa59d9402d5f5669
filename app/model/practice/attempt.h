// A learner at one machine. Their moves change the engine's own state by the engine's own events, in whatever legal
// order they choose. All that they do is a list of actions, so a link or a hand-in is replayed and never trusted.
#pragma once

#include <set>

#include "model/practice/judge.h"
#include "model/run/playback.h"

namespace cfscope {

/// No attempt has more actions, and no number that is typed has more digits.
constexpr size_t kMaxActions = 1000;
constexpr size_t kMaxTypedDigits = 60;

struct Action {
  /// The letters are those of links and hand-ins.
  enum class Kind : char {
    ReadX = 'x',
    ReadY = 'y',
    Produce = 'p',
    Numbers = 'n',
    DoItForMe = 'd',
    Hint = 'h',
    Undo = 'u'
  };
  Kind kind = Kind::Hint;
  /// The term proposed, or the numbers filled in.
  Terms numbers = {};
  bool operator==(const Action&) const = default;
};
using Actions = std::vector<Action>;
/// "x_n3.1.2.0_p1"
std::string writeActions(const Actions& actions);
/// Nothing if the text is damaged, or past the limits.
std::optional<Actions> readActions(std::string_view text);

/// What an exercise asks for. The empty goal is to go on for as long as one likes.
struct Goal {
  /// So many terms are to be produced; or with `onlyReads`, ingested.
  size_t count = 0;
  bool onlyReads = false;
  /// A last question, asked once those are done.
  struct Closing {
    std::string question;
    std::vector<std::string> labels;
    Terms answer;
    std::array<std::string, 3> hints;
  };
  std::optional<Closing> closing = {};

  /// One for each term, and one for the last question.
  size_t marks() const { return count + (closing ? 1 : 0); }
};

class Attempt {
 public:
  enum class Phase { Choose, Fill, Closing, Done };
  static constexpr size_t kLastHint = 3;

  /// Takes over the selected machine at the cursor. Requires a started run, which supplies the inputs.
  explicit Attempt(std::shared_ptr<Playback> run, Goal goal = {});

  /// False if the action makes no sense here, and then nothing changes.
  bool act(const Action& action);
  const Actions& actions() const { return actions_; }
  /// Whether it took over at the cursor that this run has now.
  bool startsAt(const RunLog& run) const;

  Phase phase() const;
  const Goal& goal() const { return goal_; }
  /// The machine as far as its numbers have been accepted.
  MachineRecord record() const;
  /// While numbers are to be filled in: the machine after that move.
  MachineRecord recordAfter() const;
  /// What an input gives next: a term, a bound or its end. Null if it has nothing more, or may not be read now.
  const Event* offer(Side side) const { return offers_.at(side) ? &*offers_.at(side) : nullptr; }
  /// The numbers that are asked for, in the phases Fill and Closing.
  Terms answer() const;
  bool canUndo() const { return !chosenAt_.empty(); }
  /// How many hints have been given on the present question.
  size_t hints() const { return hints_; }

  /// What there is to say of the last action.
  struct Feedback {
    RichText words;
    bool bad = false;
    /// Which of the numbers that were filled in are wrong.
    std::vector<bool> wrong = {};
  };
  const Feedback& feedback() const { return feedback_; }

  /// Each term that was reached with no error and no answer shown earns one mark, however often it was tried.
  size_t marks() const;
  /// Each at most once for a term.
  std::vector<Mistake> mistakes() const;

 private:
  size_t progress() const;
  size_t stepAsked() const;
  std::optional<Event> nextItem(Side side);
  void lookAtInputs();
  void append(Event event);
  bool choose(const Action& action);
  bool propose(const Integer& term);
  bool check(const Terms& numbers);
  bool doItForMe();
  bool undo();
  void accept();
  void charge();
  void refuse(const Refusal& refusal, std::vector<bool> wrong = {});

  std::shared_ptr<Playback> run_;
  NodeId node_;
  size_t firstStep_;
  Goal goal_;
  /// Its events after `step_` have been chosen, and wait for their numbers.
  EventLog log_;
  size_t step_;
  /// The step at which each move was chosen.
  std::vector<size_t> chosenAt_;
  /// What the engine's own machine reads from each input, and how far its log has been searched for that.
  std::array<std::vector<Event>, 2> items_;
  size_t searched_;
  std::array<bool, 2> dry_{};
  std::array<std::optional<Event>, 2> offers_;
  bool closed_ = false;
  Actions actions_;
  Feedback feedback_;
  size_t hints_ = 0;
  size_t furthest_ = 0;
  /// The terms, counted from 0, that earn no mark; and the mistakes made on each.
  std::set<size_t> charged_;
  std::set<std::pair<size_t, Mistake>> mistakes_;
};

}  // namespace cfscope
