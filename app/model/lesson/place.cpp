#include "model/lesson/place.h"

#include <algorithm>
#include <array>

#include "cfscope/utf8.h"
#include "model/run/run_log.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

std::string onlyIf(bool wanted, const std::string& text) { return wanted ? text : ""; }
std::string unlessZero(size_t number) { return onlyIf(number != 0, std::to_string(number)); }

template <typename Target>
Complaint readWhole(Target& target, std::string_view text, size_t most) {
  const auto number = wholeNumber(text, most);
  if (!number) return "a whole number up to " + withCommas(most);
  target = *number;
  return std::nullopt;
}

std::string namesOf(const Panels& panels, const std::string& separator) {
  std::string names;
  for (const Panel panel : panels) addItem(names, separator, panel);
  return names;
}

Complaint readPanels(Panels& panels, std::string_view names) {
  bool allKnown = true;
  panels.clear();
  for (const std::string& name : splitAt(names, ",; ")) {
    const auto panel = panelNamed(lowerCase(name));
    if (panel && !has(panels, *panel)) panels.push_back(*panel);
    allKnown = allKnown && panel;
  }
  Panels all;
  for (const PanelKind& kind : panelKinds()) all.push_back(kind.name);
  return allKnown ? std::nullopt : std::optional("some of " + namesOf(all, ", "));
}

Complaint readApproximation(ApproximationRequest& approximation, std::string_view text, bool denominator) {
  const char* expected =
      denominator ? "a whole number from 1" : "a number below 1 or a percentage, such as 1e-6 or 0.5%";
  try {
    ApproximationRequest read(text);
    if (read.empty() || read.request.maxDenominator.has_value() != denominator) return expected;
    approximation = std::move(read);
    return std::nullopt;
  } catch (const Error&) {
    return expected;
  }
}

Complaint readText(std::string& target, std::string_view text) {
  target = text;
  return std::nullopt;
}

Complaint readSchedule(Place& place, std::string_view text) {
  const auto schedule = scheduleNamed(lowerCase(std::string(text)));
  if (!schedule) return "width, lockstep or gosper";
  place.schedule = *schedule;
  return std::nullopt;
}

std::string writeSchedule(const Place& place) {
  return onlyIf(place.schedule != Schedule::Width, std::string(kScheduleNames.at(static_cast<size_t>(place.schedule))));
}

Complaint readVersus(Place& place, std::string_view text) {
  place.versus = versusNamed(lowerCase(std::string(text)));
  return place.versus ? std::nullopt : Complaint("gosper, lockstep or reduction");
}

std::string writeVersus(const Place& place) {
  return place.versus ? std::string(kVersusNames.at(static_cast<size_t>(*place.versus))) : "";
}

Complaint readWire(Place& place, std::string_view text) {
  const std::vector<std::string> ends = splitAt(text, ", ");
  Wire wire;
  if (ends.size() != 2 || readStep(wire.input, ends[0]) || readStep(wire.reader, ends[1])) {
    return "the numbers of two machines, such as 1,0";
  }
  place.wire = wire;
  return std::nullopt;
}

std::string writeWire(const Place& place) {
  return place.wire ? std::to_string(place.wire->input) + "," + std::to_string(place.wire->reader) : "";
}

Complaint readMoves(Place& place, std::string_view text) {
  const auto actions = readActions(text);
  place.moves = actions.value_or(Actions());
  return actions ? std::nullopt : Complaint("a learner's moves, such as x_d_p1");
}

/// Reads the field "exact", which asks for the expression to be simplified by algebra. The value 2 allows all facts.
/// The value 1 (or "yes") allows only Facts::Elementary, which leaves out sums, products and special functions.
Complaint readExact(Place& place, std::string_view text) {
  place.facts = text == "2" ? Facts::All : Facts::Elementary;
  return readYesOrNo(place.exact, text == "2" ? "yes" : text);
}

std::string writeChains(const Place& place) {
  std::string list;
  for (const NodeId node : place.chains) addItem(list, ",", std::to_string(node));
  return list;
}

