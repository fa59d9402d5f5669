// The cursor over the log.
#include <random>

#include "support/model_helpers.h"
#include "support/oracle.h"

namespace cfscope {
namespace {

void expectReplayMatchesEngine(const std::string& text, size_t steps, std::mt19937& random) {
  const std::vector<Recorded> live = topSteps(text, steps);
  Playback run{Expression(text)};
  for (int i = 0; i < 12 && !live.empty(); ++i) {
    const size_t step = random() % live.size();
    run.seek(0, step);
    run.finishWork();
    run.back();
    if (step > 0) run.stepOver();
    run.finishWork();
    ASSERT_EQ(run.step(), step) << text;
    ASSERT_TRUE(run.stateAt(0, step) == live[step].state) << text << " at step " << step;
  }
}

TEST(Playback, BackAndForwardGiveTheEnginesOwnStates) {
  std::mt19937 random(3);  // NOLINT(cert-msc51-cpp): the same numbers every run
  for (const char* text : {"pi/2", "pi+sqrt(2)", "sqrt(pi)", "digits(e)", "sqrt(2)*sqrt(2)"}) {
    expectReplayMatchesEngine(text, 900, random);
  }
  for (uint64_t seed = 1; seed <= 120; ++seed) {
    const oracle::Sample sample =
        oracle::randomSample(seed, seed % 2 == 0 ? oracle::Mix::Arithmetic : oracle::Mix::Functions, 400);
    if (sample.kind == oracle::Sample::Kind::Defined && !sample.clipped) {
      expectReplayMatchesEngine(sample.text, 20, random);
    }
  }
}

TEST(Playback, NextTermStopsAtEachProduce) {
  Playback run = runAt("pi/2", 0);
  std::vector<size_t> steps;
  for (int i = 0; i < 5; ++i) {
    run.nextTerm();
    run.finishWork();
    steps.push_back(run.step());
  }
  EXPECT_EQ(steps, (std::vector<size_t>{2, 3, 5, 6, 9}));
}

TEST(Playback, StepsAskedForWhileWorkingAddUp) {
  Playback run = runAt("pi/2", 0);
  run.seek(0, 50);
  run.stepOver();
  run.stepOver();
  run.finishWork();
  EXPECT_EQ(run.step(), 52U);
}

TEST(Playback, ASeekPastTheEndStopsThereAndSaysWhy) {
  const Playback run = runAt("22/7", 99);
  EXPECT_EQ(run.step(), 3U);
  EXPECT_TRUE(run.atLastStep());
  EXPECT_EQ(run.ending().value_or(Ending::of(Ending::Cause::Budget)).status(), Status::Exact);
  EXPECT_FALSE(runAt("22/7", 2).ending());
}

TEST(Playback, IntoGoesDownATowerAndOutComesBack) {
  Playback run = runAt("exp(1/2)", 1);
  run.stepInto();
  run.finishWork();
  EXPECT_EQ(run.info(run.node()).level, 2);
  run.stepOut();
  run.finishWork();
  EXPECT_EQ(run.node(), 0U);
  EXPECT_EQ(run.step(), 2U);
}

TEST(Playback, SelectingAnotherMachineKeepsTheTime) {
  Playback run = runAt("exp(sqrt(2))", 40);
  run.select(5);
  EXPECT_EQ(run.node(), 5U);
  run.select(0);
  EXPECT_EQ(run.step(), 40U);
}

TEST(Playback, AMachineThatIsNeverNeededAgainIsNotWaitedForForEver) {
  Playback run = runAt("floor(pi+e)*pi", 3);
  const NodeId sum = run.info(run.info(0).inputs[0]).consulted.at(0);
  run.select(sum);
  const size_t step = run.step();
  run.stepOver();
  run.finishWork();
  EXPECT_EQ(run.step(), step);
  EXPECT_TRUE(run.atLastStep());
  EXPECT_LT(run.stepCount(0), 20'000U);
}

}  // namespace
}  // namespace cfscope
