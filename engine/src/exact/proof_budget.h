// How a proof stays in short pieces and within its budget.
//
// Proofs are plain recursive code, which would be hard to read with co_await before every sum. Where one needs
// something long, it starts a task that will store the answer, and throws Pending. The caller finishes the task and
// takes the same step again, which then finds the answer stored.
#pragma once

#include <algorithm>
#include <exception>

#include "cfscope/budget.h"
#include "cfscope/number.h"
#include "core/task.h"

namespace cfscope {

struct Pending : std::exception {};
/// This step is given up, and so is all that rests on it.
struct OutOfReach : std::exception {};

/// An Budget counts the work of a proof. This class adds the pauses between its pieces.
class ProofBudget {
 public:
  /// In percent of the default.
  explicit ProofBudget(int64_t percent) : percent_(percent), budget_(percent * kWorkPerPercent) {}

  /// Throws Pending unless the task ends within this piece.
  void need(Task<> task) {
    job_.start(std::move(task));
    while (job_.advance()) {
      if (sliceIsFull()) throw Pending();
    }
  }
  /// Does a piece of what the step waits for, or else takes it. A step that fails leaves things unknown.
  template <typename Step>
  bool isPending(const Step& step) try {
    if (job_.advance()) return true;
    step();
    return false;
  } catch (const Pending&) {
    return true;
  } catch (const OutOfReach&) {
    return false;
  } catch (const Error&) {
    // Whatever the engine refuses here, it will refuse in the run too, and say where.
    return false;
  }

  /// A unit is one bit of one product. A step that cannot pause is given up before it would hold the page.
  void spend(int64_t work) {
    constexpr int64_t kOverhead = 500;
    budget_.count(work + kOverhead);
    inSlice_ += work + kOverhead;
    if (exhausted() || inSlice_ > std::max(kMostInOneSlice, scaled(kMostInOneSlice))) throw OutOfReach();
  }
  /// Before arithmetic on fractions, which cancels these against each other. Short ones cost next to nothing.
  void spendOnGcd(const Integer& a, const Integer& b) {
    const int64_t words = std::min(bitLength(a), bitLength(b)) / 64;
    if (const int64_t work = words * words / 8; work > 0) spend(work);
  }
  bool exhausted() const { return budget_.exhausted(); }
  void startSlice() { inSlice_ = 0; }
  /// Before work that is not counted as it goes.
  void fillSlice() { inSlice_ = kWorkPerSlice + 1; }
  bool sliceIsFull() const { return inSlice_ > kWorkPerSlice; }
  /// A limit that holds for the default budget, as this budget has it.
  int64_t scaled(int64_t limit) const { return std::min(limit * percent_ / 100, 16 * limit); }

 private:
  static constexpr int64_t kWorkPerPercent = 2'000'000;
  static constexpr int64_t kWorkPerSlice = 200'000;
  static constexpr int64_t kMostInOneSlice = 50'000'000;

  int64_t percent_;
  Budget budget_;
  int64_t inSlice_ = 0;
  Job job_;
};

}  // namespace cfscope
