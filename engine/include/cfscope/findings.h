// Exact answers, proven by algebra. For example, algebra proves that √2·√2 is 2, which no finite number of terms of √2
// can prove to the machines.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cfscope/expression.h"
#include "cfscope/options.h"
#include "cfscope/terms.h"

namespace cfscope {

/// The quadratic irrational (p + √d)/q, in a form where q divides d − p².
struct Quadratic {
  Integer p;
  Integer d;
  Integer q;
  struct Pell {
    Integer x;
    Integer y;
  };
  /// The least positive solution of Pell's equation x² − dy² = 1. It is set only if the number is √d itself and its
  /// period is known.
  std::optional<Pell> pell{};
  /// The least positive solution of x² − dy² = −1, which exists exactly when the period has odd length.
  std::optional<Pell> negativePell{};
};

/// Selects the facts that algebra may use. Elementary leaves out its rules for sum, prod, kfrac, gamma, zeta and erf.
/// Saved links with `exact=1` use Elementary, and depend on it to replay the same steps.
enum class Facts { Elementary, All };

/// What algebra has proven about an expression. A field that is not set means "unknown", not "false".
struct Findings {
  /// The expression with each part that is proven rational replaced by its value, as √2·√2 + π becomes 2 + π. It is
  /// absent if the only such parts are plain arithmetic, such as 1/3 + 2. Its text() is still the original text, into
  /// which its errors point.
  std::optional<Expression> simplified;
  /// The value of the whole expression, if it is proven to be rational.
  std::optional<Rational> value;
  /// Set only if `value` was proven by this argument: the expression either equals `value` or is at least this distance
  /// from it, and an enclosure shows that it is closer than that.
  std::optional<Rational> separation;
  /// True if the value is proven to be algebraic and not rational.
  bool irrational = false;
  std::optional<Quadratic> quadratic;
  /// The period of the continued fraction, which is absent if it is longer than kMaxTerms. `periodTerms` holds the
  /// terms from the integer part to the end of the first period.
  std::optional<Period> period;
  Terms periodTerms;
  /// The reason why the expression is undefined, if it is proven to be.
  std::optional<Ending> error;
  /// The proof in a few sentences for the user. It is empty if nothing was found.
  std::string proof;
  /// True if the proof search used a rule that Facts::Elementary leaves out, such as one for zeta. A search limited to
  /// Facts::Elementary might then find less.
  bool beyondElementary = false;
};

/// Searches for the Findings of an expression in short slices of work, within the budget of the options. It does not
/// throw Error.
class Algebra {
 public:
  explicit Algebra(const Expression& expression, const Options& options = {}, Facts facts = Facts::All);
  Algebra(Algebra&&) noexcept;
  Algebra& operator=(Algebra&&) noexcept;
  ~Algebra();

  /// Does one slice of work. Returns false once the findings are ready.
  bool advance();
  const Findings& findings() const;

  /// Compiles a text as Expression(text) does. With the option `exact`, it also accepts a text such as (√2·√2)!, in
  /// which only algebra can show that an argument is rational as required. That text is simplified first, and the proof
  /// becomes one of its notes. All the work is done in this one call, not in slices.
  static Expression compile(std::string_view text, const Options& options);

 private:
  class Search;
  std::unique_ptr<Search> search_;
};

/// Runs an Algebra search to its end, and returns the findings.
Findings prove(const Expression& expression, const Options& options = {});
/// Returns the expression as algebra simplifies it, or unchanged if there is nothing to simplify. Throws Error if the
/// expression is proven to be undefined.
Expression simplified(const Expression& expression, const Options& options = {});
/// Returns text such as "(1 + √5)/2" or "√7". Long numbers are shortened.
std::string formatQuadratic(const Quadratic& quadratic);

}  // namespace cfscope
