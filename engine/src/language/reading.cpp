#include "language/reading.h"

#include "cfscope/format.h"

namespace cfscope {
namespace {

using Kind = SyntaxNode::Kind;

Formula labelOfFraction(const SyntaxNode& node, const std::vector<Formula>& terms) {
  // More than these could not be shown.
  constexpr size_t kEndsKept = 60;
  std::vector<Formula> pieces{Formula::words("[")};
  for (size_t i = 0; i < terms.size(); ++i) {
    if (i == kEndsKept && terms.size() > 2 * kEndsKept) i = terms.size() - kEndsKept;
    std::string before = i + node.periodLength == terms.size() ? "(" : "";
    if (i > 0) before.insert(0, i == 1 && node.periodLength < terms.size() ? "; " : ", ");
    pieces.insert(pieces.end(), {Formula::words(before), terms[i]});
  }
  if (node.goesOn) pieces.push_back(Formula::words(terms.size() == 1 ? "; …" : ", …"));
  pieces.push_back(Formula::words(node.periodLength > 0 ? ")]" : "]"));
  return {Formula::Kind::Phrase, std::move(pieces)};
}

Formula labelOfNumber(const Numeral& numeral) {
  constexpr size_t kLongestNumber = 40;
  const bool fraction = numeral.spelling.find('/') != std::string::npos;
  return fraction ? Formula::of(numeral.value) : Formula::number(elide(numeral.spelling, kLongestNumber));
}

}  // namespace

Formula labelOf(const SyntaxNode& node, const std::vector<Formula>& parts, const Function* function) {
  if (function != nullptr && function->notation != nullptr) return function->notation(parts);
  switch (node.kind) {
    case Kind::Number: return labelOfNumber(node.numeral);
    case Kind::Constant: return Formula::symbol(node.name);
    case Kind::Negate: return -parts[0];
    case Kind::Add: return parts[0] + parts[1];
    case Kind::Subtract: return parts[0] - parts[1];
    case Kind::Multiply:
      return parts[1].name() == "1°" ? Formula(Formula::Kind::Postfix, {parts[0]}, "°") : parts[0] * parts[1];
    case Kind::Divide: return parts[0] / parts[1];
    case Kind::Power: return parts[0].power(parts[1]);
    case Kind::Call: return Formula::call(node.name, parts);
    case Kind::Fraction: return labelOfFraction(node, parts);
  }
  return {};
}

}  // namespace cfscope
