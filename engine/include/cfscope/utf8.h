// Helpers for text. All text in cfscope is UTF-8, and positions in it are counted in code points.
#pragma once

#include <string>
#include <string_view>

namespace cfscope {

/// Returns the code points of the text. Bytes that are not valid UTF-8 become the replacement character U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);
/// Returns the text with A to Z in lower case. No other character changes, whatever the locale.
std::string lowerCase(std::string text);

}  // namespace cfscope
