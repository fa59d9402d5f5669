// Reads numbers that are laid out on several lines: a column of terms, an OEIS b-file (an index and a term on each
// line), a decimal wrapped over lines, or a fraction drawn with a bar of dashes.
#include <algorithm>

#include "language/paste/paste.h"

namespace cfscope {
namespace {

/// A summary of one line. In `shape`, each run of digits is reduced to a single 9, and each run of spaces or dashes to
/// a single one, so "-3.14  15" has the shape "-9.9 9". `runs` holds the start and end of each run of digits.
struct LineShape {
  size_t from = 0;
  size_t to = 0;
  std::u32string shape;
  std::vector<std::pair<size_t, size_t>> runs;
  size_t digits = 0;

  bool madeOf(std::u32string_view codes) const { return shape.find_first_not_of(codes) == std::u32string::npos; }
};

/// Recognises the layout of a text and joins its lines. Requires at least two lines that are not blank.
class Layout {
 public:
  explicit Layout(const Characters& text) : text_(text) {
    for (const auto& [from, to] : linesOf(text)) {
      LineShape& row = rows_.emplace_back();
      row.from = from;
      row.to = to;
      for (size_t i = from; i < to; ++i) {
        const char32_t code = isDigit(text[i].code) && text[i].height == Character::Height::Line ? '9' : text[i].code;
        const bool goesOn = among(U"9 -", code) && row.shape.ends_with(code);
        if (!goesOn) row.shape += code;
        if (code != '9') continue;
        if (!goesOn) row.runs.emplace_back(i, i);
        ++row.runs.back().second;
        ++row.digits;
      }
    }
  }

  Characters join(Remarks& remarks) const {
    if (all(0, 0, isPair)) return terms(true, remarks);
    if (all(0, 1, isWhole) && (isWhole(rows_.back()) || isDots(rows_.back()))) return terms(false, remarks);
    if (isDecimalInLines()) return wrappedDecimal(remarks);
    if (rows_.size() == 3 && isBar(rows_[1]) && isWhole(rows_[0]) && isWhole(rows_[2])) {
      remarks.respelled = true;
      Characters quotient;
      // The minus sign of a negative fraction is drawn to the left of the bar.
      if (rows_[1].shape == U"- -") appendCodes(quotient, U"-", text_[rows_[1].from].position);
      append(quotient, rows_[0].from, rows_[0].to, U"/");
      append(quotient, rows_[2].from, rows_[2].to, U"");
      return quotient;
    }
    Characters joined;
    for (const LineShape& row : rows_) {
      if (isBar(row) || textIn(text_, row.from, row.to, kMaxCharacters).find("---") != std::string::npos) {
        throw drawnOnLines(spanIn(text_, row.from, row.to));
      }
      const bool continued = isContinued(row);
      append(joined, row.from, row.to - (continued ? 1 : 0), continued || &row == &rows_.back() ? U"" : U"  ");
      remarks.respelled = remarks.respelled || continued;
    }
    return joined;
  }

  bool isOneNumber() const {
    if (all(0, 1, [&](const LineShape& row) { return isContinued(row); })) return true;
    if (all(0, 0, isPair)) {
      const auto groupsThousands = [&](const LineShape& row) { return row.runs[1].second - row.runs[1].first == 3; };
      const auto paddedWithZero = [&](const LineShape& row) {
        return groupsThousands(row) && text_[row.runs[1].first].code == '0';
      };
      return std::none_of(rows_.begin(), rows_.end(), paddedWithZero) && (!firstGap() || !all(0, 0, groupsThousands));
    }
    const auto isOpenList = [](const LineShape& row) {
      return row.madeOf(U"9-,; [{(") && row.runs.size() > 1 && row.shape.ends_with(',');
    };
    if (all(0, 1, isOpenList)) return rows_.back().madeOf(U"9-,; .…[]{}()*");
    if (!isDecimalInLines() || !hasLongLines()) return false;
    // A decimal followed by lines of digits may be one wrapped number, but is more likely several expressions. So
    // require the middle lines to have about equal width, and one more sign of wrapping: long lines, dots or an
    // exponent at the end, or a first line that ends at the decimal point.
    const size_t width = rows_[1].digits;
    const bool even =
        all(1, 1, [&](const LineShape& row) { return row.digits + 2 >= width && row.digits <= width + 2; });
    const bool filled =
        width >= 10 && width + 2 >= rows_[0].digits && (rows_.size() > 2 || width <= rows_[0].digits + 2);
    return even && (filled || rows_[0].digits >= 30 || !rows_.back().madeOf(U"9 ") || rows_[0].shape.ends_with('.'));
  }

 private:
  static bool isWhole(const LineShape& row) { return row.shape == U"9" || row.shape == U"-9"; }
  static bool isDots(const LineShape& row) { return row.shape == U"..." || row.shape == U"…"; }
  static bool isPair(const LineShape& row) { return row.shape == U"9 9" || row.shape == U"9 -9"; }
  static bool isBar(const LineShape& row) { return row.shape == U"-" || row.shape == U"- -"; }
  /// Returns whether the line ends in a digit and a backslash, which is how Mathematica, Maple and bc wrap a long
  /// number.
  bool isContinued(const LineShape& row) const { return row.shape.ends_with(U"9\\") && &row != &rows_.back(); }

