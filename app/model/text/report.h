// Formats results and steps as unstyled text, as the command line prints them.
#pragma once

#include <string>

#include "cfscope/cfscope.h"

namespace cfscope {

/// Returns the message that goes with a result: why the evaluation ended, any assumption that an argument lies inside a
/// function's domain, and a warning if the list of best fractions may be incomplete.
std::string messageOf(const Result& result);
/// Returns the term or digit that an event ingests or produces. If the event is the end of an input, returns the value
/// of that input's tail (∞ for a continued fraction). Otherwise returns nothing. `state` is the state after the event.
std::optional<std::string> termOf(const Event& event, const MachineState& state);

/// Describes the requested approximation: "closest fraction with a denominator up to 51", or "simplest fraction within
/// 0.5%". Without `typeset` it uses the ASCII minus sign.
std::string approximationText(const Request& request, bool typeset);

/// Returns the proven digits, followed by "..." if the value has more places.
std::string digitsText(const Result& result, const Request& request);
/// Returns the result as one line that can be pasted back in as an expression: the number, then any remarks after a #.
/// With `preferPeriod`, a repeating continued fraction is written in periodic form instead of as a list of terms.
/// Requires that the result has an enclosure.
std::string resultLine(const Result& result, const Request& request, bool preferPeriod);
/// Returns the error message. If the error has a position, the expression follows, with ^ under the part to blame.
std::string explainFailure(std::string_view expression, const Ending& ending);
std::string stepLine(const Event& event, const MachineState& state, const NodeInfo& info);
/// Returns the matrix row by row, as in "(3 1; 2 0)".
std::string matrixText(const Matrix& matrix);

}  // namespace cfscope
