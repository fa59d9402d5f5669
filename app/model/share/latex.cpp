#include "model/share/latex.h"

#include <algorithm>
#include <map>

#include "cfscope/utf8.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

std::string numberLatex(const Integer& value) {
  std::string text = abbreviate(Integer(abs(value)));
  if (const size_t dots = text.find("…"); dots != std::string::npos) text.replace(dots, 3, "\\ldots ");
  return (value < 0 ? "-" : "") + text;
}

/// The text of the article class, in points, and the rows of an array that it holds.
constexpr double kTextWidth = 345;
constexpr int kRowsToAPage = 40;

/// In points, with the space around it in an array. No less than TeX makes it in 10-point type.
double cellWidth(const std::string& latex) {
  constexpr double kDigit = 5;
  constexpr double kAround = 10;
  return kAround + kDigit * static_cast<double>(latex.size() + std::count(latex.begin(), latex.end(), '-'));
}

/// The grid's entries as LaTeX. Columns count from the right.
class GridTable {
 public:
  explicit GridTable(const GridView& view) : heads_(view.columns()), cells_(view.columns()), outputs_(view.columns()) {
    const auto textOf = [](const GridView::Term& term) { return term.value ? numberLatex(*term.value) : "\\infty"; };
    for (const GridView::Cell& cell : view.cells) cells_[cell.column][cell.row] = numberLatex(cell.value);
    for (const GridView::Term& term : view.produced) outputs_[term.column][term.row] = textOf(term);
    const bool fixed = view.matrix.inputs() == 2;
    if (fixed) heads_.assign(kColumnNames.rbegin(), kColumnNames.rend());
    for (const GridView::Term& term : view.ingested) {
      if (fixed) inputs_[term.row] = (term.ink == Ink::X ? "x{:}\\," : "y{:}\\,") + textOf(term);
      if (!fixed) heads_[term.column + term.columns - 1] = textOf(term);
    }
  }

  struct Piece {
    int column = 0;
    int columnEnd = 0;
    int row = 0;
    int rowEnd = 0;
  };

  std::vector<Piece> pieces() const {
    std::vector<Piece> all;
    for (int column = 0, end = 0; end < static_cast<int>(cells_.size()); column = end) {
      for (++end; end < static_cast<int>(cells_.size()) && widthOf(column, end + 1) <= kTextWidth;) ++end;
      // The cells go down as they go left.
      const int rowEnd = cells_[end - 1].rbegin()->first + 1;
      for (int row = cells_[column].begin()->first; row < rowEnd; row += kRowsToAPage) {
        all.push_back({column, end, row, std::min(row + kRowsToAPage, rowEnd)});
      }
    }
    return all;
  }

  /// An array, since amsmath's matrix stops at ten columns.
  std::string latex(const Piece& piece) const {
    const bool beside = !inputs_.empty();
    std::string text = std::string("\\[\n\\begin{array}{") + (beside ? "c|" : "") + "*{" +
                       std::to_string(piece.columnEnd - piece.column) + "}{c}|c}\n" + (beside ? " & " : "");
    for (int column = piece.columnEnd; column-- > piece.column;) text += heads_[column] + " & ";
    text += " \\\\ \\hline\n";
    for (int row = piece.row; row < piece.rowEnd; ++row) {
      if (row > piece.row && inputs_.count(row) != 0) text += "\\hline\n";
      if (beside) text += entry(inputs_, row) + " & ";
      std::string output;
      for (int column = piece.columnEnd; column-- > piece.column;) {
        text += entry(cells_[column], row) + " & ";
        output += entry(outputs_[column], row);
      }
      text += output + (row + 1 < piece.rowEnd ? " \\\\\n" : "\n");
    }
    return text + "\\end{array}\n\\]\n";
  }

 private:
  /// By row.
  using Column = std::map<int, std::string>;

  static std::string entry(const Column& column, int row) { return column.count(row) != 0 ? column.at(row) : ""; }
  static double widest(const Column& column, double least) {
    for (const auto& [row, text] : column) least = std::max(least, cellWidth(text));
    return least;
  }

  double widthOf(int first, int end) const {
    double cells = widest(inputs_, 0);
    double outputs = cellWidth("");
    for (int column = first; column < end; ++column) {
      cells += widest(cells_[column], cellWidth(heads_[column]));
      outputs = widest(outputs_[column], outputs);
    }
    constexpr double kRule = 0.4;
    return cells + 2 * kRule + outputs;
  }

  std::vector<std::string> heads_;
  /// With two inputs the terms ingested stand to the left.
  Column inputs_;
  std::vector<Column> cells_;
  /// Each term under the window's rightmost column when it was produced.
  std::vector<Column> outputs_;
};

}  // namespace

std::string gridLatex(const GridView& view) {
  const GridTable table(view);
  const std::vector<GridTable::Piece> pieces = table.pieces();
  if (pieces.size() == 1) return table.latex(pieces[0]);
  const auto span = [](int first, int end) {
    return end == first + 1 ? " " + std::to_string(end) : "s " + std::to_string(first + 1) + "--" + std::to_string(end);
  };
  std::string text;
  for (const GridTable::Piece& piece : pieces) {
    text += "\n\\noindent Column" + span(piece.column, piece.columnEnd) + " from the right, row" +
            span(piece.row, piece.rowEnd) + ":\n" + table.latex(piece);
  }
  return text;
}

