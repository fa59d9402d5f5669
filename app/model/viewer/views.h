// The views of the step on show, each made when first drawn and then kept, so that a frame costs the
// same at any step.
#pragma once

#include <map>

#include "model/view/convergents_view.h"
#include "model/view/grid_view.h"
#include "model/view/narration.h"
#include "model/view/narrowing_view.h"
#include "model/view/range_view.h"
#include "model/view/result_view.h"
#include "model/viewer/viewer.h"

namespace cfscope {

class Views {
 public:
  explicit Views(Viewer& viewer) : viewer_(viewer) {}

  const ResultView& result();
  /// With predict mode's question or verdict.
  Narration narration();
  /// The terms after those proven, if they are wanted, ready, and spoil no prediction.
  std::vector<std::string> termsToCome();
  /// Null unless algebra is done with the run on show, and neither a prediction nor a lesson withholds it.
  const Findings* findings() const;
  std::vector<Offer> offers();
  /// Requires a panel that has a picture, as the grid of a polynomial's root has.
  const Picture& picture(Panel panel);
  const std::vector<ConvergentRow>& convergents(size_t first, size_t last);
  /// Empty if there is no tolerance, or its answer is not ready or would spoil a prediction.
  RichText nearest();
  // These require a started run.
  const GridView& grid();
  const RangeView& range();
  const NarrowingView& narrowing();

 private:
  struct Kept {
    std::optional<ResultView> result;
    std::optional<Narration> narration;
    std::map<Panel, std::optional<Picture>> pictures;
    std::optional<std::vector<ConvergentRow>> convergents;
    std::tuple<size_t, size_t, bool> convergentsKey;
    std::optional<GridView> grid;
    std::optional<RangeView> range;
    std::optional<NarrowingView> narrowing;
  };
  Kept& kept();
  /// Whether a look far ahead has found that the next term never settles.
  bool stalls();
  const Playback& run() const { return viewer_.document.run(); }

  Viewer& viewer_;
  Kept kept_;
  std::tuple<uint64_t, NodeId, Moment, size_t, std::array<bool, 9>> key_;
};

}  // namespace cfscope
