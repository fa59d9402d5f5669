#include "model/run/far_ahead.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"
#include "model/text/report.h"

namespace cfscope {
namespace {

constexpr size_t kBins = 10;

std::string summaryOf(const Result& result, const Request& request, size_t places, size_t largest) {
  std::string message = messageOf(result);
  if (!result.enclosure) return message;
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
  return terms.size() + (places.size() + kDigitsInEntry - 1) / kDigitsInEntry;
}

std::string FarAhead::Answer::entry(size_t index, size_t maxDigits) const {
  return terms.empty() ? places.substr(index * kDigitsInEntry, kDigitsInEntry) : sized(terms[index], maxDigits);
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

void FarAhead::choose(size_t entry) {
  constexpr size_t kDigitsShown = 40;
  if (!answer_ || answer_->entries() == 0) return;
  const size_t chosen = answer_->chosen = std::min(entry, answer_->entries() - 1);
  answer_->chosenConvergent = digits_ || chosen > kMaxFarConvergent ? "" : answer_->convergent(chosen, kDigitsShown);
}

Request FarAhead::request() const {
  return {.terms = count_, .digits = digits_ ? std::optional(count_) : std::nullopt};
}

bool FarAhead::work() {
  if (!expression_) return false;
  evaluation_.ask(*expression_, request(), Options().budget);
  const Result* result = evaluation_.answer(request());
  if (result == nullptr) return evaluation_.work();
  constexpr size_t kSlice = 2000;
  const size_t end = std::min(tally_.done + kSlice, result->terms.size());
  while (tally_.done < end) tally_.add(result->terms);
  if (end < result->terms.size()) return true;

  Answer& answer = tally_.answer;
  const std::string digits = result->digits.value_or("");
  answer.wholePart = digits.substr(0, digits.find('.'));
  answer.places = digits.substr(std::min(answer.wholePart.size() + 1, digits.size()));
  if (digits_) {
    answer.text = digits.empty() ? "" : digitsText(*result, request());
  } else {
    answer.terms = result->terms;
    if (end > 0) answer.text += result->status == Status::Exact ? "]" : (end == 1 ? "; ...]" : ", ...]");
  }
  answer.summary = summaryOf(*result, request(), answer.places.size(), tally_.largest);
  answer_ = std::move(answer);
  choose(0);
  expression_.reset();
  return true;
}

}  // namespace cfscope
