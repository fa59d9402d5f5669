// The longest call of Evaluation::advance() on the way to a million terms, as wasm.
import { join } from 'node:path';
import { ROOT, output } from '../support/programs.mjs';
import { OTHERS, SIX, judged, milliseconds, printTable } from './measure.mjs';

const program = join(ROOT, 'build/wasm/bin/cfscope_longest_piece.js');
printTable(
  'Can a million terms be found between frames?',
  ['Expression', 'As wasm', 'Longest piece'],
  [...SIX, ...OTHERS].map((expression) => {
    const [total, longest] = output(process.execPath, ['--no-experimental-fetch', program, '1000000', expression])
      .split(' ')
      .map(Number);
    return [
      `\`${expression}\``,
      `${total.toFixed(1)} s`,
      judged(milliseconds(longest), longest < 0.05, `the longest piece of ${expression}`),
    ];
  }),
);
