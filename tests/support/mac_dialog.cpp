// Opens the file dialog for macOS and prints the answer. On Linux the tests run it with a stand-in for osascript.
#include <stdexcept>

#include "desktop/system.h"

int main(int argc, char** argv) try {
  const auto saveAs = argc > 1 ? std::optional<std::string>(argv[1]) : std::nullopt;
  cfscope::report(cfscope::chooseFile(nullptr, saveAs, [] {}).value_or("cancelled"), false);
  return 0;
} catch (const std::runtime_error& error) {
  cfscope::report(error.what(), true);
  return 1;
}
