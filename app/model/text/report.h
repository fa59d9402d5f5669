// Results and steps as the command line and the JavaScript interfaces give them.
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

/// One line that reads back as an expression: the number, then any remark after a #. With `preferPeriod`
/// a fraction that repeats is given as its period alone. Requires an enclosure.
std::string resultLine(const Result& result, const Request& request, bool preferPeriod);
/// The message, then the expression with a mark under the place.
std::string explainFailure(std::string_view expression, const Ending& ending);
std::string stepLine(const Event& event, const MachineState& state, const NodeInfo& info);
/// "(3 1; 2 0)"
std::string matrixText(const Matrix& matrix);

}  // namespace cfscope
