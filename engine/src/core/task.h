// Long work in short pieces, so that a frame can be drawn between any two without threads.
//
// A function that may take long returns a Task, and its caller writes co_await before the call. A Job runs the tasks on
// a stack of its own. A piece ends whenever a task starts, ends or pauses.
//
// Await a task in the statement that makes it, since it refers to its arguments. Two more rules avoid known faults of
// compilers. Keep lambdas, braced structs and ?: out of that statement, for GCC 12. And never put a try round
// co_await, for which Clang 19 writes invalid WebAssembly: await an Attempt.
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
// Debian 12's Emscripten.
#include <experimental/coroutine>
#pragma clang diagnostic ignored "-Wdeprecated-experimental-coroutine"
namespace coroutines = std::experimental;
#endif

namespace cfscope {

/// co_await Pause() ends the piece.
using Pause = coroutines::suspend_always;

/// The state of one call, whatever it returns.
class Call {
 public:
  explicit Call(coroutines::coroutine_handle<> frame) : frame_(frame) {}
  Call(Call&& other) noexcept : frame_(std::exchange(other.frame_, {})) {}
  ~Call() { abandon(); }

  /// True if that was its last piece.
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

struct CallStack {
  /// Arithmetic on numbers of more bits than this is split. A product of two such takes about a frame as WebAssembly,
  /// whose pointers have 32 bits. Natively it is four times as fast, and the numbers of a million terms stay whole.
  int64_t grain = sizeof(void*) == 4 ? 600'000 : 8'000'000;
  /// Each waits for the next.
  std::vector<Call*> calls{};
};

// NOLINTBEGIN(readability-identifier-naming): the language names these members.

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

/// co_await Grain() gives the grain of the job.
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

/// co_await Attempt(task) gives the Error that ends the task, if one does.
class Attempt : public Task<> {
 public:
  explicit Attempt(Task<> task) : Task(std::move(task)) {}
  [[gnu::noinline]] std::optional<Error> await_resume() try {
    Task::await_resume();
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  }
};

// NOLINTEND(readability-identifier-naming)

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

  /// Does one piece, and throws what the task throws. False if there was none left.
  bool advance() {
    if (stack_.calls.empty()) return false;
    if (stack_.calls.back()->resume()) stack_.calls.pop_back();
    if (stack_.calls.empty() && task_) task_->await_resume();
    return true;
  }

  /// From the innermost call out, so that a deep stack needs no deep recursion.
  void cancel() {
    for (; !stack_.calls.empty(); stack_.calls.pop_back()) stack_.calls.back()->abandon();
  }

  /// All the pieces at once.
  void finish(Task<> task) {
    start(std::move(task));
    while (advance()) {
    }
  }

 private:
  CallStack stack_;
  std::optional<Task<>> task_;
};

/// For a Job or an Attempt, which take only tasks that return nothing.
template <typename Value, typename Target>
Task<> storing(Task<Value> task, Target& result) {
  result = co_await task;
}

}  // namespace cfscope
