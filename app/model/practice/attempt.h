// A learner's attempt at running one machine by hand. The learner may make the legal moves in any order, and each is
// applied to a MachineState as the same event that the engine would use. An attempt is saved only as its list of
// actions, so a link or a hand-in is checked by replaying it.
#pragma once

#include <set>

#include "model/practice/judge.h"
#include "model/run/playback.h"

namespace cfscope {

/// The most actions that one attempt may have, and the most digits in a number that the learner types.
constexpr size_t kMaxActions = 1000;
constexpr size_t kMaxTypedDigits = 60;

struct Action {
  /// Each value is the letter that stands for the action in links and hand-ins.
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
  /// The proposed term for Produce, or the numbers that were filled in for Numbers.
  Terms numbers = {};
  bool operator==(const Action&) const = default;
};
using Actions = std::vector<Action>;
/// Returns the actions as text. For example, "x_n3.1.2.0_p1" is: read x, fill in 3, 1, 2 and 0, and produce 1.
std::string writeActions(const Actions& actions);
/// Parses the text of writeActions(). Returns nothing if it is malformed, or exceeds kMaxActions or kMaxTypedDigits.
std::optional<Actions> readActions(std::string_view text);

/// What an exercise asks the learner to do. The default goal has no end: the learner goes on for as long as they like.
struct Goal {
  /// How many terms the learner must produce. If `onlyReads` is set, it is how many they must ingest instead.
  size_t count = 0;
  bool onlyReads = false;
  /// A final question, which is asked once all `count` terms are done.
  struct Closing {
    std::string question;
    std::vector<std::string> labels;
    Terms answer;
    std::array<std::string, 3> hints;
  };
  std::optional<Closing> closing = {};

  /// Returns the marks available: one for each term, and one for the closing question.
  size_t marks() const { return count + (closing ? 1 : 0); }
};

class Attempt {
 public:
  /// What the learner must do next: choose a move, fill in its new numbers, answer the closing question, or nothing.
  enum class Phase { Choose, Fill, Closing, Done };
  static constexpr size_t kLastHint = 3;

  /// Starts from the run's selected machine at its current step. The run must have started, and it goes on supplying
  /// the machine's inputs.
  explicit Attempt(std::shared_ptr<Playback> run, Goal goal = {});

  /// Carries out the action. A wrong answer counts as an action, and sets feedback(). Returns false, and changes
  /// nothing, if the action is not possible at this point.
  bool act(const Action& action);
  const Actions& actions() const { return actions_; }
  /// Returns whether this attempt began in `run`, at the machine and step where that run's cursor stands.
  bool startsAt(const RunLog& run) const;

  Phase phase() const;
  const Goal& goal() const { return goal_; }
  /// Returns the machine's history up to the last move whose numbers have been accepted.
  MachineRecord record() const;
  /// Returns the machine's history including the move whose numbers the learner is filling in (in the phase Fill).
  MachineRecord recordAfter() const;
  /// Returns what the learner would get by reading this input: a term, a bound or its end. Returns null if the input
  /// has nothing more to give.
  const Event* offer(Side side) const { return offers_.at(side) ? &*offers_.at(side) : nullptr; }
  /// Returns the correct numbers for the current question. Use it in the phases Fill and Closing.
  Terms answer() const;
  bool canUndo() const { return !chosenAt_.empty(); }
  /// Returns how many hints have been given for the current question.
  size_t hints() const { return hints_; }

  /// The response to the learner's last action. `bad` is set if that action was a wrong answer.
  struct Feedback {
    RichText words;
    bool bad = false;
    /// For each number that the learner filled in, whether it is wrong.
    std::vector<bool> wrong = {};
  };
  const Feedback& feedback() const { return feedback_; }

  /// Returns the marks earned. A term earns one mark if the learner reached it without a mistake and without being
  /// shown the answer. Undoing and repeating a term earns nothing more.
  size_t marks() const;
  /// Returns the mistakes made. A mistake that was repeated on the same term is listed once.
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
  void forfeitMark();
  void refuse(const Refusal& refusal, std::vector<bool> wrong = {});

  std::shared_ptr<Playback> run_;
  NodeId node_;
  size_t firstStep_;
  Goal goal_;
  /// The events of the learner's machine. Events after `step_` are moves that the learner has chosen, but whose numbers
  /// are still to be filled in.
  EventLog log_;
  size_t step_;
  /// For each move that the learner has chosen, the value that `step_` had just before. undo() goes back to the last.
  std::vector<size_t> chosenAt_;
  /// The learner's inputs are copied from the engine's run of the same machine. `items_` holds the terms, bounds and
  /// ends that it read from x and from y after `firstStep_`. `searched_` is the last of its steps examined so far.
  std::array<std::vector<Event>, 2> items_;
  size_t searched_;
  /// For x and for y, whether nextItem() has given up waiting for the engine to read any more from that input.
  std::array<bool, 2> exhausted_{};
  std::array<std::optional<Event>, 2> offers_;
  bool closed_ = false;
  Actions actions_;
  Feedback feedback_;
  size_t hints_ = 0;
  /// The highest value that progress() has reached. Undo does not lower it.
  size_t furthest_ = 0;
  /// `forfeited_` holds the indices of the terms that can no longer earn a mark, because the learner made a mistake or
  /// was shown the answer. `mistakes_` pairs each mistake with the index of the term on which it was made.
  std::set<size_t> forfeited_;
  std::set<std::pair<size_t, Mistake>> mistakes_;
};

}  // namespace cfscope
