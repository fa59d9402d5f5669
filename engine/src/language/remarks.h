// What the reader has to tell the user about a text.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "cfscope/error.h"

namespace cfscope {

inline Error misread(const std::string& message, Span span) { return {Error::Kind::Syntax, message, span}; }

inline Error twoReadings(const std::string& text, const std::string& one, const std::string& other, Span span) {
  return misread(text + " can be read two ways. Write " + one + " or " + other + ".", span);
}

/// On a text that it accepted.
struct Remarks {
  /// Each names a second meaning that the text could have, and how to write it.
  std::vector<std::string> notes;
  /// Another program's notation was taken for one of ours.
  bool respelled = false;

  void note(const std::string& text) {
    constexpr size_t kMostNotes = 5;
    if (notes.size() < kMostNotes && std::find(notes.begin(), notes.end(), text) == notes.end()) notes.push_back(text);
  }
};

}  // namespace cfscope
