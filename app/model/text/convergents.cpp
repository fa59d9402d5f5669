#include "model/text/convergents.h"

#include "model/text/numbers.h"

namespace cfscope {

void listRows(const BestFractions& lists, size_t first, int longestRun, const Integer& kept,
              const std::function<bool(const ConvergentRow&)>& take) {
  Matrix convergents = convergentsOf(std::span(lists.terms).first(first));
  auto run = std::find_if(lists.runs.begin(), lists.runs.end(), [&](const auto& one) { return one.index >= first; });
  for (size_t index = first; index <= lists.terms.size(); ++index) {
    const Integer* term = index < lists.terms.size() ? &lists.terms[index] : nullptr;
    const auto rowFor = [&](const Integer& k, bool best, const Integer& skipped) {
      return ConvergentRow{index, k, convergents.valueAt(Ratio(k)), term != nullptr && k == *term, best, skipped};
    };
    if (run != lists.runs.end() && run->index == index) {
      const Integer keptTerm = index == 0 ? run->last : Integer((kept - convergents.bottom(1)) / convergents.bottom(0));
      const Integer foldFrom = run->last - run->first < longestRun ? run->last : Integer(run->first + longestRun - 2);
      for (Integer k = run->first, before = k - 1; k <= run->last;) {
        if (!take(rowFor(k, true, k - before - 1))) return;
        before = k++;
        if (k >= foldFrom && k < run->last) k = k <= keptTerm ? std::min(keptTerm, run->last) : run->last;
      }
      ++run;
    } else if (term != nullptr && !take(rowFor(*term, false, 0))) {
      return;
    }
    if (term != nullptr) convergents.ingest(kX, *term);
  }
}

FractionError::FractionError(const Ratio& fraction, const Interval& value)
    : range{fraction - value.hi, fraction - value.lo} {}

bool FractionError::sharp() const {
  // Two significant digits are shown, so the uncertainty must be below about a thousandth of the error.
  return range.isPoint() || (!range.containsZero() && range.width() < range.magnitude() - 10 * kBit);
}

std::string FractionError::text(bool typeset) const {
  if (sharp()) return (range.lo.sign() > 0 ? "+" : "") + scientific(range.lo, Rounding::Nearest, typeset);
  return (typeset ? "±" : "+/-") + scientific(absolute(range).hi, Rounding::Up, typeset) + " at most";
}

void SurdTails::take(const Integer& term) {
  tail_.p = term * tail_.q - tail_.p;
  tail_.q = (tail_.d - tail_.p * tail_.p) / tail_.q;
  odd_ = !odd_;
}

std::optional<Integer> SurdTails::norm() const {
  if (!ofRoot_) return std::nullopt;
  return odd_ ? -tail_.q : tail_.q;
}

Table convergentTable(const BestFractions& lists, const std::optional<Interval>& value,
                      const std::optional<Quadratic>& surd, bool apart, std::string& remark) {
  constexpr int kLongestRun = 8;
  std::optional<SurdTails> tails = surd ? std::optional(SurdTails(*surd)) : std::nullopt;
  const bool hasNorm = tails && tails->norm();
  const bool hasKinds = !lists.runs.empty();
  // Makes one row of the table: it takes a text for each of the ten possible columns, and drops those of the columns
  // that this table lacks.
  const auto present = [&](const std::array<std::string, 10>& cells) {
    const std::array wanted{true,   tails.has_value(), tails.has_value(), true,    apart, apart,
                            !apart, value.has_value(), hasNorm,           hasKinds};
    std::vector<std::string> row;
    for (size_t i = 0; i < cells.size(); ++i) {
      if (wanted.at(i)) row.push_back(cells.at(i));
    }
    return row;
  };
  Table table{present(
      {"n", "P", "Q", "term", "p", "q", "p/q", "error", surd ? "p^2-" + surd->d.get_str() + "q^2" : "", "kind"})};
  int64_t digits = 0;
  listRows(lists, 0, kLongestRun, 0, [&](const ConvergentRow& row) {
    digits += digitsIn(row.fraction);
    if (digits > kMaxListedDigits) {
      remark = "The table stops before n = " + std::to_string(row.index) + ": the limit is " +
               withCommas(kMaxListedDigits) + " digits.";
      return false;
    }
    if (row.skipped > 0) table.push_back(present({"", "", "", "...", "", "", "(" + row.skipped.get_str() + " more)"}));
    std::array<std::string, 3> surdCells;
    if (tails && row.isConvergent) {
      surdCells = {tails->tail().p.get_str(), tails->tail().q.get_str()};
      tails->take(row.term);
      surdCells[2] = tails->norm().value_or(0).get_str();
    }
    const std::string p = row.fraction.num.get_str();
    const std::string q = row.fraction.den.get_str();
    const char* kind = row.isBest ? "best convergent" : "convergent";
    table.push_back(
        present({row.isConvergent ? std::to_string(row.index) : "", surdCells[0], surdCells[1], row.term.get_str(), p,
                 q, p + "/" + q, value ? FractionError(row.fraction, *value).text(false) : "", surdCells[2],
                 row.isConvergent ? kind : "best"}));
    return true;
  });
  return table;
}

}  // namespace cfscope
