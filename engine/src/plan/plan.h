// The compiled form of an expression: which machines there are, and who reads whom. Both paces run it.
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

/// What a source of terms has next.
struct Fetch {
  enum class Kind { Term, End, RanOut, Busy };
  Kind kind = Kind::Term;
  Integer term{};
  /// Set from the term with which the source knows that it repeats.
  std::optional<Period> period{};
  /// What finding it took, as the length of one operation, if that was more than taking it will.
  int64_t workBits = 0;
};

struct TermSource {
  /// Starts a fresh reading from the first term.
  std::function<std::function<Fetch()>()> open;
  Base base = kTerms;
  bool endless = false;
  /// Will report a period sooner or later.
  bool repeats = false;
  /// The value to `bits` bits, where there is a quicker way than by its terms.
  std::function<Task<Interval>(int64_t bits)> enclose{};
  /// An expression that shows the machine behind the terms, if there is one.
  std::string alone{};
  /// Set if the terms come by Lagrange's method.
  std::shared_ptr<const PolynomialRoot> root{};
  bool isE = false;
};

struct BoundSource {
  /// The k-th bound, or nothing if no more is known.
  std::function<std::optional<Interval>(const Integer& k)> at;
  /// Whether any k may be asked for without those before it.
  bool canJump = false;
};

/// Bounds on a continuous function from bounds on its argument, where no machine can be chosen.
struct Envelope {
  /// The argument must be this many times as precise as the value.
  int64_t degree = 1;
  std::function<Interval(const Interval& x, Scale goal)> map;
};

/// A node of the syntax tree, with the value that k has there if it is in a sum or a product that ends.
struct SyntaxPlace {
  size_t node = 0;
  std::optional<Integer> k{};
};

/// What must be true of an argument for a function with a continuous edge to have a value.
struct DomainCondition {
  PlanId argument = 0;
  Interval allowed;
  /// "x cannot be told from 0"
  std::string doubt;
};

/// The part of the user's text that a node answers for.
struct Origin {
  Formula label{};
  std::optional<Span> span{};
  /// What is wrong if an argument proves to be outside the domain.
  std::string outside = "an argument is outside its domain";
  /// Null where our own formula keeps every argument inside its domain, as in √(1 + t²).
  std::shared_ptr<const DomainCondition> condition{};
  /// The argument that the condition is about, unless it is part of a pattern.
  std::optional<SyntaxPlace> firstArgument{};
  /// Arguments at which the formula in use may fail though there is a value, so that its faults prove nothing.
  std::optional<Interval> blindSpot{};
  /// A number met here that is too large or too small to hold is the value itself.
  bool sized = false;

  /// `predicate` goes on from the label, to make a sentence.
  Error error(Error::Kind kind, const std::string& predicate) const {
    return {kind, label.text() + " " + predicate + ".", span};
  }
  Error pastLimit(const std::string& predicate) const { return error(Error::Kind::Limit, predicate); }

  // Each says no more than is known of the value.

  Error undefined(const std::string& why, const Interval& argument = {}) const;
  Error undecided(const std::string& why) const { return error(Error::Kind::Undecided, "is undecided: " + why); }
  /// It may well have a value. `why` should say what to type instead.
  Error notComputed(const std::string& why) const { return error(Error::Kind::Unsupported, "is not computed: " + why); }
  Error divisionByZero() const;
  /// For a number beyond the limit on size: above it if `side` is positive, and else that near to 0.
  Error beyond(int side = 1) const;
  /// The value itself is above that limit.
  Error tooLarge() const;
  /// For a number that is too long to hold, whatever its size.
  Error tooLong() const;
  Error possiblePole() const { return undecided("its divisor cannot be told from zero"); }
  Error noBound() const { return undecided("its series has no bound there"); }
};

struct Primitive;
struct Tower;

struct PlanNode {
  enum class Kind {
    Constant,    ///< `exact`; as a machine, Euclid's algorithm on `matrix`
    Terms,       ///< `terms`
    Bounds,      ///< `bounds`
    Machine,     ///< `matrix` of `inputs`
    Level,       ///< level `n` of `tower`, at inputs[0] if it has an argument
    FixedPoint,  ///< `matrix` of inputs[0], if any, and of its own output
    Function,    ///< `function` of `inputs`, with `n` as its degree, base or order
    Envelope,    ///< the same, by `envelope` of inputs[0]
  };
  Kind kind = Kind::Constant;
  std::vector<PlanId> inputs{};
  Matrix matrix{};
  int64_t n = 0;
  /// Of the output of a Machine or Constant.
  Base base = kTerms;
  /// The value, where it is plainly rational.
  std::optional<Rational> exact{};
  std::shared_ptr<const TermSource> terms{};
  std::shared_ptr<const BoundSource> bounds{};
  std::shared_ptr<const Tower> tower{};
  const Primitive* function = nullptr;
  std::shared_ptr<const Envelope> envelope{};
  /// For a constant that is a plain source inside an expression: the machine that it is alone.
  std::optional<PlanId> own{};
  Formula label{};
  Origin origin{};
  /// How many nodes feed it, counted as a tree. A larger input gets a larger share of a width.
  int64_t weight = 1;
};

/// Of a series that telescopes.
struct ClosedForm {
  Rational value;
  /// Completes "… is exactly 1: ".
  std::string proof;
};

/// Inputs come before their readers. Equal subexpressions are one node.
struct Plan {
  std::vector<std::shared_ptr<const PlanNode>> nodes;
  std::map<std::string, PlanId> byKey;
  PlanId root = 0;
  /// For a node that may end undecided: a function with the same value, which is then tried instead.
  std::map<PlanId, PlanId> fallbacks;
  /// Of the whole text, which the root may share with a part that has the same value.
  Formula reading;
  std::optional<Rational> exact;
  /// Looks for one of the last series that was compiled. It is for algebra, and no run uses it.
  std::function<std::optional<ClosedForm>()> closedForm;

  const PlanNode& operator[](PlanId id) const { return *nodes.at(id); }
  /// Returns the equal node if there is one. `identity` tells apart sources, towers and functions.
  PlanId add(PlanNode node, const std::string& identity = "");
};

}  // namespace cfscope
