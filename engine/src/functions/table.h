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

/// An argument that depends on the index k in a finite sum, product or fraction. It may be any expression, such as the
/// sqrt(k) in sum(sqrt(k), 1, 10).
struct Sequence {
  /// Compiles the argument for one value of k.
  std::function<Task<Form>(const Integer& k)> at;
  /// The same argument as a Pattern (simple arithmetic in k), which is far quicker to evaluate than `at`. Empty if the
  /// argument is not that simple, or has a constant that is not known to be rational.
  std::optional<Pattern> pattern;
};
using Sequences = const std::vector<Sequence>&;

/// The groups of functions, in the order in which the help lists them.
enum class Topic { Constants, Powers, Circular, Hyperbolic, Rounding, Series, Special, Inputs };

/// Where a function appears in the help. `line` is the text that describes it, and functions with the same text are
/// listed together. A function with an empty `line` is not listed.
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
  /// The name of a constant that other programs spell like this function: for gamma it is "eulergamma". If this is set,
  /// the function's name is refused as ambiguous unless brackets follow it.
  std::string lookalike{};
  /// True if the argument is an angle, as for sin.
  bool takesAngle = false;
  Arity arity{};

  /// Builds the function's value from the values of its arguments.
  Form (*build)(Builder&, Arguments) = nullptr;
  /// Used instead of `build` when the arguments are expressions in a variable, as in sum(1/k!) or polyroot(x^3-2).
  Task<Form> (*bind)(Builder&, Patterns) = nullptr;
  /// The variable in the arguments of `bind`: k for sum, and x for polyroot.
  std::string variable = "k";
  /// How many leading arguments are expressions in k: 1 for sum, 2 for kfrac. Any later arguments give the first or
  /// last value of k.
  size_t indexedArguments = 0;
  /// Builds a finite sum, product or fraction. It is used instead of `bind` when the call gives a last value for k, as
  /// sum(1/k, 1, 10) does.
  Task<Form> (*loop)(Builder&, Sequences, Arguments limits) = nullptr;
  /// Applies the function to expressions in a variable, as for the floor in sum(floor(k/2)/k!). If null, the function's
  /// argument may not contain the variable of such an infinite sum, fraction or polynomial.
  Pattern (*inPattern)(Builder&, Patterns) = nullptr;
  /// Returns the formula that displays a call, such as |x| for abs. If null, a call is shown as name(arguments).
  Formula (*notation)(Formulas) = nullptr;

  /// Returns the function's value in exact algebra, which works with symbols such as √2 instead of intervals. If null,
  /// the algebra knows only that equal arguments give equal values.
  Exact (*exact)(Field&, Operands) = nullptr;
  /// Like `exact`, but for a function of expressions in a variable, such as sum(1/2^k). It is given a plan compiled
  /// from this call alone, and throws OutOfReach if it cannot find the exact value.
  Meaning (*exactOfPlan)(Field&, const Plan&, const std::string& text) = nullptr;
  /// Like `exact`, but for a finite sum, product or fraction. Throws OutOfReach if it cannot find the exact value.
  Exact (*exactLoop)(Field&, ExactSequences, const Integer& first, const Integer& last) = nullptr;
  /// True if `exact` does not check its arguments, as that the n of root(x, n) is whole, but relies on `build` to have
  /// done so. The exact algebra then gives up on a call that `build` has not seen.
  bool trustsBuild = false;
  /// False for sums, products and special functions, whose identities the exact algebra must not use under
  /// Facts::Elementary. Saved links with `exact=1` select that mode, so that they replay the same steps.
  bool elementary = true;
  /// True if a call on literal numbers, such as 5!, counts as ordinary arithmetic. The proof of an exact value that is
  /// shown to the user then need not explain the call.
  bool arithmetic = false;
  /// The explanation shown to the user when the value is rational although an argument is not, as in floor(pi). Empty
  /// if such a value follows from an identity, as cos(pi) = −1 does.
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

/// Applies the one-operand operation `op`, such as floor, to an expression in k. It can serve as a Function's
/// `inPattern`.
template <Pattern::Op op>
Pattern patternOf(Builder& builder, Patterns arguments) {
  return arguments[0].apply(op, nullptr, builder.origin.span);
}

/// Returns x as an integer. Throws unless x is known exactly and is a whole number from `least` to `most`. In the error
/// message, `what` names the argument and `instead` suggests something else to type.
Integer wholeArgument(const Builder& builder, const Form& x, int least, std::optional<int> most,
                      const std::string& what, const std::string& instead = "");

}  // namespace cfscope
