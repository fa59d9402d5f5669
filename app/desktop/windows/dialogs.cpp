// The file dialog and the message box of Windows.
#include "desktop/system.h"
#include "desktop/windows/wide.h"
#include "model/text/files.h"

#define GLFW_EXPOSE_NATIVE_WIN32
#include <GLFW/glfw3native.h>
#include <commdlg.h>

#include <cstdio>
#include <stdexcept>

namespace cfscope {

/// `meanwhile` is not needed here, because the Windows dialog keeps handling our window's messages while it is open.
std::optional<std::string> chooseFile(GLFWwindow* window, const std::optional<std::string>& saveAs,
                                      const std::function<void()>& /*meanwhile*/) {
  constexpr DWORD kLongestPath = 1 << 15;
  std::wstring path = widen(saveAs.value_or(""));
  const std::wstring ending = path.substr(path.rfind(L'.') + 1);
  path.resize(kLongestPath);
  OPENFILENAMEW request{};
  request.lStructSize = sizeof request;
  request.hwndOwner = glfwGetWin32Window(window);
  request.lpstrFile = path.data();
  request.nMaxFile = kLongestPath;
  request.lpstrTitle = saveAs ? L"Save" : L"Open a lesson";
  request.lpstrFilter = saveAs ? L"All files\0*\0" : L"Lessons\0*.lesson;*.txt\0All files\0*\0";
  // Windows adds this default extension to a name typed without one, but promises to add only three letters. So give no
  // default for a longer extension: ".les" in place of ".lesson" would be worse than none.
  request.lpstrDefExt = saveAs && ending.size() <= 3 ? ending.c_str() : nullptr;
  request.Flags = OFN_NOCHANGEDIR | OFN_HIDEREADONLY | (saveAs ? OFN_OVERWRITEPROMPT : OFN_FILEMUSTEXIST);
  if ((saveAs ? GetSaveFileNameW(&request) : GetOpenFileNameW(&request)) != FALSE) {
    return fromPath(path.c_str());
  }
  if (CommDlgExtendedError() != 0) throw std::runtime_error("The file dialog could not be opened.");
  return std::nullopt;
}

void report(const std::string& text, bool error) {
  // The program has no console on Windows, so stdout and stderr exist only if they were redirected to a file or a pipe.
  if (GetFileType(GetStdHandle(error ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE)) != FILE_TYPE_UNKNOWN) {
    std::fputs(text.c_str(), error ? stderr : stdout);
  } else {
    MessageBoxW(nullptr, widen(text).c_str(), L"cfscope", error ? MB_ICONERROR : MB_ICONINFORMATION);
  }
}

}  // namespace cfscope
