// What the narration, the header and the Map claim in words and numbers, held to MPFR's values.
#include "model/lesson/course.h"
#include "model/view/map_view.h"
#include "model/view/tail.h"
#include "support/model_helpers.h"
#include "support/oracle.h"
#include "support/referee.h"

namespace cfscope {
namespace {

using oracle::Real;

class Claims {
 public:
  explicit Claims(const Playback& run) : run_(run), referee_(run) {}

  void checkStep() {
    SCOPED_TRACE(run_.expression().text() + ", machine " + std::to_string(run_.node()) + ", step " +
                 std::to_string(run_.step()));
    referee_.learnNames();
    const Narration told = narrate(run_);
    const Narration onMap = narrateOnMap(run_);
    checkTail(told.sentence.unstyled(), told.detail.unstyled());
    const Narration headline = narrate(run_, true);
    checkHeadline((headline.sentence + headline.outlook).unstyled());
    checkSums(told.detail.unstyled());
    checkNamedBound(onMap.sentence.unstyled());
    checkHeader();
    checkMap();
  }

  size_t judged = 0;

 private:
  std::optional<Measured> tailAt(NodeId node, size_t step) {
    const MachineState state = run_.stateAt(node, step);
    return Referee::tailOf(referee_.valueOf(node), state.produced, state.base);
  }

  void expectBetween(const std::optional<Measured>& value, const std::string& lo, const std::string& hi) {
    EXPECT_NE(lo, hi);
    const auto low = referee_.read(lo);
    const auto high = referee_.read(hi);
    if (!value || !low || !high) return;
    ++judged;
    EXPECT_TRUE(value->within(low->value(), high->value()))
        << value->value().text() << " between " << lo << " and " << hi;
  }

  void expectFloorAmong(const std::optional<Measured>& value, const std::string& low, const std::string& high) {
    const auto first = referee_.read(low);
    const auto second = referee_.read(high);
    EXPECT_NE(low, high);
    if (!value || !first || !second) return;
    ++judged;
    EXPECT_EQ((second->value() - first->value()).whole(), 1);
    EXPECT_TRUE(value->within(first->value(), second->value() + 1)) << low << " or " << high;
  }

  void checkTail(const std::string& sentence, const std::string& detail) {
    static const std::regex kBetween(
        R"(^The (?:tail|value)(?: of \S+| z)? (is|was) (?:strictly )?between (\S+) and (\S+?)[,.]? )");
    static const std::regex kByMatrix(R"(By the matrix alone, its \w+ is between (\S+) and (\S+)\.$)");
    static const std::regex kInside(R"((?:The integer|It may reach) (\S+?),? .*could be (\S+) or (\S+)\.)");
    static const std::regex kNext(R"(produce the (?:term|digit) (\S+):)");
    std::smatch range;
    std::smatch match;
    if (!std::regex_search(sentence, range, kBetween)) return;
    SCOPED_TRACE(sentence);
    const auto tail = tailAt(run_.node(), run_.step() - (range[1] == "was" ? 1 : 0));
    expectBetween(tail, range[2], range[3]);
    if (std::regex_search(detail, match, kByMatrix)) expectBetween(tail, match[1], match[2]);
    if (std::regex_search(sentence, match, kInside)) {
      expectBetween(referee_.read(match[1]), range[2], range[3]);
      expectFloorAmong(tail, match[2], match[3]);
      EXPECT_EQ(match[1], match[3]);
    }
    if (std::regex_search(sentence, match, kNext) && tail && tail->floor()) {
      EXPECT_EQ(abbreviate(tail->floor().value_or(0), 20), match[1]);
    }
  }

  void checkHeadline(const std::string& sentence) {
    static const std::regex kFloor(R"(floor of z(?: is known:| is certain, so (produce)|,) ([^ ,]+?)[,.]?( |$))");
    std::smatch match;
    if (!std::regex_search(sentence, match, kFloor)) return;
    const auto tail = tailAt(run_.node(), run_.step() - (match[1].matched ? 1 : 0));
    if (!tail || !tail->floor()) return;
    ++judged;
    EXPECT_EQ(abbreviate(tail->floor().value_or(0), 20), match[2]) << sentence;
  }

  void checkSums(const std::string& detail) {
    static const std::regex kSum(R"((?::  |,   )([^=]+) = ([^,]+))");
    for (std::sregex_iterator sum(detail.begin(), detail.end(), kSum), end; sum != end; ++sum, ++judged) {
      const auto left = referee_.read((*sum)[1]);
      const auto right = referee_.read((*sum)[2]);
      ASSERT_TRUE(left && right) << detail;
      EXPECT_EQ(left->value().whole(), right->value().whole()) << detail;
    }
  }

  void checkNamedBound(const std::string& sentence) {
    static const std::regex kNamed(R"((?:^|: )(\S+) is (?:strictly )?between (\S+) and (\S+?)[,.]?( |$))");
    std::smatch match;
    if (std::regex_search(sentence, match, kNamed) && referee_.knows(match[1])) {
      SCOPED_TRACE(sentence);
      expectBetween(referee_.read(match[1]), match[2], match[3]);
    }
  }

  void checkHeader() {
    const std::vector<std::string> candidates = splitOn(resultView(run_).open, std::regex(" or "));
    if (candidates.size() == 2) expectFloorAmong(tailAt(0, run_.stepAt(0).value_or(0)), candidates[0], candidates[1]);
  }

