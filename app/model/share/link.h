// The part of an address after the #, which names everything on show.
#pragma once

#include <string>
#include <vector>

#include "model/lesson/place.h"
#include "model/practice/homework.h"

namespace cfscope {

/// A link that names no version is in format 1. Format 2 has more panels, and can name a request on the Map.
/// Format 3 differs in how some expressions are read: see upgradedText().
constexpr size_t kLinkVersion = 3;

struct Link {
  Place place;
  /// False if the link names no expression; a lesson's stop or the default then supplies the place.
  bool hasPlace = false;
  bool present = false;
  /// A lesson of the course by its name, or any lesson by its text; and the stop, from 1.
  std::string course;
  std::string lesson;
  size_t stop = 1;
  /// The compact view for an iframe, with the steps that it may show.
  bool embed = false;
  size_t from = 0;
  std::optional<size_t> to;
  /// The machine whose steps those are, if another is selected.
  std::optional<NodeId> of;
  std::optional<bool> dark;
  /// It has no kinds unless homework is set. A student who has started has a name, and is at an exercise, from 1.
  Homework homework = {};
  std::string student = {};
  size_t exercise = 1;
  /// The text of a hand-in.
  std::string handIn = {};

  bool operator==(const Link&) const = default;
};

struct LinkReading {
  Link link;
  /// One for each damaged part, which is left at its default.
  std::vector<std::string> errors;
};

/// Takes a whole address or its fragment, also as mail and chat programs pass them on.
LinkReading readLink(std::string_view text);
/// Without the #.
std::string writeLink(const Link& link);
bool looksLikeLink(std::string_view text);
/// A web page's address without the parts that may be private: its user, parameters, query and fragment. Nothing if
/// it is not on the web.
std::optional<std::string> publicAddress(std::string_view address);
/// HTML for an iframe that shows the address.
std::string embedSnippet(const std::string& address, const std::string& title);

}  // namespace cfscope
