#include "model/viewer/views.h"

#include "model/text/numbers.h"
#include "model/view/convergents_view.h"

namespace cfscope {
namespace {

template <typename View, typename Make>
const View& made(std::optional<View>& slot, Make make) {
  if (!slot) slot = make();
  return *slot;
}

}  // namespace

Views::Kept& Views::kept() {
  const bool measured = has(viewer_.panels(), kConvergents) && ahead() != nullptr;
  const decltype(key_) key{viewer_.document.generation(),
                           run().node(),
                           run().moment(),
                           viewer_.document.openChains.size(),
                           viewer_.wish.text,
                           {run().started(), run().atLastStep(), run().ending().has_value(), run().networkKnown(),
                            viewer_.predictor.on, viewer_.predictor.question.has_value(), viewer_.scene().following,
                            findings() != nullptr, stalls(), measured, wished() != nullptr}};
  if (std::get<Moment>(key) != std::get<Moment>(key_)) left_ = std::move(kept_.pictures);
  if (std::exchange(key_, key) != key) kept_ = {};
  return kept_;
}

const Result* Views::ahead() {
  return viewer_.document.queries().beyond(std::min(provingSteps(run()).size(), kMaxConvergents));
}

bool Views::stalls() {
  const Result* far = run().info(0).readsTermByTerm() ? nullptr : ahead();
  return far != nullptr && far->ending && far->ending->cause == Ending::Cause::Unsettled &&
         far->terms.size() <= provingSteps(run()).size();
}

const ResultView& Views::result() {
  return made(kept().result, [&] {
    ResultView view = resultView(run(), stalls());
    if (viewer_.predictor.on && !run().ending()) {
      // Its decimals would give the whole part away.
      view.open = view.decimals = view.enclosure = view.width = "";
      view.stalled = false;
      view.note = {};
    }
    return view;
  });
}

Narration Views::narration() {
  if (const auto& question = viewer_.predictor.question) return {question->text, {}};
  if (viewer_.labouring()) return narrateLabour(run());
  Narration narration =
      made(kept().narration, [&] { return viewer_.scene().following ? narrateOnMap(run()) : narrate(run()); });
  narration.sentence =
      viewer_.predictor.on ? viewer_.predictor.verdict + narration.sentence : narration.sentence + narration.outlook;
  return narration;
}

std::vector<std::string> Views::termsToCome() {
  constexpr size_t kMostShown = 24;
  const size_t proven = result().termCount;
  const bool wanted = viewer_.settings.termsToCome && !viewer_.predictor.on && !viewer_.embedding.on;
  const Result* far = wanted ? ahead() : nullptr;
  std::vector<std::string> terms;
  for (size_t i = proven; far != nullptr && i < std::min(far->terms.size(), proven + kMostShown); ++i) {
    terms.push_back(sized(far->terms[i], 20));
  }
  return terms;
}

const Findings* Views::findings() const {
  const Tour* tour = viewer_.lecture.tour();
  const bool withheld = viewer_.predictor.on || (tour != nullptr && tour->stop().withholdsAlgebra);
  return withheld || viewer_.document.hasOpened() ? nullptr : viewer_.document.findings();
}

std::vector<Offer> Views::offers() {
  if (viewer_.predictor.on || viewer_.document.hasOpened()) return {};
  std::vector<Offer> offers =
      findings() != nullptr ? offersOf(*findings(), viewer_.document.simplified()) : std::vector<Offer>();
  // An embedded view stays with its own run.
  if (viewer_.embedding.on) offers.resize(std::min<size_t>(offers.size(), 1));
  if (viewer_.embedding.on || (!offers.empty() && offers.back().action != Offer::Action::Explain)) return offers;
  const Result* far = ahead();
  const auto ending = run().ending();
  if (!viewer_.document.queries().tooFarToStep() && !(ending && ending->cause == Ending::Cause::Budget)) return offers;
  // A series may be so slow that no pace gets far.
  if (far != nullptr && (!far->ending || far->ending->cause != Ending::Cause::Budget || far->terms.size() > 20)) {
    offers.push_back({Offer::Action::FarAhead, "Stepping will not get there soon. See the answer in Far ahead",
                      "Too far to step: see Far ahead"});
  }
  return offers;
}

Scene Views::scene() {
  Scene scene = viewer_.scene();
  scene.findings = findings();
  // An error's size would give the next term away.
  if (!scene.predicting && has(viewer_.panels(), kConvergents)) scene.ahead = ahead();
  scene.wished = wished();
  return scene;
}

const Picture& Views::picture(Panel panel) {
  return made(kept().pictures[panel], [&] { return kindOf(panel).picture(scene()); });
}

const Picture* Views::pictureLeft(Panel panel) {
  kept();
  const std::optional<Picture>& picture = left_[panel];
  return picture && picture->reversible ? &*picture : nullptr;
}

const Result* Views::wished() {
  return viewer_.wish.empty() || viewer_.predictor.on ? nullptr
                                                      : viewer_.document.queries().fraction(viewer_.wish.request);
}

}  // namespace cfscope
