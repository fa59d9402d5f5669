#include "exact/field.h"

#include <algorithm>

#include "plan/rationals.h"

namespace cfscope {

Exact Field::rational(const Rational& value) { return algebraic(numbers.rational(value)); }

Exact Field::algebraic(NumberId number) {
  const NumberId simplest = decider.simplify(number);
  Exact x{simplest, forms_.constant(simplest)};
  if (simplest != number) x.witness = numbers.sum(number, numbers.product(simplest, numbers.rational(-1)));
  return x;
}

Exact Field::settled(NumberId number, const AtomForm& form) {
  constexpr size_t kRemembered = 24;
  const AtomForm tidy = forms_.tidied(form);
  if (const auto constant = forms_.constantIn(tidy)) return algebraic(*constant);
  if (std::none_of(recent_.begin(), recent_.end(), [&](const Exact& x) { return x.number == number; })) {
    if (recent_.size() == kRemembered) recent_.erase(recent_.begin());
    recent_.push_back({number, tidy});
  }
  return {number, tidy};
}

Exact Field::atomFor(NumberId number) {
  if (atoms_.count(number) == 0) {
    // Enclosing the number gives its sign, and also shows that it is defined.
    const bool positive = decider.fixedPoint(number, 64) > 2;
    atoms_[number] = {number, forms_.atom(forms_.newAtom(positive))};
  }
  return atoms_[number];
}

NumberId Field::called(const std::string& name, const std::vector<Exact>& arguments) {
  std::string list;
  std::vector<NumberId> inputs;
  for (const Exact& argument : arguments) {
    const auto value = asRational(argument);
    list += (list.empty() ? "(" : ",") +
            (value ? value->get_str() : std::string(1, static_cast<char>('a' + inputs.size())));
    if (!value) inputs.push_back(argument.number);
  }
  return numbers.call(list.empty() ? name : name + list + ")", inputs);
}

Exact Field::opaque(const std::string& name, const std::vector<Exact>& arguments) {
  const auto equal = [&](const Exact& a, const Exact& b) {
    return forms_.provesZero(forms_.difference(a.form, b.form));
  };
  const auto earlier = std::find_if(calls_.begin(), calls_.end(), [&](const auto& call) {
    return call.first == name &&
           std::equal(arguments.begin(), arguments.end(), call.second.begin(), call.second.end(), equal);
  });
  if (earlier != calls_.end()) return atomFor(called(name, earlier->second));
  const NumberId number = called(name, arguments);
  if (numbers[number].inputs.empty()) {
    if (const auto value = decider.calculator.rationalValue(numbers[number].text)) return rational(*value);
  }
  Exact atom = atomFor(number);
  calls_.emplace_back(name, arguments);
  return atom;
}

Exact Field::sum(const Exact& a, const Exact& b) {
  return make(numbers.sum(a.number, b.number), [&] { return forms_.sum(a.form, b.form); });
}

Exact Field::product(const Exact& a, const Exact& b) {
  return make(numbers.product(a.number, b.number), [&] { return forms_.product(a.form, b.form); });
}

Exact Field::quotient(const Exact& a, const Exact& b) {
  return make(numbers.product(a.number, numbers.inverse(b.number)), [&] { return forms_.quotient(a.form, b.form); });
}

Exact Field::power(const Exact& a, const Rational& exponent) {
  const Integer& degree = exponent.get_den();
  const auto form = [&] { return forms_.power(degree == 1 ? a.form : rootForm(a, degree), exponent.get_num()); };
  if (asRational(a) == 1) return a;
  if (const auto root = asRational(a) ? exactRoot(*asRational(a), degree) : std::nullopt;
      root && degree > kHighestRadical) {
    return power(rational(*root), Rational(exponent.get_num()));
  }
  if (degree <= kHighestRadical) {
    return make(numbers.power(numbers.root(a.number, toInt64(degree)), exponent.get_num()), form);
  }
  const NumberId logarithm = numbers.product(called("log", {a}), numbers.rational(exponent));
  return make(numbers.call("exp(a)", {logarithm}), form);
}

AtomForm Field::rootForm(const Exact& a, const Integer& degree) {
  constexpr int kHighestSought = 4;
  if (const auto root = forms_.rootOfTerm(a.form, degree)) return *root;
  // First see whether a recent value is the root. For example, √(1 − sin² t) is |cos t|, and cos t was made together
  // with sin t.
  for (const Exact& candidate : degree <= kHighestSought ? recent_ : std::vector<Exact>()) {
    const auto isRoot = [&] {
      const AtomForm raised = forms_.power(candidate.form, degree);
      return forms_.provesZero(forms_.difference(raised, a.form)) && sign(candidate) != 0;
    };
    if (candidate.form.num.size() <= a.form.num.size() && holds(isRoot)) {
      return forms_.scaled(candidate.form, sign(candidate));
    }
  }
  for (const AtomId radicand : radicands_) {
    std::optional<AtomForm> factor;
    const auto isMultiple = [&] {
      factor = forms_.rootOfTerm(forms_.tidied(forms_.quotient(a.form, forms_.atom(radicand))), degree);
      return factor.has_value();
    };
    if (holds(isMultiple) && factor) return forms_.product(*factor, forms_.atom(radicand, Rational(1, degree)));
  }
  return forms_.atom(radicands_.emplace_back(forms_.newAtom(true, a.form)), Rational(1, degree));
}

Exact Field::floor(const Exact& x) {
  if (const auto value = asRational(x)) return rational(Rational(Ratio(*value).floor()));
  const Integer near = shifted(decider.fixedPoint(x.number, 8) + 128, -8);
  return rational(Rational(sign(sum(x, rational(Rational(-near)))) < 0 ? Integer(near - 1) : near));
}

}  // namespace cfscope
