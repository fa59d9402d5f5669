// The numbers that an expression starts from.
#pragma once

#include "cfscope/definitions.h"
#include "plan/builder.h"
#include "plan/plan.h"

namespace cfscope {

/// How many values of k are tried at once, so that a faulty pattern is an error before any term is shown.
constexpr int kCheckedAhead = 64;

Form termsSource(Builder& builder, TermSource source, const Formula& label, const std::string& identity,
                 std::optional<PlanId> own = std::nullopt, std::optional<Rational> exact = std::nullopt);
Form piSource(Builder& builder);
Form eSource(Builder& builder);
Form sqrtESource(Builder& builder);
Form phiSource(Builder& builder);
/// Requires a positive value that is not a square.
Form sqrtSource(Builder& builder, const Rational& value, const Formula& label);

/// These terms and then the end; or with `goesOn`, unknown terms for ever.
Form listedSource(Builder& builder, Terms terms, bool goesOn, const Formula& label);
/// A rational as an input that is read term by term.
Form finiteSource(Builder& builder, const Rational& value, const Formula& label);
/// The last `length` terms repeat.
Form periodicSource(Builder& builder, Terms terms, size_t length, const Formula& label);
/// Throws a domain error when a term after the first is below 1, or a digit is outside its base.
Form callbackSource(Builder& builder, Definitions::TermCallback term, Base base, bool endless, const Formula& label,
                    const std::string& identity);
Form boundsSource(Builder& builder, BoundSource source, const Formula& label, const std::string& identity);
/// This one, and no more is known.
BoundSource onlyBound(const Interval& bound);

/// Reads bounds in order and keeps their intersection, for either pace.
class BoundReader {
 public:
  explicit BoundReader(const PlanNode& node) : node_(node) {}

  /// Takes the next bound, or with `jump` one much further on. False if no more is known.
  bool read(bool jump);
  const Interval& known() const { return known_; }
  int64_t count() const { return count_; }

 private:
  const PlanNode& node_;
  Integer k_ = 0;
  int64_t count_ = 0;
  Interval known_;
};

/// The terms of π, computed from its series a batch at a time.
std::function<Fetch()> openPiTerms();

}  // namespace cfscope
