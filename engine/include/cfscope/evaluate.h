// Evaluates an expression to get continued-fraction terms, digits or a nearby fraction.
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

/// Says what to compute. Set at most one of `within`, `digits` and `maxDenominator`.
struct Request {
  /// The number of terms wanted, counting the integer part. Ignored if `within`, `digits` or `maxDenominator` is set.
  size_t terms = 20;
  /// Asks for the simplest fraction that is no further than this from the value.
  std::optional<Rational> within{};
  /// Asks for this many digits after the point, in base `base`.
  std::optional<size_t> digits{};
  Base base = 10;
  /// If true, `within` is relative to the size of the value, so that 1/100 means 1%.
  bool relative = false;
  /// Asks for the closest fraction whose denominator is at most this.
  std::optional<Integer> maxDenominator{};
  /// If true, the result also lists the convergents, in `Result::lists`.
  bool convergents = false;
  bool operator==(const Request&) const = default;
};

/// Sets `within` from a positive rational or a percentage, such as "1e-6" or "0.5%". Throws Error for any other text.
void readTolerance(Request& request, std::string_view text);
/// Sets `maxDenominator` from a whole number, such as "51" or "10^100". Throws Error for any other text.
void readDenominator(Request& request, std::string_view text);

/// The answer to a Request.
struct Result {
  Status status = Status::Error;
  /// The terms of the value that have been proven.
  Terms terms;
  /// An interval that contains the value. It is absent if no finite interval is known.
  std::optional<Interval> enclosure;
  /// The terms of a nearby fraction. If the status is Approximate, this is the simplest fraction in the enclosure.
  /// Otherwise it is the answer to `Request::within`.
  std::optional<Terms> nearest;
  /// The proven digits, truncated toward zero. They are set only if digits were asked for.
  std::optional<std::string> digits;
  /// The period, if the continued fraction is proven to repeat. `periodTerms` then holds the terms from the integer
  /// part to the end of the first period.
  std::optional<Period> period;
  Terms periodTerms;
  /// The reason why the request was not met. It is absent if the status is Exact or Proven.
  std::optional<Ending> ending;
  /// Describes each argument that was assumed to be inside its function's domain, although it is known too roughly to
  /// tell, as in sqrt(bounds(-5,4)). If there is one, the status is Approximate and there are no terms.
  std::vector<std::string> assumptions;
  /// `reading` is the expression as it was understood, in ASCII, or empty if the text could not be parsed. `notes` are
  /// remarks for the user on how the text was understood or computed.
  std::string reading;
  std::vector<std::string> notes;
  /// True if the text used another program's notation, which was translated into cfscope's.
  bool respelled = false;
  /// With `Options::exact`, the proof of what algebra found, in a few sentences.
  std::string proof;
  /// With `Options::exact`, the value as (p + √d)/q, if it is proven to be a quadratic irrational.
  std::optional<Quadratic> quadratic;
  /// The fraction that answers `Request::maxDenominator` or `Request::within`, if it is proven.
  std::optional<Rational> fraction;
  /// Set only if `Request::convergents` is true. It holds the terms from which to list the convergents. With
  /// `Request::maxDenominator`, it holds the convergents and the best fractions up to that denominator.
  std::optional<BestFractions> lists;
};

class Stepper;

/// Evaluates an expression in short slices of work, so that the caller can draw or cancel between them. It does not
/// throw Error, but reports errors in its result.
class Evaluation {
 public:
  /// A callback that is given each event of the step pace, just after the event has happened.
  using Observer = std::function<void(const Event&, const Stepper&)>;

  Evaluation(const Expression& expression, const Request& request, const Options& options = {},
             Pace pace = Pace::Stride, Observer observer = {});
  Evaluation(Evaluation&&) noexcept;
  Evaluation& operator=(Evaluation&&) noexcept;
  ~Evaluation();

  /// Does one slice of work. Returns false once the result is ready.
  bool advance();
  /// Returns an estimate of the progress, from 0 to 100. It never decreases.
  int percent() const;
  const Result& result() const;

 private:
  struct Work;
  std::unique_ptr<Work> work_;
};

/// Runs an Evaluation to its end, and returns the result.
Result evaluate(const Expression& expression, const Request& request = {}, const Options& options = {},
                Pace pace = Pace::Stride);
/// Compiles a text and evaluates it. An error in the text is not thrown, but returned as a Result with Status::Error.
Result evaluate(std::string_view text, const Request& request = {}, const Options& options = {},
                Pace pace = Pace::Stride);
/// Returns a Result that reports this error.
Result failure(const Error& error);
/// Returns a Result that reports this error. If `text` could be parsed, and the error is of kind Domain or Unsupported,
/// the result also says how the text was understood, in `reading` and `notes`.
Result failure(const Error& error, std::string_view text);

}  // namespace cfscope
