// Sources are the leaves of a plan: numbers such as π, √2 or a typed list, which give terms or bounds and read nothing.
#pragma once

#include "cfscope/definitions.h"
#include "plan/builder.h"
#include "plan/plan.h"

namespace cfscope {

/// How many values of k are tried while compiling, so that a bad pattern is usually an error before any term is shown.
constexpr int kCheckedAhead = 64;

/// Adds a node for a source of terms. `own` is the machine to run instead if the user wants to watch this number being
/// computed, and `exact` is its value if it is rational.
Form termsSource(Builder& builder, TermSource source, const Formula& label, const std::string& identity,
                 std::optional<PlanId> own = std::nullopt, std::optional<Rational> exact = std::nullopt);
Form piSource(Builder& builder);
Form eSource(Builder& builder);
Form sqrtESource(Builder& builder);
Form phiSource(Builder& builder);
/// Returns a source of the terms of √value. Requires a positive value that is not a square.
Form sqrtSource(Builder& builder, const Rational& value, const Formula& label);

/// Returns a source that gives these terms and then ends. With `goesOn`, as for [1;2,3,…], it then reports that there
/// are more terms but that they are not known.
Form listedSource(Builder& builder, Terms terms, bool goesOn, const Formula& label);
/// Returns a source of the terms of a rational, so that a machine reads it term by term instead of as a constant.
Form finiteSource(Builder& builder, const Rational& value, const Formula& label);
/// Returns a source that gives these terms and then repeats the last `length` of them for ever.
Form periodicSource(Builder& builder, Terms terms, size_t length, const Formula& label);
/// Returns a source that gets each term or digit by calling `term`. Reading it throws a domain error if a term after
/// the first is below 1, or if a digit is outside its base.
Form callbackSource(Builder& builder, Definitions::TermCallback term, Base base, bool endless, const Formula& label,
                    const std::string& identity);
Form boundsSource(Builder& builder, BoundSource source, const Formula& label, const std::string& identity);
/// Returns a source that gives this one bound and knows nothing more.
BoundSource onlyBound(const Interval& bound);

/// Reads the bounds of a Bounds node in order and keeps their intersection. Both paces use it.
class BoundReader {
 public:
  explicit BoundReader(const PlanNode& node) : node_(node) {}

  /// Reads the next bound or, with `jump`, may skip to a much later one. Returns false if no more bounds are known.
  bool read(bool jump);
  const Interval& known() const { return known_; }
  int64_t count() const { return count_; }

 private:
  const PlanNode& node_;
  Integer k_ = 0;
  int64_t count_ = 0;
  Interval known_;
};

/// Returns a reader of the terms of π, which computes them from a series a batch at a time.
std::function<Fetch()> openPiTerms();

}  // namespace cfscope
