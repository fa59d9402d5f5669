// The file dialogs on Linux. GTK shows its own dialog, or the desktop's if GTK is set to use the XDG desktop portal.
#include <gtk/gtk.h>

#include <clocale>
#include <cstdio>
#include <stdexcept>

#include "desktop/system.h"

namespace cfscope {
namespace {

void addFilter(GtkFileChooser* chooser, const char* name, std::initializer_list<const char*> patterns) {
  GtkFileFilter* filter = gtk_file_filter_new();
  gtk_file_filter_set_name(filter, name);
  for (const char* pattern : patterns) gtk_file_filter_add_pattern(filter, pattern);
  gtk_file_chooser_add_filter(chooser, filter);
}

/// Copies a string that GLib has allocated, and frees the original. Returns nothing for a null pointer.
std::optional<std::string> taken(char* text) {
  const std::unique_ptr<char, decltype(&g_free)> owner(text, g_free);
  return text == nullptr ? std::nullopt : std::optional<std::string>(text);
}

}  // namespace

std::optional<std::string> chooseFile(GLFWwindow* /*window*/, const std::optional<std::string>& saveAs,
                                      const std::function<void()>& meanwhile) {
  if (gtk_init_check(nullptr, nullptr) == FALSE) throw std::runtime_error("The file dialog could not be opened.");
  // Starting GTK switches to the user's locale. Switch numbers back, since a decimal comma would corrupt exported SVG.
  std::setlocale(LC_NUMERIC, "C");
  static std::string folder = taken(g_get_current_dir()).value_or(".");

  GtkFileChooserNative* dialog = gtk_file_chooser_native_new(
      saveAs ? "Save" : "Open a lesson", nullptr, saveAs ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
      nullptr, nullptr);
  GtkFileChooser* chooser = GTK_FILE_CHOOSER(dialog);
  gtk_file_chooser_set_current_folder(chooser, folder.c_str());
  if (saveAs) {
    gtk_file_chooser_set_current_name(chooser, saveAs->c_str());
    gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
  } else {
    addFilter(chooser, "Lessons", {"*.lesson", "*.txt"});
    addFilter(chooser, "All files", {"*"});
  }

  constexpr guint kMeanwhileMilliseconds = 50;
  std::function<void()> tick = meanwhile;
  const GSourceFunc callTick = [](gpointer function) -> gboolean {
    (*static_cast<std::function<void()>*>(function))();
    return G_SOURCE_CONTINUE;
  };
  // The timer has a low priority, so that slow frames in our window cannot keep the dialog from handling its events.
  const guint timer = g_timeout_add_full(G_PRIORITY_LOW, kMeanwhileMilliseconds, callTick, &tick, nullptr);
  const bool accepted = gtk_native_dialog_run(GTK_NATIVE_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT;
  g_source_remove(timer);

  std::optional<std::string> path = accepted ? taken(gtk_file_chooser_get_filename(chooser)) : std::nullopt;
  if (path) folder = taken(g_path_get_dirname(path->c_str())).value_or(folder);
  g_object_unref(dialog);
  // The dialog stays on the screen until GTK has handled its remaining events, and no other code runs GTK's event loop.
  while (gtk_events_pending() != FALSE) gtk_main_iteration();
  gdk_display_flush(gdk_display_get_default());
  return path;
}

void report(const std::string& text, bool error) { std::fputs(text.c_str(), error ? stderr : stdout); }

}  // namespace cfscope
