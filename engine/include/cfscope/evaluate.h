// Asking an expression for terms, digits or a fraction.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "cfscope/best.h"
#include "cfscope/findings.h"
#include "cfscope/state.h"

namespace cfscope {

struct Request {
  /// Counts the integer part. Used unless `within`, `digits` or `maxDenominator` is set.
  size_t terms = 20;
  /// Asks for the simplest fraction that is no further than this from the value.
  std::optional<Rational> within{};
  /// Places after the point.
  std::optional<size_t> digits{};
  Base base = 10;
  /// `within` is a share of the value's size.
  bool relative = false;
  /// Asks for the closest fraction with a denominator up to this.
  std::optional<Integer> maxDenominator{};
  /// Asks for `Result::lists` too.
  bool convergents = false;
  bool operator==(const Request&) const = default;
};

/// Sets `within` from a positive rational or a percentage, such as "1e-6" or "0.5%". Throws Error for any other text.
void readTolerance(Request& request, std::string_view text);
/// Sets `maxDenominator` from a whole number, such as "51" or "10^100". Throws Error for any other text.
void readDenominator(Request& request, std::string_view text);

struct Result {
  Status status = Status::Error;
  /// Proven terms only.
  Terms terms;
  /// Holds the value; absent while no finite one is known.
  std::optional<Interval> enclosure;
  /// When approximate, the simplest fraction in the enclosure. Otherwise the terms of the answer to `within`.
  std::optional<Terms> nearest;
  /// Proven digits, truncated toward zero, when asked for.
  std::optional<std::string> digits;
  /// The whole fraction, if it is proven to repeat: `periodTerms` ends with one `period`.
  std::optional<Period> period;
  Terms periodTerms;
  /// Set unless the status is Exact or Proven.
  std::optional<Ending> ending;
  /// Each argument that stays wide across the edge of its domain. The status is then Approximate, with no term.
  std::vector<std::string> assumptions;
  /// As Expression has them, `reading` being the plain one. It is empty if the text could not be read.
  std::string reading;
  std::vector<std::string> notes;
  /// Whether another program's notation was taken for one of ours.
  bool respelled = false;
  /// With the option `exact`: why, in a few sentences; and the form of a quadratic irrational.
  std::string proof;
  std::optional<Quadratic> quadratic;
  /// The answer to `maxDenominator` or `within`, if it is proven.
  std::optional<Rational> fraction;
  /// With `convergents`: those of `terms`; or with `maxDenominator` those up to it, and the best fractions.
  std::optional<BestFractions> lists;
};

class Stepper;

/// An evaluation in short pieces, for callers that draw or cancel between them. It does not throw Error.
class Evaluation {
 public:
  /// Sees each event of the step pace just after it happened.
  using Observer = std::function<void(const Event&, const Stepper&)>;

  Evaluation(const Expression& expression, const Request& request, const Options& options = {},
             Pace pace = Pace::Stride, Observer observer = {});
  Evaluation(Evaluation&&) noexcept;
  Evaluation& operator=(Evaluation&&) noexcept;
  ~Evaluation();

  /// False once the result is ready.
  bool advance();
  /// An estimate from 0 to 100 that never falls.
  int percent() const;
  const Result& result() const;

 private:
  struct Work;
  std::unique_ptr<Work> work_;
};

Result evaluate(const Expression& expression, const Request& request = {}, const Options& options = {},
                Pace pace = Pace::Stride);
/// Faults in the text come back as a Result with Status::Error.
Result evaluate(std::string_view text, const Request& request = {}, const Options& options = {},
                Pace pace = Pace::Stride);
Result failure(const Error& error);
/// The same with the reading and notes of `text`, if the fault is not in its syntax.
Result failure(const Error& error, std::string_view text);

}  // namespace cfscope
