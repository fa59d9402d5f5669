#include "model/viewer/views.h"

#include "model/text/numbers.h"
#include "model/view/run_narration.h"

namespace cfscope {
namespace {

template <typename View>
const View& made(std::optional<View>& slot, View (*make)(const RunLog&, const Scene&), const RunLog& run,
                 const Scene& scene) {
  if (!slot) slot = make(run, scene);
  return *slot;
}

ResultView resultIn(const RunLog& run, const Scene& scene) {
  ResultView view = resultView(run, scene.stalls);
  if (scene.predicting && !run.ending()) {
    // Hide the value's decimals and range while the user is predicting, since they would give away the next term.
    view.open = view.decimals = view.enclosure = view.width = "";
    view.note = {};
  }
  return view;
}

Narration narrationIn(const RunLog& run, const Scene& scene) {
  return scene.following ? narrateOnMap(run) : narrate(run, scene.worked);
}

}  // namespace

Views::Kept& Views::kept() const {
  const Scene scene = viewer_.scene();
  if (kept_.revision == viewer_.document.revision() && kept_.scene == scene) return kept_;
  if (kept_.moment != run().moment()) left_ = std::move(kept_.pictures);
  return kept_ = {viewer_.document.revision(), scene, run().moment()};
}

const ResultView& Views::result() const {
  Kept& now = kept();
  return made(now.result, resultIn, run(), now.scene);
}

Narration Views::narration() const {
  if (viewer_.labouring()) return narrateProgress(run());
  Kept& now = kept();
  return viewer_.mode().narrate(made(now.narration, narrationIn, run(), now.scene));
}

std::vector<std::string> Views::termsToCome() const {
  constexpr size_t kMostShown = 24;
  const size_t proven = result().termCount;
  const Result* far = viewer_.settings.termsToCome && !viewer_.rules().hidesDetours ? kept().scene.ahead : nullptr;
  std::vector<std::string> terms;
  for (size_t i = proven; far != nullptr && i < std::min(far->terms.size(), proven + kMostShown); ++i) {
    terms.push_back(sized(far->terms[i], 20));
  }
  return terms;
}

std::vector<Offer> Views::offers() const {
  const Scene& scene = kept().scene;
  if (scene.predicting || viewer_.document.hasOpened()) return {};
  std::vector<Offer> offers;
  if (scene.findings != nullptr) offers = offersOf(*scene.findings, viewer_.document.simplified());
  // Keep only the first suggestion button, which opens the proof. The others would lead to a different run.
  if (viewer_.rules().hidesDetours) return {offers.begin(), offers.begin() + (offers.empty() ? 0 : 1)};
  if (!offers.empty() && offers.back().action != Offer::Action::Explain) return offers;
  const auto ending = run().ending();
  if (!viewer_.document.queries().tooFarToStep() && !(ending && ending->cause == Ending::Cause::Budget)) return offers;
  // Suggest the "Far ahead" dialog only if the background search for later terms, `scene.ahead`, kept within its budget
  // or found over 20 terms. Some series converge too slowly even for the stride pace, which that dialog uses.
  const Result* far = scene.ahead;
  if (far != nullptr && (!far->ending || far->ending->cause != Ending::Cause::Budget || far->terms.size() > 20)) {
    offers.push_back({Offer::Action::FarAhead, "Stepping will not get there soon. See the answer in Far ahead",
                      "Too far to step: see Far ahead"});
  }
  return offers;
}

const Picture& Views::picture(Panel panel) const {
  Kept& now = kept();
  std::optional<Picture>& picture = now.pictures[panel];
  if (!picture) picture = pictureOf(panel, run(), now.scene);
  return *picture;
}

const Views::Turn& Views::turn() const {
  const Attempt& attempt = *viewer_.rules().attempt;
  const std::pair key{viewer_.document.revision(), attempt.actions()};
  if (turn_ && turnFor_ == key) return *turn_;
  turnFor_ = key;
  const MachineRecord machine = attempt.record();
  const bool named = attempt.goal().count == 0 || machine.inputs.empty();
  const bool goesOn = verdictOn(machine.state()).kind != Verdict::Kind::NothingLeft;
  Math result = (named ? mathOf(machine.output.value) : "z") + " = " + termList(machine.produced(), goesOn);
  if (attempt.goal().onlyReads) result = "The convergents of " + Math("x", ColourRole::X, true);
  const Picture grid = std::get<PanelKind::OfMachine>(kindOf(kGrid).picture)(machine, {.predicting = true});
  return turn_.emplace(Turn{turnView(attempt), grid, result});
}

const Picture* Views::pictureLeft(Panel panel) const {
  kept();
  const std::optional<Picture>& picture = left_[panel];
  return picture && picture->reversible ? &*picture : nullptr;
}

}  // namespace cfscope
