// Results and steps as the command line and the JavaScript interfaces give them in JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "cfscope/cfscope.h"

namespace cfscope {

using Json = nlohmann::ordered_json;

Json resultJson(std::string_view expression, const Result& result);
/// `state` is the machine's after the event.
Json stepJson(const Event& event, const MachineState& state, const NodeInfo& info);
/// On one line. Bytes that are not UTF-8 become U+FFFD.
std::string dump(const Json& json);

}  // namespace cfscope
