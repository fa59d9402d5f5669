#include "model/share/latex.h"

#include <algorithm>
#include <map>
#include <numeric>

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

/// The width of the text in LaTeX's article class, in points, and the number of array rows that fit on one page.
constexpr double kTextWidth = 345;
constexpr int kRowsToAPage = 40;

/// Returns the width of an array cell in points, including the space round it. The estimate is never less than TeX's
/// width in 10-point type.
double cellWidth(const std::string& latex) {
  constexpr double kDigit = 5;
  constexpr double kAround = 10;
  return kAround + kDigit * static_cast<double>(latex.size() + std::count(latex.begin(), latex.end(), '-'));
}

/// Holds the grid's entries as LaTeX, and writes them as arrays. Columns count from the right.
class GridTable {
 public:
  explicit GridTable(const GridView& view) : heads_(view.columns()), cells_(view.columns()), outputs_(view.columns()) {
    const auto textOf = [](const GridView::Term& term) { return term.value ? numberLatex(*term.value) : "\\infty"; };
    for (const GridView::Cell& cell : view.cells) cells_[cell.column][cell.row] = numberLatex(cell.value);
    for (const GridView::Term& term : view.produced) outputs_[term.column][term.row] = textOf(term);
    const bool fixed = view.matrix.inputs() == 2;
    if (fixed) heads_.assign(kColumnNames.rbegin(), kColumnNames.rend());
    for (const GridView::Term& term : view.ingested) {
      if (fixed) inputs_[term.row] = (term.colour == ColourRole::X ? "x{:}\\," : "y{:}\\,") + textOf(term);
      if (!fixed) heads_[term.column + term.columns - 1] = textOf(term);
    }
  }

  struct Part {
    int column = 0;
    int columnEnd = 0;
    int row = 0;
    int rowEnd = 0;
  };

  /// Splits the grid into rectangular parts that each fit a page.
  std::vector<Part> parts() const {
    std::vector<Part> all;
    for (int column = 0, end = 0; end < static_cast<int>(cells_.size()); column = end) {
      for (++end; end < static_cast<int>(cells_.size()) && widthOf(column, end + 1) <= kTextWidth;) ++end;
      // The grid grows leftward and downward, so the leftmost of these columns has the lowest entry.
      const int rowEnd = cells_[end - 1].rbegin()->first + 1;
      for (int row = cells_[column].begin()->first; row < rowEnd; row += kRowsToAPage) {
        all.push_back({column, end, row, std::min(row + kRowsToAPage, rowEnd)});
      }
    }
    return all;
  }

  /// Returns one part as LaTeX. It uses an array, since amsmath's matrix is limited to ten columns.
  std::string latex(const Part& part) const {
    const bool beside = !inputs_.empty();
    std::string text = std::string("\\[\n\\begin{array}{") + (beside ? "c|" : "") + "*{" +
                       std::to_string(part.columnEnd - part.column) + "}{c}|c}\n" + (beside ? " & " : "");
    for (int column = part.columnEnd; column-- > part.column;) text += heads_[column] + " & ";
    text += " \\\\ \\hline\n";
    for (int row = part.row; row < part.rowEnd; ++row) {
      if (row > part.row && inputs_.count(row) != 0) text += "\\hline\n";
      if (beside) text += entry(inputs_, row) + " & ";
      std::string output;
      for (int column = part.columnEnd; column-- > part.column;) {
        text += entry(cells_[column], row) + " & ";
        output += entry(outputs_[column], row);
      }
      text += output + (row + 1 < part.rowEnd ? " \\\\\n" : "\n");
    }
    return text + "\\end{array}\n\\]\n";
  }

 private:
  /// The entries of one column, keyed by row.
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
  /// The terms ingested, which stand in a column on the left. It is used only for a machine with two inputs.
  Column inputs_;
  std::vector<Column> cells_;
  /// The terms produced, indexed like `cells_`. Each is stored under the rightmost column of the matrix that produced
  /// it, so that when a wide grid is split, the term is printed in the same part as that column.
  std::vector<Column> outputs_;
};

