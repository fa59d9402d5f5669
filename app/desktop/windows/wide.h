// Converts UTF-8 text to the UTF-16 that Windows functions take.
#pragma once

#include <windows.h>

#include <string>

namespace cfscope {

inline std::wstring widen(const std::string& text) {
  std::wstring wide(text.size(), L'\0');
  const int size = static_cast<int>(text.size());
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

}  // namespace cfscope
