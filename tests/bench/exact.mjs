// --exact beside Calcium, on the identities of cases/algebra.tsv; and what it costs where there is nothing to prove.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { CFSCOPE, ROOT, cfscope, output, scratch, table } from '../support/programs.mjs';
import { judged, median, milliseconds, once, printTable, timeProcess } from './measure.mjs';

const calcium = join(scratch(), 'calcium');
output('cc', [
  '-O2',
  '-I/usr/include/calcium',
  '-I/usr/include/flint',
  '-I/usr/include/antic',
  '-o',
  calcium,
  join(ROOT, 'tests/bench/calcium.c'),
  '-lcalcium',
  '-lflint-arb',
  '-lantic',
  '-lflint',
  '-lgmp',
]);

/** What Calcium has no single call for. `$0` and `$1` are the arguments. */
const SPELLED_OUT = {
  e: '1 exp',
  phi: '1 5 sqrt + 2 /',
  degree: 'pi 180 /',
  cbrt: '$0 abs 1/3 ^ $0 sign *',
  root: '$0 1 $1 / ^',
  sec: '1 $0 cos /',
  log2: '$0 log $1 log /',
  sinh: '$0 exp $0 neg exp - 2 /',
  cosh: '$0 exp $0 neg exp + 2 /',
  tanh: '1 2 $0 2 * exp 1 + / -',
  asinh: '$0 $0 $0 * 1 + sqrt + log',
  atanh: '1 $0 + 1 $0 - / log 2 /',
};

/** A plain reading in postfix. Whatever Calcium does not know is left for it to refuse. */
function postfix(reading) {
  const tokens = reading.replace(/(\d+)e(-?\d+)/g, '($1*10^($2))').match(/\w+|\S/g);
  const take = (...signs) => signs.includes(tokens[0]) && tokens.shift();
  const chain = (signs, operand) => () => {
    let left = operand();
    for (let sign; (sign = take(...signs));) left = `${left} ${operand()} ${sign}`;
    return left;
  };
  const bracketed = () => {
    const values = [sum()];
    while (take(',')) values.push(sum());
    take(')');
    return values;
  };
  const primary = () => {
    if (take('(')) return bracketed()[0];
    const word = tokens.shift();
    const values = take('(') ? bracketed() : [];
    return (
      SPELLED_OUT[word === 'log' && values.length === 2 ? 'log2' : word]?.replace(/\$(\d)/g, (_, i) => values[i]) ??
      [...values, word].join(' ')
    );
  };
  const signed = () => {
    if (take('-')) return `${signed()} neg`;
    const base = primary();
    return take('^') ? `${base} ${signed()} ^` : base;
  };
  const sum = chain(['+', '-'], chain(['*', '/'], signed));
  return [...sum().split(' '), ...tokens.map(() => '?')];
}

const ours = (...args) => timeProcess([CFSCOPE, '--json', '--terms', '25', ...args]);
const runs = table('cases/algebra.tsv')
  .map(([expression, kind, expected]) => {
    const own = ours('--exact', '--', expression);
    const result = JSON.parse(own.stdout);
    judged(milliseconds(own.seconds), own.seconds, `--exact on ${expression}`);
    if (kind !== 'exact') return undefined;
    assert.equal(result.terms.join(), expected, expression);
    const plain = JSON.parse(cfscope('--json', '--', expression).stdout);
    // These test our compiler, and not an identity.
    if (plain.status === 'error') return undefined;
    const peer = timeProcess([calcium, ...postfix(plain.reading), result.lower]);
    assert.ok(peer.cutOff || peer.status === 0 || peer.status === 2, `Calcium failed on ${expression}`);
    return peer.status === 2 ? undefined : { expression, own, peer, decided: peer.stdout.trim() === 'equal' };
  })
  .filter(Boolean);

const summary = (name, times) => [
  name,
  `${times.length} of ${runs.length}`,
  milliseconds(median(times)),
  milliseconds(Math.max(...times)),
];
printTable(
  'Identities, beside Calcium',
  ['Program', 'Decided', 'Median', 'Slowest decided'],
  [
    summary(
      'cfscope',
      runs.map(({ own }) => own.seconds),
    ),
    summary(
      'Calcium',
      runs.filter(({ decided }) => decided).map(({ peer }) => peer.seconds),
    ),
  ],
);
console.log(
  `\nCalcium leaves open: ${runs
    .filter(({ decided }) => !decided)
    .map(({ expression }) => `\`${expression}\``)
    .join(', ')}`,
);

const period = ours('--exact', 'sqrt(20000000431)');
const length = JSON.parse(period.stdout).period.length;
assert.ok(length >= 200_000);
console.log(
  `\nA period of ${length} terms, with Pell's solution: ${judged(milliseconds(period.seconds), period.seconds / 2, 'a long period')}`,
);

printTable(
  'What --exact adds to 10,000 terms',
  ['Expression', 'Without', 'With', 'Added'],
  ['pi+sqrt(2)', 'sqrt(2)+sqrt(3)', 'exp(sqrt(2))', 'log(pi)'].map((expression) => {
    // The machine's speed drifts by far more than a few percent, so each run is compared with its neighbour.
    const pairs = Array.from({ length: 301 }, () =>
      [[], ['--exact']].map((flags) => once([CFSCOPE, '--terms', '10000', ...flags, expression]).seconds),
    );
    const without = median(pairs.map(([first]) => first));
    const exact = without * median(pairs.map(([first, second]) => second / first));
    return [
      `\`${expression}\``,
      milliseconds(without),
      milliseconds(exact),
      judged(
        `${(100 * (exact / without - 1)).toFixed(0)}%`,
        (exact / without - 1) / 0.05,
        `--exact on ${expression}`,
        3,
      ),
    ];
  }),
);
