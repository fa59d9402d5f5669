// Whole files, in and out. Reading and writing throw std::system_error with the path in the message.
#pragma once

#include <string>
#include <string_view>

namespace cfscope {

/// "-" is standard input.
std::string readFile(const std::string& path);
/// Writes beside the file and then renames, so that a failure leaves the old one whole.
void writeFile(const std::string& path, std::string_view bytes);

}  // namespace cfscope
