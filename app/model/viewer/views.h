// A cache of what is drawn for the step on show: the result, the narration and the panels' pictures. Each is made when
// it is first drawn, and kept until the run or the Scene (the rest of the state that it depends on) changes. Drawing a
// frame therefore costs the same at any step.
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
  /// Returns the narration of the step, as the active modes have adapted it.
  Narration narration() const;
  /// Returns the terms that later steps will prove. Returns none if the user has not asked for them, if they are not
  /// computed yet, or if they would give away an answer.
  std::vector<std::string> termsToCome() const;
  std::vector<Offer> offers() const;
  /// Returns the panel's picture. The run must have started, unless the panel is the Map.
  const Picture& picture(Panel panel) const;
  /// What a learner is shown on their turn. Call turn() only while Rules::attempt is set.
  struct Turn {
    TurnView view;
    Picture grid;
    /// The equation above the learner's work: the value, and the terms that they have produced.
    Math result;
  };
  const Turn& turn() const;
  /// Returns the panel's picture of the step that was on show before this one, so that going back can play its
  /// animation in reverse. Returns null if there is none, or if it cannot be reversed.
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

/// Returns the JSON text behind the page's `window.cfscope.state()`: the current step, the terms and the status.
std::string stateJson(const Viewer& viewer, const Views& views);

}  // namespace cfscope
