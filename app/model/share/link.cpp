#include "model/share/link.h"

#include <algorithm>
#include <array>

#include "cfscope/utf8.h"
#include "model/draw/svg_canvas.h"
#include "model/run/run_log.h"
#include "model/share/encodings.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

constexpr size_t kNone = std::string::npos;

/// Returns true if the text could be the output of a percent encoder. No encoder escapes a letter or a digit, or leaves
/// a space or an "=" unescaped. This keeps an expression such as PARI's "%35 = [3, 7]" from being decoded.
bool looksEncoded(const std::string& text) {
  for (size_t at = 0; (at = text.find('%', at)) != kNone; ++at) {
    const std::string escaped = percentDecoded(text.substr(at, 3));
    if (escaped.size() != 1 || (escaped != "." && escaped != "-" && percentEncoded(escaped) == escaped)) return false;
  }
  return text.find_first_of(" =") == kNone;
}

/// Decodes the percent escapes that cfscope wrote, and any further layers that mail or chat programs added.
std::string fullyDecoded(std::string text) {
  constexpr int kMostLayers = 4;
  for (int layer = 0; layer == 0 || (layer < kMostLayers && looksEncoded(text)); ++layer) text = percentDecoded(text);
  return text;
}

std::string fragmentOf(std::string_view address) {
  std::string text;
  for (const char byte : trimmed(address)) {
    if (byte != '\r' && byte != '\n') text += byte;
  }
  if (text.starts_with('<') && text.ends_with('>')) text = text.substr(1, text.size() - 2);
  // A mail program's link checker may wrap the whole address inside its own, or escape the # and = again. Undo up to
  // three such layers.
  for (int layer = 0; layer < 3; ++layer) {
    const size_t hash = text.find('#');
    const bool wrapped = hash == kNone
                             ? text.find('=') == kNone || text.find("://") != kNone || text.find(".htm") != kNone
                             : text.find('=', hash) == kNone;
    if (!wrapped) break;
    text = percentDecoded(text);
  }
  return text.substr(text.find('#') + 1);
}

/// Reads one key=value pair into the link, or records an error. `old` is true for a link before format 3, whose
/// expressions must be rewritten to mean the same in the current syntax.
void readPair(LinkReading& reading, const std::string& key, const std::string& raw, bool old) {
  Link& link = reading.link;
  const bool isExpression = key == "e" || key == "open";
  // A link copied from the end of a sentence may have picked up a full stop or a bracket. Strip those, except from an
  // expression, where they may belong.
  const std::string value = isExpression ? raw : raw.substr(0, raw.find_last_not_of(".,;:!?)]>\"' /") + 1);
  Complaint expected;
  size_t number = 0;
  if (const PlaceField* field = findField(&PlaceField::inLink, key)) {
    expected = field->read(link.place, old ? field->upgraded(value) : value);
  }
  if (key == "stop" || key == "from" || key == "to" || key == "of" || key == "exercise") {
    expected = readStep(number, value);
  }
  if (key == "homework" && !link.homework.readKinds(value)) {
    expected = "up to 12 kinds of exercise, such as fraction,period";
  }
  if (key == "level" || key == "set") {
    const size_t most = key == "level" ? kLevels : kMaxSet;
    number = wholeNumber(value, most).value_or(0);
    if (number == 0) expected = "a whole number from 1 to " + withCommas(most);
  }
  if (key == "theme" && value != "dark" && value != "light") expected = "dark or light";
  if (expected) {
    return reading.errors.push_back("The link's “" + key + "=" + elide(oneLine(value), 24) +
                                    "” was left out: expected " + *expected + ".");
  }

  if (key == "e") link.hasPlace = true;
  if (key == "present") link.present = value != "0";
  if (key == "embed") link.embed = value != "0";
  if (key == "course") link.course = value;
  if (key == "lesson") link.lesson = fromBase64(value);
  if (key == "stop") link.stop = std::max<size_t>(number, 1);
  if (key == "from") link.from = number;
  if (key == "to") link.to = number;
  if (key == "of") link.of = number;
  if (key == "level") link.homework.level = number;
  if (key == "set") link.homework.set = number;
  if (key == "student") link.student = fromBase64(value);
  if (key == "exercise") link.exercise = std::max<size_t>(number, 1);
  if (key == "handin") link.handIn = fromBase64(value);
  if (key == "theme") link.dark = value == "dark";
}

}  // namespace

