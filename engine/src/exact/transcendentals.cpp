// The members of Field for exponentials, logarithms and angles. Each new value is written in terms of earlier ones
// where a relation can be proven, as in log 6 = log 2 + log 3.
#include <algorithm>

#include "exact/field.h"
#include "plan/rationals.h"

namespace cfscope {

/// Returns guesses at how to write the number as a sum of rational multiples of `generators`, which are logarithms or
/// angles met earlier. The guesses come from numerical values only, and are not proven.
std::vector<Field::Multiples> Field::guesses(NumberId number, const std::vector<Generator>& generators) {
  constexpr size_t kMostGenerators = 13;
  constexpr int64_t kBitsEach = 28;
  std::vector<Generator> basis;
  for (const Generator& generator : generators) {
    // When `basis` is full, drop its oldest entry, but never the first, which is 1 among logarithms and π among angles.
    if (generator.independent && basis.size() == kMostGenerators) basis.erase(basis.begin() + 1);
    if (generator.independent) basis.push_back(generator);
  }
  std::vector<NumberId> sizes{number};
  for (const Generator& generator : basis) sizes.push_back(generator.size.number);
  std::vector<Multiples> found;
  for (const Terms& row : relations.among(sizes, kBitsEach * static_cast<int64_t>(sizes.size()))) {
    if (row[0] == 0) continue;
    Multiples& multiples = found.emplace_back();
    for (size_t i = 0; i < basis.size(); ++i) {
      if (row[i + 1] != 0) multiples.emplace_back(basis[i], Ratio(-row[i + 1], row[0]).reduced());
    }
  }
  return found;
}

Exact Field::total(const Multiples& multiples) {
  Exact result = rational(0);
  for (const auto& [generator, multiple] : multiples) result = sum(result, scaled(generator.size, multiple));
  return result;
}

/// Writes x as a sum of rational multiples of `generators`, which are logarithms or angles met earlier. Returns nothing
/// if no such sum can be proven.
std::optional<Field::Multiples> Field::express(const Exact& x, const std::vector<Generator>& generators) {
  // First see whether x is a rational multiple of just one of `generators`. Symbolic division finds that however many
  // digits the multiple has. If several fit, the multiple with the smallest denominator is the easiest to use.
  std::optional<Multiples> best;
  for (const Generator& generator : generators) {
    holds([&] {
      const auto ratio = forms_.constantIn(forms_.tidied(forms_.quotient(x.form, generator.size.form)));
      const auto multiple = ratio ? numbers.asRational(*ratio) : std::nullopt;
      if (multiple && (!best || multiple->get_den() < best->front().second.get_den())) {
        best = Multiples{{generator, *multiple}};
      }
      return true;
    });
  }
  if (best || generators.size() == 1) return best;
  for (const Multiples& guess : guesses(x.number, generators)) {
    if (holds([&] { return forms_.provesZero(forms_.difference(x.form, total(guess).form)); })) return guess;
  }
  return std::nullopt;
}

Exact Field::pi() {
  if (angles_.empty()) {
    const NumberId number = called("pi", {});
    angles_.push_back({{number, forms_.atom(forms_.newAtom(true))}});
  }
  return angles_[0].size;
}

Exact Field::e() {
  if (logarithms_.empty()) logarithms_.push_back({rational(1), {called("e", {}), forms_.atom(forms_.newAtom(true))}});
  return logarithms_[0].x;
}

Exact Field::exp(const Exact& x) {
  e();
  if (asRational(x) == 0) return rational(1);
  const NumberId number = called("exp", {x});
  if (const auto multiples = express(x, logarithms_)) {
    Exact result = rational(1);
    for (const auto& [generator, multiple] : *multiples) result = product(result, power(generator.x, multiple));
    return numbers[result.number].algebraic ? result : Exact{number, result.form};
  }
  if (sign(x) == 0) throw OutOfReach();
  logarithms_.push_back({x, {number, forms_.atom(forms_.newAtom(true))}});
  return logarithms_.back().x;
}

Exact Field::log(const Exact& x) {
  e();
  if (asRational(x) == 1) return rational(0);
  for (const Generator& known : logarithms_) {
    if (holds([&] { return forms_.provesZero(forms_.difference(x.form, known.x.form)); })) return known.size;
  }
  const NumberId number = called("log", {x});
  std::vector<Multiples> candidates = guesses(number, logarithms_);
  // Add one more guess at log x, read from the exponents in the formula of x, as in log(e^n) = n. Unlike a numerical
  // guess, it works however many digits the exponents have.
  Multiples ofAtoms;
  for (const Generator& known : logarithms_) {
    const Monomial& own = known.x.form.num.begin()->first;
    const Monomial& given = x.form.num.begin()->first;
    if (known.independent && own.size() == 1 && given.count(own.begin()->first) != 0) {
      ofAtoms.emplace_back(known, given.at(own.begin()->first) / own.begin()->second);
    }
  }
  if (!ofAtoms.empty()) candidates.push_back(ofAtoms);
  for (const Multiples& guess : candidates) {
    const auto proven = [&] {
      Integer common = 1;
      for (const auto& term : guess) common = lcm(common, term.second.get_den());
      AtomForm other = rational(1).form;
      for (const auto& [known, multiple] : guess) {
        other = forms_.product(other, forms_.power(known.x.form, Rational(multiple * common).get_num()));
      }
      return forms_.provesZero(forms_.difference(forms_.power(x.form, common), other));
    };
    if (!holds(proven)) continue;
    Exact value = total(guess);
    logarithms_.push_back({.size = value, .x = x, .independent = false});
    return value;
  }
  // No relation to earlier logarithms was proven, so log x becomes a new symbol, which must not stand for zero.
  // Comparing x with 1 proves that it does not, and gives its sign.
  const int side = sign(difference(x, rational(1)));
  if (side == 0) return rational(0);
  logarithms_.push_back({{number, forms_.scaled(forms_.atom(forms_.newAtom(true)), side)}, x});
  return logarithms_.back().size;
}

/// Returns the symbolic formula x + iy if `sense` is 1, and x − iy if it is −1.
AtomForm Field::direction(const Exact& x, const Exact& y, int sense) {
  return forms_.sum(x.form, forms_.product(forms_.atom(Forms::kImaginary, sense), y.form));
}

/// Returns e^(i·multiple·angle) as a symbolic formula. An angle known only as that of a point (x, y) can be divided
/// only by halving, so for such an angle it returns nothing unless the denominator of `multiple` is 1, 2, 4, 8 or 16.
std::optional<AtomForm> Field::turnOf(const Generator& angle, const Rational& multiple) {
  if (angle.turn) return forms_.atom(*angle.turn, multiple);
  if (angle.size.number == pi().number) {
    return direction(algebraic(numbers.cosPi(multiple)), algebraic(numbers.cosPi(Rational(1, 2) - multiple)), 1);
  }
  Exact x = angle.x;
  const auto radius = [&] { return power(sum(product(x, x), product(angle.y, angle.y)), Rational(1, 2)); };
  // If the point (x, y) is at distance r from the origin, then (x + r, y) is at half its angle.
  for (Integer parts = multiple.get_den(); parts > 1; parts /= 2) {
    if (parts % 2 != 0 || parts > 16) return std::nullopt;
    x = sum(x, radius());
  }
  const AtomForm unit = forms_.quotient(direction(x, angle.y, sgn(multiple)), radius().form);
  return forms_.power(unit, abs(multiple.get_num()));
}

std::pair<Exact, Exact> Field::cosAndSin(const Exact& angle) {
  pi();
  if (asRational(angle) == 0) return {rational(1), rational(0)};
  const auto multiples = express(angle, angles_);
  if (multiples && multiples->size() == 1 && multiples->front().first.size.number == pi().number) {
    const Rational& r = multiples->front().second;
    return {algebraic(numbers.cosPi(r)), algebraic(numbers.cosPi(Rational(1, 2) - r))};
  }
  AtomForm forward = rational(1).form;
  AtomForm back = forward;
  const auto compose = [&](const std::pair<Generator, Rational>& term) {
    const auto there = turnOf(term.first, term.second);
    const auto andBack = turnOf(term.first, -term.second);
    if (!there || !andBack) return false;
    forward = forms_.product(forward, *there);
    back = forms_.product(back, *andBack);
    return true;
  };
  if (!multiples || !holds([&] { return std::all_of(multiples->begin(), multiples->end(), compose); })) {
    if (sign(angle) == 0) throw OutOfReach();
    const AtomId turn = forms_.newAtom(false);
    angles_.push_back({.size = angle, .turn = turn, .independent = !multiples});
    forward = forms_.atom(turn);
    back = forms_.atom(turn, -1);
  }
  const AtomForm half = rational(Rational(1, 2)).form;
  const AtomForm halfOverI = forms_.product(half, forms_.atom(Forms::kImaginary, -1));
  return {make(called("cos", {angle}), [&] { return forms_.product(forms_.sum(forward, back), half); }),
          make(called("sin", {angle}), [&] { return forms_.product(forms_.difference(forward, back), halfOverI); })};
}

Exact Field::angleOf(const Exact& x, const Exact& y) {
  pi();
  const int side = sign(y);
  if (side == 0) return rational(0);
  const NumberId number = called("atan", {quotient(y, x)});
  for (const Multiples& guess : guesses(number, angles_)) {
    // To prove the guess, multiply by n, the common denominator of its coefficients. If e^(i·n·(angle − guess)) equals
    // its own conjugate, then n·(angle − guess) is a multiple of π, and an enclosure shows that the multiple is 0.
    const auto proven = [&] {
      Integer n = 1;
      for (const auto& term : guess) n = lcm(n, term.second.get_den());
      const auto directionOf = [&](int sense) {
        AtomForm all = forms_.power(direction(x, y, sense), n);
        for (const auto& [known, multiple] : guess) {
          const Integer times = Rational(-multiple * n * sense).get_num();
          if (known.size.number == pi().number) continue;
          all = forms_.product(all, known.turn ? forms_.atom(*known.turn, times)
                                               : forms_.power(direction(known.x, known.y, sgn(times)), abs(times)));
        }
        return all;
      };
      const NumberId gap = numbers.sum(number, scaled(total(guess), -1).number);
      return bitLength(n) < 16 && abs(decider.fixedPoint(gap, 32)) * n < shifted(1, 32) &&
             forms_.provesZero(forms_.difference(directionOf(1), directionOf(-1)));
    };
    if (!holds(proven)) continue;
    Exact value = total(guess);
    const bool ofPiAlone = guess.size() == 1 && guess[0].first.size.number == pi().number;
    if (!ofPiAlone) angles_.push_back({.size = {number, value.form}, .x = x, .y = y, .independent = false});
    return value;
  }
  for (const Generator& known : angles_) {
    if (known.size.number == number) return known.size;
  }
  angles_.push_back({{number, forms_.scaled(forms_.atom(forms_.newAtom(true)), side)}, x, y});
  return angles_.back().size;
}

}  // namespace cfscope
