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
  for (const std::string file : {"arithmetic", "functions", "typed", "more"}) {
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

TEST_P(Cases, GivesTheKnownAnswer) {
  const std::string& kind = GetParam().row.at(1);
  const std::string& expected = GetParam().row.at(2);
  const Result result = evaluate(GetParam().row[0], termsRequest(25), {}, GetParam().pace);
  SCOPED_TRACE(endingOf(result));
  EXPECT_EQ(endingOf(result).find("Internal"), std::string::npos);
  EXPECT_EQ(endingOf(result).find("budget"), std::string::npos);
  if (kind == "error" || kind == "pole") {
    EXPECT_TRUE(result.status == Status::Error || (kind == "pole" && result.status == Status::Undecided));
    EXPECT_TRUE(result.terms.empty());
    EXPECT_MENTIONS(endingOf(result), expected == "-" ? " " : expected);
  } else if (kind == "limit" && result.status != Status::Exact) {
    EXPECT_EQ(nameOf(result.status), "approximate");
    EXPECT_EQ(joined(result.nearest.value_or(Terms())), expected);
  } else {
    EXPECT_EQ(nameOf(result.status), kind == "terms" ? "proven" : kind == "prefix" ? "approximate" : "exact");
    EXPECT_EQ(joined(result.terms), expected);
  }
}

INSTANTIATE_TEST_SUITE_P(Table, Cases, testing::ValuesIn(allCases()), [](const auto& row) { return row.param.name; });

}  // namespace
}  // namespace cfscope
