// Mends what was pasted from other programs and from books into what the lexer and the grammar read. Every character
// keeps its position in the original text, for errors to point at.
#pragma once

#include <span>
#include <string>

#include "language/lexer.h"

namespace cfscope {

/// The steps below, in their order, and some smaller ones.
Characters respell(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks);

/// Of a pasted session, keeps the last output.
Characters dropPrompts(const Characters& text, Remarks& remarks);
/// Leaves no line break. One that it does not understand becomes a gap too wide to lie inside a number.
Characters joinLines(Characters text, Remarks& remarks);
/// Stricter than joinLines, for a file whose lines could as well be one expression each.
bool linesAreOneNumber(const Characters& text);
/// By the table in notations.cpp. A name that the caller has defined is left alone.
Characters rewriteNotations(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks);
/// 3, 7, 15 and {1, {2}} and [3 7 15] and [-3, -7, -15] all become terms in square brackets.
Characters bracketLists(Characters text, Remarks& remarks);

/// After the lexer: 2+1/(5+1/(3+...)), its LaTeX, and the one-line 2+\frac{1}{5+}\frac{1}{3} become lists of terms.
std::vector<Token> listNestedFractions(std::vector<Token> tokens, Remarks& remarks);

inline Error drawnOnLines(Span span) {
  return misread("A formula drawn on several lines cannot be read. Write it on one, as in (1+pi)/2.", span);
}

/// Another program's notation, and what we write for it. In a pattern:
///
///     a      the letter in either case; all letters are exact in a head that starts with =
///     ( )    round or square brackets
///     $1     one argument         §1   any number of them
///     #      digits, which are $0  @    the letter that a sum runs over
///     ∞      infinity, however spelt ¹    raised digits, which are $0
///     ⦅      ( with no space      ¶    the end of a product   ▸  the start of a factor
///     ␣      a space
///     …      options, with at most one count among them, which is noted
///
/// The text may have spaces between any two of these, and underscores within a name.
struct Notation {
  /// Each is parted by spaces. The pattern is any head followed by any tail.
  std::u32string_view heads;
  std::u32string_view tails;
  /// With $1 to $5 filled in. After ! it is the message of a refusal, and after ? the readings of one, parted by |.
  std::u32string meaning;
  const char* note = nullptr;
  /// A prompt shows that a text has this source. Any other row holds only for texts from it.
  Source source = Source::Unknown;
  /// What @ becomes.
  std::u32string_view index = U"k";
};

/// The first row that fits is taken.
std::span<const Notation> notations();
/// The first of those rows, which only the migration uses.
std::vector<Notation> formerNotations();
/// At the start of a line. The meaning is "in", "out", or nothing for a mere label.
std::span<const Notation> prompts();

}  // namespace cfscope
