#include "exact/forms.h"

#include <algorithm>

namespace cfscope {

AtomId Forms::newAtom(bool positive, std::optional<AtomForm> base) {
  atoms_.push_back({positive, std::move(base)});
  return atoms_.size() - 1;
}

AtomForm Forms::atom(AtomId atom, const Rational& exponent) {
  AtomForm form = constant(numbers_.rational(0));
  addTerm(form.num, {{atom, exponent}}, numbers_.rational(1));
  return form;
}

AtomForm Forms::constant(NumberId algebraic) {
  AtomForm form{{}, {{Monomial(), numbers_.rational(1)}}};
  addTerm(form.num, {}, algebraic);
  return form;
}

void Forms::addTerm(Combination& sum, const Monomial& monomial, NumberId coefficient) {
  constexpr size_t kMostTerms = 300;
  Monomial reduced;
  for (auto [atom, exponent] : monomial) {
    budget_.spendOnGcd(exponent.get_num(), exponent.get_den());
    if (atom == kImaginary) {
      const Integer squares = floorDivide(exponent.get_num(), 2);
      exponent -= 2 * squares;
      if (squares % 2 != 0) coefficient = numbers_.product(coefficient, numbers_.rational(-1));
    }
    if (exponent != 0) reduced[atom] = exponent;
  }
  const auto [term, fresh] = sum.try_emplace(std::move(reduced), coefficient);
  if (!fresh) term->second = numbers_.sum(term->second, coefficient);
  if (numbers_.asRational(term->second) == 0) sum.erase(term);
  if (sum.size() > kMostTerms) throw OutOfReach();
}

Combination Forms::product(const Combination& a, const Combination& b) {
  constexpr size_t kMostProducts = 2500;
  if (a.size() * b.size() > kMostProducts) throw OutOfReach();
  Combination result;
  for (const auto& [left, x] : a) {
    for (const auto& [right, y] : b) {
      Monomial monomial = left;
      for (const auto& [atom, exponent] : right) monomial[atom] += exponent;
      addTerm(result, monomial, numbers_.product(x, y));
    }
  }
  return result;
}

AtomForm Forms::sum(const AtomForm& a, const AtomForm& b) {
  const bool alike = a.den == b.den;
  AtomForm result = alike ? a : AtomForm{product(a.num, b.den), product(a.den, b.den)};
  for (const auto& [monomial, coefficient] : alike ? b.num : product(b.num, a.den)) {
    addTerm(result.num, monomial, coefficient);
  }
  return result;
}

AtomForm Forms::product(const AtomForm& a, const AtomForm& b) {
  AtomForm result = a.den == b.num ? AtomForm{a.num, b.den} : AtomForm{product(a.num, b.num), product(a.den, b.den)};
  ensure(!result.den.empty(), "a divisor is not zero");
  if (result.den.size() > 1) return result;
  // The denominator is a single term, so multiply the numerator by its inverse and leave a denominator of 1.
  Monomial inverse = result.den.begin()->first;
  for (auto& factor : inverse) factor.second = -factor.second;
  return {product(result.num, {{inverse, numbers_.inverse(result.den.begin()->second)}}),
          {{Monomial(), numbers_.rational(1)}}};
}

AtomForm Forms::power(const AtomForm& a, const Integer& exponent) {
  AtomForm result = constant(numbers_.rational(1));
  if (exponent < 0) return quotient(result, power(a, -exponent));
  if (a.num.size() == 1 && a.den == result.den) {
    Monomial monomial = a.num.begin()->first;
    for (auto& factor : monomial) factor.second *= exponent;
    result.num.clear();
    addTerm(result.num, monomial, numbers_.power(a.num.begin()->second, exponent));
    return result;
  }
  for (int64_t bit = bitLength(exponent); bit-- > 0;) {
    result = product(result, result);
    if (mpz_tstbit(exponent.get_mpz_t(), static_cast<mp_bitcnt_t>(bit)) != 0) result = product(result, a);
  }
  return result;
}

std::optional<AtomForm> Forms::rootOfTerm(const AtomForm& a, const Integer& degree) {
  if (a.num.size() != 1 || a.den != constant(numbers_.rational(1)).den) return std::nullopt;
  Monomial monomial = a.num.begin()->first;
  for (auto& [atom, exponent] : monomial) {
    if (!atoms_[atom].positive) return std::nullopt;
    exponent /= degree;
  }
  const NumberId coefficient = a.num.begin()->second;
  if (numbers_.asRational(coefficient) == 1) return AtomForm{{{monomial, coefficient}}, a.den};
  if (degree > kHighestRadical) return std::nullopt;
  return AtomForm{{{monomial, numbers_.root(coefficient, toInt64(degree))}}, a.den};
}

/// A root of a value v is held as a fractional power of a symbol for v. This puts v itself back for the whole part of
/// each such power: (√v)³ becomes v·√v.
AtomForm Forms::withRootsReduced(const Combination& a) {
  AtomForm result = constant(numbers_.rational(0));
  for (const auto& [monomial, coefficient] : a) {
    Monomial rest = monomial;
    AtomForm bases = constant(coefficient);
    bool reduced = false;
    for (auto& [atom, exponent] : rest) {
      const std::optional<AtomForm>& base = atoms_[atom].base;
      const Integer whole = Ratio(exponent).floor();
      if (!base || whole == 0) continue;
      bases = product(bases, power(*base, whole));
      exponent -= whole;
      reduced = true;
    }
    if (!reduced && result.den.size() == 1) {
      addTerm(result.num, monomial, coefficient);
      continue;
    }
    const AtomForm term = product(bases, {{{rest, numbers_.rational(1)}}, constant(coefficient).den});
    // The value under a root may itself contain roots. Their symbols were always made earlier, so the recursion ends.
    result = sum(result, reduced ? quotient(withRootsReduced(term.num), {term.den, constant(coefficient).den}) : term);
  }
  return result;
}

Combination Forms::simplified(const Combination& a) {
  Combination result;
  for (const auto& [monomial, coefficient] : a) addTerm(result, monomial, decider_.simplify(coefficient));
  return result;
}

AtomForm Forms::tidied(const AtomForm& a) {
  AtomForm form = quotient(withRootsReduced(a.num), withRootsReduced(a.den));
  form = {simplified(form.num), simplified(form.den)};
  if (form.num.empty()) return constant(numbers_.rational(0));
  if (form.den.size() == 1) {
    form = product(form, constant(numbers_.rational(1)));
    return {simplified(form.num), form.den};
  }
  if (form.num.size() != form.den.size() || decider_.sign(form.den.begin()->second) == 0) return form;
  // See whether the numerator is a single term times the denominator. The candidates for that term are the terms of the
  // numerator, each divided by the first term of the denominator.
  for (const auto& term : form.num) {
    const AtomForm ratio = product(AtomForm{{term}, {*form.den.begin()}}, constant(numbers_.rational(1)));
    Combination rest = product(scaled(ratio, -1).num, form.den);
    if (!std::equal(rest.begin(), rest.end(), form.num.begin(), form.num.end(),
                    [](const auto& x, const auto& y) { return x.first == y.first; })) {
      continue;
    }
    for (const auto& [monomial, coefficient] : form.num) addTerm(rest, monomial, coefficient);
    if (simplified(rest).empty()) return {simplified(ratio.num), ratio.den};
  }
  return form;
}

std::optional<NumberId> Forms::constantIn(const AtomForm& a) {
  if (a.num.empty()) return numbers_.rational(0);
  const bool constant =
      a.num.size() == 1 && a.num.begin()->first.empty() && a.den == this->constant(numbers_.rational(1)).den;
  return constant ? std::optional(a.num.begin()->second) : std::nullopt;
}

}  // namespace cfscope
