// What the reader has to tell the user about a text that it accepted.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace cfscope {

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
