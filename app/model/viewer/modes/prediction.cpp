#include "model/viewer/modes/prediction.h"

#include "model/view/formulas.h"
#include "model/viewer/viewer.h"

namespace cfscope {

void Prediction::turn(bool on) {
  on_ = on;
  viewer_.player.stop();
  viewer_.settle();
}

void Prediction::answer(std::optional<size_t> choice) {
  if (!question) return;
  const RichText marked = markAnswer(*question, choice);
  viewer_.move(&Playback::stepOver);
  mark = marked;
}

void Prediction::go(Travel way) {
  const RunLog& run = viewer_.document.run();
  if (way == Travel::Forward && canGo(way)) {
    // The question is built from the next step, so that step must be computed first. If it is not ready, do not move,
    // since that would show the answer before the question.
    if (run.upcoming() == nullptr) viewer_.settle();
    if (run.upcoming() == nullptr) return;
    question = questionOn(recordOf(run, run.node(), run.step() + 1));
    if (question) return;
  }
  stepping_.go(way);
}

bool Prediction::play() {
  forget();
  return stepping_.play();
}

Rules Prediction::rules() const {
  Rules rules = inner().rules();
  rules.following = false;
  rules.hidesAnswers = rules.hidesAlgebra = true;
  return rules;
}

bool Asking::active() const { return viewer_.prediction.question.has_value(); }

void Asking::go(Travel way) {
  way == Travel::Forward ? viewer_.prediction.answer(std::nullopt) : viewer_.prediction.question.reset();
}

bool Asking::press(const std::string& key) {
  for (size_t choice = 0; choice < rules().choices.size(); ++choice) {
    if (key != std::to_string(choice + 1)) continue;
    viewer_.prediction.answer(choice);
    return true;
  }
  return inner().press(key);
}

Rules Asking::rules() const {
  Rules rules = inner().rules();
  rules.choices = viewer_.prediction.question.value_or(Question()).choices;
  return rules;
}

Narration Asking::narrate(const Narration& /*step*/) const {
  return {viewer_.prediction.question.value_or(Question()).text, {}};
}

}  // namespace cfscope
