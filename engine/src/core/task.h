// Coroutines that split long work into short slices, so that a frame can be drawn between slices without threads.
//
// A function that may take long returns a Task, and its caller writes co_await before the call. A Job runs the tasks on
// a stack of its own. A slice ends whenever a task starts, ends or pauses.
//
// There are three rules for using a Task:
// 1. Await it in the statement that creates it, because it holds references to its arguments.
// 2. Keep lambdas, braced structs and ?: out of that statement. This avoids known bugs in GCC 12.
// 3. Never put a try block round co_await, for which Clang 19 writes invalid WebAssembly. Await a CatchError instead.
#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <utility>
#include <vector>

#include "cfscope/error.h"

#if __has_include(<coroutine>)
#include <coroutine>
namespace coroutines = std;
#else
// The Emscripten of Debian 12 has only the experimental header.
#include <experimental/coroutine>
#pragma clang diagnostic ignored "-Wdeprecated-experimental-coroutine"
namespace coroutines = std::experimental;
#endif

namespace cfscope {

/// Write co_await Pause() to end the current slice of work.
using Pause = coroutines::suspend_always;

/// Owns the coroutine of one Task. It does not depend on the return type, so that all tasks fit on one stack.
class Call {
 public:
  explicit Call(coroutines::coroutine_handle<> frame) : frame_(frame) {}
  Call(Call&& other) noexcept : frame_(std::exchange(other.frame_, {})) {}
  ~Call() { abandon(); }

  /// Runs the coroutine for one slice. Returns true if it has finished.
  bool resume() {
    frame_.resume();
    return frame_.done();
  }
  void abandon() {
    if (frame_) std::exchange(frame_, {}).destroy();
  }

 private:
  coroutines::coroutine_handle<> frame_;
};

/// The tasks that one Job has started and not yet finished.
struct CallStack {
  /// The size of number, in bits, above which arithmetic is split into several slices. In WebAssembly (recognised by
  /// its 32-bit pointers) multiplying two numbers of this size takes about one frame. Native code is four times as
  /// fast, and its limit is set high enough that the numbers needed for a million terms are not split.
  int64_t grain = sizeof(void*) == 4 ? 600'000 : 8'000'000;
  /// Each call waits for the one after it, so the last is the one that runs.
  std::vector<Call*> calls{};
};

// NOLINTBEGIN(readability-identifier-naming): the language names these members.

/// The part of a coroutine's promise object that stores the value of co_return.
template <typename Value>
struct Returned {
  void return_value(Value result) { value.emplace(std::move(result)); }
  Value take() { return std::move(value).value(); }
  std::optional<Value> value;
};

template <>
struct Returned<void> {
  void return_void() {}
  void take() {}
};

/// A coroutine that returns a Value. It starts when it is awaited or given to a Job, and co_await rethrows its
/// exception.
template <typename Value = void>
class [[nodiscard]] Task : Call {
 public:
  struct promise_type : Returned<Value> {
    Task get_return_object() { return Task(*this); }
    Pause initial_suspend() { return {}; }
    Pause final_suspend() noexcept { return {}; }
    void unhandled_exception() { error = std::current_exception(); }

    CallStack* stack = nullptr;
    std::exception_ptr error;
  };

  void startOn(CallStack& stack) {
    promise_->stack = &stack;
    stack.calls.push_back(this);
  }

  bool await_ready() const { return false; }
  template <typename Promise>
  void await_suspend(coroutines::coroutine_handle<Promise> caller) {
    startOn(*caller.promise().stack);
  }
  Value await_resume() {
    if (promise_->error) std::rethrow_exception(promise_->error);
    return promise_->take();
  }

 private:
  explicit Task(promise_type& promise)
      : Call(coroutines::coroutine_handle<promise_type>::from_promise(promise)), promise_(&promise) {}

  promise_type* promise_;
};

/// co_await Grain() returns the size in bits above which the running job wants arithmetic split into several slices.
class Grain {
 public:
  Grain() {}  // NOLINT(modernize-use-equals-default): it must be no aggregate
  bool await_ready() const { return false; }
  template <typename Promise>
  bool await_suspend(coroutines::coroutine_handle<Promise> caller) {
    bits_ = caller.promise().stack->grain;
    return false;
  }
  int64_t await_resume() const { return bits_; }

 private:
  int64_t bits_ = 0;
};

/// co_await CatchError(task) runs the task, and returns the Error that it threw, or nothing if it succeeded.
class CatchError : public Task<> {
 public:
  explicit CatchError(Task<> task) : Task(std::move(task)) {}
  [[gnu::noinline]] std::optional<Error> await_resume() try {
    Task::await_resume();
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  }
};

// NOLINTEND(readability-identifier-naming)

/// Runs a task, and the tasks that it awaits, one slice at a time.
class Job {
 public:
  Job() = default;
  explicit Job(int64_t grain) : stack_{grain} {}
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job() { cancel(); }

  void start(Task<> task) {
    cancel();
    task_.emplace(std::move(task)).startOn(stack_);
  }

  /// Runs one slice, and rethrows any exception that ends the task. Returns false if there was no work left.
  bool advance() {
    if (stack_.calls.empty()) return false;
    if (stack_.calls.back()->resume()) stack_.calls.pop_back();
    if (stack_.calls.empty() && task_) task_->await_resume();
    return true;
  }

  /// Destroys the unfinished calls, innermost first, so that destroying a deep stack needs no deep recursion.
  void cancel() {
    for (; !stack_.calls.empty(); stack_.calls.pop_back()) stack_.calls.back()->abandon();
  }

  /// Runs a task to its end without pausing.
  void finish(Task<> task) {
    start(std::move(task));
    while (advance()) {
    }
  }

 private:
  CallStack stack_;
  std::optional<Task<>> task_;
};

/// Wraps a task so that it stores its value in `result`. Job and CatchError accept only tasks that return nothing.
template <typename Value, typename Target>
Task<> storing(Task<Value> task, Target& result) {
  result = co_await task;
}

}  // namespace cfscope
