// Makes the standard streams and the arguments behave on Windows as they do elsewhere. The console uses UTF-8, line
// endings in files and pipes are not translated, and the program does not expand wildcards.
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <initializer_list>

/// Turns off MinGW's expansion of wildcards, which would treat an argument such as 2*3 as a pattern of file names.
extern "C" {
int _dowildcard = 0;
}

namespace {

/// Sets the streams up before main() runs, and restores the console's code pages when the program exits.
const struct Streams {
  UINT inputPageBefore = GetConsoleCP();
  UINT outputPageBefore = GetConsoleOutputCP();

  Streams() {
    SetConsoleCP(CP_UTF8);
    SetConsoleOutputCP(CP_UTF8);
    // Only files and pipes are switched to binary mode. A console stays in text mode, so that Ctrl+Z can end the input.
    for (const int stream : {0, 1, 2}) {
      if (_isatty(stream) == 0) _setmode(stream, _O_BINARY);
    }
  }
  ~Streams() {
    SetConsoleCP(inputPageBefore);
    SetConsoleOutputCP(outputPageBefore);
  }
} kStreams;

}  // namespace
