#include "model/text/files.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <system_error>

#include "model/text/text_file.h"

namespace cfscope {
namespace {

namespace fs = std::filesystem;

#ifdef _WIN32
/// The mode of fopen for a new file. It lacks "x" (fail if the file exists) on Windows, whose older C library rejects
/// that letter.
constexpr const char* kCreateOnly = "wb";
#else
constexpr const char* kCreateOnly = "wbx";
#endif

std::error_code lastError() { return {errno, std::generic_category()}; }

std::error_code writeBytes(const fs::path& path, const char* mode, std::string_view bytes) {
  std::FILE* file = std::fopen(fromPath(path).c_str(), mode);
  if (file == nullptr) return lastError();
  const std::error_code error =
      std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() ? std::error_code() : lastError();
  return std::fclose(file) != 0 && !error ? lastError() : error;
}

}  // namespace

fs::path toPath(std::string_view name) { return std::u8string(name.begin(), name.end()); }

std::string fromPath(const fs::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

std::string readFile(const std::string& path) {
  const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    bytes.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), file.get()));
    if (bytes.size() > kMaxFileBytes) {
      throw std::system_error(std::make_error_code(std::errc::file_too_large), "cannot read " + path);
    }
  }
  if (!file || std::ferror(file.get()) != 0) throw std::system_error(lastError(), "cannot read " + path);
  return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
  std::error_code ignored;
  const fs::path named = toPath(path);
  const fs::file_status old = fs::status(named, ignored);
  std::error_code error;
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    // A device or a pipe is written directly, since renaming a file over it would replace it.
    error = writeBytes(named, "wb", bytes);
  } else {
    // Call canonical() only for a symbolic link, because under MinGW it fails for every path on a network share.
    const fs::path target = fs::exists(old) && fs::is_symlink(named, ignored) ? fs::canonical(named) : named;
    const fs::path draft = toPath(fromPath(target) + ".part" + std::to_string(std::random_device()()));
    error = writeBytes(draft, kCreateOnly, bytes);
    if (!error && fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
    if (!error) fs::rename(draft, target, error);
    if (error) fs::remove(draft, ignored);
  }
  if (error) throw std::system_error(error, "cannot write " + path);
}

}  // namespace cfscope
