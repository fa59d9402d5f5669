// Text files as editors save them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cfscope {

/// The most that is read of a lesson or of a file of expressions.
constexpr size_t kMaxFileBytes = 64 << 20;

/// Takes UTF-8, UTF-16 and UTF-32, with a byte-order mark or without, and any line ending. A line that is
/// not UTF-8 is read as Windows-1252 and marked, since other code pages cannot be told from that one.
struct Line {
  std::string text;
  /// From 1.
  size_t number = 0;
  bool guessedCodePage = false;
};
std::vector<Line> readLines(std::string_view bytes);

std::string_view trimmed(std::string_view text);
/// Valid UTF-8 with spaces for control characters, and as many characters as before.
std::string oneLine(std::string_view text);
/// Decimal digits only; nothing if there are none, or the number is above `most`.
std::optional<size_t> wholeNumber(std::string_view text, size_t most);
std::vector<std::string> splitAt(std::string_view text, std::string_view separators);

}  // namespace cfscope
