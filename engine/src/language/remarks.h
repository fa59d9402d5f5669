// What the reader has to tell the user about a text.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "cfscope/error.h"

namespace cfscope {

inline Error misread(const std::string& message, Span span) { return {Error::Kind::Syntax, message, span}; }

/// One meaning of an ambiguous text: what to write, and what that is for. Either may be empty.
struct Way {
  std::string text;
  std::string purpose{};
};
using Ways = std::vector<Way>;

/// The reader throws this for a stretch of text with several meanings, and `parse` turns it into an Error.
struct Ambiguity {
  Span span;
  Ways ways;
  /// Where the error points, if not at the whole stretch.
  std::optional<Span> blamed{};
};

/// Where a text shows that it comes from, if that changes what it means. Former is set by the migration alone: the
/// text is then read as release 1.2.0 read it, which had fewer doubts.
enum class Source { Unknown, Spreadsheet, Python, Session, Oeis, Former };

/// What the reader learns about a text as it goes.
struct Remarks {
  Source source = Source::Unknown;
  /// Each names a second meaning that the text could have, and how to write it.
  std::vector<std::string> notes{};
  /// Another program's notation was taken for one of ours.
  bool respelled = false;

  bool strict() const { return source != Source::Former; }
  bool full() const { return notes.size() >= 5; }
  void note(const std::string& text) {
    if (!full() && std::find(notes.begin(), notes.end(), text) == notes.end()) notes.push_back(text);
  }
};

}  // namespace cfscope