/// Returns the width of each column, in characters. The widest columns are narrowed until the table fits across the
/// page.
std::vector<size_t> columnWidths(const Table& table) {
  constexpr size_t kCharactersAcross = 67;
  constexpr size_t kPerColumn = 3;
  constexpr size_t kRoomToWrite = 6;
  std::vector<size_t> widths(table.at(0).size(), 1);
  for (const auto& row : table) {
    for (size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], row[i].empty() ? kRoomToWrite : std::min(row[i].size(), kCharactersAcross));
    }
  }
  while (std::accumulate(widths.begin(), widths.end(), kPerColumn * widths.size()) > kCharactersAcross) {
    --*std::max_element(widths.begin(), widths.end());
  }
  return widths;
}

std::string cellLatex(const std::string& cell, size_t width) {
  if (cell.empty()) return "\\hspace{" + std::to_string(5 * width) + "pt}";
  const bool words = cell.find(' ') != std::string::npos || cell == "term" || cell == "error";
  if (const size_t e = cell.find('e'); !words && e != std::string::npos) {
    return "$" + cell.substr(0, e) + "\\cdot10^{" + cell.substr(e + 1) + "}$";
  }
  if (cell.find('^') != std::string::npos && cell.size() <= width + 2) return "$" + cell + "$";
  const bool number = !words && cell.find('^') == std::string::npos;
  std::string lines;
  for (size_t at = 0; at < cell.size(); at += width) {
    addItem(lines, "\\\\", number ? "$" + cell.substr(at, width) + "$" : escapeLatex(cell.substr(at, width)));
  }
  return cell.size() <= width ? lines : "{\\def\\arraystretch{1}\\begin{tabular}{@{}l@{}}" + lines + "\\end{tabular}}";
}

}  // namespace

