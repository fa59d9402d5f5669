// The views of the step on show. Each is made from the run and the scene alone, when it is first drawn, and is kept
// until one of those changes. So a frame costs the same at any step.
#pragma once

#include <map>

#include "model/practice/turn_view.h"
#include "model/view/result_view.h"
#include "model/viewer/viewer.h"

namespace cfscope {

class Views {
 public:
  explicit Views(const Viewer& viewer) : viewer_(viewer) {}

  const ResultView& result() const;
  /// As the modes tell it.
  Narration narration() const;
  /// The terms after those proven, if they are wanted, ready, and spoil no prediction.
  std::vector<std::string> termsToCome() const;
  std::vector<Offer> offers() const;
  /// Requires a started run, but for the Map.
  const Picture& picture(Panel panel) const;
  /// What a learner is shown on their turn. Requires that it is their turn.
  struct Turn {
    TurnView view;
    Picture grid;
    /// The value, with the terms that they have produced.
    Math result;
  };
  const Turn& turn() const;
  /// The one of the step that was on show before, if it can be played in reverse.
  const Picture* pictureLeft(Panel panel) const;

 private:
  using Pictures = std::map<Panel, std::optional<Picture>>;
  struct Kept {
    Document::Revision revision{};
    Scene scene{};
    Moment moment{};
    std::optional<ResultView> result{};
    std::optional<Narration> narration{};
    Pictures pictures{};
  };
  Kept& kept() const;
  const RunLog& run() const { return viewer_.document.run(); }

  const Viewer& viewer_;
  mutable Kept kept_;
  mutable Pictures left_;
  mutable std::optional<Turn> turn_;
  mutable std::pair<Document::Revision, Actions> turnFor_;
};

/// What `window.cfscope.state()` returns.
std::string stateJson(const Viewer& viewer, const Views& views);

}  // namespace cfscope
