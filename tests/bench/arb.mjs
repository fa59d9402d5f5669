// cfscope beside Arb and FLINT, natively and as wasm. All three must agree on every term.
import { join } from 'node:path';
import { ROOT } from '../support/programs.mjs';
import {
  SIX,
  assertSameTerms,
  judged,
  milliseconds,
  ours,
  peakMegabytes,
  printTable,
  timeProcess,
  timeWasm,
  times,
} from './measure.mjs';

const ratios = [];
const inWasm = [];

function compare(expression, count) {
  const own = timeProcess(ours(expression, count));
  const peer = timeProcess([join(ROOT, 'build/native/bin/cfscope_arb_peer'), String(count), expression]);
  assertSameTerms(expression, count, own, peer);
  const ratio = own.seconds / peer.seconds;
  ratios.push(ratio);
  return {
    peer,
    cells: [
      milliseconds(own.seconds),
      milliseconds(peer.seconds),
      judged(ratio.toFixed(2), ratio, `${count} terms of ${expression} beside Arb`),
    ],
  };
}

const rows = SIX.map((expression) => {
  const { peer, cells } = compare(expression, 100_000);
  const wasm = timeWasm(expression, 100_000);
  assertSameTerms(expression, 100_000, wasm, peer);
  const slower = wasm.seconds / peer.seconds;
  inWasm.push([
    `\`${expression}\``,
    milliseconds(wasm.seconds),
    judged(times(slower), slower / 5, `${expression} as wasm beside Arb`),
  ]);
  const memory = peakMegabytes(ours(expression, 1_000_000));
  return [
    `\`${expression}\``,
    ...cells,
    ...compare(expression, 1_000_000).cells,
    judged(`${memory.toFixed(0)} MB`, memory / 200, `memory for ${expression}`, 1),
  ];
});
const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
rows.push([
  'Geometric mean of all twelve',
  '',
  '',
  '',
  '',
  '',
  judged(mean.toFixed(2), mean / 0.7, 'the mean beside Arb'),
  '',
]);

printTable(
  'Is it faster than Arb and FLINT?',
  ['Expression', '100,000 terms', 'Peer', 'Ratio', '1,000,000 terms', 'Peer', 'Ratio', 'Memory'],
  rows,
);
printTable('How much slower is wasm?', ['Expression', '100,000 terms', 'Over the native peer'], inWasm);
