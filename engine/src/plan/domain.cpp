#include "plan/domain.h"

#include <algorithm>

#include "plan/primitive.h"

namespace cfscope {
namespace {

Domain domainOf(const PlanNode& node, const Interval& x) {
  return node.function->domain != nullptr ? node.function->domain(x, node.n) : Domain();
}

bool shareNothing(const Interval& a, const Interval& b) {
  const Interval common = intersect(a, b);
  return common.empty() || (common.isPoint() && (common.loOpen || common.hiOpen));
}

}  // namespace

Ending Caveats::qualified(const Ending& ending, Scale width) const {
  using Cause = Ending::Cause;
  const bool hasValue = ending.cause != Cause::Undecided && ending.cause != Cause::Error;
  if (mayBeUndefined && hasValue) return {Cause::InputRanOut, mayBeUndefined->what(), mayBeUndefined->span()};
  const bool cutShort = ending.cause == Cause::InputRanOut || ending.cause == Cause::Budget;
  return slow && cutShort ? Ending{Cause::Budget, slow->error(width).what(), slow->origin.span} : ending;
}

void blame(Builder& builder, const Form& x, const Domain& domain) {
  builder.origin.outside = x.label.text() + " is " + domain.outside;
  if (domain.edge != Domain::Edge::Continuous || x.exact) return;
  const DomainCondition condition{builder.node(x), domain.values,
                                  x.label.text() + " cannot be told from " + domain.atEdge};
  builder.origin.condition = std::make_shared<const DomainCondition>(condition);
}

void restrict(Builder& builder, const Form& x, const Domain& domain) {
  blame(builder, x, domain);
  if (x.exact && shareNothing(Interval::point(Ratio(*x.exact)), domain.values)) {
    throw builder.origin.undefined(builder.origin.outside);
  }
}

bool requireInDomain(const PlanNode& function, const Interval& x) {
  const Domain domain = domainOf(function, x);
  const Interval& values = domain.values;
  if (values.wholeLine()) return true;
  if (shareNothing(x, values)) {
    const Origin& origin = function.origin;
    throw domain.edge == Domain::Edge::SizeLimit ? origin.beyond(x.hi.sign()) : origin.undefined(origin.outside, x);
  }
  return values.contains(x) && !(values.loOpen && x.lo == values.lo) && !(values.hiOpen && x.hi == values.hi);
}

Error doubtAtEdge(const PlanNode& function, const Interval& x) {
  const Domain domain = domainOf(function, x);
  if (domain.edge == Domain::Edge::SizeLimit) return function.origin.tooLong();
  return function.origin.undecided(domain.edge == Domain::Edge::Singular
                                       ? domain.atEdge
                                       : "its argument cannot be told from the edge of the domain");
}

std::optional<Interval> clipToDomain(const PlanNode& function, const Interval& x, int64_t patience, Caveats& caveats) {
  const Domain domain = domainOf(function, x);
  if (domain.edge != Domain::Edge::Continuous) return std::nullopt;
  const Origin& origin = function.origin;
  if (x.width() <= -patience * kBit) {
    if (origin.condition) caveats.edges.push_back(origin);
  } else {
    caveats.mayBeUndefined = Error(Error::Kind::Undecided,
                                   "The input is known too roughly to rule out that " + origin.outside + ", so " +
                                       origin.label.text() + " may be undefined.",
                                   origin.span);
    const std::string text = "In " + origin.label.text() + ", a wide argument is assumed to be inside the domain.";
    if (std::find(caveats.assumptions.begin(), caveats.assumptions.end(), text) == caveats.assumptions.end()) {
      caveats.assumptions.push_back(text);
    }
  }
  return intersect(x, domain.values).closed();
}

}  // namespace cfscope