  void checkMap() {
    const MapView view(run_, {}, false);
    for (size_t i = 0; i < std::min<size_t>(view.column.size(), 30); ++i) {
      const NodeId node = view.column[i];
      const Interval& bound = view.box(node).value;
      for (const RichText& note : view.box(node).notes) {
        if (!note.unstyled().starts_with("≈ ")) continue;
        const Real shown = referee_.read(note.unstyled().substr(std::string("≈ ").size())).value().value();
        for (const Ratio& end : {bound.lo, bound.hi}) {
          EXPECT_TRUE(10 * sizeOf(shown - end.reduced()) <= sizeOf(shown)) << note.unstyled();
        }
      }
      if (ruled_.insert(node).second && run_.stepCount(node) > 0 && run_.info(node).level > 0) checkRule(node);
    }
  }

  /// The rule is about the terms of the tower's own sum.
  void checkRule(NodeId level) {
    static const std::regex kRule(
        R"(From (\w) = (\S+) on, (?:each term is followed by one of at most (\S+) its size|the terms alternate))");
    const Formula sum = run_.info(run_.names().towerOf(level).first).tower.expanded();
    std::smatch match;
    const std::string& rule = run_.info(level).rule;
    if (sum.kind() != Formula::Kind::Sum || !std::regex_search(rule, match, kRule)) return;
    EXPECT_EQ(sum.name(), match[1]);
    const Real most = referee_.read(match[3].matched ? match[3].str() : "1").value().value();
    const auto termAt = [&](int offset) {
      referee_.set(match[1], referee_.read(match[2].str() + " + " + std::to_string(offset)));
      return referee_.read(mathOf(sum.parts()[0]).unstyled());
    };
    for (int offset = 0; offset < 12; ++offset) {
      const auto term = termAt(offset);
      const auto next = termAt(offset + 1);
      if (!term || !next) return;
      ++judged;
      EXPECT_TRUE(sizeOf(next->value()) <= most * sizeOf(term->value()) + next->doubt()) << rule << " At " << offset;
      EXPECT_TRUE(match[3].matched || term->value() * next->value() <= 0) << rule;
    }
  }

  const Playback& run_;
  Referee referee_;
  std::set<NodeId> ruled_;
};

TEST(Claims, AtEveryStopOfTheCourse) {
  size_t judged = 0;
  for (const CourseLesson& lesson : course()) {
    for (const Stop& stop : readLesson(lesson.text).lesson.stops) {
      Playback run{Expression(stop.place.expression)};
      Claims claims(run);
      for (size_t step = stop.place.step; step <= stop.lastStep(); ++step) {
        run.seek(stop.place.node, step);
        run.finishWork();
        claims.checkStep();
      }
      judged += claims.judged;
    }
  }
  EXPECT_GT(judged, 500U);
}

TEST(Claims, OnSeededRuns) {
  size_t judged = 0;
  for (uint64_t seed = 1; seed <= 90; ++seed) {
    const oracle::Sample sample =
        seed % 3 == 0 ? oracle::randomSeries(seed) : oracle::randomSample(seed, oracle::Mix::Functions, 600);
    if (sample.kind != oracle::Sample::Kind::Defined || sample.mayStall) continue;
    Playback run(Expression(sample.text), {Schedule::Width, 200, 1});
    Claims claims(run);
    for (size_t step = 0; step <= 14; ++step) {
      run.seek(0, step);
      run.finishWork();
      if (run.started()) claims.checkStep();
    }
    judged += claims.judged;
  }
  EXPECT_GT(judged, 1000U);
}

TEST(Claims, NumbersThatStandTogetherNeverLookAlike) {
  const Integer large = power(10, 60);
  for (const Terms& numbers :
       {Terms{Integer("262537412640768743"), Integer("262537412640768744")},
        Terms{large, large + power(10, 30), large + power(10, 30) + power(10, 20), -large - 1}}) {
    for (const size_t digits : {4, 7, 12}) {
      const Numerals spell(numbers, digits);
      std::set<std::string> texts;
      for (const Integer& number : numbers) texts.insert(spell(abs(number)));
      EXPECT_EQ(texts.size(), numbers.size());
    }
  }
  EXPECT_EQ(Numerals(Terms{123456789, 5}, 5)(123456789), "1.2e8");
  EXPECT_EQ(Numerals(Terms{812421, 809999, 551234}, 5)(551234), "551234");
  const std::array close{Ratio(48'500'101, 1'000'000), Ratio(48'500'109, 1'000'000)};
  EXPECT_EQ(toldApart(close, 9).value_or(std::vector<std::string>{""}).back(), "48.500109…");
  EXPECT_FALSE(toldApart(close, 5));
}

struct OpenTerm : Desk {
  std::string at(const std::string& link) {
    open(link);
    views.result();
    while (viewer.work(std::chrono::milliseconds(50))) {
    }
    return views.result().open;
  }
};

TEST_F(OpenTerm, IsOneGuessOnlyInAStallThatLasts) {
  EXPECT_EQ(at("e=pi&step=10"), "15 or 16");
  EXPECT_EQ(at("e=exp(pi*sqrt(163))&step=60"), "262537412640768743 or 262537412640768744");
  EXPECT_EQ(at("e=sqrt(2)*sqrt(2)&step=30"), "2?");
  EXPECT_MENTIONS(views.result().note.unstyled(), "by the machines");
}

TEST_F(OpenTerm, AStopCanWithholdAlgebra) {
  const std::string stop = "stop: A\nexpression: sqrt(2)*sqrt(2)\nstep: 30\n";
  ASSERT_TRUE(viewer.openLesson("cfscope lesson 1\n" + stop + "algebra: no\n" + stop));
  while (viewer.work(std::chrono::milliseconds(50))) {
  }
  EXPECT_TRUE(views.offers().empty());
  EXPECT_TRUE(readLesson(writeLesson(viewer.lessonMode.progress()->lesson)).lesson ==
              viewer.lessonMode.progress()->lesson);
  key("PageDown");
  EXPECT_FALSE(views.offers().empty());
}

}  // namespace
}  // namespace cfscope
