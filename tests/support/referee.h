// Holds what the screen says of a run to the reader's values. The run lends only its formulas and its matrices.
#pragma once

#include <regex>

#include "model/view/formulas.h"
#include "support/reader.h"

namespace cfscope {

/// A value from each of two readers. How far they disagree is how well it is known.
struct Measured {
  std::array<oracle::Real, 2> by;

  const oracle::Real& value() const { return by[0]; }
  oracle::Real doubt() const {
    return 16 * sizeOf(by[0] - by[1]) + sizeOf(by[0]) / oracle::Real(Rational(shifted(1, 90))) +
           Rational(1, shifted(1, 150));
  }
  bool finite() const { return by[0].finite() && by[1].finite(); }
  bool equals(const Measured& other) const { return sizeOf(value() - other.value()) <= doubt() + other.doubt(); }
  bool within(const oracle::Real& lo, const oracle::Real& hi) const {
    return lo - doubt() <= value() && value() <= hi + doubt();
  }
  /// Nothing if it is too near an integer to tell.
  std::optional<Integer> floor() const {
    const Integer low = (value() - doubt()).floor().whole();
    return finite() && low == (value() + doubt()).floor().whole() ? std::optional(low) : std::nullopt;
  }
};

class Referee {
 public:
  explicit Referee(const Playback& run) : run_(run) {}

  /// Nothing if it cannot be read, or has no finite value.
  std::optional<Measured> read(const std::string& text) const {
    try {
      const Measured measured{{readers_[0].value(text), readers_[1].value(text)}};
      return measured.finite() ? std::optional(measured) : std::nullopt;
    } catch (const oracle::Unreadable&) {
      return std::nullopt;
    }
  }

  void set(const std::string& letter, const std::optional<Measured>& value) {
    for (size_t i = 0; i < readers_.size(); ++i) {
      readers_.at(i).letters.erase(letter);
      if (value) readers_.at(i).letters[letter] = value->by.at(i);
    }
  }
  bool knows(const std::string& letter) const { return readers_[0].letters.count(letter) != 0; }

  std::optional<Measured> valueOf(const Formula& formula) {
    const std::string text = mathOf(formula.expanded()).unstyled();
    if (values_.count(text) == 0) values_[text] = read(text);
    return values_[text];
  }

  /// A level below the first has the value that gives the one above its own.
  std::optional<Measured> valueOf(NodeId node) {
    if (!run_.names().isLevel(node) || run_.names().towerOf(node).first == node) {
      return valueOf(run_.info(node).formula);
    }
    NodeId level = run_.names().towerOf(node).first;
    const NodeInfo& first = run_.info(level);
    std::optional<Measured> value = valueOf(level);
    for (; level != node; level = run_.info(level).inputs.back()) {
      value = below(first, run_.info(level).start.matrix, value);
    }
    return value;
  }

  /// What is left of a value after this many terms, which the reader finds for itself.
  static std::optional<Measured> tailOf(std::optional<Measured> value, size_t count, Base base) {
    for (size_t i = 0; value && i < count; ++i) {
      const oracle::Real term = value->value().floor();
      const bool last = i + 1 == count && sizeOf(value->value() - term) <= value->doubt();
      if (last || !(value->doubt() < Rational(1, 1000))) return std::nullopt;
      for (oracle::Real& rest : value->by) rest = base == kTerms ? 1 / (rest - term) : base * (rest - term);
    }
    return value && value->finite() && value->doubt() < Rational(1, 1000) + sizeOf(value->value()) / 1000
               ? value
               : std::nullopt;
  }

  /// Gives each name of the run its value, and those of the first levels that are yet to be built.
  void learnNames() {
    for (NodeId node = 0; node < std::min<size_t>(run_.nodeCount(), 300); ++node) {
      const NodeInfo& info = run_.info(node);
      if (hasName(run_, node) && !knows(nameOf(run_, node))) set(nameOf(run_, node), valueOf(node));
      if (info.level != 1 || run_.stepCount(node) == 0) continue;
      std::optional<Measured> level = valueOf(node);
      for (size_t n = 1; n <= info.firstLevels.size(); ++n) {
        level = below(info, info.firstLevels[n - 1], level);
        set(SeriesMath(run_, node, Letters::Named).name(n + 1).text(), level);
      }
    }
  }

 private:
  std::optional<Measured> below(const NodeInfo& first, const Matrix& m, std::optional<Measured> level) {
    const auto x = m.inputs() == 2 ? valueOf(first.towerArgument) : Measured();
    if (!level || !x) return std::nullopt;
    for (size_t i = 0; i < 2; ++i) {
      const auto entry = [&](size_t row, size_t column) {
        const auto cell = [&](size_t at) { return oracle::Real(Rational(m.cells[row * m.columns() + at])); };
        return m.inputs() == 2 ? cell(column) * x->by.at(i) + cell(column + 2) : cell(column);
      };
      oracle::Real& z = level->by.at(i);
      z = (entry(0, 1) - entry(1, 1) * z) / (entry(1, 0) * z - entry(0, 0));
    }
    // A slow series is not known well enough to be taken apart for long.
    return level->finite() && 100 * level->doubt() < sizeOf(level->value()) ? level : std::nullopt;
  }

  const Playback& run_;
  std::array<oracle::Reader, 2> readers_{{{240, false}, {120, true}}};
  std::map<std::string, std::optional<Measured>> values_;
};

inline std::vector<std::string> splitOn(const std::string& text, const std::regex& separator) {
  return {std::sregex_token_iterator(text.begin(), text.end(), separator, -1), {}};
}

}  // namespace cfscope
