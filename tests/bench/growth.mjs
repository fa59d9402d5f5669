// Jobs at one size and at ten times that size.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CFSCOPE, scratch } from '../support/programs.mjs';
import { cpuSeconds, judged, milliseconds, peakMegabytes, printTable, times } from './measure.mjs';

/** Products of long numbers make ten times the size cost 15 to 25 times as much. A quadratic method costs 100. */
const MOST_GROWTH = 30;
/** The clock counts hundredths of a second, so a shorter time says little. */
const SHORTEST = 0.03;

function sumOfOnes(characters) {
  const file = join(scratch(), 'ones');
  writeFileSync(file, '1+'.repeat(characters / 2 - 1) + '1');
  return ['--file', file];
}

const JOBS = [
  ['`--max-denominator 1eN pi`', 10_000, (n) => ['--max-denominator', `1e${n}`, 'pi']],
  // Some caps need a second pass to break a near tie, and these two both do.
  ['`--max-denominator 1eN/100 sqrt(2)`', 10_000, (n) => ['--max-denominator', `1e${n}/100`, 'sqrt(2)']],
  ['`--digits N sum(10^(-k!))`', 100_000, (n) => ['--digits', `${n}`, 'sum(10^(-k!))']],
  [
    '`--export terms --step N --node 1 polyroot(x^3-2)`',
    10_000,
    (n) => ['--export', 'terms', '--step', `${n}`, '--node', '1', 'polyroot(x^3-2)'],
  ],
  ['`1+1+…` of N characters', 100_000, sumOfOnes],
];

printTable(
  'How does the cost grow?',
  ['Job', 'N', 'CPU time', 'At 10 N', `Growth (${MOST_GROWTH}×)`, 'Memory at 10 N'],
  JOBS.map(([name, size, wordsFor]) => {
    const [small, large] = [size, 10 * size].map((n) => cpuSeconds([CFSCOPE, ...wordsFor(n)]));
    const growth = Math.max(large, SHORTEST) / Math.max(small, SHORTEST);
    return [
      name,
      size.toLocaleString('en'),
      milliseconds(small),
      milliseconds(large),
      judged(times(growth), growth / MOST_GROWTH, name),
      `${peakMegabytes([CFSCOPE, ...wordsFor(10 * size)]).toFixed(0)} MB`,
    ];
  }),
);
