#include "algebra/decider.h"

#include <algorithm>

#include "evaluate/worker.h"

namespace cfscope {
namespace {

constexpr int64_t kCoarsest = 128;
/// How closely a number is followed when only a difference can come of it, and when a proof can.
constexpr int64_t kFinestGuess = 1 << 15;
constexpr int64_t kFinestProof = 1 << 19;

Integer shiftedUp(const Integer& value, int64_t shift) { return -shifted(-value, shift); }

/// The root of value/2^bits in the same units, to within 1.
Integer fixedRoot(const Integer& value, int64_t degree, int64_t bits) {
  Integer root = degree % 2 == 0 && value < 0 ? Integer(0) : shifted(value, bits * (degree - 1));
  mpz_root(root.get_mpz_t(), root.get_mpz_t(), static_cast<unsigned>(degree));
  return root;
}

}  // namespace

Decider::Box Decider::stored(NumberId id, int64_t bits) const {
  const Box& box = boxes_.at(id);
  return {bits, box.finite, shifted(box.lo, bits - box.bits), shiftedUp(box.hi, bits - box.bits)};
}

Decider::Box Decider::enclose(NumberId id, int64_t bits) {
  if (boxes_[id].bits >= bits) return stored(id, bits);
  const auto stack = later(std::vector{id});
  if (!fill(*stack, bits)) return stored(id, bits);
  effort_.jobs.repeat([this, stack, bits] { return fill(*stack, bits); });
  throw Pending();
}

/// Encloses the numbers on the stack, inputs first. True if it stopped early, at the end of a piece.
bool Decider::fill(std::vector<NumberId>& stack, int64_t bits) {
  while (!stack.empty()) {
    const NumberId id = stack.back();
    const Number& number = numbers_[id];
    const auto coarse = [&](NumberId input) { return boxes_[input].bits < bits; };
    const auto missing = std::find_if(number.inputs.begin(), number.inputs.end(), coarse);
    if (!coarse(id)) {
      stack.pop_back();
      continue;
    }
    if (missing != number.inputs.end()) {
      stack.push_back(*missing);
      continue;
    }
    if (effort_.pieceIsFull()) return true;
    std::vector<Box> x;
    int64_t length = bits;
    for (const NumberId input : number.inputs) {
      x.push_back(stored(input, bits));
      length = std::max({length, bitLength(x.back().lo), bitLength(x.back().hi)});
    }
    if (length > 2 * kMaxBits) throw OutOfReach();
    effort_.spend(number.op == Number::Op::Sum ? length / 16 : 2 * length);
    Box box{bits, std::all_of(x.begin(), x.end(), [](const Box& input) { return input.finite; })};
    const int64_t degree = number.op == Number::Op::Root ? toInt64(number.constant.get_num()) : 1;
    if (box.finite && (number.op == Number::Op::Call || (degree > 2 && degree * bits > kFinestProof))) {
      askEngine(id, x, bits);
      return true;
    }
    if (number.op == Number::Op::Rational) {
      const Ratio scaled(shifted(number.constant.get_num(), bits), number.constant.get_den());
      box = {bits, true, scaled.floor(), scaled.ceil()};
    } else if (box.finite && number.op == Number::Op::Sum) {
      box = {bits, true, x[0].lo + x[1].lo, x[0].hi + x[1].hi};
    } else if (box.finite && number.op == Number::Op::Product) {
      // Three of the four corners follow from the first by short products.
      const Integer corner = x[0].lo * x[1].lo;
      const Integer across = corner + (x[0].hi - x[0].lo) * x[1].lo;
      const Integer width = x[1].hi - x[1].lo;
      const auto [lo, hi] = std::minmax<Integer>({corner, across, corner + x[0].lo * width, across + x[0].hi * width});
      box = {bits, true, shifted(lo, -bits), shiftedUp(hi, -bits)};
    } else if (box.finite && number.op == Number::Op::Root) {
      box = {bits, true, fixedRoot(x[0].lo, degree, bits) - 1, fixedRoot(x[0].hi, degree, bits) + 1};
    } else if (box.finite && sgn(x[0].lo) * sgn(x[0].hi) > 0) {
      const Integer one = shifted(1, 2 * bits);
      box = {bits, true, Ratio(one, x[0].hi).floor(), Ratio(one, x[0].lo).ceil()};
    } else {
      box.finite = false;
    }
    boxes_[id] = std::move(box);
  }
  return false;
}

/// The stride pace encloses a function. An input is given to it as a number that is known only so far.
void Decider::askEngine(NumberId id, const std::vector<Box>& inputs, int64_t bits) {
  const Number& number = numbers_[id];
  const Integer unit = shifted(1, bits);
  Definitions definitions;
  Integer slack = 1;
  for (size_t i = 0; i < inputs.size(); ++i) {
    const Interval bound{{inputs[i].lo, unit}, {inputs[i].hi, unit}};
    definitions.bounds[{static_cast<char>('a' + i)}] = [bound](size_t k) {
      return k == 1 ? std::optional(bound) : std::nullopt;
    };
    slack += 256 * (inputs[i].hi - inputs[i].lo);
  }
  effort_.spend(50 * bits);
  Request request;
  request.within = Ratio(slack, unit).reduced();
  const std::string text = number.op == Number::Op::Root ? "root(a, " + number.constant.get_str() + ")" : number.text;
  const std::shared_ptr worker = makeStrideWorker(Expression(text, definitions), request, {.budget = 10});
  effort_.jobs.repeat([this, worker, id, bits] {
    Result result;
    try {
      auto finished = worker->advance();
      if (!finished) return true;
      result = std::move(*finished);
    } catch (const Error& error) {
      // A finer input may settle what is undecided.
      if (error.kind() != Error::Kind::Undecided) throw;
    }
    if (result.ending && result.ending->cause == Ending::Cause::Budget) throw OutOfReach();
    boxes_[id] = {bits};
    if (!result.enclosure || !result.assumptions.empty()) return false;
    const auto& [lo, hi] = std::tie(result.enclosure->lo, result.enclosure->hi);
    boxes_[id] = {bits, true, floorDivide(shifted(lo.num, bits), lo.den), ceilDivide(shifted(hi.num, bits), hi.den)};
    return false;
  });
}

Integer Decider::fixedPoint(NumberId id, int64_t bits) {
  for (int64_t fine = kCoarsest; fine <= std::max(effort_.scaled(2 * kFinestGuess), 4 * bits); fine *= 2) {
    if (fine <= bits) continue;
    const Box box = enclose(id, fine);
    if (box.finite && bitLength(box.hi - box.lo) <= fine - bits) return shifted(box.lo, bits - fine);
  }
  throw OutOfReach();
}

int Decider::sign(NumberId id) {
  if (const auto value = numbers_.plain(id)) return sgn(*value);
  if (const auto known = signs_.find(id); known != signs_.end()) return known->second;
  std::optional<int64_t> separation;
  for (int64_t bits = kCoarsest;; bits *= 2) {
    const Box box = enclose(id, bits);
    if (box.finite && sgn(box.lo) * sgn(box.hi) > 0) return signs_[id] = sgn(box.lo);
    if (bits == kCoarsest) separation = numbers_.separationBits(id);
    const int64_t size = std::max(bitLength(box.lo), bitLength(box.hi)) - bits;
    if (box.finite && separation && size <= -*separation) return signs_[id] = 0;
    const bool provable = separation && *separation < effort_.scaled(kFinestProof);
    if (bits >= effort_.scaled(provable ? kFinestProof : kFinestGuess)) throw OutOfReach();
  }
}

/// A rational U/L has a denominator of at most the bound on L. So it is the simplest fraction in an enclosure that is
/// narrower than 1 over the square of that, and a fraction that is far simpler than its enclosure is tried sooner.
std::optional<NumberId> Decider::rationalOrSelf(NumberId id) {
  const int64_t enough = 2 * (numbers_[id].lower / kBit + 1) + 8;
  for (int64_t bits = kCoarsest / 2; bits <= effort_.scaled(kFinestGuess); bits *= 2) {
    const Integer middle = fixedPoint(id, bits);
    const Integer unit = shifted(1, bits);
    effort_.spend(20 * bits);
    const Rational guess = valueOf(simplestIn({{middle - 2, unit}, {middle + 2, unit}}));
    const bool likely = 2 * bitLength(guess.get_den()) <= std::min(enough, bits >= enough ? bits : bits - 24);
    if (likely && sign(numbers_.sum(id, numbers_.rational(-guess))) == 0) return numbers_.rational(guess);
    if (bits >= enough) return id;
  }
  return std::nullopt;
}

NumberId Decider::simplify(NumberId id) {
  if (numbers_.plain(id) || !numbers_[id].algebraic) return id;
  if (simplified_.count(id) == 0) {
    const std::vector<NumberId> inputs = numbers_[id].inputs;
    std::optional<NumberId> found;
    if (numbers_[id].op == Number::Op::Sum && numbers_.plain(inputs[1])) {
      const NumberId rest = simplify(inputs[0]);
      if (simplified_.at(inputs[0])) found = numbers_.sum(rest, inputs[1]);
    } else {
      found = rationalOrSelf(id);
    }
    simplified_[id] = found;
  }
  return simplified_[id].value_or(id);
}

bool Decider::provenIrrational(NumberId id) {
  return !numbers_.plain(simplify(id)) && numbers_[id].algebraic && simplified_[id];
}

}  // namespace cfscope
