// A Plan is the compiled form of an expression: a graph of sources, machines and functions, in which each node lists
// the nodes that it reads. Both paces run it.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cfscope/error.h"
#include "cfscope/formula.h"
#include "cfscope/polynomial.h"
#include "cfscope/terms.h"
#include "core/task.h"

namespace cfscope {

using PlanId = size_t;

/// The answer of a source that is asked for its next term.
struct Fetch {
  /// End: the number has no more terms. RanOut: it has more, but they are not known. Busy: the source did a slice of
  /// work, and must be asked again.
  enum class Kind { Term, End, RanOut, Busy };
  Kind kind = Kind::Term;
  Integer term{};
  /// The period of the terms. It is set once the source knows that they repeat.
  std::optional<Period> period{};
  /// Set for a term that was costly to find. The budget is charged as if for arithmetic on this many more bits.
  int64_t workBits = 0;
};

/// A number that is given by its terms, or by its digits in `base`.
struct TermSource {
  /// Returns a new reader, which starts at the first term and gives the next Fetch on each call.
  std::function<std::function<Fetch()>()> open;
  Base base = kTerms;
  bool endless = false;
  /// True if the terms repeat, so that reading them will in the end reveal a period.
  bool repeats = false;
  /// Encloses the value to `bits` bits. Set only if that is quicker than reading the terms.
  std::function<Task<Interval>(int64_t bits)> enclose{};
  /// An expression that the user can run to watch the machine that makes these terms. Empty if there is none.
  std::string alone{};
  /// The root of a polynomial whose terms these are. Set only if they are found by Lagrange's method.
  std::shared_ptr<const PolynomialRoot> root{};
  bool isE = false;
};

/// A number that is given by a sequence of intervals, each of which contains it.
struct BoundSource {
  /// Returns the k-th bound, counting from 1, or nothing if no more bounds are known.
  std::function<std::optional<Interval>(const Integer& k)> at;
  /// True if `at` may be called for any k, without calling it for the earlier ones first.
  bool canJump = false;
};

/// Maps bounds on an argument straight to bounds on a continuous function of it. It is used when no machine can be
/// chosen for the function because the sign of the argument is unknown.
struct Envelope {
  /// The argument needs this many times as many bits as the result. For a cube root near 0 it is 3, since an argument
  /// within 2^−30 of 0 gives a result only within 2^−10.
  int64_t degree = 1;
  std::function<Interval(const Interval& x, Scale goal)> map;
};

/// Identifies a node of the syntax tree. Inside a finite sum or product, it also holds the value of k for that term.
struct SyntaxPlace {
  size_t node = 0;
  std::optional<Integer> k{};
};

/// The requirement that `argument` lies in `allowed`, for a function that is still defined and continuous at the edge
/// of its domain, as √x is at 0.
struct DomainCondition {
  PlanId argument = 0;
  Interval allowed;
  /// The reason to give if the condition cannot be decided, such as "x cannot be told from 0".
  std::string doubt;
};

/// The part of the user's text that a node was built for. The node's errors quote it and point at it.
struct Origin {
  Formula label{};
  std::optional<Span> span{};
  /// The reason to give if an argument proves to be outside the domain.
  std::string outside = "an argument is outside its domain";
  /// What must be proven later if an argument too near the edge of the domain is assumed to be inside, such as x ≥ 0
  /// for √x. Null if one of cfscope's own formulas always keeps the argument inside, as in √(1 + t²).
  std::shared_ptr<const DomainCondition> condition{};
  /// Where the call's first argument is in the syntax tree, so that algebra can try to prove it inside the domain.
  /// Empty if it is part of a pattern (a formula in k or x).
  std::optional<SyntaxPlace> firstArgument{};
  /// The arguments at which the formula in use may fail although the function has a value, as exp(y·log x) does for x^y
  /// at x = 0. An error there is reported as "not computed" rather than "undefined".
  std::optional<Interval> formulaMayFailAt{};
  /// True if the number computed here is the value of `label` itself, and not a step on the way to it. Only then may an
  /// error say that the value is too large or too small.
  bool sized = false;

  /// Returns an error whose message is the label followed by `predicate`, as in "log(x)" + " is undefined".
  Error error(Error::Kind kind, const std::string& predicate) const {
    return {kind, label.text() + " " + predicate + ".", span};
  }
  Error pastLimit(const std::string& predicate) const { return error(Error::Kind::Limit, predicate); }

