// Every built-in constant and function is one entry. Each file in entries/ lists its own.
#pragma once

#include "exact/checked.h"
#include "plan/pattern.h"
#include "plan/primitive.h"

namespace cfscope {

using Arguments = const std::vector<Form>&;
using Patterns = const std::vector<Pattern>&;
using Formulas = const std::vector<Formula>&;

/// An argument in k of a sum, a product or a fraction that ends. It may be any expression.
struct Sequence {
  std::function<Task<Form>(const Integer& k)> at;
  /// The same, and far quicker, if it is a rational pattern.
  std::optional<Pattern> pattern;
};
using Sequences = const std::vector<Sequence>&;

/// The order of the help.
enum class Topic { Constants, Powers, Circular, Hyperbolic, Rounding, Series, Special, Inputs };

/// Entries with the same line of help share it, and one with none is left out.
struct Help {
  Topic topic = Topic::Special;
  std::string_view line{};
};

/// How many arguments there may be.
struct Arity {
  size_t fewest = 1;
  size_t most = fewest;
};
constexpr Arity kConstant{0};

struct Function {
  /// In lower case. The first is its name.
  std::vector<std::string> spellings{};
  Help help{};
  /// As the help lists it, if that is more than its name; and as errors show it, if not as name(1/2).
  std::string usage{};
  std::string example{};
  /// A constant that others spell the same way. The function then needs its brackets.
  std::string lookalike{};
  /// Its argument is an angle.
  bool takesAngle = false;
  Arity arity{};

  /// Its value from those of its arguments; or, with `bind` instead, from patterns in `variable`.
  Form (*build)(Builder&, Arguments) = nullptr;
  Task<Form> (*bind)(Builder&, Patterns) = nullptr;
  std::string variable = "k";
  /// How many arguments are in the variable. The others are its limits.
  size_t boundArguments = 0;
  /// With all its arguments it ends, and this takes the place of `bind`.
  Task<Form> (*loop)(Builder&, Sequences, Arguments limits) = nullptr;
  /// Set if it may stand inside a pattern.
  Pattern (*inPattern)(Builder&, Patterns) = nullptr;
  /// How it is shown, if not as name(arguments).
  Formula (*notation)(Formulas) = nullptr;

  /// What algebra knows of `build`. Without that, it knows only that equal arguments give equal values.
  Exact (*exact)(Field&, Operands) = nullptr;
  /// The same for `bind`, from the plan of this call alone, and for `loop`. They throw OutOfReach if they know nothing.
  Meaning (*exactOfPlan)(Field&, const Plan&, const std::string& text) = nullptr;
  Exact (*exactLoop)(Field&, ExactSequences, const Integer& first, const Integer& last) = nullptr;
  /// `exact` trusts `build` to have checked that some arguments are whole or rational.
  bool trustsBuild = false;
  /// Links with `exact=1` use only the elementary facts.
  bool elementary = true;
  /// Of written numbers it is plain arithmetic, which needs no proof.
  bool arithmetic = false;
  /// Why its value is rational where an argument is not, if the laws of functions do not say.
  std::string_view whyRational{};

  const std::string& name() const { return spellings[0]; }
  bool isFunction() const { return arity.most > 0; }
  std::string sample() const { return example.empty() ? name() + "(1/2)" : example; }
};

using Entries = std::vector<Function>;

constexpr Help kConstantsHelp{Topic::Constants, "Constants"};

const Entries& allFunctions();
/// By name. Null if there is none.
const Function* findFunction(const std::string& name);

/// For `inPattern`.
template <Pattern::Op op>
Pattern patternOf(Builder& builder, Patterns arguments) {
  return arguments[0].apply(op, nullptr, builder.origin.span);
}

/// Throws unless x is plainly a whole number from `least`, and up to `most`. `instead` says what else to type.
Integer wholeArgument(const Builder& builder, const Form& x, int least, std::optional<int> most,
                      const std::string& what, const std::string& instead = "");

}  // namespace cfscope
