// Splits a text file into lines, whichever editor saved it, and provides some small string utilities.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cfscope {

/// The size in bytes of the largest lesson or file of expressions that is read.
constexpr size_t kMaxFileBytes = 64 << 20;

struct Line {
  /// The line as valid UTF-8. Bytes that could not be decoded become U+FFFD, and `valid` is then false.
  std::string text;
  /// The line number, counted from 1.
  size_t number = 0;
  bool valid = true;
};
/// The message for a line that is not valid.
constexpr const char* kInvalidLine = "This line is not UTF-8 text. Save the file as UTF-8.";

/// Splits a file into lines. Accepts UTF-8, or UTF-16 with a byte order mark, and any line ending. It does not try to
/// detect other encodings.
std::vector<Line> readLines(std::string_view bytes);

std::string_view trimmed(std::string_view text);
/// Returns the text as valid UTF-8 with each control character replaced by a space, so characters keep their positions.
std::string oneLine(std::string_view text);
/// Parses a string of decimal digits. Returns nothing if it is empty, has any other character, or is above `most`.
std::optional<size_t> wholeNumber(std::string_view text, size_t most);
std::vector<std::string> splitAt(std::string_view text, std::string_view separators);

/// Makes a file name from a title: "My Lesson 2" gives "my-lesson-2". Returns `fallback` if nothing would be left.
std::string fileNameOf(const std::string& title, const std::string& fallback);

}  // namespace cfscope
