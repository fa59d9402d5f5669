#include "plan/primitive.h"

namespace cfscope {

Reduction::Reduction(Builder& maker, const PlanNode& call, Progress& run, int64_t patienceBits, int64_t wantedBits)
    : builder(maker),
      function(call),
      progress(run),
      patience(-patienceBits * kBit),
      bits(wantedBits),
      bounds(run.enclosureOf(call.inputs[0])) {
  builder.origin = function.origin;
  builder.origin.sized = false;
  builder.budget = kPolynomialBudget;
  t = builder.of(function.inputs[0]);
  const Formula letter = Formula::letter("t", 0, function.inputs[0], t.label.expanded());
  if (bounds.isPoint()) t = number(t.exact ? *t.exact : bounds.lo.reduced());
  t = t.named(letter);
}

std::optional<Refine> Reduction::refineTo(Scale width) const {
  const PlanId argument = function.inputs[0];
  return progress.narrowerThan(argument, width) ? std::nullopt : std::optional(Refine{argument, width});
}

Form Reduction::moved(const Form& amount, bool plus) const {
  return plus ? builder.sum(t, amount) : builder.difference(t, amount);
}

std::string Reduction::theSign() const {
  if (signUnknown()) return "The argument cannot be told from 0";
  return bounds.hi.sign() < 0 ? "The argument is negative" : "The argument is not negative";
}

Reduced Reduction::become(const Form& value, const std::string& reason) const {
  return {builder.node(value), value.label, reason + "."};
}

Reduced Reduction::become(const Form& value, std::vector<Formula> phrase, const std::string& reason) const {
  return {builder.node(value), {Formula::Kind::Phrase, std::move(phrase)}, reason + "."};
}

Reduced Reduction::exactly(const Form& value) const {
  return become(value, "The argument is exactly " + Formula::of(bounds.lo.reduced()).text());
}

Reduced Reduction::boundedBy(Envelope envelope) const {
  PlanNode node = function;
  node.kind = PlanNode::Kind::Envelope;
  node.weight = 1;
  node.envelope = std::make_shared<const Envelope>(std::move(envelope));
  return become(builder.add(std::move(node), function.label, function.function->name),
                {Formula::words("Bounds on "), t.label, Formula::words(" give bounds on "), function.label.expanded()},
                theSign() + ", so no machine can be chosen by its sign");
}

}  // namespace cfscope
