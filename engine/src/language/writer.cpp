// Writes a syntax tree as ASCII text that parses back to the same tree.
#include "language/parser.h"

#include <variant>

namespace cfscope {
namespace {

enum class Precedence { Sum, Product, Sign, Power, Factorial, Atom };

Precedence precedenceOf(const SyntaxNode& node) {
  using Kind = SyntaxNode::Kind;
  switch (node.kind) {
    case Kind::Add:
    case Kind::Subtract: return Precedence::Sum;
    case Kind::Multiply:
    case Kind::Divide: return Precedence::Product;
    case Kind::Negate: return Precedence::Sign;
    case Kind::Power: return Precedence::Power;
    case Kind::Number:
      if (node.numeral->spelling.ends_with(')')) return Precedence::Power;
      return node.numeral->spelling.find('/') == std::string::npos ? Precedence::Atom : Precedence::Product;
    default: return node.name == "factorial" ? Precedence::Factorial : Precedence::Atom;
  }
}

/// A syntax node that is still to be written. It gets brackets if its precedence is lower than `least`.
struct Operand {
  size_t index = 0;
  Precedence least = Precedence::Sum;
};
using TextSpans = std::vector<std::variant<std::string, Operand>>;

TextSpans spansOfList(const Syntax& syntax, const SyntaxNode& node) {
  const bool fraction = node.kind == SyntaxNode::Kind::Fraction;
  const size_t count = node.children.size();
  const size_t columns = node.name == "matrix" ? count / 5 * 2 : 0;
  TextSpans pieces{fraction ? "[" : node.name + "("};
  for (size_t i = 0; i < count; ++i) {
    const bool newRow = fraction ? i == 1 && node.periodLength < count : i == columns || i == 2 * columns;
    if (i > 0) pieces.emplace_back(newRow ? "; " : ", ");
    if (i + node.periodLength == count) pieces.emplace_back("(");
    // Write [1; +[2; 3]], because without the + the inner list could be read as terms that repeat.
    if (fraction && syntax[node.children[i]].kind == SyntaxNode::Kind::Fraction) pieces.emplace_back("+");
    pieces.emplace_back(Operand{node.children[i]});
  }
  if (node.goesOn) pieces.emplace_back(count == 1 ? "; ..." : ", ...");
  if (node.periodLength > 0) pieces.emplace_back(")");
  pieces.emplace_back(fraction ? "]" : ")");
  return pieces;
}

/// Returns whether the product has a form such as a/2*10^4 or 0.1(6)*10^4. The parser could refuse these as ambiguous
/// scientific notation, so the left operand needs brackets.
bool looksScientific(const Syntax& syntax, const SyntaxNode& product) {
  const SyntaxNode& right = syntax[product.children[1]];
  if (right.kind != SyntaxNode::Kind::Power || syntax[right.children[0]].numeral->value != 10) return false;
  const SyntaxNode* last = &syntax[product.children[0]];
  while (!last->children.empty() && last->kind != SyntaxNode::Kind::Divide) last = &syntax[last->children.back()];
  return !last->children.empty() || last->numeral->spelling.ends_with(')');
}

TextSpans spansOf(const Syntax& syntax, const SyntaxNode& node) {
  using Kind = SyntaxNode::Kind;
  const auto infix = [&](Precedence left, const char* sign, Precedence right) {
    return TextSpans{Operand{node.children[0], left}, sign, Operand{node.children[1], right}};
  };
  switch (node.kind) {
    case Kind::Number: return {node.numeral->spelling};
    case Kind::Constant: return {node.name};
    case Kind::Negate: return {"-", Operand{node.children[0], Precedence::Power}};
    case Kind::Add: return infix(Precedence::Sum, " + ", Precedence::Product);
    case Kind::Subtract: return infix(Precedence::Sum, " - ", Precedence::Product);
    case Kind::Multiply:
      return infix(looksScientific(syntax, node) ? Precedence::Atom : Precedence::Product, "*", Precedence::Sign);
    case Kind::Divide: return infix(Precedence::Product, "/", Precedence::Sign);
    case Kind::Power: return infix(Precedence::Factorial, "^", Precedence::Sign);
    default:
      return node.name == "factorial" ? TextSpans{Operand{node.children[0], Precedence::Atom}, "!"}
                                      : spansOfList(syntax, node);
  }
}

}  // namespace

std::string asciiText(const Syntax& syntax, size_t root) {
  std::string text;
  // Use a stack instead of recursion, since a long sum is a tree deep enough to overflow the call stack.
  for (TextSpans stack{Operand{root}}; !stack.empty();) {
    const auto piece = std::move(stack.back());
    stack.pop_back();
    if (const auto* words = std::get_if<std::string>(&piece)) {
      text += *words;
      continue;
    }
    const auto [index, least] = std::get<Operand>(piece);
    if (precedenceOf(syntax[index]) < least) {
      text += '(';
      stack.emplace_back(")");
    }
    const TextSpans pieces = spansOf(syntax, syntax[index]);
    stack.insert(stack.end(), pieces.rbegin(), pieces.rend());
  }
  return text;
}

}  // namespace cfscope