LinkReading readLink(std::string_view text) {
  std::vector<std::pair<std::string, std::string>> pairs;
  size_t version = 1;
  std::optional<size_t> lessonSize;
  for (std::string pair : splitAt(fragmentOf(text), "&")) {
    while (pair.starts_with("amp;")) pair.erase(0, 4);
    const size_t equals = std::min(pair.find('='), pair.size());
    const auto& [key, value] = pairs.emplace_back(lowerCase(std::string(trimmed(fullyDecoded(pair.substr(0, equals))))),
                                                  fullyDecoded(pair.substr(std::min(equals + 1, pair.size()))));
    if (key == "size") lessonSize = wholeNumber(value, kMaxFileBytes);
    if (key == "v") {
      version = wholeNumber(value.substr(0, value.find_first_not_of("0123456789")), kMaxFileBytes).value_or(1);
    }
  }
  LinkReading reading;
  if (version > kLinkVersion) {
    reading.errors.emplace_back(
        "This link is in a newer format than this cfscope reads, so it may not show all that was meant.");
  }
  for (const auto& [key, value] : pairs) readPair(reading, key, value, version < 3);
  std::string& lesson = reading.link.lesson;
  if (lessonSize > lesson.size()) {
    lesson.erase(lesson.rfind('\n') + 1);
    reading.errors.emplace_back("The link was cut short, so the end of its lesson is missing.");
  }
  return reading;
}

std::string writeLink(const Link& link) {
  std::string text;
  const auto pair = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) addItem(text, "&", std::string(key) + "=" + value);
  };
  for (const PlaceField& field : placeFields()) {
    if (link.hasPlace) pair(field.inLink, percentEncoded(field.write(link.place)));
  }
  pair("present", link.present ? "1" : "");
  pair("embed", link.embed ? "1" : "");
  pair("from", link.from > 0 ? std::to_string(link.from) : "");
  pair("to", link.to ? std::to_string(*link.to) : "");
  pair("of", link.of ? std::to_string(*link.of) : "");
  if (link.dark) pair("theme", *link.dark ? "dark" : "light");
  pair("course", percentEncoded(link.course));
  pair("stop", link.course.empty() && link.lesson.empty() ? "" : std::to_string(link.stop));
  if (!link.homework.kinds.empty()) {
    pair("homework", percentEncoded(link.homework.kindsText()));
    pair("level", std::to_string(link.homework.level));
    pair("set", std::to_string(link.homework.set));
    pair("student", toBase64(link.student));
    pair("exercise", link.student.empty() ? "" : std::to_string(link.exercise));
  }
  pair("v", std::to_string(kLinkVersion));
  pair("handin", toBase64(link.handIn));
  pair("size", link.lesson.empty() ? "" : std::to_string(link.lesson.size()));
  pair("lesson", toBase64(link.lesson));
  return text;
}

bool looksLikeLink(std::string_view text) {
  const std::string decoded = lowerCase(fullyDecoded(std::string(trimmed(text).substr(0, 4096))));
  if (std::min(decoded.find("://"), decoded.find(".html#")) < decoded.find(' ')) return true;
  // The text is not a web address, but may be just the part from the # on. Accept it only if it cannot be an
  // expression: "#e=pi" is a link, but someone may well type e=2.718.
  return decoded.starts_with("#e=") || decoded.starts_with("#course=") || decoded.starts_with("#stop=") ||
         decoded.starts_with("#homework=") || decoded.find("&step=") != kNone || decoded.find("&handin=") != kNone;
}

std::optional<std::string> publicAddress(std::string_view address) {
  const std::string scheme = lowerCase(std::string(address.substr(0, address.find("://"))));
  if ((scheme != "http" && scheme != "https") || scheme.size() == address.size()) return std::nullopt;
  std::string_view rest = address.substr(0, address.find_first_of("?#")).substr(scheme.size() + 3);
  rest.remove_prefix(rest.substr(0, rest.find('/')).rfind('@') + 1);
  return scheme + "://" + std::string(rest.substr(0, rest.find(';')));
}

std::string embedSnippet(const std::string& address, const std::string& title) {
  return "<iframe src=\"" + escapeMarkup(address) + "\" title=\"" + escapeMarkup(title) +
         "\" width=\"800\" height=\"480\" style=\"border:0;max-width:100%\" loading=\"lazy\"></iframe>";
}

}  // namespace cfscope
