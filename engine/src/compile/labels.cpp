#include "compile/labels.h"

#include "cfscope/format.h"
#include "compile/compiler.h"

namespace cfscope {
namespace {

using Kind = SyntaxNode::Kind;

Formula labelOfFraction(const SyntaxNode& node, const std::vector<Formula>& terms) {
  // A long list keeps only this many terms at each end, since more could not be shown.
  constexpr size_t kEndsKept = 60;
  std::vector<Formula> spans{Formula::words("[")};
  for (size_t i = 0; i < terms.size(); ++i) {
    if (i == kEndsKept && terms.size() > 2 * kEndsKept) i = terms.size() - kEndsKept;
    std::string before = i + node.periodLength == terms.size() ? "(" : "";
    if (i > 0) before.insert(0, i == 1 && node.periodLength < terms.size() ? "; " : ", ");
    spans.insert(spans.end(), {Formula::words(before), terms[i]});
  }
  if (node.goesOn) spans.push_back(Formula::words(terms.size() == 1 ? "; …" : ", …"));
  spans.push_back(Formula::words(node.periodLength > 0 ? ")]" : "]"));
  return {Formula::Kind::Phrase, std::move(spans)};
}

Formula labelOfNumber(const Numeral& numeral) {
  constexpr size_t kLongestNumber = 40;
  if (numeral.spelling.find('/') != std::string::npos) return Formula::of(numeral.value);
  std::string text = numeral.spelling;
  if (const size_t at = text.find("..."); at != std::string::npos) text.replace(at, 3, "…");
  if (const size_t at = text.find('-'); at != std::string::npos) text.replace(at, 1, "−");
  return Formula::number(elide(text, kLongestNumber));
}

bool isCallersOwn(const Definitions& definitions, const SyntaxNode& node) {
  const auto in = [&](const auto& entries) { return findDefinition(entries, node.name) != nullptr; };
  return node.kind == Kind::Call ? in(definitions.series)
                                 : in(definitions.terms) || in(definitions.digits) || in(definitions.bounds);
}

}  // namespace

const Function* entryOf(const Parsed& parsed, const SyntaxNode& node) {
  const bool named = node.kind == Kind::Call || node.kind == Kind::Constant;
  return named && !isCallersOwn(parsed.definitions, node) ? findFunction(node.name) : nullptr;
}

bool isVariable(const Parsed& parsed, const SyntaxNode& node) {
  return node.kind == Kind::Constant && (node.name == "k" || node.name == "x") &&
         !isCallersOwn(parsed.definitions, node);
}

Formula labelOf(const Parsed& parsed, const SyntaxNode& node, const std::vector<Formula>& parts) {
  const Function* function = entryOf(parsed, node);
  if (function != nullptr && function->notation != nullptr) return function->notation(parts);
  switch (node.kind) {
    case Kind::Number: return labelOfNumber(*node.numeral);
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

Formula labelOfTree(const Parsed& parsed, size_t root) {
  std::vector<size_t> nodes{root};
  for (size_t i = 0; i < nodes.size(); ++i) {
    for (const size_t child : parsed.syntax[nodes[i]].children) nodes.push_back(child);
  }
  std::map<size_t, Formula> labels;
  for (auto index = nodes.rbegin(); index != nodes.rend(); ++index) {
    std::vector<Formula> parts;
    for (const size_t child : parsed.syntax[*index].children) parts.push_back(labels.extract(child).mapped());
    labels[*index] = labelOf(parsed, parsed.syntax[*index], parts);
  }
  return labels[root];
}

Reading readingOf(std::string_view text) {
  const Parsed parsed = withInsights(parse(text, {}));
  return {labelOfTree(parsed, parsed.syntax.size() - 1), parsed.remarks.notes};
}

}  // namespace cfscope
