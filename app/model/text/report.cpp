#include "model/text/report.h"

#include "cfscope/utf8.h"
#include "model/text/convergents.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

std::string padded(std::string text, size_t width) {
  text.resize(std::max(text.size() + 1, width), ' ');
  return text;
}

}  // namespace

std::string digitsText(const Result& result, const Request& request) {
  const Interval enclosure = result.enclosure.value_or(Interval());
  const std::string digits = result.digits.value_or("");
  const bool whole = enclosure.isPoint() && endsWithin(enclosure.lo, request.digits.value_or(0), request.base);
  const bool hasPlaces = digits.find('.') != std::string::npos;
  return digits + (request.base == 10 ? "" : "_" + std::to_string(request.base)) + (whole || !hasPlaces ? "" : "...");
}

std::optional<std::string> termOf(const Event& event, const MachineState& state) {
  if (isIngest(event.op) || event.op == Op::Produce) return event.term.get_str();
  if (isInputEnd(event.op)) return toString(state.inputs[sideOf(event.op).value_or(kX)].tail.lo);
  return std::nullopt;
}

std::string messageOf(const Result& result) {
  std::string message = result.ending ? result.ending->message : "";
  for (const std::string& assumption : result.assumptions) addItem(message, " ", assumption);
  if (result.fraction && result.lists && !result.lists->complete) {
    addItem(message, " ",
            "The lists may be incomplete: the value is not known precisely enough to check every fraction.");
  }
  return message;
}

std::string approximationText(const Request& request, bool typeset) {
  if (request.maxDenominator) {
    return "closest fraction with a denominator up to " + sized(*request.maxDenominator, typeset ? 12 : 40);
  }
  const Ratio width(request.within.value_or(0) * (request.relative ? 100 : 1));
  std::string size = endsWithin(width, 4) ? decimal(width, 4, true) : scientific(width, Rounding::Up, typeset);
  // Rounding the tolerance could change which fraction is the simplest within it. So a tolerance that two significant
  // digits cannot show exactly is written as a fraction.
  if (!endsWithin(width, 4) && size != scientific(width, Rounding::Down, typeset)) size = abbreviate(width);
  return "simplest fraction within " + size + (request.relative ? "%" : "");
}

namespace {

struct Answer {
  std::string number;
  std::string remark;
};

Answer fractionLine(const Rational& fraction, const Request& request, const Interval& enclosure) {
  const FractionError error(Ratio(fraction), enclosure);
  const bool same = error.range == Interval::zero();
  return {(same ? "" : "~ ") + formatTerms(termsOf(Ratio(fraction)), false),
          fraction.get_num().get_str() + "/" + fraction.get_den().get_str() + " is the " +
              approximationText(request, false) + "; its error is " + error.text(false) + "."};
}

Answer nearestLine(const Terms& nearest, size_t proven, const Interval& enclosure) {
  const Ratio fraction(valueOf(nearest));
  const Ratio distance = absolute(FractionError(fraction, enclosure).range).hi;
  const std::string count = proven == 0 ? "no" : std::to_string(proven);
  return {"~ " + formatTerms(nearest, false), toString(fraction) + " is within " +
                                                  scientific(distance, Rounding::Up, false) + " of the value; " +
                                                  count + (proven > 1 ? " terms are proven." : " term is proven.")};
}

Answer answerLine(const Result& result, const Request& request, bool preferPeriod) {
  const Interval enclosure = result.enclosure.value_or(Interval());
  const bool unsettled = result.ending && result.ending->cause == Ending::Cause::Unsettled;
  const bool nothingProven = request.digits ? result.digits.value_or("").empty() : result.terms.empty();
  if (result.fraction && (request.maxDenominator || request.relative)) {
    return fractionLine(*result.fraction, request, enclosure);
  }
  if (result.nearest && result.status != Status::Exact && (request.within || unsettled || nothingProven)) {
    return nearestLine(*result.nearest, result.terms.size(), enclosure);
  }
  if (request.digits) return {digitsText(result, request), ""};
  const std::string period = result.period ? formatPeriodic(result.periodTerms, *result.period) : "";
  if (result.period && preferPeriod) return {period, ""};
  return {formatTerms(result.terms, result.status != Status::Exact), result.period ? "It repeats: " + period : ""};
}

}  // namespace

std::string resultLine(const Result& result, const Request& request, bool preferPeriod) {
  constexpr size_t kLongestReading = 200;
  Answer line = answerLine(result, request, preferPeriod);
  addSentence(line.remark, messageOf(result));
  addSentence(line.remark, oneLine(result.proof));
  if (result.respelled || !result.notes.empty()) {
    addSentence(line.remark, "Read as " + elide(result.reading, kLongestReading));
  }
  for (const std::string& note : result.notes) addSentence(line.remark, oneLine(note));
  return line.remark.empty() ? line.number : line.number + "  # " + line.remark;
}

std::string explainFailure(std::string_view expression, const Ending& ending) {
  constexpr size_t kContext = 36;
  if (!ending.span || expression.empty()) return ending.message;
  const std::u32string text = decodeUtf8(oneLine(expression));
  const size_t place = std::min(ending.span->position, text.size());
  const size_t from = place - std::min(place, kContext);
  const std::string lead = from > 0 ? "  ..." : "  ";
  return ending.message + "\n" + lead + encodeUtf8(text.substr(from, 2 * kContext)) +
         (text.size() > from + 2 * kContext ? "..." : "") + "\n" + std::string(lead.size() + place - from, ' ') +
         std::string(std::clamp<size_t>(ending.span->length, 1, kContext), '^');
}

std::string matrixText(const Matrix& matrix) {
  const auto whole = [](const Integer& cell) { return cell.get_str(); };
  return "(" + cellsText(matrix, whole, " ", "; ") + ")";
}

std::string stepLine(const Event& event, const MachineState& state, const NodeInfo& info) {
  const std::string action = std::string(nameOf(event.op)) + " " +
                             (isBound(event.op) ? formatInterval(*event.bound) : termOf(event, state).value_or(""));
  std::string line = padded("node " + std::to_string(event.node), 9) +
                     padded("step " + std::to_string(event.step), 10) + padded(action, 16) +
                     padded(matrixText(state.matrix), 24) + "range " + formatInterval(state.range());
  if (event.op == Op::Start) line += "  " + info.label + (info.reduction.empty() ? "" : ": " + info.reduction);
  return line;
}

}  // namespace cfscope
