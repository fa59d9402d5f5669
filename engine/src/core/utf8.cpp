// Converts between UTF-8 and code points, by means of the utfcpp library.
#include "cfscope/utf8.h"

#include <utf8.h>

#include <iterator>

namespace cfscope {

std::u32string decodeUtf8(std::string_view text) { return utf8::utf8to32(utf8::replace_invalid(text)); }

std::string encodeUtf8(std::u32string_view text) {
  std::string bytes;
  utf8::unchecked::utf32to8(text.begin(), text.end(), std::back_inserter(bytes));
  return bytes;
}

std::string lowerCase(std::string text) {
  for (char& letter : text) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return text;
}

}  // namespace cfscope
