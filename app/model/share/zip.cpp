#include "model/share/zip.h"

#include <cstdint>

namespace cfscope {
namespace {

std::string littleEndian(size_t value, int bytes) {
  std::string text;
  for (int i = 0; i < bytes; ++i, value >>= 8) text += static_cast<char>(value & 0xff);
  return text;
}

uint32_t crcOf(const std::string& bytes) {
  uint32_t crc = ~0U;
  for (const char byte : bytes) {
    crc ^= static_cast<unsigned char>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) * 0xedb88320);
  }
  return ~crc;
}

}  // namespace

/// The byte layout follows the ZIP specification, PKWARE's APPNOTE, section 4.3.
std::string zipOf(const std::vector<NamedFile>& files) {
  constexpr size_t kVersion = 10;
  constexpr size_t kFirstOfJanuary1980 = 0x21;
  std::string body;
  std::string directory;
  for (const auto& [name, bytes] : files) {
    const std::string header = littleEndian(kVersion, 2) + std::string(6, 0) + littleEndian(kFirstOfJanuary1980, 2) +
                               littleEndian(crcOf(bytes), 4) + littleEndian(bytes.size(), 4) +
                               littleEndian(bytes.size(), 4) + littleEndian(name.size(), 4);
    directory.append("PK\1\2" + littleEndian(kVersion, 2))
        .append(header)
        .append(10, 0)
        .append(littleEndian(body.size(), 4))
        .append(name);
    body.append("PK\3\4").append(header).append(name).append(bytes);
  }
  return body + directory + "PK\5\6" + std::string(4, 0) + littleEndian(files.size(), 2) +
         littleEndian(files.size(), 2) + littleEndian(directory.size(), 4) + littleEndian(body.size(), 4) +
         std::string(2, 0);
}

}  // namespace cfscope