  /// Returns whether every row passes `test`, ignoring the first `head` rows and the last `tail` rows.
  template <typename Test>
  bool all(int head, int tail, Test test) const {
    return std::all_of(rows_.begin() + head, rows_.end() - tail, test);
  }

  void append(Characters& to, size_t from, size_t end, std::u32string_view after) const {
    for (size_t i = from; i < end; ++i) to.push_back(text_[i]);
    appendCodes(to, after, text_[end - 1].position);
  }

  Integer indexOf(const LineShape& row) const {
    return Integer(textIn(text_, row.runs[0].first, row.runs[0].second, kMaxCharacters), 10);
  }

  /// In an OEIS b-file, each line holds an index and a term. Returns the first row whose index is not one more than the
  /// index above it, if there is such a row.
  std::optional<size_t> firstGap() const {
    for (size_t i = 1; i < rows_.size(); ++i) {
      if (indexOf(rows_[i]) != indexOf(rows_[i - 1]) + 1) return i;
    }
    return std::nullopt;
  }

  /// Returns the lines as a list of terms. With `numbered` they are an OEIS b-file, with an index before each term. The
  /// indices are then dropped, and dots are added because such a file gives only the start of its sequence.
  Characters terms(bool numbered, Remarks& remarks) const {
    if (const auto gap = numbered ? firstGap() : std::nullopt) {
      throw misread("This line of a b-file is out of sequence. Mend it, or write the terms as in [3;7,15].",
                    spanIn(text_, rows_[*gap].from, rows_[*gap].to));
    }
    if (numbered && indexOf(rows_[0]) > 1) {
      remarks.note("The b-file does not start at 0 or 1, but its first line is read as the integer part.");
    }
    if (!numbered && rows_[0].digits >= 30) {
      remarks.note("Each line is read as a term. For one long number, end each line but the last with a backslash.");
    }
    remarks.respelled = true;
    Characters list;
    for (const LineShape& row : rows_) append(list, numbered ? row.runs[0].second : row.from, row.to, U",");
    appendCodes(list, numbered ? U"…" : U"", list.back().position);
    // Make the first comma a semicolon, so that even two numbers are read as terms. "3,7" could be the decimal 3.7.
    std::find_if(list.begin(), list.end(), [](const Character& c) { return c.code == ','; })->code = ';';
    if (!numbered) list.pop_back();
    return list;
  }

  /// Returns the position in the last line's `shape` at which its digits and spaces end, and any dots or exponent
  /// begin.
  size_t lastDigits() const { return std::min(rows_.back().shape.find_first_not_of(U"9 "), rows_.back().shape.size()); }

  bool isDecimalInLines() const {
    const std::u32string_view first = rows_[0].shape;
    const size_t point = first.find('.');
    const std::u32string_view ending = std::u32string_view(rows_.back().shape).substr(lastDigits());
    const bool ends = ending.empty() || among(U"…`", ending[0]) || ending.starts_with(U"...") ||
                      ending.starts_with(U"*^") ||
                      (among(U"eEb", ending[0]) && ending.find_first_not_of(U"+-9", 1) == std::u32string::npos);
    return point <= 2 && first.find_first_not_of(U"-9") == point &&
           first.find_first_not_of(U"9 ", point + 1) == std::u32string::npos && lastDigits() > 0 && ends &&
           all(1, 1, [](const LineShape& row) { return row.madeOf(U"9 "); });
  }

  bool hasLongLines() const {
    constexpr size_t kNarrowest = 8;
    const bool pointAlone = rows_[0].shape.ends_with('.') && rows_[1].digits >= 2 * kNarrowest;
    return all(pointAlone ? 1 : 0, 1, [](const LineShape& row) { return row.digits >= kNarrowest; });
  }

  Characters wrappedDecimal(Remarks& remarks) const {
    if (!hasLongLines()) {
      throw misread(
          "These digits may continue the decimal above. Write them on its line, or put an operator before them.",
          spanIn(text_, rows_[1].from, rows_[1].to));
    }
    remarks.respelled = true;
    Characters number;
    for (size_t i = rows_[0].from; i < rows_.back().to; ++i) {
      if (!isBlank(text_[i].code)) number.push_back(text_[i]);
    }
    remarks.note("The lines are read as one decimal. For separate numbers, give them one at a time.");
    return number;
  }

  const Characters& text_;
  std::vector<LineShape> rows_;
};

}  // namespace

Characters joinLines(Characters text, Remarks& remarks) {
  return linesOf(text).size() < 2 ? std::move(text) : Layout(text).join(remarks);
}

bool linesAreOneNumber(const Characters& text) { return linesOf(text).size() > 1 && Layout(text).isOneNumber(); }

}  // namespace cfscope
