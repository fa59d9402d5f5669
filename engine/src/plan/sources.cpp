#include "plan/sources.h"

#include <algorithm>

#include "cfscope/format.h"
#include "fast/elementary.h"
#include "fast/long_range.h"

namespace cfscope {
namespace {

/// Returns a source whose term at index i is at(i).
TermSource indexed(std::function<Fetch(size_t)> at, bool endless, Base base = kTerms) {
  const auto shared = std::make_shared<const std::function<Fetch(size_t)>>(std::move(at));
  return {[shared] { return [shared, index = size_t{0}]() mutable { return (*shared)(index++); }; }, base, endless};
}

Task<Interval> fixedPointAt(const Matrix& start, int64_t bits) {
  const Interval root = co_await rootInSlices(Interval::point(Ratio(discriminantOf(start))), 2, bits);
  co_return rangeOf({{1, start.top(0), 0, start.bottom(0)}}, root);
}

/// Returns a source of the terms of the quadratic irrational (p + √(p² + qr))/r. That is the larger fixed point of
/// `start`, which must have the form (p q; r −p).
Form quadraticSource(Builder& builder, const Matrix& start, const Formula& label, std::string alone) {
  const Integer root = sqrt(discriminantOf(start));
  const auto open = [start, root] {
    // The matrix changes with each term, and the states that it repeats begin by the second term. So the period is
    // found by comparing it with its states after the first and second terms, which `early` keeps.
    return [root, matrix = start, early = std::vector<Matrix>(), count = size_t{0}]() mutable {
      Fetch fetch{.term = floorDivide(matrix.top(0) + root, matrix.bottom(0))};
      matrix.ingest(kX, fetch.term);
      matrix.produce(fetch.term);
      ++count;
      const auto seen = static_cast<size_t>(std::find(early.begin(), early.end(), matrix) - early.begin());
      if (seen < early.size()) {
        fetch.period = Period{seen + 1, count - seen - 1};
      } else if (count <= 2) {
        early.push_back(matrix);
      }
      return fetch;
    };
  };
  const PlanId own = builder.node(builder.add({.kind = PlanNode::Kind::FixedPoint, .matrix = start}, label));
  const auto enclose = [start](int64_t bits) { return fixedPointAt(start, bits); };
  return termsSource(builder, {open, kTerms, true, true, enclose, std::move(alone)}, label,
                     "quadratic " + std::to_string(own), own);
}

/// Returns a source for e^exponent, where `term` gives the terms by a known pattern.
Form knownPowerOfE(Builder& builder, const Rational& exponent, std::function<Fetch(size_t)> term,
                   const Formula& label) {
  TermSource source = indexed(std::move(term), true);
  source.enclose = [x = Ratio(exponent)](int64_t bits) { return expAt(x, bits); };
  source.alone = label.text();
  const PlanId own = builder.node(builder.tower({expSeries()}, builder.constant(exponent), "exp", label));
  source.isE = exponent == 1;
  return termsSource(builder, std::move(source), label, "exp " + exponent.get_str(), own);
}

}  // namespace

Form termsSource(Builder& builder, TermSource source, const Formula& label, const std::string& identity,
                 std::optional<PlanId> own, std::optional<Rational> exact) {
  const auto terms = std::make_shared<const TermSource>(std::move(source));
  return builder.add({.kind = PlanNode::Kind::Terms, .exact = std::move(exact), .terms = terms, .own = own}, label,
                     identity);
}

Form piSource(Builder& builder) {
  const PlanId own = builder.node(builder.tower({piSeries()}, std::nullopt, "pi", Formula::symbol("π")));
  return termsSource(builder, {openPiTerms, kTerms, true, false, piAt, "π"}, Formula::symbol("π"), "pi", own);
}

Form eSource(Builder& builder) {
  const auto term = [](size_t i) {
    if (i == 0) return Fetch{.term = 2};
    return Fetch{.term = toInteger(i % 3 == 2 ? (i + 1) / 3 * 2 : 1)};
  };
  return knownPowerOfE(builder, 1, term, Formula::symbol("e"));
}

Form sqrtESource(Builder& builder) {
  const auto term = [](size_t i) { return Fetch{.term = toInteger(i % 3 == 1 ? i / 3 * 4 + 1 : 1)}; };
  return knownPowerOfE(builder, Rational(1, 2), term, Formula::symbol("e").root());
}

Form phiSource(Builder& builder) { return quadraticSource(builder, {{1, 2, 2, -1}}, Formula::symbol("φ"), "φ"); }

Form sqrtSource(Builder& builder, const Rational& value, const Formula& label) {
  // `alone` is the expression that the user can run to watch this root's machine. It must parse, so it cannot come from
  // the label, which may be shortened or spell the value differently.
  const std::string alone = value.get_den() == 1 ? "√" + value.get_str() : "√(" + value.get_str() + ")";
  return quadraticSource(builder, {{0, value.get_num(), value.get_den(), 0}}, label, alone);
}

Form listedSource(Builder& builder, Terms terms, bool goesOn, const Formula& label) {
  // Nodes with the same identity are merged. Two lists such as [1;2,…] may go on differently, so each gets its own.
  const std::string identity =
      goesOn ? "partial " + std::to_string(builder.plan().nodes.size()) : formatTerms(terms, false);
  const auto exact = goesOn ? std::nullopt : builder.constant(valueOf(terms)).exact;
  const auto term = [terms = std::move(terms), goesOn](size_t i) {
    if (i < terms.size()) return Fetch{.term = terms[i]};
    return Fetch{goesOn ? Fetch::Kind::RanOut : Fetch::Kind::End};
  };
  return termsSource(builder, indexed(term, goesOn), label, identity, std::nullopt, exact);
}

Form finiteSource(Builder& builder, const Rational& value, const Formula& label) {
  return listedSource(builder, termsOf(Ratio(value)), false, label);
}

Form periodicSource(Builder& builder, Terms terms, size_t length, const Formula& label) {
  const std::string identity = formatTerms(terms, false) + std::to_string(length);
  const Period period{terms.size() - length, length};
  const auto term = [terms = std::move(terms), period](size_t i) {
    return Fetch{.term = terms[period.firstPlaceOf(i)], .period = period};
  };
  TermSource source = indexed(term, true);
  source.repeats = true;
  return termsSource(builder, std::move(source), label, identity);
}

Form callbackSource(Builder& builder, Definitions::TermCallback term, Base base, bool endless, const Formula& label,
                    const std::string& identity) {
  const auto checked = [term = std::move(term), base, name = label.text(), span = builder.origin.span](size_t i) {
    auto value = term(i);
    if (!value && i == 0) throw Error(Error::Kind::Domain, name + " has no first term.", span);
    if (!value) return Fetch{Fetch::Kind::End};
    if (i > 0 && (base == kTerms ? *value < 1 : *value < 0 || *value >= base)) {
      const std::string rule =
          base == kTerms ? "every term after the first is at least 1" : "that is not a digit in its base";
      throw Error(Error::Kind::Domain,
                  name + " gives " + abbreviate(*value) + " at place " + std::to_string(i) + ", but " + rule + ".",
                  span);
    }
    return Fetch{.term = std::move(*value)};
  };
  return termsSource(builder, indexed(checked, endless, base), label, identity);
}

Form boundsSource(Builder& builder, BoundSource source, const Formula& label, const std::string& identity) {
  const auto bounds = std::make_shared<const BoundSource>(std::move(source));
  return builder.add({.kind = PlanNode::Kind::Bounds, .bounds = bounds}, label, identity);
}

BoundSource onlyBound(const Interval& bound) {
  return {[bound](const Integer& k) { return k == 1 ? std::optional(bound) : std::nullopt; }, false};
}

bool BoundReader::read(bool jump) {
  constexpr int kReadInOrder = 64;
  constexpr int kMostJumps = 20'000;
  k_ += jump && node_.bounds->canJump && k_ >= kReadInOrder ? Integer(k_ / 2) : Integer(1);
  ++count_;
  const auto bound = node_.bounds->canJump && count_ > kMostJumps ? std::nullopt : node_.bounds->at(k_);
  if (!bound && !known_.finite()) {
    throw Error(Error::Kind::Domain, node_.label.text() + " gives no finite bound.", node_.origin.span);
  }
  if (!bound) return false;
  if (!bound->finite()) return true;
  known_ = intersect(known_, bound->closed());
  if (known_.empty()) {
    const std::string error =
        bound->empty() ? "its lower end is above its upper end" : "it shares no number with the bounds before it";
    throw Error(
        Error::Kind::Domain,
        "The bounds of " + node_.label.text() + " contradict each other: at k = " + abbreviate(k_) + ", " + error + ".",
        node_.origin.span);
  }
  return true;
}

}  // namespace cfscope
