// Exercises, hand-ins and marks.
#include "model/share/class_work.h"
#include "model/text/numbers.h"
#include "support/model_helpers.h"

namespace cfscope {
namespace {

Homework everyKind(size_t level) {
  Homework homework{{}, level};
  homework.readKinds("fraction,convergents,one-input,two-inputs,period,best-fraction");
  return homework;
}

/// The moves of a learner who makes no error.
Actions flawless(const Exercise& exercise) {
  Attempt attempt = exercise.start();
  while (attempt.phase() != Attempt::Phase::Done) {
    Action action{Action::Kind::Numbers, {}};
    if (attempt.phase() == Attempt::Phase::Choose) {
      const MachineState state = attempt.record().state();
      const bool y = attempt.offer(kY) != nullptr && state.inputs[kY].ingested < state.inputs[kX].ingested;
      const auto term = exercise.goal.onlyReads ? std::nullopt : verdictOn(state).term;
      action = term ? Action{Action::Kind::Produce, {*term}} : Action{y ? Action::Kind::ReadY : Action::Kind::ReadX};
    } else {
      action.numbers = attempt.answer();
    }
    if (!attempt.act(action)) break;
  }
  return attempt.actions();
}

HandIn flawlessWork(const Homework& homework, const std::string& name) {
  HandIn work{homework, name, {}};
  for (const Exercise& exercise : homework.exercisesFor(name)) work.actions.push_back(flawless(exercise));
  return work;
}

TEST(Exercises, EveryOneCanBeSolvedWithSmallNumbers) {
  for (size_t level = 1; level <= kLevels; ++level) {
    std::set<std::string> different;
    for (int student = 0; student < 40; ++student) {
      const HandIn work = flawlessWork(everyKind(level), std::to_string(student));
      for (const Attempt& attempt : replay(work)) {
        SCOPED_TRACE(attempt.record().output.label);
        EXPECT_EQ(attempt.marks(), attempt.goal().marks());
        EXPECT_LE(attempt.actions().size(), 30U);
        for (const Action& action : attempt.actions()) EXPECT_TRUE(allFitWhole(action.numbers, 4));
      }
      different.insert(writeHandIn({work.homework, work.name, std::vector<Actions>(6)}).substr(30));
    }
    EXPECT_EQ(different.size(), 40U);
  }
}

TEST(Exercises, TheLastQuestionsHaveTheAnswersOfASearchAndOfTheEngine) {
  for (int seed = 0; seed < 150; ++seed) {
    const size_t level = 1 + seed % kLevels;
    const Exercise best = exerciseOf(ExerciseKind::BestFraction, level, std::to_string(seed));
    const mpq_class value(best.expression);
    const int cap = std::stoi(best.task.substr(best.task.find("up to ") + 6));
    mpq_class closest = 1000;
    for (int q = 1; q <= cap; ++q) {
      const mpq_class near = mpq_class(Ratio(mpq_class(value * q)).nearest()) / q;
      if (abs(near - value) < abs(closest - value)) closest = near;
    }
    EXPECT_EQ(best.goal.closing.value().answer, (Terms{closest.get_num(), closest.get_den()})) << best.task;
    const Exercise root = exerciseOf(ExerciseKind::Period, level, std::to_string(seed));
    EXPECT_EQ(root.goal.closing.value().answer.at(0),
              evaluate(root.expression, termsRequest(30)).period.value().length);
  }
}

TEST(Exercises, ASeedKeepsItsExerciseAndAStoredHandInItsMarks) {
  MarkBook book;
  for (const char* level : {"1", "2", "3"}) {
    markFile(book, level, fixture(std::string("golden/level-") + level + ".hand-in.txt"));
  }
  EXPECT_EQ(book.errors, std::vector<std::string>());
  EXPECT_EQ(book.csv(), fixture("golden/marks.csv"));
}

Attempt after(const Exercise& exercise, const std::string& moves) {
  Attempt attempt = exercise.start();
  const Actions actions = readActions(moves).value();
  for (const Action& action : actions) EXPECT_TRUE(attempt.act(action)) << moves;
  return attempt;
}

TEST(Marks, AnErrorIsChargedOnceAndUndoNeitherAddsNorTakesAway) {
  const Exercise exercise{"22/7", "", {2}};
  EXPECT_EQ(after(exercise, "p3_n7.1_p7_n1.0").marks(), 2U);
  EXPECT_EQ(after(exercise, "p2_p4_p3_n1.7_n7.2_n7.1_p7_n1.0").marks(), 1U);
  EXPECT_EQ(after(exercise, "p2_p3_n7.1_u_p3_n7.1_p7_n1.0").marks(), 1U);
  EXPECT_EQ(after(exercise, "p3_n7.1_u_p9_p3_n7.1_u_p3_n7.1").marks(), 1U);
  EXPECT_EQ(after(exercise, "h_h_p3_h_h_n7.1_h_h_h_p7_n1.0").marks(), 1U);
  EXPECT_EQ(after(exercise, "d_d_d_d").marks(), 0U);
}

TEST(Marks, ADamagedHandInIsNamedWithItsCauseAndTheOthersAreMarked) {
  const std::string good = writeHandIn(flawlessWork(everyKind(1), "Ann"));
  const auto changed = [&](const std::string& from, const std::string& to) {
    return std::string(good).replace(good.find(from), from.size(), to);
  };
  for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "It is empty"},
           {"cfscope lesson 2\n", "It is not a hand-in"},
           {good.substr(0, good.size() - 30), "It was cut off"},
           {changed("hand-in 1", "hand-in 2"), "newer format"},
           {changed("Ann", "Bob"), "not the one set for this student's name"},
           {changed("level: 1", "level: 9"), "Line 4 is damaged"},
           {changed("moves: ", "moves: y_"), "Move 1 of exercise 1 cannot be made"},
           {changed("moves: ", "moves: p1x_"), "its moves cannot be read"},
           {changed("end\n", "marks: 99\nend\n"), "it should be the last line"},
           {good + std::string(kMaxHandInBytes, '\n'), "too large"}}) {
    MarkBook book;
    markFile(book, "bad.txt", bytes);
    markFile(book, "good.txt", good);
    ASSERT_EQ(book.errors.size(), 1U) << cause;
    EXPECT_MENTIONS(book.errors[0], "bad.txt: ");
    EXPECT_MENTIONS(book.errors[0], cause);
    EXPECT_EQ(book.table().at(1).at(2), book.table().at(1).at(3));
  }
}

