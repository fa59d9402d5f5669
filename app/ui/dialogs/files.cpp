// Opening and saving by path, for a host with no file picker of its own.
#include "model/text/files.h"

#include <filesystem>
#include <system_error>

#include "ui/dialogs/dialogs.h"

namespace cfscope {

namespace fs = std::filesystem;

void fillFiles(Sheet& sheet) {
  Viewer& viewer = sheet.viewer;
  std::error_code ignored;
  std::string& path = sheet.remembered("path", (fs::current_path(ignored) / viewer.draft.fileName()).string());
  const bool submitted = sheet.field("path", "File", path).submitted;
  const bool exists = fs::is_regular_file(path, ignored);
  try {
    if (sheet.button("open-file", Button("Open").enabledIf(exists)) || (submitted && exists)) {
      viewer.openLesson(readFile(path));
    }
    if (sheet.button("save-file", Button(exists ? "Replace it with my lesson" : "Save my lesson here")
                                      .enabledIf(!viewer.draft.lesson.stops.empty()))) {
      writeFile(path, writeLesson(viewer.draft.lesson));
      viewer.tell("Saved " + path);
      viewer.showDialog(Dialog::Editor);
    }
  } catch (const std::system_error& error) {
    viewer.tell(error.what(), true);
  }

  const fs::path folder = fs::absolute(path.empty() ? "." : path, ignored).parent_path();
  sheet.heading("In " + elide(folder.string(), 70));
  for (const std::string& name : lessonsAndFoldersIn(folder.string())) {
    if (!sheet.button("file " + name, Button(elide(name, 40)).sized(15))) continue;
    path =
        (name.ends_with('/') ? folder / name / fs::path(path).filename() : folder / name).lexically_normal().string();
  }
}

}  // namespace cfscope
