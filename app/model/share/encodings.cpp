#include "model/share/encodings.h"

#include <cstdint>

namespace cfscope {
namespace {

constexpr std::string_view kHex = "0123456789ABCDEF";
constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr size_t kAbsent = std::string::npos;

}  // namespace

std::string percentEncoded(std::string_view text) {
  std::string encoded;
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    const bool safe = (kBase64.find(byte) != kAbsent && byte != '_') || byte == '.';
    encoded += safe ? std::string{byte} : std::string{'%', kHex[code >> 4], kHex[code & 15]};
  }
  return encoded;
}

std::string percentDecoded(std::string_view text) {
  const auto digit = [&](size_t i) {
    if (i >= text.size()) return kAbsent;
    return kHex.find(static_cast<char>(text[i] >= 'a' ? text[i] - 'a' + 'A' : text[i]));
  };
  std::string decoded;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool escape = text[i] == '%' && digit(i + 1) != kAbsent && digit(i + 2) != kAbsent;
    decoded += escape ? static_cast<char>(digit(i + 1) * 16 + digit(i + 2)) : text[i];
    if (escape) i += 2;
  }
  return decoded;
}

std::string toBase64(std::string_view bytes) {
  std::string text;
  uint32_t bits = 0;
  int count = 0;
  for (const char byte : bytes) {
    bits = (bits << 8 | static_cast<unsigned char>(byte)) & 0xffff;
    for (count += 8; count >= 6; count -= 6) text += kBase64[bits >> (count - 6) & 63];
  }
  return count > 0 ? text + kBase64[bits << (6 - count) & 63] : text;
}

std::string fromBase64(std::string_view text) {
  std::string bytes;
  uint32_t bits = 0;
  int count = 0;
  for (const char letter : text) {
    if (letter == ' ') continue;
    if (kBase64.find(letter) == kAbsent) break;
    bits = (bits << 6 | static_cast<uint32_t>(kBase64.find(letter))) & 0xffff;
    count += 6;
    if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

}  // namespace cfscope