TEST(Marks, NamesStayTextAndEachStudentHasOneRow) {
  MarkBook book;
  Homework homework{{ExerciseKind::Fraction}};
  Link link;
  for (const char* name : {"=1+1", "<b>", "Doe, \"J\"", "007", "ann", "Ann"}) {
    link.handIn = writeHandIn(flawlessWork(homework, name));
    markFile(book, "links", "https://school.example/#" + writeLink(link) + "\r\n");
  }
  const std::string rest = ",\"Set 1, level 1: fraction\",3,3,,3\r\n";
  EXPECT_EQ(book.csv(), "name,homework,marks,out of,mistakes,exercise 1\r\n'007" + rest + "<b>" + rest + "'=1+1" +
                            rest + "Ann" + rest + "\"Doe, \"\"J\"\"\"" + rest);
  const std::string page = printedSets(homework, "<b>; Ann\nBob");
  EXPECT_EQ(page.find("<b>"), std::string::npos);
  EXPECT_LT(page.rfind("<h1>Bob"), page.find("Key for"));
}

TEST_F(Desk, HomeworkSurvivesAReloadAndASecondTab) {
  open("homework=fraction,period&level=1&set=5");
  EXPECT_EQ(viewer.dialog(), Dialog::Homework);
  viewer.startHomework("  Ann   Lee ", 0);
  const Actions moves = flawless(viewer.coursework.exercise());
  viewer.practice.act(moves[0]);
  Viewer other(host);
  other.openLink("homework=fraction,period&level=1&set=5");
  other.startHomework("ann lee", 0);
  other.practice.act(moves[1]);
  viewer.practice.act(moves[2]);
  Viewer reloaded(host);
  reloaded.openLink(writeLink(viewer.link()));
  EXPECT_EQ(reloaded.practice.attempt()->actions(), Actions(moves.begin(), moves.begin() + 3));
  reloaded.startHomework("Bob", 0);
  EXPECT_TRUE(reloaded.practice.attempt()->actions().empty());
}

}  // namespace
}  // namespace cfscope
