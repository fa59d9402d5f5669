// Recognises lists of terms in other notations, such as 3, 7, 15 or {1, {2}} or [3 7 15], and rewrites them with our
// square brackets and commas.
#include <algorithm>
#include <tuple>

#include "language/paste/paste.h"

namespace cfscope {
namespace {

/// A summary of a span of text that could be a list: one made only of whole numbers, separators, brackets and dots.
struct List {
  struct Item {
    size_t from = 0;
    size_t length = 0;
    bool negative = false;
    bool startsWithZero = false;
  };
  std::vector<Item> items;
  /// The number of commas outside any inner bracket.
  size_t commas = 0;
  bool semicolon = false;
  bool spaceAfterComma = false;
  /// True if some two items have only spaces between them.
  bool gaps = false;
  /// True if some space between two numbers cannot be a thousands separator. That holds for "3 7" but not for "3 700".
  bool parted = false;
  /// True if a number is followed by a space and then a minus sign or an opening bracket. The text may then be a
  /// difference or a product, as in "3 -7" or "3 (7)".
  bool gapBeforeSign = false;
  bool positive = false;
  bool nested = false;
  bool dots = false;
  int depth = 0;

  /// Returns whether the items could be one number grouped in thousands, like 1,234,567: a first group of one to three
  /// digits, and then groups of three.
  bool inThrees() const {
    return items.size() > 1 && items[0].length <= 3 && !items[0].startsWithZero &&
           all(1, [](const Item& item) { return item.length == 3 && !item.negative; });
  }
  /// Returns whether an item after the first has a leading zero, like 007. A term is never written that way.
  bool padded() const {
    return !all(1, [](const Item& item) { return !item.startsWithZero || item.length == 1; });
  }
  std::string joined(const Characters& text, const std::string& separator) const {
    std::string all;
    for (const Item& item : items) {
      all += (all.empty() ? "" : separator) + (item.negative ? "-" : "") +
             textIn(text, item.from, item.from + item.length, kMaxCharacters);
    }
    return all;
  }
  Way asTerms(const Characters& text) const { return {"[" + joined(text, ",") + "]", "for terms"}; }
  template <typename Test>
  bool all(size_t first, Test test) const {
    return std::all_of(items.begin() + static_cast<ptrdiff_t>(std::min(first, items.size())), items.end(), test);
  }
};

/// Records in `list` a character that is not a digit, such as a bracket, a separator or a minus sign. Returns false if
/// a list cannot have that character at this place.
bool takeListSign(List& list, char32_t code, bool startsItem) {
  const bool outermost = list.depth == 0;
  if (among(U"([{", code)) {
    list.nested = true;
    return startsItem && ++list.depth <= 1;
  }
  if (among(U")]}", code)) --list.depth;
  if (code == ',' && outermost) ++list.commas;
  if (code == ';') list.semicolon = true;
  if (code == U'…') list.dots = true;
  return among(U")]},…", code) || (code == ';' && outermost) || (among(U"-∞", code) && startsItem);
}

/// Returns a summary of the characters from `from` up to `to`, or nothing if they cannot be a list of whole numbers.
std::optional<List> listIn(const Characters& text, size_t from, size_t to) {
  List list;
  char32_t before = ',';
  const auto codeAt = [&](size_t i) { return i < to ? text[i].code : 0; };
  for (size_t i = from; i < to; ++i) {
    char32_t code = text[i].code;
    const bool mayStart = isDigit(code) || code == '(' || (code == '-' && isDigit(codeAt(i + 1)));
    const bool afterGap = mayStart && isDigit(before) && text[i - 1].code == ' ';
    const bool startsItem = afterGap || among(U",;([{", before);
    list.gaps = list.gaps || afterGap;
    list.gapBeforeSign = list.gapBeforeSign || (afterGap && !isDigit(code));
    if (text[i].height != Character::Height::Line) return std::nullopt;
    if (code == ' ' || (code == '\\' && among(U"{}", codeAt(i + 1)))) {
      list.spaceAfterComma = list.spaceAfterComma || (before == ',' && !list.items.empty());
      continue;
    }
    if (code == '.' && codeAt(i + 1) == '.' && codeAt(i + 2) == '.') code = U'…';
    while (code == U'…' && codeAt(i + 1) == '.') ++i;
    if (isDigit(code) && (startsItem || before == '-')) {
      List::Item item{i, 1, before == '-', code == '0'};
      for (; isDigit(codeAt(i + 1)) && text[i + 1].height == text[i].height; ++i) ++item.length;
      const bool wide = afterGap && (list.items.back().length > 3 || text[item.from - 2].code == ' ');
      list.parted = list.parted || wide || (afterGap && item.length != 3);
      list.positive = list.positive || (!item.negative && (code != '0' || item.length > 1));
      list.items.push_back(item);
    } else if (!takeListSign(list, code, startsItem)) {
      return std::nullopt;
    }
    before = code;
  }
  return list.items.empty() || list.depth != 0 ? std::nullopt : std::optional(list);
}

/// Returns whether the list should be read as the terms of a continued fraction. `opener` is the opening bracket that
/// encloses the list, or 0 if there is none.
bool meansTerms(const List& list, char32_t opener) {
  if (list.padded()) return false;
  if (list.gaps) return list.parted && list.commas == 0 && list.items.size() > 2;
  if (list.semicolon) return true;
  if (opener == '{') return list.commas > 1 || list.nested || (list.commas == 1 && (list.spaceAfterComma || list.dots));
  if (list.commas < 2) return list.commas == 1 && list.nested && (opener == '(' || list.spaceAfterComma);
  // 1,234,567 is one number rather than a list, and so is 12,34,567, which has the Indian grouping of digits.
  const bool lakhs = list.items[0].length <= 2 && list.items.back().length == 3 &&
                     list.all(1, [&](const auto& item) { return item.length == 2 || &item == &list.items.back(); });
  return list.spaceAfterComma || list.dots || list.nested || !(list.inThrees() || lakhs);
}

/// Skips the round brackets, braces and final punctuation that surround the whole text. Returns the start and end of
/// the rest, and the innermost opening bracket that was skipped, or 0 if there was none.
std::tuple<size_t, size_t, char32_t> unwrapped(const Characters& text) {
  const std::vector<size_t> closers = pairBrackets(text);
  size_t from = 0;
  size_t to = text.size();
  char32_t opener = 0;
  for (bool inside = true; inside;) {
    while (from < to && among(U" \\", text[from].code)) ++from;
    while (from < to && among(U" ;\\", text[to - 1].code)) --to;
    if (to - from > 1 && text[to - 1].code == '.' && text[to - 2].code != '.') --to;
    inside = opener != '{' && from + 1 < to && closers[from] == to - 1 && among(U"({", text[from].code) &&
             text[to - 1].code == (text[from].code == '(' ? U')' : U'}');
    if (!inside) break;
    opener = text[from++].code;
    --to;
  }
  return {from, to, opener};
}

/// Puts the text in square brackets if the whole of it is a list of terms, such as 3, 7, 15 or {1, {2}}.
Characters bracketWholeList(Characters text, Remarks& remarks) {
  const auto [from, to, opener] = unwrapped(text);
  const auto list = listIn(text, from, to);
  if (!list) return text;
  const bool onlySigns = list->gapBeforeSign && !list->parted && !list->nested && list->commas == 0 && !list->semicolon;
  if (onlySigns && list->items.size() > 2 && !list->padded() && remarks.strict()) {
    throw Ambiguity{spanIn(text, from, to), {list->asTerms(text), {list->joined(text, "")}}};
  }
  // In LaTeX's {[3, 7]} the braces only group a list that already has its brackets, so no more are added.
  const bool bracketed = list->commas == 0 && !list->semicolon && among(U"([", text[from].code);
  if (bracketed || !meansTerms(*list, opener)) return text;
  remarks.respelled = true;
  if (opener == '{' && list->inThrees() && !list->spaceAfterComma && !list->semicolon && !list->nested) {
    remarks.note("The braces are read as a list of terms. For one number, leave out the commas.");
  }
  const std::string digits = list->joined(text, "");
  if (digits.size() >= 16 && digits.size() == list->items.size() && digits.find_first_of("789") != std::string::npos) {
    const Way decimal{std::string(digits).insert(1, ".") + "...", "for digits"};
    const bool zero = digits.find('0', 1) != std::string::npos;
    if (zero && remarks.strict()) throw Ambiguity{spanIn(text, from, to), {decimal, list->asTerms(text)}};
    remarks.note("The numbers are read as terms. If they are digits, write them as a decimal, as in 3.14159...");
  }
  Characters terms;
  appendCodes(terms, U"[", text[0].position);
  for (size_t i = from; i < to; ++i) {
    if (text[i].code == '\\') continue;
    terms.push_back(text[i]);
    if (among(U"{}", text[i].code)) terms.back().code = text[i].code == '{' ? '(' : ')';
  }
  appendCodes(terms, U"]", text.back().position);
  return terms;
}

/// Puts a comma in each gap between two items, so that "3 7 15" becomes "3,7,15".
void partAtGaps(Characters& text, size_t from, size_t to) {
  for (size_t i = from, last = from; i < to; ++i) {
    if (text[i].code == ' ') continue;
    if (i > last + 1 && isDigit(text[last].code) && among(U"0123456789-(", text[i].code)) text[i - 1].code = ',';
    last = i;
  }
}

/// Puts commas between the coefficients in matrix(1 2; 3 4; pi). The coefficients end at the last semicolon before the
/// inputs, here pi.
void partCoefficients(Characters& text, size_t opener) {
  size_t end = opener + 1;
  while (end + 1 < text.size() && (isDigit(text[end].code) || among(U" -;", text[end].code))) ++end;
  while (end > opener && text[end].code != ';') --end;
  partAtGaps(text, opener, end);
}

}  // namespace

Characters bracketLists(Characters text, Remarks& remarks) {
  text = bracketWholeList(std::move(text), remarks);
  const std::vector<size_t> closers = pairBrackets(text);
  Characters bracketed;
  bracketed.reserve(text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    const bool matrix = closers[i] != 0 && i >= 6 && lowerCase(textIn(text, i - 6, i)) == "matrix";
    if (matrix && remarks.strict()) partCoefficients(text, i);
    const bool opens = text[i].code == '[' && closers[i] != 0 && (i == 0 || !isLetter(text[i - 1].code));
    const auto list = opens ? listIn(text, i + 1, closers[i]) : std::nullopt;
    const bool spaced = list && list->gaps && list->commas == 0 && !list->padded();
    if (spaced && (list->parted || !(list->nested || list->gapBeforeSign))) {
      const Way number{list->semicolon ? "" : list->joined(text, ""), "without spaces for one number"};
      if (!list->parted && !list->dots) throw Ambiguity{spanIn(text, i, closers[i] + 1), {list->asTerms(text), number}};
      partAtGaps(text, i, closers[i]);
      remarks.respelled = true;
    } else if (list && !list->gaps && list->items.size() > 1 && list->items.back().negative && !list->positive) {
      // Mathematica and Maxima write a negative number by negating every term, so [-3, -7] becomes (-[3, 7]).
      appendCodes(bracketed, U"(-", text[i].position);
      for (const size_t closer = closers[i]; i < closer; ++i) {
        if (text[i].code != '-') bracketed.push_back(text[i]);
      }
      bracketed.push_back(text[i]);
      appendCodes(bracketed, U")", text[i].position);
      remarks.respelled = true;
      continue;
    }
    bracketed.push_back(text[i]);
  }
  return bracketed;
}

}  // namespace cfscope