  // Each error below claims only what is known: "undefined" means that there is no value, and "undecided" that the run
  // could not tell.

  Error undefined(const std::string& why, const Interval& argument = {}) const;
  Error undecided(const std::string& why) const { return error(Error::Kind::Undecided, "is undecided: " + why); }
  /// Returns the error for a value that may exist but that cfscope cannot compute. `why` should say what to type
  /// instead.
  Error notComputed(const std::string& why) const { return error(Error::Kind::Unsupported, "is not computed: " + why); }
  Error divisionByZero() const;
  /// Returns the error for a number beyond the size limit: too large if `side` is positive, and otherwise too near 0.
  /// Unless `sized` is set, this is the same as tooLong().
  Error beyond(int side = 1) const;
  /// Returns the error which says that the value itself is too large to hold.
  Error tooLarge() const;
  /// Returns the error which says that the computation needs a number with too many digits, whatever the value's size.
  Error tooLong() const;
  Error possiblePole() const { return undecided("its divisor cannot be told from zero"); }
  Error noBound() const { return undecided("its series has no bound there"); }
};

struct Primitive;
struct Tower;

struct PlanNode {
  /// Says what the node is, and which of the fields below describe it.
  enum class Kind {
    Constant,    ///< The rational `exact`. Run as a machine, it is Euclid's algorithm on `matrix`.
    Terms,       ///< A source of terms or digits, given by `terms`.
    Bounds,      ///< A source of bounds, given by `bounds`.
    Machine,     ///< The machine `matrix`, which reads `inputs`.
    Level,       ///< Level `n` of `tower`. Its argument, if it has one, is inputs[0].
    FixedPoint,  ///< The machine `matrix`, which reads its own output, and inputs[0] if there is one.
    Function,    ///< A call of `function` on `inputs`, with `n` as its degree, base or order.
    Envelope,    ///< A call like Function, computed by applying `envelope` to the bounds of inputs[0].
  };
  Kind kind = Kind::Constant;
  std::vector<PlanId> inputs{};
  Matrix matrix{};
  int64_t n = 0;
  /// The base in which a Machine or Constant produces digits, or kTerms if it produces terms.
  Base base = kTerms;
  /// The value, if compiling shows it to be rational.
  std::optional<Rational> exact{};
  std::shared_ptr<const TermSource> terms{};
  std::shared_ptr<const BoundSource> bounds{};
  std::shared_ptr<const Tower> tower{};
  const Primitive* function = nullptr;
  std::shared_ptr<const Envelope> envelope{};
  /// A constant such as π is just a source of terms inside a larger expression. This is the machine that computes it,
  /// which runs instead when the steps of the constant itself are to be shown.
  std::optional<PlanId> own{};
  Formula label{};
  Origin origin{};
  /// The number of nodes in the tree under this one, itself included, with a shared node counted once for each use. A
  /// machine asks less precision of its heavier input, which costs more to narrow.
  int64_t weight = 1;
};

/// The exact sum of a series that telescopes, with its proof.
struct ClosedForm {
  Rational value;
  /// The words that complete a sentence such as "… is exactly 1: ".
  std::string proof;
};

/// The graph of nodes for one expression. A node comes after its inputs, and equal subexpressions share one node.
struct Plan {
  std::vector<std::shared_ptr<const PlanNode>> nodes;
  std::map<std::string, PlanId> byKey;
  PlanId root = 0;
  /// Maps a node that may end undecided to a Function node with the same value, which is then tried instead.
  std::map<PlanId, PlanId> fallbacks;
  /// The formula of the whole text. The label of the node `root` may differ, since that node may have been made first
  /// for a subexpression with the same value.
  Formula reading;
  std::optional<Rational> exact;
  /// Looks for a closed form of the last series that was compiled. Only algebra calls it; neither pace does.
  std::function<std::optional<ClosedForm>()> closedForm;

  const PlanNode& operator[](PlanId id) const { return *nodes.at(id); }
  /// Adds the node and returns its id, or returns the id of an equal node that is already there. Sources, towers and
  /// functions cannot be compared directly, so the caller passes an `identity` that tells them apart.
  PlanId add(PlanNode node, const std::string& identity = "");
};

}  // namespace cfscope
