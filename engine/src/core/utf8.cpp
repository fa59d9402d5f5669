#include "cfscope/utf8.h"

#include <array>

namespace cfscope {

std::u32string decodeUtf8(std::string_view text) {
  std::u32string codes;
  for (size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    int missing = static_cast<int>(lead >= 0xc0) + static_cast<int>(lead >= 0xe0) + static_cast<int>(lead >= 0xf0);
    char32_t code = lead & (0x7fU >> missing);
    const char32_t least = std::array<char32_t, 4>{0, 0x80, 0x800, 0x10000}.at(missing);
    for (; missing > 0 && i < text.size() && (text[i] & 0xc0) == 0x80; --missing) code = code << 6 | (text[i++] & 0x3f);
    const bool valid = missing == 0 && (lead < 0x80 || (lead >= 0xc0 && lead < 0xf8)) && code >= least &&
                       code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    codes += valid ? code : U'\ufffd';
  }
  return codes;
}

std::string encodeUtf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t code : text) {
    const int more =
        static_cast<int>(code >= 0x80) + static_cast<int>(code >= 0x800) + static_cast<int>(code >= 0x10000);
    bytes += static_cast<char>(more == 0 ? code : (0xff80U >> more) | (code >> (6 * more)));
    for (int i = more - 1; i >= 0; --i) bytes += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3f));
  }
  return bytes;
}

std::string lowerCase(std::string text) {
  for (char& letter : text) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return text;
}

}  // namespace cfscope
