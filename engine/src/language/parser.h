// The syntax tree of an expression, and the functions that convert between it and text.
#pragma once

#include <string>
#include <vector>

#include "cfscope/definitions.h"
#include "language/lexer.h"
#include "language/remarks.h"

namespace cfscope {

struct SyntaxNode {
  enum class Kind { Number, Constant, Negate, Add, Subtract, Multiply, Divide, Power, Call, Fraction };
  Kind kind = Kind::Number;
  Span span;
  std::vector<size_t> children;
  SharedNumeral numeral = noNumeral();
  /// For a Constant or a Call, the name of the constant or function. For a Divide that was written as 5%, it is "%".
  std::string name;
  /// For a continued fraction, how many of its last terms (the last `children`) repeat for ever: 1 for [1;(2)].
  size_t periodLength = 0;
  /// For a continued fraction, true if unknown terms follow the given ones, as in [3;7,...].
  bool goesOn = false;
};

/// The nodes of a syntax tree. Children come before their parent and the root is last, so a loop can walk a tree of any
/// depth without recursion.
using Syntax = std::vector<SyntaxNode>;

struct Parsed {
  Syntax syntax;
  Definitions definitions;
  /// The whole expression as asciiText writes it, which shows the user how the text was read.
  std::string reading;
  Remarks remarks;
};

/// Parses an expression. For bad or ambiguous text, throws an Error that points at the place in the text.
Parsed parse(std::string_view text, const Definitions& definitions);
/// Like parse, but throws an Ambiguity as it is instead of turning it into an Error.
Parsed parseOrThrowAmbiguity(std::string_view text, const Definitions& definitions, Source source = Source::Unknown);

/// Implements upgradedText (cfscope/expression.h): rewrites a text stored by release 1.2.0 or earlier so that it keeps
/// its meaning.
std::string migrated(std::string_view text);

/// Returns the subtree at `root` as ASCII text. The text is never shortened, and has only the brackets that it needs to
/// parse as the same tree.
std::string asciiText(const Syntax& syntax, size_t root);

}  // namespace cfscope
