#include "model/view/convergents_view.h"

#include "model/text/convergents.h"
#include "model/text/numbers.h"
#include "model/view/result_view.h"
#include "model/view/walls.h"

namespace cfscope {
namespace {

using View = ConvergentsView;

/// Wraps the terms in a BestFractions, which is what listRows() needs to make the table's rows. With `best` it also
/// finds the best fractions up to the last convergent.
BestFractions listsOf(std::span<const Integer> terms, const std::optional<Interval>& value, bool best) {
  BestFractions lists{{terms.begin(), terms.end()}, {}};
  if (!best || !value || terms.empty()) return lists;
  BestSearch search(*value, convergentsOf(terms).bottom(0), true);
  while (search.advance()) {
  }
  for (const BestFractions::Run& run : search.found().runs) {
    if (run.index < terms.size() && run.last == terms[run.index]) lists.runs.push_back(run);
  }
  return lists;
}

View::Row rowOf(const ConvergentRow& row, const std::optional<Interval>& value,
                const std::array<Numerals, 2>& spellings) {
  View::Row shown;
  shown.between = !row.isConvergent;
  shown.wall = wallName(row.index, row.term);
  std::string error = "…";
  if (value) {
    const FractionError off(row.fraction, *value);
    error = off.text(true);
    shown.sign = off.sharp() ? off.range.lo.sign() : 0;
    shown.logError = log2Of(off.range.lo);
    shown.logErrorBound = -2 * log2Of(row.fraction.den);
  }
  for (size_t i = 0; i < shown.cells.size(); ++i) {
    const Numerals& spell = spellings.at(i);
    auto& cells = shown.cells.at(i);
    if (row.isConvergent) cells[View::kIndex] = RichText(std::to_string(row.index), ColourRole::Muted, false);
    cells[View::kTerm] =
        RichText(sized(row.term, 6), shown.between ? ColourRole::Text : ColourRole::Output, row.isConvergent);
    cells[View::kFraction] = spell(row.fraction.num) + "/" + spell(row.fraction.den);
    cells[View::kError] = RichText(error, ColourRole::Muted, false);
  }
  return shown;
}

void addSurd(View::Row& row, SurdTails& tails, const Integer& term) {
  const std::string tail = formatQuadratic(tails.tail());
  tails.take(term);
  for (auto& cells : row.cells) {
    cells[View::kTail] = tail;
    if (const auto norm = tails.norm()) {
      // A convergent with p² − Dq² = ±1 solves Pell's equation, and users may want to copy it. So give it the longer
      // text even in the version of the row for a narrow panel.
      if (abs(*norm) == 1) cells[View::kFraction] = row.cells[0][View::kFraction];
      cells[View::kNorm] =
          RichText(sized(*norm, 9), abs(*norm) == 1 ? ColourRole::Output : ColourRole::Text, abs(*norm) == 1);
    }
  }
}

std::vector<std::vector<RichText>> workingsOf(std::span<const Integer> terms) {
  constexpr size_t kLongest = 9;
  const Matrix before = convergentsOf(terms.first(terms.size() - 1));
  Matrix now = before;
  now.ingest(kX, terms.back());
  const std::string determinant = terms.size() % 2 == 0 ? "1" : "−1";
  std::vector<RichText> recurrence{"convergent = term × the last convergent + the one before",
                                   "p = a·p′ + p″,  q = a·q′ + q″"};
  std::vector<RichText> cross{"p·q′ − p′·q = " + determinant};
  if (fitsWhole(now.top(0), kLongest) && fitsWhole(now.bottom(0), kLongest)) {
    const auto factor = [](const Integer& value) { return asFactor(abbreviate(value)); };
    const auto sum = [&](size_t row) {
      return abbreviate(now.cells[row]) + " = " + RichText(factor(terms.back()), ColourRole::Output) + "×" +
             factor(before.cells[row]) + " + " + factor(before.cells[row + 1]);
    };
    recurrence.insert(recurrence.begin(), sum(0) + ",   " + sum(2));
    cross.insert(cross.begin(), factor(now.top(0)) + "×" + factor(now.bottom(1)) + " − " + factor(now.top(1)) + "×" +
                                    factor(now.bottom(0)) + " = " + determinant);
    cross.insert(cross.begin(), "Crosswise:  " + cross[0]);
  }
  return {recurrence, cross};
}

/// Returns a sentence that gives, in full, the latest convergent with p² − Dq² = 1. If there is none yet, it gives the
/// latest with p² − Dq² = −1, and failing that it is empty.
RichText pellSolution(const Quadratic& value, std::span<const Integer> terms) {
  SurdTails tails(value);
  size_t count = 0;
  Integer norm;
  for (size_t i = 0; i < terms.size() && tails.norm(); ++i) {
    tails.take(terms[i]);
    if (const Integer here = tails.norm().value_or(0); here == 1 || (here == -1 && norm != 1)) {
      count = i + 1;
      norm = here;
    }
  }
  if (count == 0) return {};
  const Matrix solution = convergentsOf(terms.first(count));
  return "Pell's equation p² − " + value.d.get_str() + "q² = " + abbreviate(norm) + " holds for " + unbroken("p =") +
         " " + RichText(solution.top(0).get_str(), ColourRole::Output) + " and " + unbroken("q =") + " " +
         RichText(solution.bottom(0).get_str(), ColourRole::Output) + ".";
}

}  // namespace

ConvergentsView convergentsView(const RunLog& run, size_t most, const Findings* findings, const Result* ahead,
                                const Result* requested) {
  constexpr int kLongestRun = 4;
  const std::span<const Integer> all = termsSoFar(run);
  const std::span<const Integer> terms = all.first(std::min(all.size(), kMaxConvergents));
  const size_t first = terms.size() - std::min(terms.size(), most);
  const std::optional<Interval> value = ahead != nullptr ? ahead->enclosure : std::nullopt;
  const std::optional<Rational> chosen = requested != nullptr ? requested->fraction : std::nullopt;

  View view{{"n", "", "term", "p/q", "error", ""}, {}, {}, {}};
  std::optional<SurdTails> tails;
  if (findings != nullptr && findings->quadratic) {
    tails.emplace(*findings->quadratic);
    for (const Integer& term : terms.first(first)) tails->take(term);
    view.pell = pellSolution(*findings->quadratic, terms);
    view.headings[View::kTail] = "tail";
    if (tails->norm()) view.headings[View::kNorm] = "p² − " + sized(findings->quadratic->d, 6) + "q²";
  }
  std::vector<ConvergentRow> rows;
  Terms numbers;
  listRows(listsOf(terms, value, requested != nullptr), first, kLongestRun, chosen.value_or(0).get_den(),
           [&](const ConvergentRow& row) {
             rows.push_back(row);
             numbers.insert(numbers.end(), {row.fraction.num, row.fraction.den});
             return true;
           });
  // Format the numbers of all rows together, so that shortening cannot make two different ones look alike.
  const std::array spellings{Numerals(numbers, 14), Numerals(numbers, 6)};
  for (const ConvergentRow& row : rows) {
    if (row.skipped > 0) {
      View::Row& fold = view.rows.emplace_back();
      fold.between = fold.omitted = true;
      for (auto& cells : fold.cells) cells[View::kFraction] = "⋯ " + sized(row.skipped, 9) + " more";
    }
    View::Row& shown = view.rows.emplace_back(rowOf(row, value, spellings));
    shown.chosen = chosen && row.fraction == Ratio(*chosen);
    if (tails && row.isConvergent) addSurd(shown, *tails, row.term);
    if (run.node() == 0 && row.isConvergent) shown.step = provingSteps(run)[row.index];
  }
  if (terms.size() < all.size()) {
    view.workings = {{"The table stops after " + countOf(terms.size(), "term") + "."}};
  } else if (!terms.empty()) {
    view.workings = workingsOf(terms);
  }
  return view;
}

std::string ConvergentsView::spoken() const {
  std::string text = rows.empty() ? "No term is proven yet." : "";
  for (const Row& row : rows) {
    text += row.omitted ? "Left out" : row.between ? "Best fraction" : "Convergent";
    for (size_t column = 0; column < kColumns; ++column) {
      const std::string cell = row.cells[0].at(column).unstyled();
      if (!cell.empty()) text += ", " + headings.at(column).unstyled() + " " + cell;
    }
    text += ". ";
  }
  for (const auto& wordings : workings) text += wordings[0].unstyled() + ". ";
  return text + pell.unstyled();
}

}  // namespace cfscope
