#include "plan/reading.h"

#include <map>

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

Label labelOfCall(const std::string& name, const std::vector<Label>& arguments) {
  const Label& x = arguments[0];
  if (name == "sqrt") return x.root();
  if (name == "abs") return Label("|" + x.text + "|");
  if (name == "floor") return Label("⌊" + x.text + "⌋");
  if (name == "ceil") return Label("⌈" + x.text + "⌉");
  if (name == "factorial") return Label(x.within(Label::Binding::Atom) + "!", Label::Binding::Power);
  if (name != "matrix") return Label::call(name, arguments);
  const size_t columns = arguments.size() / 5 * 2;
  std::string list = x.text;
  for (size_t i = 1; i < arguments.size(); ++i) {
    list += (i == columns || i == 2 * columns ? "; " : ", ") + arguments[i].text;
  }
  return Label("matrix(" + list + ")");
}

Label labelOf(const SyntaxNode& node, const std::vector<Label>& parts) {
  static const std::map<std::string, std::string> kSymbols{{"pi", "π"}, {"phi", "φ"}, {"tau", "τ"}, {"degree", "1°"}};
  switch (node.kind) {
    case Kind::Number: {
      const std::string& spelling = node.numeral.spelling;
      return Label(elide(spelling, 40),
                   spelling.find('/') == std::string::npos ? Label::Binding::Atom : Label::Binding::Quotient);
    }
    case Kind::Constant: return Label(kSymbols.count(node.name) != 0 ? kSymbols.at(node.name) : node.name);
    case Kind::Negate: return -parts[0];
    case Kind::Add: return parts[0] + parts[1];
    case Kind::Subtract: return parts[0] - parts[1];
    case Kind::Multiply:
      return parts[1].text == "1°" ? Label(parts[0].within(Label::Binding::Atom) + "°", Label::Binding::Power)
                                   : parts[0] * parts[1];
    case Kind::Divide: return parts[0] / parts[1];
    case Kind::Power: return parts[0].power(parts[1]);
    case Kind::Call: return labelOfCall(node.name, parts);
    case Kind::Fraction: return labelOfFraction(node, parts);
  }
  return {};
}

}  // namespace cfscope
