#include "model/viewer/settings.h"

#include "model/text/text_file.h"

namespace cfscope {

Settings readSettings(std::string_view text) {
  Settings settings;
  for (const Line& line : readLines(text)) {
    const size_t colon = line.text.find(':');
    if (colon == std::string::npos) continue;
    const std::string key = line.text.substr(0, colon);
    const std::string value(trimmed(std::string_view(line.text).substr(colon + 1)));
    const auto number = [&](size_t& target, size_t least, size_t most) {
      if (const auto read = wholeNumber(value, most); read && *read >= least) target = *read;
    };
    if (key == "theme" && (value == "dark" || value == "light")) settings.dark = value == "dark";
    if (key == "motion" && (value == "reduced" || value == "full")) settings.reducedMotion = value == "reduced";
    if (key == "type size") number(settings.typeSize, kSmallestType, kLargestType);
    if (key == "speed") number(settings.speed, kSpeeds.front(), kSpeeds.back());
    if (key == "terms to come") settings.termsToCome = value == "shown";
    if (key == "page") settings.pageAddress = value;
    if (key == "last") settings.lastLink = value;
    if (key == "width") number(settings.windowWidth, 360, 16'000);
    if (key == "height") number(settings.windowHeight, 360, 16'000);
  }
  return settings;
}

std::string writeSettings(const Settings& settings) {
  std::string text = "cfscope settings 1\n";
  const auto line = [&](const std::string& key, const std::string& value) {
    text += value.empty() ? "" : key + ": " + oneLine(value) + "\n";
  };
  if (settings.dark) line("theme", *settings.dark ? "dark" : "light");
  if (settings.reducedMotion) line("motion", *settings.reducedMotion ? "reduced" : "full");
  line("type size", std::to_string(settings.typeSize));
  line("speed", std::to_string(settings.speed));
  line("terms to come", settings.termsToCome ? "shown" : "");
  line("page", settings.pageAddress);
  line("last", settings.lastLink);
  line("width", std::to_string(settings.windowWidth));
  line("height", std::to_string(settings.windowHeight));
  return text;
}

Settings mergeSettings(const Settings& base, const Settings& ours, Settings theirs) {
  const auto keepOurs = [&](auto... setting) {
    ((theirs.*setting = ours.*setting == base.*setting ? theirs.*setting : ours.*setting), ...);
  };
  keepOurs(&Settings::dark, &Settings::reducedMotion, &Settings::typeSize, &Settings::speed, &Settings::termsToCome,
           &Settings::pageAddress, &Settings::lastLink, &Settings::windowWidth, &Settings::windowHeight);
  return theirs;
}

}  // namespace cfscope
