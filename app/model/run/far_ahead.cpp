#include "model/run/far_ahead.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"
#include "model/text/report.h"

namespace cfscope {
namespace {

constexpr size_t kBins = 10;

std::string summaryOf(const Result& result, const Request& request, size_t largest) {
  std::string message = messageOf(result);
  if (!result.enclosure) return message;
  const std::string digits = result.digits.value_or("");
  const size_t point = digits.find('.');
  const size_t places = point == std::string::npos ? 0 : digits.size() - point - 1;
  std::string summary = request.digits ? countOf(places, "place") : countOf(result.terms.size(), "term");
  summary += result.status == Status::Exact && !request.digits ? ": the whole fraction." : " proven.";
  if (!request.digits && result.terms.size() > 1) {
    summary += " The largest after the integer part is " + abbreviate(result.terms[largest]) + ", at place " +
               withCommas(largest) + ".";
  }
  addItem(summary, " ", message);
  return summary;
}

}  // namespace

void FarAhead::Tally::add(const Terms& terms) {
  const size_t index = done++;
  const Integer& term = terms[index];
  TermStatistics& statistics = answer.statistics;
  answer.text += std::array{"[", "; ", ", "}.at(std::min<size_t>(index, 2)) + term.get_str();
  if (index == 0) {
    const auto atLeast = [](size_t k) { return std::log2(1 + 1.0 / static_cast<double>(k)); };
    for (size_t k = 1; k <= kBins; ++k) statistics.expected.push_back(atLeast(k) - (k < kBins ? atLeast(k + 1) : 0));
    statistics.found.resize(kBins);
    statistics.geometricMeans.reserve(terms.size());
  } else {
    constexpr double kHugeBits = 100;
    const double bits = log2Of(term);
    statistics.found[term < unsigned{kBins} ? term.get_ui() - 1 : kBins - 1] +=
        1.0 / static_cast<double>(terms.size() - 1);
    sumOfLogs += bits;
    statistics.geometricMeans.push_back(std::exp2(std::min(sumOfLogs / static_cast<double>(index), kHugeBits)));
    if (term > terms[largest]) largest = index;
    ratio = 1 / (std::exp2(std::min(bits, kHugeBits)) + ratio);
    digits += bits < kHugeBits ? -std::log10(ratio) : bits * std::log10(2);
  }
  answer.convergentDigits.push_back(static_cast<float>(digits));
}

size_t FarAhead::Answer::entries() const {
  if (!terms.empty() || text.starts_with('[') || text.find('.') == std::string::npos) return terms.size();
  const size_t first = text.find('.') + 1;
  return (std::min(text.find_first_not_of("0123456789", first), text.size()) - first + kDigitsInEntry - 1) /
         kDigitsInEntry;
}

std::string FarAhead::Answer::entry(size_t index, size_t maxDigits) const {
  if (!terms.empty()) return sized(terms[index], maxDigits);
  const std::string group = text.substr(text.find('.') + 1 + index * kDigitsInEntry, kDigitsInEntry);
  return group.substr(0, group.find_first_not_of("0123456789"));
}

std::string FarAhead::Answer::convergent(size_t index, size_t maxDigits) const {
  const Matrix product = convergentsOf(terms.first(index + 1));
  const Numerals spell(Terms{product.top(0), product.bottom(0)}, maxDigits);
  return spell(product.top(0)) + "/" + spell(product.bottom(0));
}

void FarAhead::start(const Expression& expression, size_t count, bool digits) {
  expression_ = expression;
  count_ = std::clamp<size_t>(count, 1, digits ? kMaxFarDigits : kMaxFarAhead);
  digits_ = digits;
  answer_.reset();
  tally_ = {};
  evaluation_ = {};
}

Request FarAhead::request() const {
  return {.terms = count_, .digits = digits_ ? std::optional(count_) : std::nullopt};
}

bool FarAhead::work() {
  if (!expression_) return false;
  const Result* result = evaluation_.ask(*expression_, request(), Options().budget);
  if (result == nullptr) return evaluation_.work();
  constexpr size_t kSlice = 2000;
  const size_t end = std::min(tally_.done + kSlice, result->terms.size());
  while (tally_.done < end) tally_.add(result->terms);
  if (end < result->terms.size()) return true;

  Answer& answer = tally_.answer;
  if (digits_ || end <= kSlice) {
    answer.text = result->enclosure ? resultLine(*result, request(), false) : "";
    if (result->status != Status::Approximate) answer.text = answer.text.substr(0, answer.text.find("  #"));
  } else {
    answer.text += result->status == Status::Exact ? "]" : ", ...]";
  }
  answer.summary = summaryOf(*result, request(), tally_.largest);
  if (!digits_) answer.terms = result->terms;
  answer_ = std::move(answer);
  expression_.reset();
  return true;
}

}  // namespace cfscope
