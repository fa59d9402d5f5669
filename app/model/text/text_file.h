// Text files as editors save them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cfscope {

/// The most that is read of a lesson or of a file of expressions.
constexpr size_t kMaxFileBytes = 64 << 20;

struct Line {
  /// This is always UTF-8. U+FFFD stands for whatever could not be read.
  std::string text;
  /// From 1.
  size_t number = 0;
  bool valid = true;
};
/// The message for a line that is not valid.
constexpr const char* kInvalidLine = "This line is not UTF-8 text. Save the file as UTF-8.";

/// Reads UTF-8, or UTF-16 with a byte order mark, with any line ending. No other encoding is guessed at.
std::vector<Line> readLines(std::string_view bytes);

std::string_view trimmed(std::string_view text);
/// Valid UTF-8 with spaces for control characters, and as many characters as before.
std::string oneLine(std::string_view text);
/// Decimal digits only; nothing if there are none, or the number is above `most`.
std::optional<size_t> wholeNumber(std::string_view text, size_t most);
std::vector<std::string> splitAt(std::string_view text, std::string_view separators);

/// The letters and digits of a title, with hyphens between its words.
std::string fileNameOf(const std::string& title, const std::string& fallback);

}  // namespace cfscope
