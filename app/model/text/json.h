// Converts results and steps to the JSON that the command line and the JavaScript interfaces give.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "cfscope/cfscope.h"

namespace cfscope {

using Json = nlohmann::ordered_json;

Json resultJson(std::string_view expression, const Result& result);
/// Returns one step of a trace. `state` is the machine's state after the event.
Json stepJson(const Event& event, const MachineState& state, const NodeInfo& info);
/// Returns the JSON as one line of text. Bytes that are not valid UTF-8 become U+FFFD.
std::string dump(const Json& json);

}  // namespace cfscope
