// Tokens to a syntax tree.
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
  /// Of a Constant or Call. A Divide that was written as a percentage has the name %.
  std::string name;
  /// For a Fraction: how many of the last children repeat, or that unknown terms follow.
  size_t periodLength = 0;
  bool goesOn = false;
};

/// Children come before their parent and the root is last, so that a loop can walk a tree of any depth.
using Syntax = std::vector<SyntaxNode>;

struct Parsed {
  Syntax syntax;
  Definitions definitions;
  /// The whole tree in ASCII.
  std::string reading;
  Remarks remarks;
};

/// Throws an Error that points at its place.
Parsed parse(std::string_view text, const Definitions& definitions);
/// The same, but it lets an Ambiguity through.
Parsed parseOrDoubt(std::string_view text, const Definitions& definitions, Source source = Source::Unknown);

/// Does the work of upgradedText.
std::string migrated(std::string_view text);

/// ASCII, never shortened, and with only the brackets that it needs to parse as the same tree.
std::string asciiText(const Syntax& syntax, size_t root);

}  // namespace cfscope
