#include "model/view/offers.h"

#include "model/text/numbers.h"

namespace cfscope {

std::string claimOf(const Findings& findings) {
  constexpr size_t kLongestValue = 20;
  if (findings.error) return "proves it undefined";
  if (findings.value && findings.simplified) {
    const std::string value = abbreviate(Ratio(*findings.value));
    return value.size() <= kLongestValue ? "proves it to be " + value : "proves it rational";
  }
  if (findings.period) return "finds a period of " + countOf(findings.period->length, "term");
  if (findings.quadratic) return "proves that it repeats";
  return findings.simplified ? "simplifies it" : "";
}

std::string periodOf(const Findings& findings) {
  constexpr size_t kMostTerms = 120;
  if (!findings.period) return "";
  if (findings.periodTerms.size() <= kMostTerms) return formatPeriodic(findings.periodTerms, *findings.period);
  return formatTerms(std::span(findings.periodTerms).first(kMostTerms), true);
}

std::vector<Offer> offersOf(const Findings& findings, bool simplified) {
  using Action = Offer::Action;
  if (simplified) {
    return {{Action::Explain, "Simplified by algebra. Why?", "Simplified. Why?"},
            {Action::AsTyped, "Run it as typed", "As typed"}};
  }
  const std::string claim = claimOf(findings);
  if (claim.empty()) return {};
  std::vector<Offer> offers{{Action::Explain, "Algebra " + claim + ". Why?", "Algebra " + claim}};
  if (findings.simplified && !findings.error) offers.push_back({Action::Simplify, "Run it simplified", "Simplify"});
  return offers;
}

}  // namespace cfscope
