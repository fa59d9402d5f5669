// Exact answers: what algebra proves of an expression that the machines can only approach.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cfscope/expression.h"
#include "cfscope/options.h"
#include "cfscope/terms.h"

namespace cfscope {

/// (p + √d)/q, where q divides d − p².
struct Quadratic {
  Integer p;
  Integer d;
  Integer q;
  struct Pell {
    Integer x;
    Integer y;
  };
  /// For √d itself, once its period is known: the least positive solution of x² − dy² = 1.
  std::optional<Pell> pell{};
  /// The same for −1, which has one exactly when the period is odd.
  std::optional<Pell> negativePell{};
};

/// Elementary leaves out sums, products and what is known of special functions. Links with `exact=1` rest on it.
enum class Facts { Elementary, All };

/// All that is set here is proven. What is not set is unknown.
struct Findings {
  /// The expression with its value in place of each part that is rational. Absent if there is no such part, beyond
  /// plain arithmetic. Its text and the positions of its errors are those of the original.
  std::optional<Expression> simplified;
  std::optional<Rational> value;
  /// If the expression were not `value`, it would be at least this far from it. Only where a root bound is the proof.
  std::optional<Rational> separation;
  /// The value is algebraic and not rational.
  bool irrational = false;
  std::optional<Quadratic> quadratic;
  /// As in Result. Absent if the period is longer than kMaxTerms.
  std::optional<Period> period;
  Terms periodTerms;
  /// Why the expression is undefined.
  std::optional<Ending> error;
  /// A few sentences. Empty if nothing was found.
  std::string proof;
  /// The elementary facts alone might find less.
  bool beyondElementary = false;
};

/// The search for them in short pieces, within the budget of the options. It does not throw Error.
class Algebra {
 public:
  explicit Algebra(const Expression& expression, const Options& options = {}, Facts facts = Facts::All);
  Algebra(Algebra&&) noexcept;
  Algebra& operator=(Algebra&&) noexcept;
  ~Algebra();

  /// False once the findings are ready.
  bool advance();
  const Findings& findings() const;

  /// As Expression(text). But with the option `exact`, a text that is refused only because a rational is hidden, as in
  /// (√2·√2)!, is simplified first, and the reason is its note. This is not done in pieces.
  static Expression compile(std::string_view text, const Options& options);

 private:
  class Search;
  std::unique_ptr<Search> search_;
};

Findings prove(const Expression& expression, const Options& options = {});
/// The simplified expression, or else the same one. Throws Error if it proves to be undefined.
Expression simplified(const Expression& expression, const Options& options = {});
/// "(1 + √5)/2", "√7", with long numbers shortened.
std::string formatQuadratic(const Quadratic& quadratic);

}  // namespace cfscope
