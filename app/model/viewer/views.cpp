#include "model/viewer/views.h"

#include "model/text/numbers.h"

namespace cfscope {
namespace {

template <typename View, typename Make>
const View& made(std::optional<View>& slot, Make make) {
  if (!slot) slot = make();
  return *slot;
}

}  // namespace

Views::Kept& Views::kept() {
  const decltype(key_) key{
      viewer_.document.generation(),
      run().node(),
      run().moment(),
      viewer_.document.openChains.size(),
      {run().started(), run().atLastStep(), run().ending().has_value(), run().networkKnown(), viewer_.predictor.on,
       viewer_.predictor.question.has_value(), viewer_.scene().following, findings() != nullptr, stalls()}};
  if (std::exchange(key_, key) != key) kept_ = {};
  return kept_;
}

bool Views::stalls() {
  if (!mayStall(run())) return false;
  const size_t proven = provingSteps(run()).size();
  const Result* ahead = viewer_.document.queries().beyond(std::min(proven, kMaxConvergents));
  return ahead != nullptr && ahead->ending && ahead->ending->cause == Ending::Cause::Unsettled &&
         ahead->terms.size() <= proven;
}

const ResultView& Views::result() {
  return made(kept().result, [&] {
    ResultView view = resultView(run(), stalls());
    if (viewer_.predictor.on && !run().ending()) {
      view.open.clear();
      view.stalled = false;
      view.note = {};
    }
    return view;
  });
}

Narration Views::narration() {
  if (const auto& question = viewer_.predictor.question) return {question->text, {}};
  Narration narration =
      made(kept().narration, [&] { return viewer_.scene().following ? narrateOnMap(run()) : narrate(run()); });
  narration.sentence = viewer_.predictor.verdict + narration.sentence;
  return narration;
}

std::vector<std::string> Views::termsToCome() {
  constexpr size_t kMostShown = 24;
  const size_t proven = result().termCount;
  const bool wanted = viewer_.settings.termsToCome && !viewer_.predictor.on && !viewer_.embedding.on;
  const Result* ahead = wanted ? viewer_.document.queries().beyond(std::min(proven, kMaxConvergents)) : nullptr;
  std::vector<std::string> terms;
  for (size_t i = proven; ahead != nullptr && i < std::min(ahead->terms.size(), proven + kMostShown); ++i) {
    terms.push_back(sized(ahead->terms[i], 20));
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
  const auto ending = run().ending();
  if (viewer_.document.queries().tooFarToStep() || (ending && ending->cause == Ending::Cause::Budget)) {
    offers.push_back({Offer::Action::FarAhead, "Stepping will not get there soon. See the answer in Far ahead",
                      "Too far to step: see Far ahead"});
  }
  return offers;
}

const Picture& Views::picture(Panel panel) {
  return made(kept().pictures[panel], [&] { return pictureOf(panel, viewer_.scene()).value(); });
}

const std::vector<ConvergentRow>& Views::convergents(size_t first, size_t last) {
  const auto terms = termsSoFar(run());
  // An error's size would give the next term away.
  const Result* fine =
      viewer_.predictor.on ? nullptr : viewer_.document.queries().beyond(std::min(terms.size(), kMaxConvergents));
  const std::tuple key{first, last, fine != nullptr};
  if (std::exchange(kept().convergentsKey, key) != key) kept_.convergents.reset();
  return made(kept_.convergents, [&] { return convergentRows(terms, first, last, fine); });
}

RichText Views::nearest() {
  const Result* result =
      viewer_.within == 0 || viewer_.predictor.on ? nullptr : viewer_.document.queries().within(viewer_.within);
  return result == nullptr ? RichText() : describeNearest(*result, viewer_.within);
}

const GridView& Views::grid() {
  return made(kept().grid, [&] { return gridView(run(), run().step() < 2000 ? 150 : 50); });
}

const RangeView& Views::range() {
  return made(kept().range, [&] {
    RangeView view = rangeView(run(), viewer_.predictor.question.has_value());
    // Produce and narrow steps have already said what the range decides; any other would give the next away.
    const Op op = run().event(run().node(), run().step()).op;
    if (viewer_.predictor.on && (viewer_.predictor.question || (op != Op::Produce && op != Op::Narrow))) {
      view.verdict.clear();
      view.ink = Ink::Muted;
      if (auto* square = std::get_if<TailSquare>(&view.plot)) square->regions.clear();
    }
    return view;
  });
}

const NarrowingView& Views::narrowing() {
  return made(kept().narrowing, [&] {
    NarrowingView view = narrowingView(run(), 7, findings());
    if (viewer_.predictor.on && !view.rows.empty()) view.rows.back().ink = Ink::Bound;
    return view;
  });
}

}  // namespace cfscope
