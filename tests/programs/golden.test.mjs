// What scripts have come to rely on. Links and lessons name steps by number, so even the order of steps is kept.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, cfscope, table } from '../support/programs.mjs';

/** What a result has gained since the files were recorded. */
const asRecorded = (text) =>
  text
    .replace('"The angle is read in radians. For degrees, write sin(69°)."', '')
    .replace(/(,"reading":"[^"]*")?,"notes":\[\]\}$/gm, '}')
    .replace(/ With --exact,[^"\n]*/g, '')
    .replace(/,"fraction":"[^"]*"/, '');

test('every command in golden/commands.txt prints what it did', () => {
  const blocks = readFileSync(join(ROOT, 'tests/golden/commands.txt'), 'utf8').split(/^\$ /m).slice(1);
  assert.ok(blocks.length > 10);
  for (const block of blocks) {
    const [command, ...lines] = block.split('\n');
    assert.equal(asRecorded(cfscope(...command.split(' ').slice(1)).stdout), lines.join('\n'), command);
  }
});

test('every trace in golden/traces.tsv has the same steps', () => {
  for (const [expression, schedule, terms, hash] of table('golden/traces.tsv')) {
    const { stdout } = cfscope('--json', '--trace', '--schedule', schedule, '--terms', terms, '--', expression);
    // The words that explain a reduction may change; the steps may not.
    const steps = asRecorded(stdout).replace(/,"reduction":"[^"]*"/g, '');
    assert.equal(createHash('sha256').update(steps).digest('hex').slice(0, 16), hash, `${expression}, ${schedule}`);
  }
});
