// Makes the standard streams and the arguments on Windows what they are elsewhere: UTF-8, taken as they stand.
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <initializer_list>

/// MinGW's switch, without which the * of 2*3 would stand for the names of files.
extern "C" {
int _dowildcard = 0;
}

namespace {

const struct Streams {
  UINT inputPageBefore = GetConsoleCP();
  UINT outputPageBefore = GetConsoleOutputCP();

  Streams() {
    SetConsoleCP(CP_UTF8);
    SetConsoleOutputCP(CP_UTF8);
    // At a console, text mode is what lets Ctrl+Z end the input.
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
