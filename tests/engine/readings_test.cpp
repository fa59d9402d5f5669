// An ambiguous text offers each of its readings, a stored one keeps the reading that it had, and a field reads a
// number.
#include "support/helpers.h"

namespace cfscope {
namespace {

std::string termsOfText(const std::string& text) {
  const Result result = evaluate(text, termsRequest(12));
  EXPECT_NE(nameOf(result.status), "error") << text << ": " << endingOf(result);
  return joined(result.terms);
}

Error refusalOf(const std::string& text) {
  try {
    readingOf(text);
  } catch (const Error& error) {
    return error;
  }
  return {Error::Kind::Syntax, "It was accepted."};
}

/// Each row has a text, and the value of each of its readings in their order.
TEST(Readings, AreWholeTextsWithTheValuesMeant) {
  for (const auto& row : table("cases/readings.tsv")) {
    const Error error = refusalOf(row[0]);
    SCOPED_TRACE(row[0] + " → " + error.what());
    EXPECT_MENTIONS(error.what(), " or ");
    EXPECT_EQ(error.readings().size(), row.size() - 1);
    for (size_t i = 0; i < std::min(error.readings().size(), row.size() - 1); ++i) {
      EXPECT_EQ(termsOfText(error.readings()[i]), termsOfText(row[i + 1])) << error.readings()[i];
    }
  }
}

TEST(Readings, KeepTheRestOfTheTextAndAreNamedInTheMessage) {
  const Error error = refusalOf("√5 + (80-25%) # a sale");
  EXPECT_EQ(error.readings(), (std::vector<std::string>{"√5 + (80*(1-25%)) # a sale", "√5 + (80 - 25/100) # a sale"}));
  EXPECT_STREQ(error.what(), "80-25% can be read two ways. Write 80*(1-25%) or 80 - 25/100.");
  EXPECT_EQ(evaluate("3,14").ending.value_or(Ending()).readings, (std::vector<std::string>{"3.14", "[3;14]"}));
}

TEST(Readings, AreFewHoweverManyTheAmbiguities) {
  EXPECT_EQ(refusalOf(repeated("1/2pi + ", 12) + "1").readings().size(), 4U);
  EXPECT_TRUE(refusalOf(repeated("1/2pi + ", 10'000) + "1").readings().empty());
  EXPECT_TRUE(refusalOf("1/2pi + )").readings().empty());
}

/// A hash of the first events of all machines: their numbers, steps, terms and matrices.
std::string fingerprintOfRun(const std::string& text) {
  Stepper stepper{Expression(text)};
  uint32_t hash = 0;
  for (int i = 0; i < 200; ++i) {
    const auto event = stepper.next();
    if (!event) break;
    const std::string line = std::to_string(event->node) + " " + std::to_string(event->step) + " " +
                             event->term.get_str() + " " + joined(stepper.state(event->node).matrix.cells);
    for (const char code : line) hash = 31 * hash + static_cast<uint32_t>(code);
  }
  return std::to_string(hash);
}

/// Each row has a text, and the terms and the fingerprint that release 1.2.0 gave it.
TEST(Upgrade, KeepsTheValueAndTheRun) {
  for (const auto& row : table("cases/upgrades.tsv")) {
    const std::string upgraded = upgradedText(row[0]);
    SCOPED_TRACE(row[0] + " → " + upgraded);
    EXPECT_NE(upgraded, row[0]);
    EXPECT_EQ(termsOfText(upgraded), row[1]);
    EXPECT_EQ(fingerprintOfRun(upgraded), row[2]);
    EXPECT_EQ(upgradedText(upgraded), upgraded);
  }
}

TEST(Upgrade, LeavesOtherTextsAlone) {
  for (const char* text : {"π × √2 # a comment", "0.1(6)", "Log[2, 8]", "=1-2^2", "3 7 16", "A001203 3,7,15", "1/2pi",
                           "2+", "", "\xff", "1/0"}) {
    EXPECT_EQ(upgradedText(text), text);
  }
}

TEST(NumberField, ReadsWhatPeopleType) {
  for (const auto& [text, value] : std::vector<std::pair<std::string, std::string>>{{"5,000", "5000"},
                                                                                    {"1,234,567", "1234567"},
                                                                                    {"10 000", "10000"},
                                                                                    {"1e6", "1000000"},
                                                                                    {"10^6", "1000000"},
                                                                                    {"1/1000", "1/1000"},
                                                                                    {"1/1,000", "1/1000"},
                                                                                    {"0.5%", "1/200"},
                                                                                    {"−3", "-3"},
                                                                                    {" 7 ", "7"},
                                                                                    {"2×10⁻³", "1/500"},
                                                                                    {"1,000.5", "2001/2"}}) {
    EXPECT_EQ(readNumber(text).get_str(), value) << text;
  }
}

TEST(NumberField, RefusesAllElse) {
  for (const char* text : {"", "5,00", "0,001", "1,2345", "pi", "3 7 16", "3.14...", "2^0.5", "sum(k,1,9)", "1/0",
                           "9^9^9", "ten", "1e", "1 2"}) {
    EXPECT_THROW(readNumber(text), Error) << text;
  }
}

}  // namespace
}  // namespace cfscope
