#include "language/reading.h"

#include "cfscope/format.h"

namespace cfscope {
namespace {

using Kind = SyntaxNode::Kind;

Label labelOfFraction(const SyntaxNode& node, const std::vector<Label>& terms) {
  std::string text = "[";
  for (size_t i = 0; i < terms.size(); ++i) {
    if (i > 0) text += i == 1 && node.periodLength < terms.size() ? "; " : ", ";
    text += (i + node.periodLength == terms.size() ? "(" : "") + terms[i].text;
  }
  if (node.goesOn) text += terms.size() == 1 ? "; …" : ", …";
  return Label(text + (node.periodLength > 0 ? ")]" : "]"));
}

}  // namespace

Label labelOf(const SyntaxNode& node, const std::vector<Label>& parts, const Function* function) {
  if (function != nullptr && function->notation != nullptr) return function->notation(parts);
  switch (node.kind) {
    case Kind::Number: {
      const std::string& spelling = node.numeral.spelling;
      return Label(elide(spelling, 40),
                   spelling.find('/') == std::string::npos ? Label::Binding::Atom : Label::Binding::Quotient);
    }
    case Kind::Constant: return Label(node.name);
    case Kind::Negate: return -parts[0];
    case Kind::Add: return parts[0] + parts[1];
    case Kind::Subtract: return parts[0] - parts[1];
    case Kind::Multiply:
      return parts[1].text == "1°" ? Label(parts[0].within(Label::Binding::Atom) + "°", Label::Binding::Power)
                                   : parts[0] * parts[1];
    case Kind::Divide: return parts[0] / parts[1];
    case Kind::Power: return parts[0].power(parts[1]);
    case Kind::Call: return Label::call(node.name, parts);
    case Kind::Fraction: return labelOfFraction(node, parts);
  }
  return {};
}

}  // namespace cfscope
