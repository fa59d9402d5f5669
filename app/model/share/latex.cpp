#include "model/share/latex.h"

#include <map>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

std::string numberLatex(const Integer& value) {
  std::string text = abbreviate(Integer(abs(value)));
  if (const size_t dots = text.find("…"); dots != std::string::npos) text.replace(dots, 3, "\\ldots ");
  return (value < 0 ? "-" : "") + text;
}

}  // namespace

std::string gridLatex(const GridView& view) {
  const int columns = view.columns();
  std::vector<std::vector<std::string>> table(view.rows() + 1, std::vector<std::string>(columns + 1));
  const auto textOf = [](const GridView::Term& term) { return term.value ? numberLatex(*term.value) : "\\infty"; };
  for (const GridView::Cell& cell : view.cells) {
    table[cell.row + 1][columns - 1 - cell.column] = numberLatex(cell.value);
  }
  for (const GridView::Term& term : view.produced) table[term.row + 1][columns] = textOf(term);
  for (const GridView::Term& term : view.ingested) {
    const std::string letter = view.matrix.inputs() == 1 ? "" : term.ink == Ink::X ? "x{:}\\," : "y{:}\\,";
    table[0][columns - term.column - term.columns] = letter + textOf(term);
  }
  // An array, since amsmath's matrix stops at ten columns.
  std::string text = "\\[\n\\begin{array}{*{" + std::to_string(columns) + "}{c}|c}\n";
  for (size_t row = 0; row < table.size(); ++row) {
    for (size_t column = 0; column < table[row].size(); ++column) {
      text += (column > 0 ? " & " : "") + table[row][column];
    }
    text += row == 0 ? " \\\\ \\hline\n" : row + 1 < table.size() ? " \\\\\n" : "\n";
  }
  return text + "\\end{array}\n\\]\n";
}

std::string matrixLatex(const Matrix& matrix) {
  std::string text = "\\begin{pmatrix}";
  for (size_t i = 0; i < matrix.cells.size(); ++i) {
    text += (i == 0 ? "" : i == matrix.columns() ? " \\\\ " : " & ") + numberLatex(matrix.cells[i]);
  }
  return text + "\\end{pmatrix}";
}

std::string escapeLatex(std::string_view text) {
  static const std::map<char32_t, std::string> kMath{
      {U'π', "\\pi"},    {U'φ', "\\varphi"}, {U'τ', "\\tau"},    {U'√', "\\surd"},   {U'·', "\\cdot"},
      {U'×', "\\times"}, {U'−', "-"},        {U'∞', "\\infty"},  {U'…', "\\ldots"},  {U'≈', "\\approx"},
      {U'⁻', "^-"},      {U'°', "^\\circ"},  {U'⌊', "\\lfloor"}, {U'⌋', "\\rfloor"}, {U'⌈', "\\lceil"},
      {U'⌉', "\\rceil"}, {U'<', "<"},        {U'>', ">"},        {U'|', "|"},        {U'\\', "\\backslash"},
      {U'~', "\\sim"},   {U'{', "\\{"},      {U'}', "\\}"},      {U'±', "\\pm"},     {U'ₙ', "_n"},
      {U'₊', "_+"}};
  constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  std::string safe;
  for (const char32_t code : decodeUtf8(text)) {
    if (kMath.count(code) != 0) {
      safe += "\\ensuremath{{" + kMath.at(code) + "}}";
    } else if (code >= U'₀' && code <= U'₉') {
      safe += "\\ensuremath{{_" + std::to_string(code - U'₀') + "}}";
    } else if (const size_t digit = kRaised.find(code); digit != std::u32string_view::npos) {
      safe += "\\ensuremath{{^" + std::to_string(digit) + "}}";
    } else if (code == '^') {
      safe += "\\^{}";
    } else if (code == '[' || code == ']' || code == '*') {
      safe += std::string{'{', static_cast<char>(code), '}'};
    } else if (std::u32string_view(U"#$%&_").find(code) != std::u32string_view::npos) {
      safe += std::string{'\\', static_cast<char>(code)};
    } else {
      safe += code < ' ' ? ' ' : code < 0x7f ? static_cast<char>(code) : '?';
    }
  }
  return safe;
}

}  // namespace cfscope
