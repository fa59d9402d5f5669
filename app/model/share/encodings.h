// Any bytes as characters that survive in a link.
#pragma once

#include <string>
#include <string_view>

namespace cfscope {

/// Brackets and stars too, which chat programs take for the end of a link or for emphasis.
std::string percentEncoded(std::string_view text);
/// A % that starts no escape stays as it is.
std::string percentDecoded(std::string_view text);

/// The alphabet for URLs, without padding.
std::string toBase64(std::string_view bytes);
/// Passes over spaces, and stops at any other character that is not base 64.
std::string fromBase64(std::string_view text);

}  // namespace cfscope
