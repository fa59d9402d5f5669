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

/// Splits the text into lines and decodes each separately, so that an invalid line does not spoil the others.
template <typename Unit>
std::vector<Line> decodedLines(std::basic_string_view<Unit> text) {
  std::vector<Line> lines;
  bool first = true;
  for (size_t start = 0; start < text.size();) {
    size_t end = start;
    while (end < text.size() && text[end] != '\r' && text[end] != '\n') ++end;
    Line& line = lines.emplace_back(decodedLine(text.substr(start, end - start)));
    line.number = lines.size();
    // Strip byte order marks from every line, since concatenated files have one at the start of each part. Also strip
    // the Ctrl+Z that ends old DOS files.
    size_t marks = 0;
    while (line.text.compare(marks, 3, "\ufeff") == 0) marks += 3;
    line.text.erase(0, marks);
    if (line.text.ends_with('\x1a')) line.text.pop_back();
    if (const size_t zero = line.text.find('\0'); zero != std::string::npos) {
      line.text = line.text.substr(0, zero) + "\ufffd";
      line.valid = false;
      // A NUL character in the first line suggests UTF-32, or UTF-16 without a byte order mark. Stop there, since not
      // even the line endings of such a file can be trusted.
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
  // An odd number of bytes means that the file was cut short. Append a zero, which marks its last line as invalid.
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
    // Keep non-ASCII characters too, except the spaces and punctuation below U+00C0 and from U+2000 to U+206F.
    const bool kept = (code >= 'a' && code <= 'z') || (code >= '0' && code <= '9') ||
                      (code >= U'À' && (code < U'\u2000' || code > U'\u206f'));
    if (kept || (!name.empty() && name.back() != '-')) name += kept ? code : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return name.empty() ? fallback : encodeUtf8(name);
}

}  // namespace cfscope
