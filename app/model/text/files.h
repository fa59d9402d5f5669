// Whole files, in and out. Reading and writing throw std::system_error with the path in the message.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace cfscope {

/// Names of files are UTF-8. On Windows a path's own conversions would take them for another encoding.
std::filesystem::path toPath(std::string_view name);
std::string fromPath(const std::filesystem::path& path);

/// "-" is standard input.
std::string readFile(const std::string& path);
/// Writes beside the file and then renames, so that a failure leaves the old one whole.
void writeFile(const std::string& path, std::string_view bytes);

}  // namespace cfscope
