// The algorithm of Gosper and Collins in plain form: no scheduling, no budget, no slicing.
// The engine's machines take the same steps in lockstep, and the tests hold them to that.
#pragma once

#include <cfscope/series.h>
#include <cfscope/state.h>

#include <deque>
#include <functional>

namespace cfscope::plain {

/// A number is a stream of items: terms, bounds on the tail after them, and perhaps an end.
struct Item {
  enum Kind { Term, Bound, End } kind = End;
  Integer term{};
  /// For a term: all that is then known of the tail.
  Interval bound{};
};
using Number = std::function<Item()>;

/// Is told each step, with its item and the matrix after it.
using Watcher = std::function<void(Op, const Item&, const Matrix&)>;
inline void unwatched(Op /*op*/, const Item& /*item*/, const Matrix& /*matrix*/) {}

// ---- One input: z = (px + q)/(rx + s), where x gives only terms. ----

struct OneInput {
  Matrix m;
  Number x;
  Watcher watch = unwatched;
  Interval tail{};
  bool produced = false;

  Item operator()() {
    while (true) {
      // Once a term is out z is at least 1, so a zero denominator means +∞.
      const Interval range = rangeOf(m, tail, {}, produced);
      if (produced && range.lo == Ratio::infinity()) return told(Op::End, {Item::End});

      // If every z in the range has one floor, that is the next term.
      if (const auto k = range.floor()) {
        m.produce(*k);
        produced = true;
        return told(Op::Produce, {Item::Term, *k, anyTail()});
      }

      // Otherwise x must say more.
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

  Item told(Op op, const Item& item) const {
    watch(op, item, m);
    return item;
  }
};

// ---- Two inputs: z = (axy + bx + cy + d)/(exy + fx + gy + h). It may have no term to give, so it gives bounds. ----

struct Input {
  Number next;
  Interval tail{};
  bool ended = false;

  /// Takes one item into the matrix, or into what is known of the tail.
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

struct TwoInputs {
  Matrix m;
  Input x;
  Input y;
  Watcher watch = unwatched;
  /// Of the output's tail.
  Interval known{};
  bool produced = false;
  std::deque<Item> out{};

  Item operator()() {
    if (out.empty()) round();
    Item item = out.front();
    out.pop_front();
    return item;
  }

  /// One item from each input, then every term that the range allows, then the rest as a bound.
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

  /// Long ends are rounded outward, or they would grow at every level of a tower.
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

/// `argument` starts a fresh reading of x, which lies within `bounds`.
inline Number level(const Series& series, int64_t n, const std::function<Number()>& argument, const Interval& bounds,
                    const Watcher& watch = unwatched) {
  // The next level is built only when it is first read, or the tower would have no end.
  const Number below = [=, next = Number()]() mutable {
    if (!next) next = level(series, n + 1, argument, bounds);
    return next();
  };
  TwoInputs machine{series.matrix(n), {argument()}, {below}, watch};

  // Its first item is the a-priori bound, which needs nothing from below. That is what stops the descent.
  machine.narrow(series.bound(n, bounds));
  return machine;
}

}  // namespace cfscope::plain
