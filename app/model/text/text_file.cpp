#include "model/text/text_file.h"

#include <algorithm>
#include <cstdint>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

using namespace std::string_view_literals;

std::string fromWide(std::string_view bytes, size_t width, bool bigEndian) {
  std::u32string codes;
  for (size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t code = 0;
    for (size_t i = 0; i < width; ++i) {
      code = code << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
    }
    if (code >> 10 == 0x37 && !codes.empty() && codes.back() >> 10 == 0x36) {
      codes.back() = 0x10000 + ((codes.back() & 0x3ff) << 10 | (code & 0x3ff));
    } else {
      codes += std::min<char32_t>(code, 0x10ffff);
    }
  }
  return encodeUtf8(decodeUtf8(encodeUtf8(codes)));
}

std::string toUtf8(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return fromWide(bytes, 4, false);
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return fromWide(bytes, 4, true);
  if (bytes.starts_with("\xff\xfe")) return fromWide(bytes, 2, false);
  if (bytes.starts_with("\xfe\xff")) return fromWide(bytes, 2, true);
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  if (static_cast<size_t>(std::count(bytes.begin(), bytes.end(), '\0')) > bytes.size() / 4) {
    return fromWide(bytes, 2, bytes.find('\0') % 2 == 0);
  }
  return std::string(bytes);
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u32string_view kFrom128 = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  std::u32string codes;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    codes += code >= 0x80 && code < 0xa0 ? kFrom128[code - 0x80] : code;
  }
  return encodeUtf8(codes);
}

}  // namespace

std::vector<Line> readLines(std::string_view bytes) {
  const std::string text = toUtf8(bytes);
  std::vector<Line> lines;
  for (size_t start = 0; start < text.size();) {
    size_t end = start;
    while (end < text.size() && text[end] != '\r' && text[end] != '\n') ++end;
    std::string_view line = std::string_view(text).substr(start, end - start);
    // Files joined together have a mark at the start of each, and old ones end in Ctrl+Z.
    while (line.starts_with("\ufeff")) line.remove_prefix(3);
    if (line.ends_with('\x1a')) line.remove_suffix(1);
    const bool guessed = encodeUtf8(decodeUtf8(line)) != line;
    lines.push_back({guessed ? fromWindows1252(line) : std::string(line), lines.size() + 1, guessed});
    start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
  return lines;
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

}  // namespace cfscope
