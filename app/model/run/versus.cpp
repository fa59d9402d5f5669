#include "model/run/versus.h"

#include "model/run/playback.h"

namespace cfscope {

std::shared_ptr<const RunLog> runRival(const RunLog& run, Versus versus) {
  const auto rival = std::make_shared<Playback>(run.expression(), rivalOptions(run.options(), versus));
  rival->seekTime(run.time());
  rival->finishWork();
  return rival;
}

}  // namespace cfscope
