#include "model/run/far_ahead.h"

#include <algorithm>
#include <cmath>

#include "model/text/numbers.h"
#include "model/text/report.h"

namespace cfscope {
namespace {

std::string summaryOf(const Result& result, const Request& request) {
  std::string message = messageOf(result);
  if (!result.enclosure) return message;
  const std::string digits = result.digits.value_or("");
  const size_t places = digits.size() - std::min(digits.find('.'), digits.size() - 1) - 1;
  std::string summary =
      request.digits ? countOf(digits.empty() ? 0 : places, "place") : countOf(result.terms.size(), "term");
  summary += result.status == Status::Exact && !request.digits ? ": the whole fraction." : " proven.";
  if (!request.digits && result.terms.size() > 1) {
    const auto largest = std::max_element(result.terms.begin() + 1, result.terms.end());
    summary += " The largest after the integer part is " + abbreviate(*largest) + ", at place " +
               withCommas(largest - result.terms.begin()) + ".";
  }
  return message.empty() ? summary : summary + " " + message;
}

}  // namespace

TermStatistics statisticsOf(const Terms& terms) {
  constexpr size_t kBins = 10;
  TermStatistics statistics{std::vector<double>(kBins), {}, {}};
  double sumOfLogs = 0;
  for (size_t i = 1; i < terms.size(); ++i) {
    statistics.found[terms[i] < unsigned{kBins} ? terms[i].get_ui() - 1 : kBins - 1] +=
        1.0 / static_cast<double>(terms.size() - 1);
    sumOfLogs += log2Of(terms[i]);
    statistics.geometricMeans.push_back(std::exp2(std::min(sumOfLogs / static_cast<double>(i), 100.0)));
  }
  const auto atLeast = [](size_t k) { return std::log2(1 + 1.0 / static_cast<double>(k)); };
  for (size_t k = 1; k <= kBins; ++k) statistics.expected.push_back(atLeast(k) - (k < kBins ? atLeast(k + 1) : 0));
  return statistics;
}

size_t FarAhead::Answer::entries() const {
  if (!terms.empty() || text.starts_with('[') || text.find('.') == std::string::npos) return terms.size();
  const size_t first = text.find('.') + 1;
  return (std::min(text.find_first_not_of("0123456789", first), text.size()) - first + kDigitsInEntry - 1) /
         kDigitsInEntry;
}

std::string FarAhead::Answer::entry(size_t index, size_t maxDigits) const {
  if (!terms.empty()) return sized(terms.at(index), maxDigits);
  const std::string group = text.substr(text.find('.') + 1 + index * kDigitsInEntry, kDigitsInEntry);
  return group.substr(0, group.find_first_not_of("0123456789"));
}

std::string FarAhead::Answer::convergent(size_t index, size_t maxDigits) const {
  const Matrix product = convergentsOf(std::span(terms).first(index + 1));
  return sized(product.top(0), maxDigits) + "/" + sized(product.bottom(0), maxDigits);
}

void FarAhead::start(const Expression& expression, size_t count, bool digits) {
  expression_ = expression;
  count_ = std::clamp<size_t>(count, 1, kMaxFarAhead);
  digits_ = digits;
  evaluation_ = {};
  answer_.reset();
}

Request FarAhead::request() const { return {count_, std::nullopt, digits_ ? std::optional(count_) : std::nullopt}; }

bool FarAhead::work() {
  if (!expression_) return false;
  const Result* result = evaluation_.ask(*expression_, request());
  if (result == nullptr) return evaluation_.work();
  const std::string line = result->enclosure ? resultLine(*result, request(), false) : "";
  answer_ = Answer{result->status == Status::Approximate ? line : line.substr(0, line.find("  #")),
                   summaryOf(*result, request()), statisticsOf(result->terms), digits_ ? Terms() : result->terms};
  expression_.reset();
  return true;
}

}  // namespace cfscope
