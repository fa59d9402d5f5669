// Reads and writes links. A link's fragment, the part of the address after the #, describes everything that is on show.
#pragma once

#include <string>
#include <vector>

#include "model/lesson/place.h"
#include "model/practice/homework.h"

namespace cfscope {

/// The version of the link format that is written. A link with no version is in format 1. Format 2 added panels, and
/// can point to a request on the Map as well as to a step. Format 3 changed how some expressions are parsed, so
/// upgradedText() rewrites those of older links.
constexpr size_t kLinkVersion = 3;

struct Link {
  Place place;
  /// False if the link has no expression. `place`, which says what expression, step and panels to show, then comes from
  /// the lesson's stop, or else keeps its default.
  bool hasPlace = false;
  bool present = false;
  /// `course` is the name of a built-in lesson, and `lesson` is the full text of any lesson. `stop` is the stop to
  /// open, counting from 1.
  std::string course;
  std::string lesson;
  size_t stop = 1;
  /// `embed` asks for the compact view that suits an iframe. `from` and `to` are the first and last steps that it may
  /// show.
  bool embed = false;
  size_t from = 0;
  std::optional<size_t> to;
  /// `from` and `to` are step numbers of this machine. If it is not set, they are those of the selected machine.
  std::optional<NodeId> of;
  std::optional<bool> dark;
  /// The homework that the link assigns; `homework.kinds` is empty if there is none. Once a student has started,
  /// `student` is their name and `exercise` is the one that they are at, counting from 1.
  Homework homework = {};
  std::string student = {};
  size_t exercise = 1;
  /// A student's name and answers to the homework, as written by writeHandIn(), if the link carries them.
  std::string handIn = {};

  bool operator==(const Link&) const = default;
};

struct LinkReading {
  Link link;
  /// A message for each part of the link that could not be read. Such a part keeps its default value.
  std::vector<std::string> errors;
};

/// Parses a whole address or just its fragment. It also accepts one that a mail or chat program has wrapped or escaped
/// again.
LinkReading readLink(std::string_view text);
/// Returns the link's fragment, without the leading #.
std::string writeLink(const Link& link);
/// Returns true if pasted text should be read as a link rather than as an expression.
bool looksLikeLink(std::string_view text);
/// Returns the address without the parts that may be private: its user name, parameters, query and fragment. Returns
/// nullopt unless it is an http or https address.
std::optional<std::string> publicAddress(std::string_view address);
/// Returns the HTML of an iframe that shows the address.
std::string embedSnippet(const std::string& address, const std::string& title);

}  // namespace cfscope
