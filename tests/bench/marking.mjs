// Marking a class's hand-ins.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CFSCOPE, ROOT, scratch } from '../support/programs.mjs';
import { judged, milliseconds, printTable, timeProcess, times } from './measure.mjs';

const folder = scratch();
const work = readFileSync(join(ROOT, 'tests/golden/level-2.hand-in.txt'));

function secondsFor(count) {
  const files = Array.from({ length: count }, (_, i) => join(folder, `${i}.txt`));
  for (const file of files) writeFileSync(file, work);
  const { seconds, status } = timeProcess([CFSCOPE, '--mark', ...files]);
  assert.equal(status, 0);
  return seconds;
}

const [few, many] = [300, 3000].map(secondsFor);
printTable(
  'Is marking quick?',
  ['300 hand-ins (5 s)', '3,000 hand-ins', 'Growth (12×)'],
  [
    [
      judged(milliseconds(few), few / 5, 'marking'),
      milliseconds(many),
      judged(times(many / few), many / (12 * few), 'growth of marking'),
    ],
  ],
);
