// The views of the step on show, each made when first drawn and then kept, so that a frame costs the
// same at any step.
#pragma once

#include <map>

#include "model/view/narration.h"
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
  /// The viewer's scene, with what has been found beside the run.
  Scene scene();
  /// Requires a started run, but for the Map.
  const Picture& picture(Panel panel);
  /// The one of the step that was on show before, if it can be played in reverse.
  const Picture* pictureLeft(Panel panel);
  /// The answer to the viewer's wish. Null if there is none, or it is not ready or would spoil a prediction.
  const Result* wished();

 private:
  struct Kept {
    std::optional<ResultView> result;
    std::optional<Narration> narration;
    std::map<Panel, std::optional<Picture>> pictures;
  };
  Kept& kept();
  /// A run far past the cursor. Null until it is ready.
  const Result* ahead();
  /// Whether a look far ahead has found that the next term never settles.
  bool stalls();
  const Playback& run() const { return viewer_.document.run(); }

  Viewer& viewer_;
  Kept kept_;
  std::map<Panel, std::optional<Picture>> left_;
  std::tuple<uint64_t, NodeId, Moment, size_t, std::string, std::array<bool, 11>> key_;
};

/// What `window.cfscope.state()` returns.
std::string stateJson(const Viewer& viewer, Views& views);

}  // namespace cfscope
