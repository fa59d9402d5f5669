// What the user has chosen, kept between visits.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace cfscope {

/// What a host stores them under.
constexpr const char* kSettingsKey = "settings";

/// In steps a minute.
constexpr std::array<size_t, 8> kSpeeds{15, 30, 60, 120, 240, 600, 1800, 12'000};
constexpr size_t kSmallestType = 70;
constexpr size_t kLargestType = 200;

struct Settings {
  /// These two follow the system until the user chooses.
  std::optional<bool> dark;
  std::optional<bool> reducedMotion;
  /// In percent.
  size_t typeSize = 100;
  size_t speed = 120;
  /// The terms that are not proven yet at this step are shown faintly.
  bool termsToCome = false;
  /// Where the class finds the page, for links.
  std::string pageAddress;
  /// For the desktop program: what was last on show, and in how large a window.
  std::string lastLink;
  size_t windowWidth = 1280;
  size_t windowHeight = 800;

  bool operator==(const Settings&) const = default;
};

/// Anything unknown or damaged keeps its default.
Settings readSettings(std::string_view text);
std::string writeSettings(const Settings& settings);
/// Both have changed `base`. Each setting is ours if we changed it, and otherwise theirs.
Settings mergeSettings(const Settings& base, const Settings& ours, Settings theirs);

}  // namespace cfscope
