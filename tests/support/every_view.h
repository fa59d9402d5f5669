// Makes every view and export of the step on show, to see that none of them fails.
#pragma once

#include "model/share/exports.h"
#include "model/view/formulas.h"
#include "model/view/range_view.h"
#include "model/view/run_narration.h"
#include "model/viewer/views.h"

namespace cfscope {

inline void lookAtEveryView(const Playback& run) {
  resultView(run);
  narrate(run);
  narrateOnMap(run);
  exportText("map-svg", run, {.following = true});
  if (!run.started()) return;
  for (const PanelKind& kind : panelKinds()) pictureOf(kind.name, run);
  if (run.step() > 0) questionOn(recordOf(run));
  for (const std::string& name : exportNames()) {
    try {
      exportText(name, run);
    } catch (const Error& error) {
      // A spreadsheet or a page cannot hold every table, but a picture is always made.
      if (error.kind() != Error::Kind::Limit || name.ends_with("-svg")) throw;
    }
  }
}

}  // namespace cfscope
