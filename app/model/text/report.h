// Results and steps as plain text.
#pragma once

#include <string>

#include "cfscope/cfscope.h"

namespace cfscope {

/// Why it ended, then what it assumes of a wide argument.
std::string messageOf(const Result& result);
/// The term or digit that an event reads or writes. `state` is the machine's after it.
std::optional<std::string> termOf(const Event& event, const MachineState& state);

/// "closest fraction with a denominator up to 51", or "simplest fraction within 0.5%"
std::string approximationText(const Request& request, bool typeset);

/// The proven digits, with dots if more follow.
std::string digitsText(const Result& result, const Request& request);
/// One line that reads back as an expression: the number, then any remark after a #. With `preferPeriod`
/// a fraction that repeats is given as its period alone. Requires an enclosure.
std::string resultLine(const Result& result, const Request& request, bool preferPeriod);
/// The message, then the expression with a mark under the place.
std::string explainFailure(std::string_view expression, const Ending& ending);
std::string stepLine(const Event& event, const MachineState& state, const NodeInfo& info);
/// "(3 1; 2 0)"
std::string matrixText(const Matrix& matrix);

}  // namespace cfscope
