// Every row of the tables in tests/cases, whose answers come from PARI/GP, in both paces.
#include "support/helpers.h"

namespace cfscope {
namespace {

struct Case {
  std::string name;
  std::vector<std::string> row;
  Pace pace;
};

void PrintTo(const Case& c, std::ostream* out) { *out << c.row[0]; }

std::vector<Case> allCases() {
  std::vector<Case> cases;
  for (const std::string file :
       {"arithmetic", "functions", "typed", "more", "statuses", "series", "more_series", "edges"}) {
    size_t line = 1;
    for (const auto& row : table("cases/" + file + ".tsv")) {
      const std::string name = file + "_line" + std::to_string(++line);
      cases.push_back({name + "_stride", row, Pace::Stride});
      cases.push_back({name + "_step", row, Pace::Step});
    }
  }
  return cases;
}

class Cases : public testing::TestWithParam<Case> {};

bool startsWith(const std::string& all, const Terms& terms) { return (all + ",").starts_with(joined(terms) + ","); }

/// Bounds close in on a rational from both sides, so they prove its terms but for the last, or one that is 1 less.
void expectLimit(const Result& result, const std::string& expected) {
  EXPECT_EQ(nameOf(result.status), "approximate");
  ASSERT_EQ(joined(result.nearest.value_or(Terms())), expected);
  Terms otherForm = result.nearest.value_or(Terms());
  --otherForm.back();
  otherForm.emplace_back(1);
  EXPECT_TRUE(result.terms.empty() || startsWith(expected, result.terms) ||
              startsWith(joined(otherForm), result.terms));
  EXPECT_GE(result.terms.size() + 2, otherForm.size());
}

TEST_P(Cases, GivesTheKnownAnswer) {
  const std::string& kind = GetParam().row.at(1);
  const std::string& expected = GetParam().row.at(2);
  // A slow series would spend all of its budget.
  const Options options{.budget = kind == "slow" && GetParam().pace == Pace::Stride ? 5 : 100};
  const Result result = evaluate(GetParam().row[0], termsRequest(25), options, GetParam().pace);
  SCOPED_TRACE(endingOf(result));
  EXPECT_EQ(endingOf(result).find("The budget"), std::string::npos);
  if (kind == "error" || kind == "pole" || kind == "unproven") {
    const bool allowed = result.status == Status::Error || (kind != "error" && result.status == Status::Undecided) ||
                         (kind == "unproven" && result.status == Status::Approximate);
    EXPECT_TRUE(allowed) << nameOf(result.status);
    EXPECT_TRUE(result.terms.empty());
    EXPECT_MENTIONS(endingOf(result), expected);
    EXPECT_NE(expected, "-") << "A row without a value names the cause.";
  } else if (kind == "open") {
    EXPECT_EQ(nameOf(result.status), "approximate");
    EXPECT_TRUE(result.enclosure && result.assumptions.empty());
  } else if (kind == "slow") {
    EXPECT_TRUE(!result.terms.empty() && startsWith(expected, result.terms)) << joined(result.terms);
    EXPECT_MENTIONS(endingOf(result), "decimal places");
  } else if (kind == "limit" && result.status != Status::Exact) {
    expectLimit(result, expected);
  } else {
    EXPECT_EQ(nameOf(result.status), kind == "terms" ? "proven" : kind == "prefix" ? "approximate" : "exact");
    EXPECT_EQ(joined(result.terms), expected);
    EXPECT_TRUE(result.assumptions.empty());
  }
}

INSTANTIATE_TEST_SUITE_P(Table, Cases, testing::ValuesIn(allCases()), [](const auto& row) { return row.param.name; });

}  // namespace
}  // namespace cfscope
