// What scripts have come to rely on. Links and lessons name steps by number, so even the order of steps is kept.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, cfscope, table } from '../support/programs.mjs';

/** The parts of a trace that its hash leaves out, since their words may be edited. The steps may not. */
const WORDING = /,"(?:reduction|reading)":"[^"]*"|,"notes":\[.*\](?=\}$)| With --exact,[^"\n]*/gm;

test('every command in golden/commands.txt prints what it did', () => {
  const blocks = readFileSync(join(ROOT, 'tests/golden/commands.txt'), 'utf8').split(/^\$ /m).slice(1);
  assert.ok(blocks.length > 10);
  for (const block of blocks) {
    const [command, ...lines] = block.split('\n');
    assert.equal(cfscope(...command.split(' ').slice(1)).stdout, lines.join('\n'), command);
  }
});

test('every trace in golden/traces.tsv has the same steps, and the words in golden/trace_wording.tsv', () => {
  const wording = new Map(
    table('golden/trace_wording.tsv').map(([text, schedule, ...parts]) => [`${text}, ${schedule}`, parts]),
  );
  for (const [expression, schedule, terms, hash] of table('golden/traces.tsv')) {
    const { stdout } = cfscope('--json', '--trace', '--schedule', schedule, '--terms', terms, '--', expression);
    const name = `${expression}, ${schedule}`;
    const steps = stdout.replace(WORDING, '');
    assert.equal(createHash('sha256').update(steps).digest('hex').slice(0, 16), hash, name);
    assert.deepEqual(stdout.match(WORDING), wording.get(name), name);
  }
});