std::string gridLatex(const GridView& view) {
  const GridTable table(view);
  const std::vector<GridTable::Part> parts = table.parts();
  if (parts.size() == 1) return table.latex(parts[0]);
  const auto span = [](int first, int end) {
    return end == first + 1 ? " " + std::to_string(end) : "s " + std::to_string(first + 1) + "--" + std::to_string(end);
  };
  std::string text;
  for (const GridTable::Part& part : parts) {
    text += "\n\\noindent Column" + span(part.column, part.columnEnd) + " from the right, row" +
            span(part.row, part.rowEnd) + ":\n" + table.latex(part);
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
  constexpr size_t kLinesPerTable = 24;
  constexpr size_t kLinesToAPage = 40;
  const std::vector<size_t> widths = columnWidths(table);
  const auto heightOf = [&](const std::vector<std::string>& row) {
    size_t lines = 1;
    for (size_t i = 0; i < row.size(); ++i) lines = std::max(lines, (row[i].size() + widths[i] - 1) / widths[i]);
    if (lines <= kLinesToAPage) return lines;
    throw Error(Error::Kind::Limit,
                "These numbers are too long for a page. Take the table as text, or at an earlier step.");
  };
  const auto line = [&](const std::vector<std::string>& row) {
    std::string text;
    for (size_t i = 0; i < row.size(); ++i) addItem(text, " & ", cellLatex(row[i], widths[i]));
    return text + " \\\\ \\hline\n";
  };
  std::string text;
  for (size_t row = 1; text.empty() || row < table.size();) {
    text += "\n\\medskip\\noindent{\\renewcommand{\\arraystretch}{1.4}\\begin{tabular}{|*{" +
            std::to_string(widths.size()) + "}{r|}}\n\\hline\n" + line(table[0]);
    for (size_t lines = 0; row < table.size() && (lines == 0 || lines + heightOf(table[row]) <= kLinesPerTable);
         ++row) {
      lines += heightOf(table[row]);
      text += line(table[row]);
    }
    text += "\\end{tabular}}\n\n";
  }
  return text;
}

std::string matrixLatex(const Matrix& matrix, double room) {
  const auto whole = [](const Integer& cell) { return cell.get_str(); };
  double width = cellWidth("()");
  for (size_t i = 0; i < matrix.columns(); ++i) {
    width += std::max(cellWidth(whole(matrix.top(i))), cellWidth(whole(matrix.bottom(i))));
  }
  if (width > room) return escapeLatex("(" + cellsText(matrix, inFull, ", ", "; ") + ")");
  return "\\hbox{$\\begin{pmatrix}" + cellsText(matrix, whole, " & ", " \\\\ ") + "\\end{pmatrix}$}";
}

std::string escapeLatex(std::string_view text) {
  static const std::map<char32_t, std::string> kMath{{U'π', "\\pi"},
                                                     {U'φ', "\\varphi"},
                                                     {U'τ', "\\tau"},
                                                     {U'√', "\\surd"},
                                                     {U'·', "\\cdot"},
                                                     {U'×', "\\times"},
                                                     {U'−', "-"},
                                                     {U'∞', "\\infty"},
                                                     {U'…', "\\ldots"},
                                                     {U'≈', "\\approx"},
                                                     {U'⁻', "^-"},
                                                     {U'°', "^\\circ"},
                                                     {U'⌊', "\\lfloor"},
                                                     {U'⌋', "\\rfloor"},
                                                     {U'⌈', "\\lceil"},
                                                     {U'⌉', "\\rceil"},
                                                     {U'<', "<"},
                                                     {U'>', ">"},
                                                     {U'|', "|"},
                                                     {U'\\', "\\backslash"},
                                                     {U'~', "\\sim"},
                                                     {U'{', "\\{"},
                                                     {U'}', "\\}"},
                                                     {U'±', "\\pm"},
                                                     {U'ₙ', "_n"},
                                                     {U'₊', "_+"},
                                                     {U'⋯', "\\cdots"},
                                                     {U'Γ', "\\Gamma"},
                                                     {U'γ', "\\gamma"},
                                                     {U'ζ', "\\zeta"},
                                                     {U'Σ', "\\Sigma"},
                                                     {U'Π', "\\Pi"},
                                                     {U'′', "'"},
                                                     {U'→', "\\to"},
                                                     {U'≤', "\\le"},
                                                     {U'≥', "\\ge"},
                                                     {U'§', "\\S"},
                                                     {U'↑', "\\uparrow"},
                                                     {U'ε', "\\varepsilon"},
                                                     {U'ℓ', "\\ell"},
                                                     {U'–', "-"},
                                                     {U'’', "'"},
                                                     {U'≠', "\\ne"}};
  constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  constexpr std::u32string_view kAccented = U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ“”‘—";
  constexpr size_t kLongestWord = 26;
  constexpr size_t kBreakSpacing = 9;
  std::string safe;
  size_t wordLength = 0;
  for (const char32_t code : decodeUtf8(text)) {
    wordLength = code == ' ' ? 0 : wordLength + 1;
    // Let a long word break here. The "%" and newline also keep the file's lines short, since TeX limits their length.
    if (wordLength > kLongestWord && wordLength % kBreakSpacing == 0) safe += "\\allowbreak%\n";
    if (kMath.count(code) != 0) {
      safe += "\\ensuremath{{" + kMath.at(code) + "}}";
    } else if (code >= U'₀' && code <= U'₉') {
      safe += "\\ensuremath{{_" + std::to_string(code - U'₀') + "}}";
    } else if (const size_t digit = kRaised.find(code); digit != std::u32string_view::npos) {
      safe += "\\ensuremath{{^" + std::to_string(digit) + "}}";
    } else if (kAccented.find(code) != std::u32string_view::npos) {
      safe += encodeUtf8(std::u32string(1, code));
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
