// Turns an ambiguity into an error that names each meaning, and offers the whole text rewritten for each.
#include "cfscope/format.h"
#include "language/parser.h"

namespace cfscope {
namespace {

/// Collects the readings of an ambiguous text: the whole text, rewritten once for each possible meaning.
struct Readings {
  const Definitions& definitions;
  std::vector<std::string> texts{};
  /// How many more characters may be parsed. Each rewritten text is parsed to check that it is accepted. If this
  /// budget runs out, as it does for a very long text, no rewritten texts are offered.
  int64_t charactersLeft = 200'000;

  /// Adds to `texts` the text rewritten for each meaning of `doubt`, and recurses if the result is still ambiguous. To
  /// limit their number, only the first two ambiguities branch. A later one takes just its meaning number `chosen`, the
  /// number that was picked for the ambiguity before it.
  void add(const std::u32string& text, const Ambiguity& doubt, int depth = 0, size_t chosen = 0) {
    for (size_t i = 0; i < doubt.ways.size(); ++i) {
      std::u32string way = decodeUtf8(doubt.ways[i].text);
      if (way.empty() || (depth > 1 && i != std::min(chosen, doubt.ways.size() - 1))) continue;
      if ((charactersLeft -= std::ssize(text) + 1000) < 0) return texts.clear();
      const std::u32string head = text.substr(0, doubt.span.position);
      if (!head.empty() && isLetter(head.back()) && isLetter(way[0])) way.insert(0, U" ");
      const auto reading = encodeUtf8(head + way + text.substr(head.size() + doubt.span.length));
      try {
        parseOrThrowAmbiguity(reading, definitions);
        if (std::count(texts.begin(), texts.end(), reading) == 0) texts.push_back(reading);
      } catch (const Ambiguity& next) {
        add(decodeUtf8(reading), next, depth + 1, i);
      } catch (const Error&) {
        continue;
      }
    }
  }
};

}  // namespace

Parsed parse(std::string_view text, const Definitions& definitions) try {
  return parseOrThrowAmbiguity(text, definitions);
} catch (const Ambiguity& doubt) {
  const std::u32string codes = decodeUtf8(text);
  std::string message = elide(encodeUtf8(codes.substr(doubt.span.position, doubt.span.length)), 60);
  message += doubt.ways.size() == 2 ? " can be read two ways." : " is not read as it stands.";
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
