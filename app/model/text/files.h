// Reads and writes whole files. Both throw std::system_error on failure, with the path in the message.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace cfscope {

/// These two convert between a UTF-8 file name and a path. On Windows, std::filesystem::path would otherwise assume
/// another encoding.
std::filesystem::path toPath(std::string_view name);
std::string fromPath(const std::filesystem::path& path);

/// Returns the contents of the file. The path "-" means standard input.
std::string readFile(const std::string& path);
/// Writes a temporary file in the same folder and then renames it, so that a failure leaves the old file intact.
void writeFile(const std::string& path, std::string_view bytes);

}  // namespace cfscope
