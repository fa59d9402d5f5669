// A run at a step, and a viewer to press keys on.
#pragma once

#include "model/view/formulas.h"
#include "model/view/run_narration.h"
#include "model/viewer/views.h"
#include "support/helpers.h"
#include "support/memory_host.h"

namespace cfscope {

inline Playback runAt(const std::string& text, size_t step, NodeId node = 0) {
  Playback run{Expression(text)};
  run.seek(node, step);
  run.finishWork();
  return run;
}

struct Desk : testing::Test {
  MemoryHost host;
  Viewer viewer{host};
  Views views{viewer};

  void finish() {
    viewer.document.run().finishWork();
    viewer.work({});
    viewer.document.run().finishWork();
  }
  void open(const std::string& link) {
    viewer.openLink(link);
    finish();
  }
  void key(const std::string& name, int times = 1, bool shift = false) {
    for (int i = 0; i < times; ++i) {
      viewer.press(name, shift);
      finish();
    }
  }
  size_t step() const { return viewer.document.run().step(); }
  std::string notice() const { return viewer.notices.current ? viewer.notices.current->text : ""; }
};

}  // namespace cfscope
