// Long computations as short jobs, so that a frame can be drawn between any two without threads.
#pragma once

#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <vector>

namespace cfscope {

/// A value that jobs already in the queue will fill in. Read it only from a job added after them.
template <typename Value>
using Later = std::shared_ptr<Value>;

template <typename Value>
Later<Value> later(Value first = {}) {
  return std::make_shared<Value>(std::move(first));
}

/// Jobs run in the order of the code that adds them: those that a job adds come straight after it.
class JobQueue {
 public:
  /// A product of two numbers this long takes about a frame as WebAssembly, whose pointers have 32 bits.
  /// Natively it is four times as fast, and the numbers of a million terms stay whole.
  static constexpr int64_t kGrain = sizeof(void*) == 4 ? 600'000 : 8'000'000;

  JobQueue() = default;
  explicit JobQueue(int64_t grain) : grain_(grain) {}

  /// Arithmetic on numbers of more bits than this is split into several jobs.
  int64_t grain() const { return grain_; }

  void add(std::function<void()> job) {
    repeat([job = std::move(job)] {
      job();
      return false;
    });
  }

  /// Runs the job again for as long as it returns true.
  void repeat(std::function<bool()> job) { added_.push_back(std::move(job)); }

  /// False if there was none.
  bool runOne() {
    pending_.insert(pending_.end(), std::make_move_iterator(added_.rbegin()), std::make_move_iterator(added_.rend()));
    added_.clear();
    if (pending_.empty()) return false;
    if (!pending_.back()()) pending_.pop_back();
    return true;
  }

  void runAll() {
    while (runOne()) {
    }
  }

 private:
  int64_t grain_ = kGrain;
  /// The next job is last.
  std::vector<std::function<bool()>> pending_;
  std::vector<std::function<bool()>> added_;
};

}  // namespace cfscope
