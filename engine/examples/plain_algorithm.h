// The algorithm of Gosper and Collins in its simplest form, with no scheduling, no budget and no slicing of work. The
// engine's machines take the same steps in lockstep (reading once from each input in turn), and the tests check that.
#pragma once

#include <cfscope/series.h>
#include <cfscope/state.h>

#include <deque>
#include <functional>

namespace cfscope::plain {

/// One item of a number's output: a term, a bound on the tail, or the end. The tail is the part of the continued
/// fraction that follows the terms given so far.
struct Item {
  enum Kind { Term, Bound, End } kind = End;
  Integer term{};
  /// An interval that contains the tail. For a Term, this is the tail after that term.
  Interval bound{};
};
/// A number is a function that returns its next item each time it is called.
using Number = std::function<Item()>;

/// A callback that is told of each step: the operation, the term or bound read or given, and the matrix afterwards.
using Watcher = std::function<void(Op, const Item&, const Matrix&)>;
inline void unwatched(Op /*op*/, const Item& /*item*/, const Matrix& /*matrix*/) {}

// ---- One input: the homographic function z = (px + q)/(rx + s), where x gives only terms. ----

/// A machine that gives the terms of z. `tail` encloses the part of x that it has not yet read.
struct OneInput {
  Matrix m;
  Number x;
  Watcher watch = unwatched;
  Interval tail{};
  bool produced = false;

  Item operator()() {
    while (true) {
      // After the first term has been produced, z is at least 1, so a zero denominator means +∞.
      const Interval range = rangeOf(m, tail, {}, produced);
      if (produced && range.lo == Ratio::infinity()) return told(Op::End, {Item::End});

      // If every z in the range has the same floor, that floor is the next term.
      if (const auto k = range.floor()) {
        m.produce(*k);
        produced = true;
        return told(Op::Produce, {Item::Term, *k, anyTail()});
      }

      // Otherwise the next term is ambiguous, so read another item of x to narrow the range.
      const Item item = x();
      if (item.kind == Item::End) {
        m.ingestEnd(kX);
        tail = Interval::point(Ratio());
        told(Op::EndX, item);
      } else {
        m.ingest(kX, item.term);
        tail = item.bound;
        told(Op::IngestX, item);
      }
    }
  }

  /// Reports a step to the watcher, and returns its item.
  Item told(Op op, const Item& item) const {
    watch(op, item, m);
    return item;
  }
};

// ---- Two inputs: the bihomographic function z = (axy + bx + cy + d)/(exy + fx + gy + h). ----

/// One input of a two-input machine. `tail` encloses the part of it that has not yet been read.
struct Input {
  Number next;
  Interval tail{};
  bool ended = false;

  /// Reads one item. A term or the end is ingested into the matrix, while a bound only narrows `tail`.
  void read(Matrix& m, Side side, const Watcher& watch) {
    if (ended) return;
    const Item item = next();
    if (item.kind == Item::Term) {
      m.ingest(side, item.term);
      tail = intersect(afterTerm(tail, item.term).closed(), item.bound);
      watch(side == kX ? Op::IngestX : Op::IngestY, item, m);
    } else if (item.kind == Item::Bound) {
      tail = intersect(tail, item.bound);
      watch(side == kX ? Op::BoundX : Op::BoundY, item, m);
    } else {
      m.ingestEnd(side);
      tail = Interval::point(Ratio());
      ended = true;
      watch(side == kX ? Op::EndX : Op::EndY, item, m);
    }
  }
};

/// A machine that gives bounds as well as terms, since it may never be able to prove its next term, as with √2·√2.
struct TwoInputs {
  Matrix m;
  Input x;
  Input y;
  Watcher watch = unwatched;
  /// The narrowest bound so far on the tail of the output.
  Interval known{};
  bool produced = false;
  /// The items that are ready, but have not yet been returned.
  std::deque<Item> out{};

  Item operator()() {
    if (out.empty()) round();
    Item item = out.front();
    out.pop_front();
    return item;
  }

  /// Reads one item from each input, produces every term that the range proves, and then gives the range as a bound.
  void round() {
    x.read(m, kX, watch);
    y.read(m, kY, watch);
    Interval range = rangeOf(m, x.tail, y.tail, produced);
    while (const auto k = range.floor()) {
      m.produce(*k);
      produced = true;
      known = afterTerm(known, *k);
      give(Op::Produce, {Item::Term, *k, anyTail()});
      range = rangeOf(m, x.tail, y.tail, produced);
    }
    if (produced && range.lo == Ratio::infinity()) return give(Op::End, {Item::End});
    narrow(range);
  }

  /// Gives a bound on the tail. Its ends are rounded outward to short fractions, which would otherwise grow longer at
  /// every level of a tower.
  void narrow(const Interval& range) {
    known = intersect(known, shortened(intersect(range, known)));
    give(Op::Narrow, {Item::Bound, 0, known});
  }

  void give(Op op, const Item& item) {
    watch(op, item, m);
    out.push_back(item);
  }
};

// ---- A tower: level n is a machine that reads the argument as x, and level n+1 as y. ----

/// Returns level n of a series. Each call of `argument` must start reading x afresh, and x must lie within `bounds`.
inline Number level(const Series& series, int64_t n, const std::function<Number()>& argument, const Interval& bounds,
                    const Watcher& watch = unwatched) {
  // The next level is built only when it is first read. Otherwise building the tower would never end.
  const Number below = [=, next = Number()]() mutable {
    if (!next) next = level(series, n + 1, argument, bounds);
    return next();
  };
  TwoInputs machine{series.matrix(n), {argument()}, {below}, watch};

  // A level's first item is its a-priori bound, which it gives without reading the next level. This keeps a read from
  // passing down the tower for ever.
  machine.narrow(series.bound(n, bounds));
  return machine;
}

}  // namespace cfscope::plain
