#include "model/viewer/modes/practice.h"

#include "model/text/numbers.h"
#include "model/text/text_file.h"
#include "model/viewer/viewer.h"

namespace cfscope {
namespace {

/// Returns the whole number that the learner typed. Throws Error if the text is not one, or has too many digits.
Integer typedInteger(const std::string& text) {
  if (trimmed(text).empty()) throw Error(Error::Kind::Syntax, "Type a whole number in each box first.");
  const Rational value = readNumber(text);
  if (value.get_den() != 1 || !fitsWhole(value.get_num(), kMaxTypedDigits)) {
    throw Error(Error::Kind::Syntax, "“" + elide(text, 20) + "” is not a whole number of up to " +
                                         std::to_string(kMaxTypedDigits) + " digits.");
  }
  return value.get_num();
}

}  // namespace

bool Practice::active() const { return on_ || viewer_.coursework.attempt() != nullptr; }

const Attempt* Practice::attempt() const {
  if (const Attempt* set = viewer_.coursework.attempt()) return set;
  return attempt_ && attempt_->startsAt(viewer_.document.run()) ? &*attempt_ : nullptr;
}

void Practice::turnOn(Actions moves) {
  turnOff();
  on_ = true;
  waiting_ = std::move(moves);
  viewer_.player.stop();
  keepUp();
}

void Practice::turnOff() {
  on_ = false;
  waiting_.clear();
  attempt_.reset();
  clearFields();
}

void Practice::handBack() {
  const size_t terms = attempt_ ? attempt_->record().produced().size() : 0;
  turnOff();
  viewer_.coursework.leave();
  const RunLog& run = viewer_.document.run();
  if (terms > run.produceSteps(run.node()).size()) viewer_.move([&](Playback& engine) { engine.seekTerm(terms); });
}

void Practice::keepUp() {
  const RunLog& run = viewer_.document.run();
  if (!on_ || attempt() != nullptr || viewer_.document.seeking() || !run.started()) return;
  if (attempt_) clearFields();
  attempt_.emplace(viewer_.document.sharedRun());
  for (const Action& action : std::exchange(waiting_, {})) {
    if (attempt_->act(action)) continue;
    viewer_.notices.tell("Move " + std::to_string(attempt_->actions().size() + 1) +
                             " of the link cannot be made, so it and those after it were left out.",
                         true);
    break;
  }
}

void Practice::clearFields() {
  std::erase_if(viewer_.fields.texts,
                [](const auto& field) { return field.first == kTermField || field.first.starts_with("number-"); });
}

void Practice::act(const Action& action) {
  if (attempt() == nullptr) return;
  viewer_.notices.current.reset();
  if (attempt()->actions().size() == kMaxActions) {
    return viewer_.notices.tell("One turn holds at most " + withCommas(kMaxActions) + " moves.", true);
  }
  const bool done =
      attempt_ && viewer_.coursework.attempt() == nullptr ? attempt_->act(action) : viewer_.coursework.act(action);
  if (!done || action.kind == Action::Kind::Hint || attempt()->feedback().bad) return;
  clearFields();
  const Attempt::Phase phase = attempt()->phase();
  // Move the focus to the first box if there are numbers to fill in. Do not if the program made the move, since a
  // lecturer who is stepping with a clicker needs the next key press to step again.
  const bool fills =
      (phase == Attempt::Phase::Fill || phase == Attempt::Phase::Closing) && action.kind != Action::Kind::DoItForMe;
  viewer_.fields.focus = fills ? numberField(0) : "";
}

void Practice::submit() {
  if (attempt() == nullptr || attempt()->phase() == Attempt::Phase::Done) return;
  const bool choosing = attempt()->phase() == Attempt::Phase::Choose;
  Action action{choosing ? Action::Kind::Produce : Action::Kind::Numbers};
  const size_t count = choosing ? 1 : attempt()->answer().size();
  for (size_t i = 0; i < count; ++i) {
    const std::string field = choosing ? kTermField : numberField(i);
    const std::string text = viewer_.fields.text(field);
    try {
      action.numbers.push_back(typedInteger(text));
    } catch (const Error& error) {
      // This box holds no valid number, so put the focus on it. Show no error if it is simply empty and is not the
      // first box: that way, Enter moves the learner on to the next box to fill in.
      viewer_.fields.focus = field;
      if (i == 0 || !trimmed(text).empty()) viewer_.notices.tell(error.what(), true);
      return;
    }
  }
  act(action);
  if (attempt()->feedback().bad) {
    const std::vector<bool>& wrong = attempt()->feedback().wrong;
    viewer_.fields.focus =
        choosing ? kTermField : numberField(std::find(wrong.begin(), wrong.end(), true) - wrong.begin());
  }
}

bool Practice::canGo(Travel way) const {
  if (attempt() == nullptr) return false;
  // Forward lets the program make the move, which forfeits a mark. In homework it is disabled, so that a stray key
  // press costs nothing.
  return way == Travel::Back ? attempt()->canUndo()
                             : attempt()->phase() != Attempt::Phase::Done && viewer_.coursework.attempt() == nullptr;
}

void Practice::go(Travel way) {
  if (canGo(way)) act({way == Travel::Forward ? Action::Kind::DoItForMe : Action::Kind::Undo});
}

bool Practice::press(const std::string& key) {
  static const std::set<std::string> kMovesOfTheEngine{
      "shift+arrowright", "home", "i", "o", "m", "n", "t", "[", "]", "g", "q", "<", ">"};
  if (key == "x" || key == "y" || key == "h") {
    act({static_cast<Action::Kind>(key[0])});
  } else if (key == "p") {
    viewer_.fields.focus =
        attempt() != nullptr && attempt()->phase() == Attempt::Phase::Choose ? kTermField : numberField(0);
  } else if (key == "u") {
    go(Travel::Back);
  } else if (key == "e") {
    viewer_.coursework.attempt() != nullptr ? viewer_.showDialog(Dialog::Homework) : handBack();
  } else {
    return kMovesOfTheEngine.contains(key) || inner().press(key);
  }
  return true;
}

Rules Practice::rules() const {
  Rules rules = inner().rules();
  rules.following = false;
  rules.hidesAnswers = rules.hidesAlgebra = true;
  rules.attempt = attempt();
  return rules;
}

Narration Practice::narrate(const Narration& step) const {
  return attempt() == nullptr ? inner().narrate(step) : Narration{attempt()->feedback().words, {}};
}

}  // namespace cfscope