std::string hornerLatex(const LagrangeView& view) {
  const HornerTable table = view.hornerTable();
  const size_t digits = std::min<size_t>(48 / table[0].size(), 24);
  const auto line = [](const std::string& text) { return "\\noindent " + escapeLatex(text) + "\n"; };
  std::string text = line("P(x) = " + polynomialText(view.polynomial, digits)) + "\\[\n\\begin{array}{*{" +
                     std::to_string(table[0].size()) + "}{r}}\n";
  for (const auto& row : table) {
    for (const std::optional<Integer>& cell : row) {
      text += (&cell == row.data() ? "\\mbox{" : " & \\mbox{") + escapeLatex(cell ? sized(*cell, digits) : "⋯") + "}";
    }
    text += &row == table.data() ? " \\\\ \\hline\n" : " \\\\\n";
  }
  text += "\\end{array}\n\\]\n";
  if (!view.producing) return text;
  return text +
         line("Term " + sized(view.term.value_or(0), digits) + ". Next: " + polynomialText(view.after(), digits));
}

std::string tableLatex(const Table& table) {
  constexpr size_t kRowsToAPiece = 24;
  const size_t columns = table.at(0).size();
  const size_t longestNumber = std::min<size_t>(44 / columns, 12);
  const auto cellOf = [&](const std::string& cell) -> std::string {
    if (cell.empty()) return "\\hspace{3em}";
    std::string text;
    for (const std::string& part : splitAt(cell, "/")) {
      const bool number = part.find_first_not_of("-0123456789") == std::string::npos;
      addItem(text, "/", number ? elide(part, longestNumber) : part);
    }
    if (text.find(' ') != std::string::npos || text == "term" || text == "error") return escapeLatex(text);
    for (size_t at = 0; (at = text.find("…")) != std::string::npos;) text.replace(at, 3, "\\ldots ");
    if (const size_t e = text.find('e'); e != std::string::npos) text.replace(e, 1, "\\cdot10^{") += "}";
    return "$" + text + "$";
  };
  const auto line = [&](const std::vector<std::string>& row) {
    std::string text;
    for (const std::string& cell : row) addItem(text, " & ", cellOf(cell));
    return text + " \\\\ \\hline\n";
  };
  std::string text;
  for (size_t first = 1; first == 1 || first < table.size(); first += kRowsToAPiece) {
    text += "\n\\medskip\\noindent{\\renewcommand{\\arraystretch}{1.4}\\begin{tabular}{|*{" + std::to_string(columns) +
            "}{r|}}\n\\hline\n" + line(table[0]);
    for (size_t row = first; row < std::min(first + kRowsToAPiece, table.size()); ++row) text += line(table[row]);
    text += "\\end{tabular}}\n\n";
  }
  return text;
}

std::string matrixLatex(const Matrix& matrix) {
  return "\\begin{pmatrix}" + cellsText(matrix, numberLatex, " & ", " \\\\ ") + "\\end{pmatrix}";
}

std::string foldedMatrixLatex(const Matrix& matrix, double room) {
  const size_t columns = matrix.columns();
  const auto cell = [&](size_t row, size_t column) { return numberLatex(matrix.cells[row * columns + column]); };
  double width = cellWidth("()");
  for (size_t i = 0; i < columns; ++i) width += std::max(cellWidth(cell(0, i)), cellWidth(cell(1, i)));
  if (width <= room || columns < 4) return "\\hbox{$" + matrixLatex(matrix) + "$}";
  const auto half = [&](size_t i) {
    return "\\begin{matrix}" + cell(0, i) + " & " + cell(0, i + 1) + " \\\\ " + cell(1, i) + " & " + cell(1, i + 1) +
           "\\end{matrix}";
  };
  return "\\hbox{$\\left(" + half(0) + "\\right.\\cdots$}\\allowbreak\\hbox{$\\cdots\\left." + half(2) + "\\right)$}";
}

std::string escapeLatex(std::string_view text) {
  static const std::map<char32_t, std::string> kMath{
      {U'π', "\\pi"},    {U'φ', "\\varphi"}, {U'τ', "\\tau"},    {U'√', "\\surd"},   {U'·', "\\cdot"},
      {U'×', "\\times"}, {U'−', "-"},        {U'∞', "\\infty"},  {U'…', "\\ldots"},  {U'≈', "\\approx"},
      {U'⁻', "^-"},      {U'°', "^\\circ"},  {U'⌊', "\\lfloor"}, {U'⌋', "\\rfloor"}, {U'⌈', "\\lceil"},
      {U'⌉', "\\rceil"}, {U'<', "<"},        {U'>', ">"},        {U'|', "|"},        {U'\\', "\\backslash"},
      {U'~', "\\sim"},   {U'{', "\\{"},      {U'}', "\\}"},      {U'±', "\\pm"},     {U'ₙ', "_n"},
      {U'₊', "_+"},      {U'⋯', "\\cdots"},  {U'Γ', "\\Gamma"},  {U'γ', "\\gamma"},  {U'ζ', "\\zeta"},
      {U'Σ', "\\Sigma"}, {U'Π', "\\Pi"}};
  constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  constexpr size_t kLongestWord = 26;
  std::string safe;
  size_t wordLength = 0;
  for (const char32_t code : decodeUtf8(text)) {
    wordLength = code == ' ' ? 0 : wordLength + 1;
    if (wordLength > kLongestWord) safe += "\\allowbreak{}";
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
      safe += code < 0x7f ? static_cast<char>(std::max(code, U' ')) : '?';
    }
  }
  return safe;
}

}  // namespace cfscope
