#include "exact/numbers.h"

#include <algorithm>
#include <set>

#include "plan/rationals.h"

namespace cfscope {
namespace {

/// Caps on the size and the degree that are tracked for an algebraic number. Beyond either, proving the number zero
/// would take far too many binary places, so the true figure does not matter.
constexpr Scale kHugeSize = Scale{1} << 36;
constexpr int kHugeDegree = 1 << 22;

/// Returns log2 of max(1, |value|) as a Scale, rounded up.
Scale sizeAbove(const Integer& value) {
  if (bitLength(value) > 64) return bitLength(value) * kBit;
  return value == 0 ? 0 : bitLength(power(abs(value), kBit) - 1);
}

/// Given the logarithms a and b of two sizes, returns an upper bound on the logarithm of their sum. It uses
/// log2(1 + t) ≤ min(1, 1.45t) for t from 0 to 1.
Scale sizeOfSum(Scale a, Scale b) {
  const Scale apart = std::min<Scale>(std::abs(a - b) / kBit, 16);
  return std::max(a, b) + std::min(kBit, (kBit * 3 / 2 >> apart) + 1);
}

/// Returns the distinct prime factors up to `limit`, followed by the unfactored rest if that is above 1.
std::vector<Integer> factorsOf(Integer value, unsigned limit) {
  std::vector<Integer> factors;
  for (unsigned p = 2; p <= limit && value > 1; ++p) {
    if (mpz_remove(value.get_mpz_t(), value.get_mpz_t(), Integer(p).get_mpz_t()) > 0) factors.emplace_back(p);
  }
  if (value > 1) factors.push_back(value);
  return factors;
}

}  // namespace

NumberId Numbers::add(Number number) {
  budget_.spend(bitsOf(number.constant));
  if (bitsOf(number.constant) > 2 * kMaxBits) throw OutOfReach();
  const Rational& r = number.constant;
  const auto [entry, fresh] =
      known_.try_emplace({number.op, number.inputs, r.get_num(), r.get_den(), number.text}, numbers_.size());
  if (!fresh) return entry->second;
  for (const NumberId input : number.inputs) number.algebraic = number.algebraic && numbers_[input].algebraic;
  if (std::max(number.upper, number.lower) >= kHugeSize) number.upper = number.lower = kHugeSize;
  numbers_.push_back(std::move(number));
  return entry->second;
}

std::optional<Rational> Numbers::asRational(NumberId id) const {
  return numbers_[id].op == Number::Op::Rational ? std::optional(numbers_[id].constant) : std::nullopt;
}

NumberId Numbers::rational(const Rational& value) {
  return add({.constant = value, .upper = sizeAbove(value.get_num()), .lower = sizeAbove(value.get_den())});
}

std::pair<std::optional<NumberId>, Rational> Numbers::withoutOffset(NumberId id) const {
  if (const auto value = asRational(id)) return {std::nullopt, *value};
  const auto offset = numbers_[id].op == Number::Op::Sum ? asRational(numbers_[id].inputs[1]) : std::nullopt;
  return {offset ? numbers_[id].inputs[0] : id, offset.value_or(0)};
}

/// Returns a + b, with any rational part moved to the outermost sum. So (x + 10⁻⁹⁰⁰) − y is stored as (x − y) + 10⁻⁹⁰⁰,
/// and the long rational does not add to the precision needed to prove x − y zero.
NumberId Numbers::sum(NumberId a, NumberId b) {
  const auto join = [&](NumberId x, NumberId y) {
    const Number& p = numbers_[x];
    const Number& q = numbers_[y];
    return add({.op = Number::Op::Sum,
                .inputs = {x, y},
                .upper = sizeOfSum(p.upper + q.lower, p.lower + q.upper),
                .lower = p.lower + q.lower});
  };
  const auto [x, r] = withoutOffset(a);
  const auto [y, s] = withoutOffset(b);
  budget_.spendOnGcd(r.get_den(), s.get_den());
  const Rational offset = r + s;
  std::optional<NumberId> rest = x ? x : y;
  if (x && y) rest = join(std::min(*x, *y), std::max(*x, *y));
  if (!rest) return rational(offset);
  return offset == 0 ? *rest : join(*rest, rational(offset));
}

NumberId Numbers::product(NumberId a, NumberId b) {
  if (asRational(a) || (!asRational(b) && b < a)) std::swap(a, b);
  if (const auto factor = asRational(b)) {
    if (*factor == 0) return b;
    if (*factor == 1) return a;
    const auto [x, offset] = withoutOffset(a);
    const auto timesFactor = [&](const Rational& r) {
      budget_.spendOnGcd(r.get_num(), factor->get_den());
      budget_.spendOnGcd(r.get_den(), factor->get_num());
      return rational(r * *factor);
    };
    if (!x) return timesFactor(offset);
    if (offset != 0) return sum(product(*x, b), timesFactor(offset));
    const auto inner = numbers_[a].op == Number::Op::Product ? asRational(numbers_[a].inputs[1]) : std::nullopt;
    if (inner) {
      const NumberId bare = numbers_[a].inputs[0];
      return product(bare, timesFactor(*inner));
    }
  }
  return add({.op = Number::Op::Product,
              .inputs = {a, b},
              .upper = numbers_[a].upper + numbers_[b].upper,
              .lower = numbers_[a].lower + numbers_[b].lower});
}

NumberId Numbers::inverse(NumberId a) {
  ensure(asRational(a) != 0, "a divisor is not zero");
  if (const auto value = asRational(a)) return rational(1 / *value);
  return add({.op = Number::Op::Inverse, .inputs = {a}, .upper = numbers_[a].lower, .lower = numbers_[a].upper});
}

NumberId Numbers::power(NumberId a, const Integer& exponent) {
  // Each squaring loses one bit of precision, so no enclosure could be computed through more squarings than this.
  constexpr int64_t kMostSquarings = 1 << 16;
  if (exponent < 0) return inverse(power(a, -exponent));
  if (asRational(a) == 1) return a;
  if (!asRational(a) && bitLength(exponent) > budget_.scaled(kMostSquarings)) throw OutOfReach();
  NumberId result = rational(1);
  for (int64_t bit = bitLength(exponent); bit-- > 0;) {
    result = product(result, result);
    if (mpz_tstbit(exponent.get_mpz_t(), static_cast<mp_bitcnt_t>(bit)) != 0) result = product(result, a);
  }
  return result;
}

NumberId Numbers::root(NumberId a, int64_t degree) {
  if (degree == 1) return a;
  const auto value = asRational(a);
  if (const auto exact = value ? exactRoot(*value, toInteger(degree)) : std::nullopt) return rational(*exact);
  const Number& x = numbers_[a];
  return add({.op = Number::Op::Root,
              .inputs = {a},
              .constant = toInteger(degree),
              .upper = (x.upper + (degree - 1) * x.lower) / degree + 1,
              .lower = x.lower});
}

NumberId Numbers::cosPi(const Rational& multiple) {
  const Rational r = abs(multiple - 2 * Ratio(Rational(multiple / 2)).nearest());
  if (isWhole(r)) return rational(r == 0 ? 1 : -1);
  return add(
      {.op = Number::Op::Call, .constant = r, .text = "cos(pi*" + r.get_str() + ")", .upper = kBit, .lower = kBit});
}

NumberId Numbers::polynomialRoot(const Terms& coefficients, const std::string& text) {
  // By Cauchy's bound, any root times the leading coefficient a is at most |a| + largest in size.
  Integer largest = 0;
  for (const Integer& coefficient : coefficients) largest = std::max<Integer>(largest, abs(coefficient));
  return add({.op = Number::Op::Call,
              .text = text,
              .upper = sizeAbove(largest + abs(coefficients.back())),
              .lower = sizeAbove(coefficients.back()),
              .degree = static_cast<int64_t>(coefficients.size()) - 1});
}

NumberId Numbers::call(const std::string& text, std::vector<NumberId> inputs) {
  return add({.op = Number::Op::Call, .inputs = std::move(inputs), .text = text, .algebraic = false});
}

std::optional<int64_t> Numbers::degreeOf(NumberId id) {
  Integer degree = 1;
  Integer angles = 1;
  // Roots of rationals get two bounds on their joint degree, and the smaller is used. One multiplies the degrees of the
  // roots, and the other counts each factor under them once. For √2, √3 and √6 these give 8 and 4 (from √2 and √3).
  Integer ofRationals = 1;
  std::map<Integer, Integer> ofFactors;
  std::set<NumberId> seen{id};
  for (std::vector<NumberId> stack{id}; !stack.empty() && degree < kHugeDegree;) {
    const Number& number = numbers_[stack.back()];
    stack.pop_back();
    budget_.spend(0);
    for (const NumberId input : number.inputs) {
      if (seen.insert(input).second) stack.push_back(input);
    }
    if (number.op == Number::Op::Call) {
      degree *= toInteger(std::max<int64_t>(number.degree, 1));
      angles = lcm(angles, number.constant.get_den());
    }
    if (number.op != Number::Op::Root) continue;
    const auto radicand = asRational(number.inputs[0]);
    (radicand ? ofRationals : degree) *= number.constant.get_num();
    if (!radicand) continue;
    for (const Integer& part : {radicand->get_num(), radicand->get_den()}) {
      for (const Integer& factor : factorsOf(abs(part), 100)) {
        Integer& order = ofFactors.try_emplace(factor, 1).first->second;
        order = lcm(order, number.constant.get_num());
      }
    }
  }
  if (angles > kHugeDegree) return std::nullopt;
  // All the numbers cos(πp/q) lie in one real cyclotomic field of degree φ(2L)/2. Here L is `angles`, the least common
  // multiple of the q, and φ is Euler's totient.
  Integer totient = 2 * angles;
  for (const Integer& prime : factorsOf(2 * angles, 4096)) totient = totient / prime * (prime - 1);
  Integer byFactors = 1;
  for (const auto& entry : ofFactors) byFactors *= entry.second;
  degree *= std::max<Integer>(totient / 2, 1) * std::min(ofRationals, byFactors);
  return degree < kHugeDegree ? std::optional(toInt64(degree)) : std::nullopt;
}

std::optional<int64_t> Numbers::separationBits(NumberId id) {
  const auto degree = numbers_[id].algebraic && numbers_[id].upper < kHugeSize ? degreeOf(id) : std::nullopt;
  if (!degree) return std::nullopt;
  return (numbers_[id].lower + (*degree - 1) * numbers_[id].upper + kBit - 1) / kBit;
}

}  // namespace cfscope
