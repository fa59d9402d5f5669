// The table of built-in constants and functions. Each is described by one `Function`, called its entry, and each file
// in entries/ returns a list of entries.
#pragma once

#include "exact/checked.h"
#include "plan/pattern.h"
#include "plan/primitive.h"

namespace cfscope {

using Arguments = const std::vector<Form>&;
using Patterns = const std::vector<Pattern>&;
using Formulas = const std::vector<Formula>&;

/// An argument that depends on the index k in a finite sum, product or fraction, such as sqrt(k) in sum(sqrt(k), 1,
/// 10). It may be any expression.
struct Sequence {
  /// Compiles the argument for one value of k.
  std::function<Task<Form>(const Integer& k)> at;
  /// The argument as a pattern, if it is one whose constants are all rational. Evaluating this is far quicker than
  /// `at`.
  std::optional<Pattern> pattern;
};
using Sequences = const std::vector<Sequence>&;

/// The groups of functions, in the order in which the help lists them.
enum class Topic { Constants, Powers, Circular, Hyperbolic, Rounding, Series, Special, Inputs };

/// Where an entry appears in the help, and the text that describes it. Entries with the same `line` are listed together
/// on one line. An entry with an empty `line` is not listed.
struct Help {
  Topic topic = Topic::Special;
  std::string_view line{};
};

/// The smallest and largest number of arguments that a function accepts.
struct Arity {
  size_t fewest = 1;
  size_t most = fewest;
};
constexpr Arity kConstant{0};

/// Describes one constant or function to the parser, the compiler, the exact algebra and the help.
struct Function {
  /// The ways to spell the function, in lower case. The first is its canonical name.
  std::vector<std::string> spellings{};
  Help help{};
  /// The form that the help lists, such as "root(x,n)". If empty, the help lists the name.
  std::string usage{};
  /// A sample call for error messages, such as "root(7, 5)". If empty, messages show name(1/2).
  std::string example{};
  /// A constant that other programs call by this function's name, as "eulergamma" is called "gamma". If this is set,
  /// the name is refused as ambiguous unless brackets follow it.
  std::string lookalike{};
  /// True if the argument is an angle, as for sin.
  bool takesAngle = false;
  Arity arity{};

  /// Builds the function's value from the values of its arguments.
  Form (*build)(Builder&, Arguments) = nullptr;
  /// Used instead of `build` when the arguments are patterns in a variable, as in sum(1/k!) or polyroot(x^3-2).
  Task<Form> (*bind)(Builder&, Patterns) = nullptr;
  /// The letter that varies in those patterns.
  std::string variable = "k";
  /// How many leading arguments are expressions in the index: 1 for sum, 2 for kfrac. Any later arguments are the
  /// limits of the index.
  size_t indexedArguments = 0;
  /// Builds a finite sum, product or fraction. It is used instead of `bind` when the call has all of its arguments, and
  /// so gives a last value for the index.
  Task<Form> (*loop)(Builder&, Sequences, Arguments limits) = nullptr;
  /// Applies the function to patterns, as for the floor in sum(floor(k/2)/k!). Null if a pattern may not use the
  /// function on its variable.
  Pattern (*inPattern)(Builder&, Patterns) = nullptr;
  /// Returns the formula that displays a call, such as |x| for abs. If null, a call is shown as name(arguments).
  Formula (*notation)(Formulas) = nullptr;

  /// The counterpart of `build` in exact algebra. If null, algebra knows only that equal arguments give equal values.
  Exact (*exact)(Field&, Operands) = nullptr;
  /// The counterpart of `bind` in exact algebra. It is given a plan compiled from this call alone, and throws
  /// OutOfReach if it cannot find the exact value.
  Meaning (*exactOfPlan)(Field&, const Plan&, const std::string& text) = nullptr;
  /// The counterpart of `loop` in exact algebra. It too may throw OutOfReach.
  Exact (*exactLoop)(Field&, ExactSequences, const Integer& first, const Integer& last) = nullptr;
  /// True if `exact` relies on `build` to have checked that some arguments are whole or rational. Algebra then gives up
  /// on a call that has not been compiled.
  bool trustsBuild = false;
  /// False if algebra must ignore its rules for this entry under Facts::Elementary, which links with `exact=1` select.
  bool elementary = true;
  /// True if a call on literal numbers, such as 5!, counts as ordinary arithmetic, so that a proof need not explain it.
  bool arithmetic = false;
  /// The reason that a proof gives when the value is rational although an argument is not, as in floor(pi). It is empty
  /// if the function's identities are reason enough.
  std::string_view whyRational{};

  const std::string& name() const { return spellings[0]; }
  bool isFunction() const { return arity.most > 0; }
  std::string sample() const { return example.empty() ? name() + "(1/2)" : example; }
};

using Entries = std::vector<Function>;

constexpr Help kConstantsHelp{Topic::Constants, "Constants"};

const Entries& allFunctions();
/// Returns the entry with this canonical name, or null if there is none. Other spellings are not searched.
const Function* findFunction(const std::string& name);

/// Applies the one-operand operation `op` to a pattern. An entry can use this as its `inPattern`.
template <Pattern::Op op>
Pattern patternOf(Builder& builder, Patterns arguments) {
  return arguments[0].apply(op, nullptr, builder.origin.span);
}

/// Returns x as an integer. Throws unless x is known exactly and is a whole number from `least` to `most`. In the error
/// message, `what` names the argument and `instead` suggests something else to type.
Integer wholeArgument(const Builder& builder, const Form& x, int least, std::optional<int> most,
                      const std::string& what, const std::string& instead = "");

}  // namespace cfscope
