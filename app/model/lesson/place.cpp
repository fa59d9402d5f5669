#include "model/lesson/place.h"

#include <algorithm>
#include <array>

#include "cfscope/utf8.h"
#include "model/run/playback.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

std::string unlessZero(size_t number) { return number == 0 ? "" : std::to_string(number); }

template <typename Target>
std::optional<std::string> readNumber(Target& target, std::string_view text, size_t most) {
  const auto number = wholeNumber(text, most);
  if (!number) return "a whole number up to " + withCommas(most);
  target = number.value_or(0);
  return std::nullopt;
}

std::string namesOf(const Panels& panels, const std::string& separator) {
  std::string names;
  for (const Panel panel : panels) names += (names.empty() ? "" : separator) + std::string(panel);
  return names;
}

std::optional<std::string> readPanels(Panels& panels, std::string_view names) {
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

std::optional<std::string> readWish(Wish& wish, std::string_view text, bool denominator) {
  const char* expected =
      denominator ? "a whole number from 1" : "a number below 1 or a percentage, such as 1e-6 or 0.5%";
  try {
    Wish read(text);
    if (read.empty() || read.request.maxDenominator.has_value() != denominator) return expected;
    wish = std::move(read);
    return std::nullopt;
  } catch (const Error&) {
    return expected;
  }
}

std::optional<std::string> readYesOrNo(bool& flag, const std::string& word) {
  if (word != "yes" && word != "no" && word != "1" && word != "0") return "yes or no";
  flag = word == "yes" || word == "1";
  return std::nullopt;
}

}  // namespace

std::string writeField(const Place& place, PlaceField field) {
  switch (field) {
    case PlaceField::Expression: return place.expression;
    case PlaceField::Step: return std::to_string(place.step);
    case PlaceField::Node: return unlessZero(place.node);
    case PlaceField::Time: return unlessZero(place.time.value_or(0));
    case PlaceField::Opened: return place.opened;
    case PlaceField::OuterStep: return unlessZero(place.outerStep);
    case PlaceField::Schedule: return place.schedule == Schedule::Lockstep ? "lockstep" : "";
    case PlaceField::Panels: return namesOf(place.panels, ",");
    case PlaceField::Requests: return unlessZero(place.requests);
    case PlaceField::Predict: return place.predict ? "yes" : "";
    case PlaceField::Exact:
      return unlessZero(static_cast<size_t>(place.exact) + static_cast<size_t>(place.facts == Facts::All));
    case PlaceField::Within: return place.wish.request.within ? place.wish.text : "";
    case PlaceField::Denominator: return place.wish.request.maxDenominator ? place.wish.text : "";
  }
  return "";
}

std::optional<std::string> readField(Place& place, PlaceField field, std::string_view text) {
  const std::string word = lowerCase(std::string(text.substr(0, 16)));
  switch (field) {
    case PlaceField::Expression: place.expression = text; break;
    case PlaceField::Opened: place.opened = text; break;
    case PlaceField::Step: return readNumber(place.step, text, kMaxStep);
    case PlaceField::Node: return readNumber(place.node, text, kMaxStep);
    case PlaceField::Time: return readNumber(place.time, text, kMaxEvents);
    case PlaceField::OuterStep: return readNumber(place.outerStep, text, kMaxStep);
    case PlaceField::Schedule:
      if (word != "width" && word != "lockstep") return "width or lockstep";
      place.schedule = word == "width" ? Schedule::Width : Schedule::Lockstep;
      break;
    case PlaceField::Panels: return readPanels(place.panels, text);
    case PlaceField::Requests: return readNumber(place.requests, text, kMaxEvents);
    case PlaceField::Predict: return readYesOrNo(place.predict, word);
    case PlaceField::Exact:
      place.facts = word == "2" ? Facts::All : Facts::Elementary;
      return readYesOrNo(place.exact, word == "2" ? "yes" : word);
    case PlaceField::Within:
    case PlaceField::Denominator: return readWish(place.wish, text, field == PlaceField::Denominator);
  }
  return std::nullopt;
}

}  // namespace cfscope
