// Keeps a proof within its budget, and splits it into short slices of work.
//
// Proofs are ordinary recursive functions, since co_await before every sum would make them hard to read. When a step of
// a proof needs a long computation, it starts a task that will store the answer, and throws Pending. The caller
// finishes the task and runs the same step again, which then finds the stored answer.
#pragma once

#include <algorithm>
#include <exception>

#include "cfscope/budget.h"
#include "cfscope/number.h"
#include "core/task.h"

namespace cfscope {

/// Thrown when a step of a proof must wait for a task, and is to be run again afterwards.
struct Pending : std::exception {};
/// Thrown to give up a step of a proof. Its value stays unknown, and so does everything that depends on it.
struct OutOfReach : std::exception {};

/// Counts the work of a proof against a Budget, and decides when the proof must pause between slices.
class ProofBudget {
 public:
  /// `percent` is the size of the budget, as a percentage of the default.
  explicit ProofBudget(int64_t percent) : percent_(percent), budget_(percent * kWorkPerPercent) {}

  /// Starts the task and runs it. Throws Pending if the current slice of work fills up first.
  void need(Task<> task) {
    job_.start(std::move(task));
    while (job_.advance()) {
      if (sliceIsFull()) throw Pending();
    }
  }
  /// Does a little more of one step of a proof: advances the task that `step` is waiting for, or calls `step` if there
  /// is none. Returns true if the step is unfinished, so that isPending must be called again. A step that throws
  /// OutOfReach or Error counts as finished, and its result stays unknown.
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
    // The proof ignores the error. Computing the expression's terms will meet it too, and will report where it is.
    return false;
  }

  /// Counts work, in units of one bit of one product. Throws OutOfReach if the budget is used up, or if a step that
  /// cannot pause has run so long that it would freeze the interface.
  void spend(int64_t work) {
    constexpr int64_t kOverhead = 500;
    budget_.count(work + kOverhead);
    inSlice_ += work + kOverhead;
    if (exhausted() || inSlice_ > std::max(kMostInOneSlice, scaled(kMostInOneSlice))) throw OutOfReach();
  }
  /// Counts the work of gcd(a, b). Call it before arithmetic on fractions that will cancel a against b. Short numbers
  /// are free.
  void spendOnGcd(const Integer& a, const Integer& b) {
    const int64_t words = std::min(bitLength(a), bitLength(b)) / 64;
    if (const int64_t work = words * words / 8; work > 0) spend(work);
  }
  bool exhausted() const { return budget_.exhausted(); }
  void startSlice() { inSlice_ = 0; }
  /// Marks the current slice as full, so that the proof pauses. Call it before work that is not counted as it goes.
  void fillSlice() { inSlice_ = kWorkPerSlice + 1; }
  bool sliceIsFull() const { return inSlice_ > kWorkPerSlice; }
  /// Scales a limit that suits the default budget in proportion to this budget, up to 16 times the limit.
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
