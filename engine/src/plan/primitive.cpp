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
  t = builder.of(function.inputs[0]);
  if (bounds.isPoint()) t = number(bounds.lo.reduced()).named(t.label);
}

std::optional<Refine> Reduction::refineTo(Scale width) const {
  const PlanId argument = function.inputs[0];
  return progress.narrowerThan(argument, width) ? std::nullopt : std::optional(Refine{argument, width});
}

Form Reduction::moved(const Form& amount, bool plus) const {
  return plus ? builder.sum(t, amount) : builder.difference(t, amount);
}

std::string Reduction::movedText(const Label& amount, bool plus) {
  return (plus ? Label("t") + amount : Label("t") - amount).text;
}

std::string Reduction::theSign() const {
  if (signUnknown()) return theArgument() + " cannot be told from 0";
  return theArgument() + (bounds.hi.sign() < 0 ? " is negative" : " is not negative");
}

Reduced Reduction::become(const Form& value, std::string identity, const std::string& reason) const {
  return {builder.node(value), std::move(identity), reason + "."};
}

Reduced Reduction::exactly(const Form& value) const {
  return become(value, function.label.text + " = " + value.label.text,
                "The argument is exactly " + Label::of(bounds.lo.reduced()).text);
}

Reduced Reduction::boundedBy(Envelope envelope) const {
  PlanNode node = function;
  node.kind = PlanNode::Kind::Envelope;
  node.weight = 1;
  node.envelope = std::make_shared<const Envelope>(std::move(envelope));
  return become(builder.add(std::move(node), function.label, function.function->name),
                "Bounds on t give bounds on " + function.label.text,
                theSign() + ", so no machine can be chosen by its sign");
}

}  // namespace cfscope
