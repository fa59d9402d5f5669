// The errors, ambiguities and notes that the lexer and the parser report about a text.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "cfscope/error.h"

namespace cfscope {

inline Error misread(const std::string& message, Span span) { return {Error::Kind::Syntax, message, span}; }

/// One meaning of an ambiguous text. `text` is how to write that meaning unambiguously, such as "3.14", and `purpose`
/// describes it, such as "for a decimal". Either may be empty.
struct Way {
  std::string text;
  std::string purpose{};
};
using Ways = std::vector<Way>;

/// The exception for a span of text that has several possible meanings. `parse` turns it into an Error.
struct Ambiguity {
  Span span;
  Ways ways;
  /// The span that the error should point at, if that is not the whole of `span`.
  std::optional<Span> blamed{};
};

/// Where a text was evidently pasted from, in the cases where that changes its meaning. Session means Maple, Maxima or
/// Sage. Former marks a text from an old link or lesson, which is read as release 1.2.0 read it, with fewer checks for
/// ambiguity. Only migration.cpp sets Former.
enum class Source { Unknown, Spreadsheet, Python, Session, Oeis, Former };

/// Facts and notes about a text that are collected while it is parsed.
struct Remarks {
  Source source = Source::Unknown;
  /// Notes for the user. Each names another meaning that the text could have, and how to write that meaning.
  std::vector<std::string> notes{};
  /// True if another program's notation was translated into ours, so that the user should be shown how it was read.
  bool respelled = false;

  /// Returns false for a text from an old link or lesson, which must be read as release 1.2.0 read it. A check that
  /// refuses or reinterprets something that 1.2.0 accepted must apply only when this is true.
  bool strict() const { return source != Source::Former; }
  bool full() const { return notes.size() >= 5; }
  void note(const std::string& text) {
    if (!full() && std::find(notes.begin(), notes.end(), text) == notes.end()) notes.push_back(text);
  }
};

}  // namespace cfscope
