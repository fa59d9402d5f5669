#include "model/viewer/views.h"

namespace cfscope {
namespace {

template <typename View, typename Make>
const View& made(std::optional<View>& slot, Make make) {
  if (!slot) slot = make();
  return *slot;
}

}  // namespace

Views::Kept& Views::kept() {
  const decltype(key_) key{viewer_.stage.generation(),
                           run().node(),
                           run().time(),
                           run().started(),
                           run().atLastStep(),
                           run().ending().has_value(),
                           viewer_.predicting(),
                           viewer_.question().has_value()};
  if (std::exchange(key_, key) != key) kept_ = {};
  return kept_;
}

const ResultView& Views::result() {
  return made(kept().result, [&] {
    ResultView view = resultView(run());
    if (viewer_.predicting() && view.likely && !run().ending()) {
      view.likely.reset();
      view.note = {};
    }
    return view;
  });
}

Narration Views::narration() {
  if (const auto& question = viewer_.question()) return {question->text, {}};
  Narration narration = made(kept().narration, [&] { return narrate(run()); });
  narration.sentence = viewer_.verdict() + narration.sentence;
  return narration;
}

const std::vector<TreeRow>& Views::tree() {
  return made(kept().tree, [&] { return treeRows(run()); });
}

const TreeRowText& Views::rowText(size_t row) {
  const TreeRow& listed = tree().at(row);
  if (kept_.rowTexts.count(row) == 0) kept_.rowTexts[row] = describeRow(run(), listed);
  return kept_.rowTexts[row];
}

const TowerProfile& Views::tower() {
  const std::vector<TreeRow>& rows = tree();
  return made(kept_.tower, [&] { return towerProfile(run(), rows); });
}

const std::vector<ConvergentRow>& Views::convergents(size_t first, size_t last) {
  const auto terms = termsSoFar(run());
  // An error's size would give the next term away.
  const Result* fine =
      viewer_.predicting() ? nullptr : viewer_.survey().beyond(std::min(terms.size(), kMaxConvergents));
  const std::tuple key{first, last, fine != nullptr};
  if (std::exchange(kept().convergentsKey, key) != key) kept_.convergents.reset();
  return made(kept_.convergents, [&] { return convergentRows(terms, first, last, fine); });
}

RichText Views::nearest() {
  const Result* result =
      viewer_.within == 0 || viewer_.predicting() ? nullptr : viewer_.survey().within(viewer_.within);
  return result == nullptr ? RichText() : describeNearest(*result, viewer_.within);
}

const GridView& Views::grid() {
  return made(kept().grid, [&] { return gridView(run(), run().step() < 2000 ? 150 : 50); });
}

const RangeView& Views::range() {
  return made(kept().range, [&] {
    RangeView view = rangeView(run(), viewer_.question().has_value());
    // Produce and narrow steps have already said what the range decides; any other would give the next away.
    const Op op = run().event(run().node(), run().step()).op;
    if (viewer_.predicting() && (viewer_.question() || (op != Op::Produce && op != Op::Narrow))) {
      view.verdict.clear();
      view.ink = Ink::Muted;
      if (auto* square = std::get_if<TailSquare>(&view.plot)) square->regions.clear();
    }
    return view;
  });
}

const NarrowingView& Views::narrowing() {
  return made(kept().narrowing, [&] {
    NarrowingView view = narrowingView(run(), 7);
    if (viewer_.predicting() && !view.rows.empty()) view.rows.back().ink = Ink::Bound;
    return view;
  });
}

}  // namespace cfscope
