// Reads the number that is typed into an input field, such as a step number or a tolerance.
#include <algorithm>

#include "cfscope/format.h"
#include "compile/compiler.h"

namespace cfscope {
namespace {

/// Returns the text with each thousands comma replaced by an underscore, so that 5,000 parses as one number. A field
/// never holds a list, so that comma can mean nothing else. The comma of 0,001 is left for the parser to refuse.
std::string withoutThousandsCommas(std::string_view text) {
  Cursor cursor{foldCharacters(decodeUtf8(text))};
  std::u32string bare = decodeUtf8(text);
  while (!cursor.done()) {
    const bool afterPoint = cursor.take(U".");
    const std::string lead = cursor.takeWhile(isDigit);
    if (lead.empty() && !afterPoint) ++cursor.at;
    if (afterPoint || lead.empty() || lead.size() > 3 || lead[0] == '0') continue;
    for (; cursor.peek() == ',' && cursor.count(isDigit, 1) == 3; cursor.at += 4) {
      bare[cursor.characters[cursor.at].position] = '_';
    }
  }
  return encodeUtf8(bare);
}

bool isArithmetic(const SyntaxNode& node) {
  using Kind = SyntaxNode::Kind;
  return node.kind != Kind::Constant && node.kind != Kind::Call && node.kind != Kind::Fraction &&
         !node.numeral->unknown;
}

}  // namespace

Rational readNumber(std::string_view text) {
  constexpr size_t kMostNodes = 16;
  const std::string advice = "Write a number such as 5000, 1e6, 10^6, 0.001 or 1/1000.";
  if (text.find_first_not_of(" \t\r\n") == std::string_view::npos) throw Error(Error::Kind::Syntax, advice);
  const std::string bare = withoutThousandsCommas(text);
  try {
    const Syntax syntax = parse(bare, {}).syntax;
    if (syntax.size() <= kMostNodes && std::all_of(syntax.begin(), syntax.end(), isArithmetic)) {
      if (const auto value = Expression(bare).rational()) return *value;
    }
  } catch (const Error& error) {
    // A syntax error gives advice about expressions, which a field does not take, so use the message below instead.
    if (error.kind() != Error::Kind::Syntax) throw;
  }
  throw Error(Error::Kind::Syntax, "“" + elide(text, 30) + "” is not a number that this field accepts. " + advice);
}

}  // namespace cfscope
