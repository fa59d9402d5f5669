// Text to a compiled expression.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cfscope/definitions.h"
#include "cfscope/error.h"
#include "cfscope/formula.h"

namespace cfscope {

struct Parsed;
struct Plan;

/// Immutable, and cheap to copy.
class Expression {
 public:
  /// Throws Error for bad syntax, and for faults that show without running a machine, such as 1/0.
  explicit Expression(std::string_view text, const Definitions& definitions = {});
  /// For the engine: a tree whose positions refer to `text`, and its plan.
  Expression(std::string_view text, Parsed&& parsed, Plan&& plan);

  const std::string& text() const { return text_; }
  /// How the text was read, in mathematical notation; shortened in the middle when long.
  const std::string& reading() const;
  /// The same as a tree.
  const Formula& formula() const;
  /// How it was read, whole and in ASCII: a text that reads back as the same value.
  const std::string& plainReading() const;
  /// Where the text is also a common way to write something else, each says how to write that.
  const std::vector<std::string>& notes() const;
  /// The value, if the expression is plainly rational.
  const std::optional<Rational>& rational() const;
  const Parsed& parsed() const { return *parsed_; }
  const Plan& plan() const { return *plan_; }

 private:
  std::string text_;
  std::shared_ptr<const Parsed> parsed_;
  std::shared_ptr<const Plan> plan_;
};

/// The making of an Expression in short pieces, since a long finite sum is worked out there. It does not throw Error.
class Compilation {
 public:
  explicit Compilation(std::string_view text, const Definitions& definitions = {});
  ~Compilation();

  /// False once it is done.
  bool advance();
  /// Does what is left. Throws as Expression's constructor does.
  Expression finish();

 private:
  struct Work;
  std::unique_ptr<Work> work_;
};

struct Reading {
  Formula formula;
  std::vector<std::string> notes;
};
/// How a text is read, with nothing computed. Throws Error for bad syntax.
Reading readingOf(std::string_view text);

/// The number in a field for a step, an index, a cap or a tolerance: 5,000 or 10 000, 1e6 or 10^6, 1/1000 or 0.5%.
/// Throws Error for anything but a little arithmetic on written numbers.
Rational readNumber(std::string_view text);

/// Takes a text that release 1.2.0 or an earlier one stored, and returns one that has the same value and the same run
/// today. That is the text itself unless its reading has changed. It computes nothing, and never throws Error.
std::string upgradedText(std::string_view text);

/// Whether the lines of a file are one number, as a b-file or wrapped digits are, rather than one expression each.
bool holdsOneNumber(std::string_view lines);

}  // namespace cfscope
