#include "model/text/report.h"

#include "cfscope/utf8.h"
#include "model/text/convergents.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

std::string intervalText(const Interval& interval) {
  return "[" + toString(interval.lo) + ", " + toString(interval.hi) + "]";
}

std::string padded(std::string text, size_t width) {
  text.resize(std::max(text.size() + 1, width), ' ');
  return text;
}

std::string digitsText(const Result& result, const Request& request, const Interval& enclosure) {
  const std::string digits = result.digits.value_or("");
  const Integer unit = power(request.base, static_cast<int64_t>(request.digits.value_or(0)));
  const bool whole = enclosure.isPoint() && enclosure.lo.num * unit % enclosure.lo.den == 0;
  const bool hasPlaces = digits.find('.') != std::string::npos;
  return digits + (request.base == 10 ? "" : "_" + std::to_string(request.base)) + (whole || !hasPlaces ? "" : "...");
}

}  // namespace

std::optional<std::string> termOf(const Event& event, const MachineState& state) {
  if (isIngest(event.op) || event.op == Op::Produce) return event.term.get_str();
  if (isInputEnd(event.op)) return toString(state.inputs[sideOf(event.op).value_or(kX)].tail.lo);
  return std::nullopt;
}

std::string messageOf(const Result& result) {
  std::string message = result.ending ? result.ending->message : "";
  for (const std::string& assumption : result.assumptions) message += (message.empty() ? "" : " ") + assumption;
  if (result.fraction && result.lists && !result.lists->complete) {
    message += std::string(message.empty() ? "" : " ") + "The lists have only the fractions that are proven to belong.";
  }
  return message;
}

std::string wishText(const Request& request, bool typeset) {
  if (request.maxDenominator) return "closest fraction with a denominator up to " + sized(*request.maxDenominator, 12);
  const Ratio width(request.within.value_or(0) * (request.relative ? 100 : 1));
  const bool plain = width.num * power(10, 4) % width.den == 0;
  return "simplest fraction within " + (plain ? decimal(width, 4, true) : scientific(width, Rounding::Up, typeset)) +
         (request.relative ? "%" : "");
}

std::string resultLine(const Result& result, const Request& request, bool preferPeriod) {
  const Interval enclosure = result.enclosure.value_or(Interval());
  const bool unsettled = result.ending && result.ending->cause == Ending::Cause::Unsettled;
  const bool nothingProven = request.digits ? result.digits.value_or("").empty() : result.terms.empty();
  std::string number;
  std::string remark = messageOf(result);
  if (result.fraction && (request.maxDenominator || request.relative)) {
    const FractionError error(Ratio(*result.fraction), enclosure);
    const bool same = error.range == Interval::point(Ratio());
    number = (same ? "" : "~ ") + formatTerms(termsOf(Ratio(*result.fraction)), false);
    remark = result.fraction->get_num().get_str() + "/" + result.fraction->get_den().get_str() + " is the " +
             wishText(request, false) + "; its error is " + error.text(false) + ". " + remark;
  } else if (result.nearest && result.status != Status::Exact && (request.within || unsettled || nothingProven)) {
    number = "~ " + formatTerms(*result.nearest, false);
    const size_t count = result.terms.size();
    const std::string proven = count == 0   ? "no term is proven"
                               : count == 1 ? "1 term is proven"
                                            : std::to_string(count) + " terms are proven";
    remark = toString(Ratio(valueOf(*result.nearest))) + " is within " +
             scientific(distance(enclosure.lo, enclosure.hi), Rounding::Up, false) + " of the value; " + proven + ". " +
             remark;
  } else if (request.digits) {
    number = digitsText(result, request, enclosure);
  } else if (result.period && preferPeriod) {
    number = formatPeriodic(result.periodTerms, *result.period);
  } else {
    number = formatTerms(result.terms, result.status != Status::Exact);
    if (result.period) remark = "It repeats: " + formatPeriodic(result.periodTerms, *result.period);
  }
  if (remark.ends_with(' ')) remark.pop_back();
  const auto add = [&](const std::string& sentence) {
    remark += (remark.empty() ? "" : remark.ends_with('.') ? " " : ". ") + oneLine(sentence);
  };
  if (!result.proof.empty()) add(result.proof);
  if (result.respelled || !result.notes.empty()) {
    constexpr size_t kLongestReading = 200;
    add("Read as " + elide(result.reading, kLongestReading));
    for (const std::string& note : result.notes) add(note);
  }
  return remark.empty() ? number : number + "  # " + remark;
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
  std::string text = "(";
  for (size_t i = 0; i < matrix.cells.size(); ++i) {
    text += (i == 0 ? "" : i == matrix.columns() ? "; " : " ") + matrix.cells[i].get_str();
  }
  return text + ")";
}

std::string stepLine(const Event& event, const MachineState& state, const NodeInfo& info) {
  const std::string action = std::string(nameOf(event.op)) + " " +
                             (isBound(event.op) ? intervalText(*event.bound) : termOf(event, state).value_or(""));
  std::string line = padded("node " + std::to_string(event.node), 9) +
                     padded("step " + std::to_string(event.step), 10) + padded(action, 16) +
                     padded(matrixText(state.matrix), 24) + "range " + intervalText(state.range());
  if (event.op == Op::Start) line += "  " + info.label + (info.reduction.empty() ? "" : ": " + info.reduction);
  return line;
}

}  // namespace cfscope
