// The engine's own targets: the step rate, the table of functions, and quick refusals.
import { join } from 'node:path';
import { CFSCOPE, ROOT, output, table } from '../support/programs.mjs';
import { judged, milliseconds, printTable, timeProcess } from './measure.mjs';

const { evaluate } = await import(join(ROOT, 'build/wasm/package/index.js'));
const PAST_A_LIMIT = [
  '9^9^9',
  '1e999999999',
  '2^2^2^2^2^2',
  'exp(10^100)',
  'pi^pi^pi^pi',
  '('.repeat(100_000),
  '('.repeat(1_000_000),
  '7'.repeat(400_000),
  '1+'.repeat(600_000) + '1',
  '0' + '+3^600000'.repeat(5000),
  '0' + '+1e300000'.repeat(5000),
];

function slowest(name, expressions, limit, time) {
  const [seconds, expression] = expressions.map((text) => [time(text), text]).sort((a, b) => b[0] - a[0])[0];
  return [
    name,
    `${judged(milliseconds(seconds), seconds / limit, name)}, for \`${expression.slice(0, 32)}${expression.length > 32 ? '…' : ''}\``,
    `${limit} s`,
  ];
}

function refusalInWasm(text) {
  const start = performance.now();
  return evaluate(text).status === 'error' ? (performance.now() - start) / 1000 : Infinity;
}

function refusalNatively(text) {
  const { seconds, status } = timeProcess(['sh', '-c', `ulimit -v 1000000; exec "$0" --file -`, CFSCOPE], text);
  return status === 1 ? seconds : Infinity;
}

const rate = Number(output(join(ROOT, 'build/native/bin/cfscope_step_rate'), []));
const functions = table('cases/functions.tsv').map(([expression]) => expression);
printTable(
  'Is the step pace quick, and is a refusal?',
  ['Measure', 'Result', 'Target'],
  [
    [
      'Events a second at the step pace, over 1,000 terms of `pi+sqrt(2)`',
      judged(rate.toLocaleString('en'), 200_000 / rate, 'step rate'),
      '200,000',
    ],
    ...['stride', 'step'].map((pace) =>
      slowest(
        `Slowest of the table of functions, ${pace} pace`,
        functions,
        2,
        (text) => timeProcess([CFSCOPE, '--terms', '25', '--pace', pace, '--', text]).seconds,
      ),
    ),
    slowest('Slowest refusal, natively, under a 1 GB cap', PAST_A_LIMIT, 1, refusalNatively),
    slowest('Slowest refusal, as wasm', PAST_A_LIMIT, 1, refusalInWasm),
  ],
);
