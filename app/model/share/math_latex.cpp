// Writes a Math tree, and a step's working that is made of such trees, as LaTeX.
#include <map>

#include "model/share/latex.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

/// Converts text for math mode. A word of several letters is taken for a function's name, and is set upright.
std::string textLatex(const std::string& text) {
  constexpr const char* kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  std::string latex;
  for (size_t at = 0; at < text.size();) {
    const size_t word = std::min(text.find_first_of(kLetters, at), text.size());
    const size_t end = std::min(text.find_first_not_of(kLetters, word), text.size());
    const std::string letters = text.substr(word, end - word);
    latex +=
        escapeLatex(text.substr(at, word - at)) + (letters.size() > 1 ? "\\operatorname{" + letters + "}" : letters);
    at = end;
  }
  return latex;
}

}  // namespace

std::string workingLatex(const WorkedStep& working) {
  static const std::map<std::string, std::string> kRelations{
      {"≈", "\\approx"}, {"→", "\\to"}, {"≤", "\\le"}, {"≥", "\\ge"}};
  // A fraction of more characters than this is too wide for a page, and is written with a slash.
  constexpr size_t kWidestFraction = 120;
  std::string latex = "\\begin{flushleft}\\lineskip1ex\n";
  for (const WorkedPart& part : working.parts) {
    latex += "\\textbf{" + escapeLatex(part.title) + "}\\par\\smallskip\n";
    for (const WorkedLine& line : part.lines) {
      std::string chains;
      for (const Chain& chain : line.chains) {
        const auto set = [](const Math& math) {
          return math.unstyled().size() > kWidestFraction / 2 &&
                         (math.kind != Math::Kind::Fraction || math.unstyled().size() > kWidestFraction)
                     ? "$ " + escapeLatex(math.unstyled()) + " ${}"
                     : latexOf(math);
        };
        std::string text = "$\\displaystyle " + set(chain.subject);
        for (const Chain::Link& link : chain.links) {
          text += " " + (kRelations.count(link.relation) != 0 ? kRelations.at(link.relation) : link.relation) + " " +
                  set(link.value);
          if (!link.note.unstyled().empty()) {
            text += "$\\quad (" + escapeLatex(link.note.unstyled()) + ") $\\displaystyle{}";
          }
        }
        addItem(chains, ",\\quad ", text + "$");
      }
      const std::string words = escapeLatex(line.words.unstyled());
      const bool end = line.role == WorkedLine::Role::End;
      latex.append(end ? chains : words).append(end ? "\\quad " : " ").append(end ? words : chains);
      latex += "\\par\\smallskip\n";
    }
  }
  return latex + "\\end{flushleft}\n";
}

std::string latexOf(const Math& math) {
  using Kind = Math::Kind;
  static const std::map<std::string, std::string> kBrackets{
      {"⌊", "\\lfloor "}, {"⌋", "\\rfloor "}, {"⌈", "\\lceil "}, {"⌉", "\\rceil "}};
  static const std::map<std::string, std::string> kOperators{
      {"Σ", "\\sum"}, {"Π", "\\prod"}, {"K", "\\mathop{\\mathrm{K}}"}};
  const auto bracket = [](const std::string& sign) { return kBrackets.count(sign) != 0 ? kBrackets.at(sign) : sign; };
  const auto part = [&](size_t i) { return "{" + latexOf(math.parts.at(i)) + "}"; };
  switch (math.kind) {
    case Kind::Text:
    case Kind::Chip: return math.span.text == "⋯" ? "\\cdots " : textLatex(math.span.text);
    case Kind::Fraction: return (math.scale < 1 ? "\\frac" : "\\cfrac") + part(0) + part(1);
    case Kind::Root: return "\\sqrt" + (math.parts.size() == 2 ? "[" + part(1) + "]" : "") + part(0);
    case Kind::Raised: return "^" + part(0);
    case Kind::Lowered: return "_" + part(0);
    case Kind::Limits: return kOperators.at(math.span.text) + "_" + part(0) + "^" + part(1);
    case Kind::Fence:
      return "\\left" + bracket(math.span.text) + part(0) + "\\right" + bracket(closerOf(math.span.text));
    case Kind::Block:
      return "\\begin{matrix}" + part(0) + "&" + part(1) + "\\\\" + part(2) + "&" + part(3) + "\\end{matrix}";
    case Kind::Brace: return "\\underbrace" + part(0) + "_{" + textLatex(math.span.text) + "}";
    case Kind::Group:
    case Kind::Row: break;
  }
  std::string latex;
  for (const Math& each : math.parts) latex += latexOf(each);
  return latex;
}

}  // namespace cfscope
