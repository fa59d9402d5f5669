// Turns an ambiguity into an error that names each meaning, and offers the whole text rewritten for each.
#include "cfscope/format.h"
#include "language/parser.h"

namespace cfscope {
namespace {

struct Readings {
  const Definitions& definitions;
  std::vector<std::string> texts{};
  /// Each reading is parsed to see that it is accepted, so a very long text gets none.
  int64_t charactersLeft = 200'000;

  /// A reading may have another ambiguity. From the third on, each is settled in the way `chosen` for the one before.
  void add(const std::u32string& text, const Ambiguity& doubt, int depth = 0, size_t chosen = 0) {
    for (size_t i = 0; i < doubt.ways.size(); ++i) {
      const std::u32string way = decodeUtf8(doubt.ways[i].text);
      if (way.empty() || (depth > 1 && i != std::min(chosen, doubt.ways.size() - 1))) continue;
      if ((charactersLeft -= std::ssize(text) + 1000) < 0) return;
      const bool runsOn = doubt.span.position > 0 && isLetter(text[doubt.span.position - 1]) && isLetter(way[0]);
      const auto reading =
          std::u32string(text).replace(doubt.span.position, doubt.span.length, runsOn ? U" " + way : way);
      try {
        parseOrDoubt(encodeUtf8(reading), definitions);
        texts.push_back(encodeUtf8(reading));
      } catch (const Ambiguity& next) {
        add(reading, next, depth + 1, i);
      } catch (const Error&) {
        continue;
      }
    }
  }
};

}  // namespace

Parsed parse(std::string_view text, const Definitions& definitions) try {
  return parseOrDoubt(text, definitions);
} catch (const Ambiguity& doubt) {
  const std::u32string codes = decodeUtf8(text);
  const size_t count = doubt.ways.size();
  std::string message = elide(encodeUtf8(codes.substr(doubt.span.position, doubt.span.length)), 60);
  message += count == 1   ? " is not read as it stands."
             : count == 2 ? " can be read two ways."
                          : " has several readings.";
  const char* before = " Write ";
  for (const Way& way : doubt.ways) {
    message += before + elide(way.text, 80) + (way.text.empty() || way.purpose.empty() ? "" : " ") + way.purpose;
    before = way.purpose.empty() ? " or " : ", or ";
  }
  Readings readings{definitions};
  readings.add(codes, doubt);
  throw Error(Error::Kind::Syntax, message + ".", doubt.blamed.value_or(doubt.span), std::move(readings.texts));
}

}  // namespace cfscope
