// The longest call of Evaluation::advance() on the way to a million terms, as wasm.
import { OTHERS, SIX, judged, milliseconds, printTable, timeSlices } from './measure.mjs';

printTable(
  'Can a million terms be found between frames?',
  ['Expression', 'As wasm', 'Longest slice'],
  [...SIX, ...OTHERS].map((expression) => {
    const [total, longest] = timeSlices(expression, 1_000_000);
    return [
      `\`${expression}\``,
      `${total.toFixed(1)} s`,
      judged(milliseconds(longest), longest / 0.05, `the longest slice of ${expression}`),
    ];
  }),
);
