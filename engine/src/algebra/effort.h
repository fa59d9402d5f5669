// How a proof stays in short pieces and within its budget.
//
// Proofs are plain recursive code. Where one needs something long, it queues jobs that will store the answer and throws
// Pending. The caller runs the jobs and starts the same step again, which then finds the answer stored.
#pragma once

#include <algorithm>
#include <exception>

#include "cfscope/evaluate.h"
#include "sums/job_queue.h"

namespace cfscope {

struct Pending : std::exception {};
/// This step is given up, and so is all that rests on it.
struct OutOfReach : std::exception {};

class Effort {
 public:
  explicit Effort(const Options& options) : budget_(options.budget), left_(options.budget * kWorkPerPercent) {}

  JobQueue jobs;

  /// A unit is one bit of one product.
  void spend(int64_t work) {
    constexpr int64_t kOverhead = 500;
    left_ -= work + kOverhead;
    inPiece_ += work + kOverhead;
    if (exhausted()) throw OutOfReach();
  }
  bool exhausted() const { return left_ < 0; }
  void startPiece() { inPiece_ = 0; }
  bool pieceIsFull() const { return inPiece_ > kWorkPerPiece; }
  /// A limit that holds for the default budget, as this budget has it.
  int64_t scaled(int64_t limit) const { return std::min(limit * budget_ / 100, 16 * limit); }

 private:
  static constexpr int64_t kWorkPerPercent = 2'000'000;
  static constexpr int64_t kWorkPerPiece = 200'000;

  int64_t budget_;
  int64_t left_;
  int64_t inPiece_ = 0;
};

}  // namespace cfscope
