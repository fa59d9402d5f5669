// Describes what is on show as JSON, for the page's JavaScript API.
#include "model/viewer/views.h"

#include <nlohmann/json.hpp>

#include "model/text/json.h"

namespace cfscope {

std::string stateJson(const Viewer& viewer, const Views& views) {
  const Playback& run = viewer.document.run();
  Json json{{"step", 0}, {"node", 0}};
  if (run.started()) {
    json = stepJson(run.event(run.node(), run.step()), run.stateAt(run.node(), run.step()), run.info(run.node()));
  }
  json["expression"] = viewer.document.wholeRun().expression().text();
  if (viewer.document.hasOpened()) json["opened"] = run.expression().text();
  json["terms"] = Json::array();
  for (const Integer& term : termsSoFar(run)) json["terms"].push_back(term.get_str());
  json["status"] = nameOf(views.result().status);
  json["message"] = views.result().message;
  if (const auto& error = viewer.document.error()) {
    json["status"] = nameOf(Status::Error);
    json["message"] = error->ending.message;
    json["typed"] = error->text;
    if (error->ending.span) json["position"] = error->ending.span->position;
  }
  return dump(json);
}

}  // namespace cfscope
