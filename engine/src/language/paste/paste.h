// Rewrites text pasted from other programs and from books into the notation that the lexer and the parser read. Every
// character keeps its position in the original text, so that errors can point at it.
#pragma once

#include <span>
#include <string>

#include "language/lexer.h"

namespace cfscope {

/// Returns the text in our own notation. It applies dropPrompts, joinLines, rewriteNotations and bracketLists in that
/// order, along with a few smaller fixes.
Characters respell(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks);

/// Removes prompts and labels, such as ">>>" and "Out[3]=", from a pasted session, and keeps only its last output. Sets
/// `remarks.source` if the text shows where it came from.
Characters dropPrompts(const Characters& text, Remarks& remarks);
/// Joins the lines into one, recognising layouts such as a column of terms or a decimal wrapped over several lines. Any
/// other line break becomes two spaces, so that the digits on either side are never read as one number.
Characters joinLines(Characters text, Remarks& remarks);
/// Returns whether the lines of a file together form one number. The test is stricter than that of joinLines, because
/// each line of a file could also be an expression of its own.
bool linesAreOneNumber(const Characters& text);
/// Replaces other programs' notations by ours, using the table in notations.cpp. A name that the library's user has
/// added through Definitions is left alone.
Characters rewriteNotations(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks);
/// Rewrites lists of terms in our notation, with square brackets and commas. It handles forms such as "3, 7, 15",
/// "{1, {2}}", "[3 7 15]" and "[-3, -7, -15]".
Characters bracketLists(Characters text, Remarks& remarks);

/// Turns a nested fraction into a list of terms, so 2+1/(5+1/(3+...)) becomes [2,5,3,...]. It also handles the LaTeX
/// form, and the one-line form 2+\frac{1}{5+}\frac{1}{3}. Unlike the steps above, it works on tokens.
std::vector<Token> listNestedFractions(std::vector<Token> tokens, Remarks& remarks);

inline Error drawnOnLines(Span span) {
  return misread("A formula drawn on several lines cannot be read. Write it on one, as in (1+pi)/2.", span);
}

/// One rewriting rule: patterns that match another program's notation, and the text that replaces a match.
/// The characters of a pattern match as follows:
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
/// The text may have spaces between any two of these elements, and underscores within a name.
struct Notation {
  /// The possible beginnings and endings of the text to match, each a list of patterns separated by spaces. Any head
  /// may be followed by any tail: the heads "sum nsum" and the tail "($1)" match sum(x) and nsum(x).
  std::u32string_view heads;
  std::u32string_view tails;
  /// The replacement, in which $0 to $5 stand for the matched arguments. If it starts with !, the text is refused and
  /// the rest is the error message. If it starts with ?, the text is ambiguous and the rest lists its meanings,
  /// separated by |.
  std::u32string meaning;
  /// A note for the user whenever the rule is applied, or null.
  const char* note = nullptr;
  /// For a prompt, the program that prints it, such as Python for >>>. For a rewriting rule, the program that the text
  /// must come from for the rule to apply, or Unknown if it applies to every text.
  Source source = Source::Unknown;
  /// What the pasted variable (matched by @) is renamed to. With "k", the 1/n^2 of a sum over n becomes 1/k^2.
  std::u32string_view index = U"k";
};

/// Returns all the rewriting rules. Their order matters, because the first rule that matches is applied.
std::span<const Notation> notations();
/// Returns the rules that read a text as release 1.2.0 did, for old links and lessons. They come first in notations(),
/// and apply only when the text is marked Source::Former.
std::vector<Notation> formerNotations();
/// Returns the patterns of prompts, which are matched at the start of a line. The `meaning` is "in" for an input
/// prompt, "out" for an output prompt, and empty for any other label.
std::span<const Notation> prompts();

}  // namespace cfscope
