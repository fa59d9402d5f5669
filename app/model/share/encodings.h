// Percent encoding and base 64, which turn arbitrary bytes into characters that are safe in a link.
#pragma once

#include <string>
#include <string_view>

namespace cfscope {

/// Escapes every byte as %XX, except letters, digits, "-" and ".". Even brackets and stars are escaped, because chat
/// programs take them for the end of a link or for emphasis.
std::string percentEncoded(std::string_view text);
/// Decodes %XX escapes. A % that is not followed by two hexadecimal digits is left as it is.
std::string percentDecoded(std::string_view text);

/// Encodes the bytes in base 64, with the alphabet for URLs ("-" and "_") and no padding.
std::string toBase64(std::string_view bytes);
/// Decodes the output of toBase64(). It skips spaces, and stops at any other character outside the alphabet.
std::string fromBase64(std::string_view text);

}  // namespace cfscope
