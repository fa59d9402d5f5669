#include "model/text/text_file.h"

#include <utf8.h>

#include <algorithm>
#include <cstdint>
#include <iterator>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

Line decodedLine(std::string_view bytes) { return {utf8::replace_invalid(bytes), 0, utf8::is_valid(bytes)}; }

Line decodedLine(std::u16string_view units) {
  Line line;
  try {
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(line.text));
  } catch (const utf8::exception&) {
    line.text += "\ufffd";
    line.valid = false;
  }
  return line;
}

/// Each line is decoded alone, so that a bad one does not spoil the others.
template <typename Unit>
std::vector<Line> decodedLines(std::basic_string_view<Unit> text) {
  std::vector<Line> lines;
  bool first = true;
  for (size_t start = 0; start < text.size();) {
    size_t end = start;
    while (end < text.size() && text[end] != '\r' && text[end] != '\n') ++end;
    Line& line = lines.emplace_back(decodedLine(text.substr(start, end - start)));
    line.number = lines.size();
    // Files joined together have a mark at the start of each, and old ones end in Ctrl+Z.
    size_t marks = 0;
    while (line.text.compare(marks, 3, "\ufeff") == 0) marks += 3;
    line.text.erase(0, marks);
    if (line.text.ends_with('\x1a')) line.text.pop_back();
    if (const size_t zero = line.text.find('\0'); zero != std::string::npos) {
      line.text = line.text.substr(0, zero) + "\ufffd";
      line.valid = false;
      // UTF-32, and UTF-16 without its mark, have zeros from the start. Not even their line ends can be trusted.
      if (first) break;
    }
    first = first && line.text.empty();
    start = end + (end + 1 < text.size() && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
  }
  return lines;
}

std::u16string unitsOf(std::string_view bytes, bool bigEndian) {
  std::u16string units;
  for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const auto high = static_cast<unsigned char>(bytes[bigEndian ? at : at + 1]);
    const auto low = static_cast<unsigned char>(bytes[bigEndian ? at + 1 : at]);
    units += static_cast<char16_t>(high << 8 | low);
  }
  // A file that ends in half a unit was cut short. The zero makes its last line invalid.
  if (bytes.size() % 2 != 0) units += u'\0';
  return units;
}

}  // namespace

std::vector<Line> readLines(std::string_view bytes) {
  const bool bigEndian = bytes.starts_with("\xfe\xff");
  if (bigEndian || bytes.starts_with("\xff\xfe")) return decodedLines<char16_t>(unitsOf(bytes, bigEndian));
  return decodedLines(bytes);
}

std::string_view trimmed(std::string_view text) {
  for (size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : {" ", "\t", "\r", "\n", "\f", "\u00a0", "\u200b", "\u3000"}) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string oneLine(std::string_view text) {
  std::u32string codes = decodeUtf8(text);
  for (char32_t& code : codes) {
    if (code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0xfffe || code == 0xffff) code = ' ';
  }
  return encodeUtf8(codes);
}

std::optional<size_t> wholeNumber(std::string_view text, size_t most) {
  uint64_t value = 0;
  for (const char digit : text) {
    if (digit < '0' || digit > '9') return std::nullopt;
    value = 10 * value + static_cast<uint64_t>(digit - '0');
    if (value > most) return std::nullopt;
  }
  return text.empty() ? std::nullopt : std::optional(static_cast<size_t>(value));
}

std::vector<std::string> splitAt(std::string_view text, std::string_view separators) {
  std::vector<std::string> parts;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    if (end > start) parts.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

std::string fileNameOf(const std::string& title, const std::string& fallback) {
  constexpr size_t kLongestName = 48;
  std::u32string name;
  for (const char32_t code : decodeUtf8(lowerCase(oneLine(title))).substr(0, kLongestName)) {
    // Beyond ASCII all is kept but the two blocks of spaces and punctuation.
    const bool kept = (code >= 'a' && code <= 'z') || (code >= '0' && code <= '9') ||
                      (code >= U'À' && (code < U'\u2000' || code > U'\u206f'));
    if (kept || (!name.empty() && name.back() != '-')) name += kept ? code : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return name.empty() ? fallback : encodeUtf8(name);
}

}  // namespace cfscope