Complaint readChains(Place& place, std::string_view list) {
  for (const std::string& item : splitAt(list, ", ")) {
    NodeId node = 0;
    if (readStep(node, item)) return "numbers of machines, such as 3,7";
    place.chains.insert(node);
  }
  return std::nullopt;
}

}  // namespace

Complaint readStep(size_t& step, std::string_view text) { return readWhole(step, text, kMaxStep); }

Complaint readYesOrNo(bool& flag, std::string_view text) {
  const std::string word = lowerCase(std::string(text));
  if (word != "yes" && word != "no" && word != "1" && word != "0") return "yes or no";
  flag = word == "yes" || word == "1";
  return std::nullopt;
}

std::span<const PlaceField> placeFields() {
  using Text = std::string_view;
  static const std::vector<PlaceField> kFields{
      {"e", "expression", [](const Place& p) { return p.expression; },
       [](Place& p, Text t) { return readText(p.expression, t); }, true},
      {"step", "step", [](const Place& p) { return std::to_string(p.step); },
       [](Place& p, Text t) { return readStep(p.step, t); }},
      {"node", "machine", [](const Place& p) { return unlessZero(p.node); },
       [](Place& p, Text t) { return readStep(p.node, t); }},
      {"time", "time", [](const Place& p) { return unlessZero(p.time.value_or(0)); },
       [](Place& p, Text t) { return readWhole(p.time, t, kMaxEvents); }},
      {"open", "open", [](const Place& p) { return p.opened; }, [](Place& p, Text t) { return readText(p.opened, t); },
       true},
      {"outer", "outer step", [](const Place& p) { return unlessZero(p.outerStep); },
       [](Place& p, Text t) { return readStep(p.outerStep, t); }},
      {"schedule", "schedule", writeSchedule, readSchedule},
      {"reduce", "reduce", [](const Place& p) { return onlyIf(!p.reduce, "no"); },
       [](Place& p, Text t) { return readYesOrNo(p.reduce, t); }},
      {"panels", "panels", [](const Place& p) { return namesOf(p.panels, ","); },
       [](Place& p, Text t) { return readPanels(p.panels, t); }},
      {"predict", "predict", [](const Place& p) { return onlyIf(p.predict, "yes"); },
       [](Place& p, Text t) { return readYesOrNo(p.predict, t); }},
      {"within", "within",
       [](const Place& p) { return onlyIf(p.approximation.request.within.has_value(), p.approximation.text); },
       [](Place& p, Text t) { return readApproximation(p.approximation, t, false); }, true},
      {"requests", "requests", [](const Place& p) { return unlessZero(p.requests); },
       [](Place& p, Text t) { return readWhole(p.requests, t, kMaxEvents); }},
      {"exact", "exact", [](const Place& p) { return onlyIf(p.exact, p.facts == Facts::All ? "2" : "1"); }, readExact},
      {"denominator", "denominator",
       [](const Place& p) { return onlyIf(p.approximation.request.maxDenominator.has_value(), p.approximation.text); },
       [](Place& p, Text t) { return readApproximation(p.approximation, t, true); }, true},
      {"follow", "follow", [](const Place& p) { return onlyIf(!p.follows, "no"); },
       [](Place& p, Text t) { return readYesOrNo(p.follows, t); }},
      {"chains", "chains", writeChains, readChains},
      {"versus", "versus", writeVersus, readVersus},
      {"wire", "wire", writeWire, readWire},
      {"practice", "practice", [](const Place& p) { return onlyIf(p.practice, "1"); },
       [](Place& p, Text t) { return readYesOrNo(p.practice, t); }},
      {"moves", "moves", [](const Place& p) { return writeActions(p.moves); }, readMoves},
  };
  return kFields;
}

const PlaceField* findField(std::string_view PlaceField::*where, std::string_view key) {
  for (const PlaceField& field : placeFields()) {
    if (field.*where == key) return &field;
  }
  return nullptr;
}

}  // namespace cfscope
