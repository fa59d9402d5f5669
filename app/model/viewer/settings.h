// The user's settings, which are stored between visits.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace cfscope {

/// The key under which the Host stores the settings.
constexpr const char* kSettingsKey = "settings";

/// The speeds of automatic play that the user can choose, in steps a minute.
constexpr std::array<size_t, 8> kSpeeds{15, 30, 60, 120, 240, 600, 1800, 12'000};
constexpr size_t kSmallestType = 70;
constexpr size_t kLargestType = 200;

struct Settings {
  /// `dark` and `reducedMotion` are empty until the user chooses. The system's preferences apply until then.
  std::optional<bool> dark;
  std::optional<bool> reducedMotion;
  /// The size of all text, in percent of the normal size.
  size_t typeSize = 100;
  size_t speed = 120;
  /// Whether to show, faintly, the terms that only later steps will prove.
  bool termsToCome = false;
  /// The web address at which the class can open cfscope. Shared links start with it.
  std::string pageAddress;
  /// For the desktop program: a link to what was last on show, and the size of the window.
  std::string lastLink;
  size_t windowWidth = 1280;
  size_t windowHeight = 800;

  bool operator==(const Settings&) const = default;
};

/// Parses stored settings. Unknown lines are ignored, and a setting with an invalid value keeps its default.
Settings readSettings(std::string_view text);
std::string writeSettings(const Settings& settings);
/// Merges two windows' changes to the settings `base`. Each setting comes from `ours` if that differs from `base`, and
/// otherwise from `theirs`.
Settings mergeSettings(const Settings& base, const Settings& ours, Settings theirs);

}  // namespace cfscope
