// Parses the text of an expression and compiles it into a plan that can be run.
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

/// A parsed and compiled expression. It is immutable, and cheap to copy.
class Expression {
 public:
  /// Compiles the text. Throws Error for bad syntax, and for errors that are found without running a machine, such as
  /// 1/0.
  explicit Expression(std::string_view text, const Definitions& definitions = {});
  /// For the engine's own use: wraps a syntax tree, whose positions refer to `text`, and the plan compiled from it.
  Expression(std::string_view text, Parsed&& parsed, Plan&& plan);

  const std::string& text() const { return text_; }
  /// Returns the expression as it was understood, in mathematical notation. If that is long, its middle is cut out.
  const std::string& reading() const;
  /// Returns the expression as it was understood, as a formula tree.
  const Formula& formula() const;
  /// Returns the expression as it was understood, in ASCII and never shortened. This text parses to the same value.
  const std::string& plainReading() const;
  /// Returns notes for the user on text that could have been meant another way. For example, a note may say where an
  /// argument without brackets was taken to end, and how to type the other meaning.
  const std::vector<std::string>& notes() const;
  /// Returns the value if compiling alone shows it to be rational, as for 1/3 + 2 but not for √2·√2.
  const std::optional<Rational>& rational() const;
  const Parsed& parsed() const { return *parsed_; }
  const Plan& plan() const { return *plan_; }

 private:
  std::string text_;
  std::shared_ptr<const Parsed> parsed_;
  std::shared_ptr<const Plan> plan_;
};

/// Compiles an Expression in short slices of work. Compiling can be slow, because it works out finite sums. An Error is
/// held back until finish() is called.
class Compilation {
 public:
  explicit Compilation(std::string_view text, const Definitions& definitions = {});
  ~Compilation();

  /// Does one slice of work. Returns false once compiling is done.
  bool advance();
  /// Does the remaining work and returns the expression. Throws the same errors as Expression's constructor.
  Expression finish();

 private:
  struct Work;
  std::unique_ptr<Work> work_;
};

struct Reading {
  Formula formula;
  std::vector<std::string> notes;
};
/// Returns how a text is understood, without computing anything. Throws Error for bad syntax.
Reading readingOf(std::string_view text);

/// Parses a number typed into a field, such as a step, an index, a largest denominator or a tolerance. It accepts forms
/// such as 5,000, 10 000, 1e6, 10^6, 1/1000 and 0.5%. Throws Error for anything but a little arithmetic on written
/// numbers.
Rational readNumber(std::string_view text);

/// Converts a text that was stored by release 1.2.0 or earlier into one that gives the same value and the same run in
/// this release. The text is unchanged unless the two releases read it differently. This computes nothing, and never
/// throws Error.
std::string upgradedText(std::string_view text);

/// Returns whether the lines of a file together make one number, as an OEIS b-file or wrapped digits do, rather than
/// one expression each.
bool holdsOneNumber(std::string_view lines);

}  // namespace cfscope
