// Text is UTF-8, and places in it are counted in code points.
#pragma once

#include <string>
#include <string_view>

namespace cfscope {

/// Bytes that are not UTF-8 become U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);
/// Changes ASCII letters only, whatever the locale.
std::string lowerCase(std::string text);

}  // namespace cfscope
