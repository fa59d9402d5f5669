// The engine as wasm takes the very same steps as natively, and gives the same results.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, cfscope, jsonLines, table } from '../support/programs.mjs';

const { evaluate, steps } = await import(join(ROOT, 'build/wasm/package/index.js'));
const plain = (value) => JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item));
/** Only the command's messages name its flags. */
const withoutFlags = (json) => json.replace('With --exact, algebra', 'Algebra').replace(' with --exact', '');

for (const name of ['arithmetic', 'functions', 'typed']) {
  test(`identical traces and results for every row of ${name}.tsv`, () => {
    for (const [expression, kind] of table(`cases/${name}.tsv`)) {
      // A tower that follows a hidden value for the usual 1024 bits takes some 100,000 steps.
      const patience = name === 'functions' && ['limit', 'pole'].includes(kind) ? 160 : 1024;
      const native = cfscope('--json', '--trace', '--patience', String(patience), '--terms', '25', '--', expression)
        .stdout.trim()
        .split('\n');
      const result = withoutFlags(native.pop());
      const iterator = steps(expression, { patience });
      for (const line of native) assert.equal(plain(iterator.next().value), line, expression);
      iterator.return();
      assert.equal(plain(evaluate(expression, { terms: 25, pace: 'step', patience })), result);
      assert.deepEqual(
        JSON.parse(plain(evaluate(expression, { terms: 25 }))),
        jsonLines(withoutFlags(cfscope('--json', '--terms', '25', '--', expression).stdout))[0],
      );
    }
  });
}

test('far ahead, where GMP uses its fast multiplications', () => {
  for (const expression of ['pi', 'sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))', 'log(asin(1/3))']) {
    assert.equal(
      evaluate(expression, { terms: 40_000 }).terms.join(),
      JSON.parse(cfscope('--json', '--terms', '40000', expression).stdout).terms.join(),
    );
  }
});

test('algebra finds the same, for every row of algebra.tsv', () => {
  for (const [expression] of table('cases/algebra.tsv')) {
    assert.equal(
      plain(evaluate(expression, { terms: 25, exact: true })),
      cfscope('--json', '--exact', '--terms', '25', '--', expression).stdout.trim(),
    );
  }
  assert.deepEqual(evaluate('sqrt(61)', { exact: true }).pell, {
    x: 1766319049n,
    y: 226153980n,
    minus: { x: 29718n, y: 3805n },
  });
  assert.deepEqual(
    [...steps('sqrt(2)*sqrt(2)', { exact: true })].map(({ op }) => op),
    ['start', 'produce', 'end'],
  );
  assert.throws(() => evaluate('pi', { exact: 'yes' }), RangeError);
});

test('the module checks its options and reports faults', () => {
  assert.deepEqual(evaluate('pi', { within: 1e-6 }).nearest, [3n, 7n, 16n]);
  assert.equal(evaluate('exp(pi*sqrt(163))', { terms: 3 }).terms[2], 1333462407511n);
  assert.deepEqual(evaluate('pi', { maxDenominator: 7n, convergents: true }).best, [
    '3/1',
    '13/4',
    '16/5',
    '19/6',
    '22/7',
  ]);
  assert.equal(evaluate('pi', { within: '0.05%' }).fraction, '22/7');
  assert.equal(evaluate('1+').position, 2);
  assert.deepEqual(evaluate('pi+sqrt(2)', { schedule: 'gosper', terms: 4 }).terms, [4n, 1n, 1n, 3n]);
  assert.throws(() => evaluate('pi', { schedule: 'random' }), RangeError);
  assert.equal(evaluate('pi', { within: -1 }).status, 'error');
  assert.throws(() => evaluate('pi', { terms: 0.5 }), RangeError);
  assert.throws(() => evaluate('pi', { term: 3 }), TypeError);
  assert.throws(() => evaluate(3), TypeError);
  assert.throws(() => [...steps('1/0')], /Division by zero/);
  assert.deepEqual(
    [...steps('22/7')].map(({ op, value }) => [op, value]),
    [
      ['start', undefined],
      ['produce', 3n],
      ['produce', 7n],
      ['end', undefined],
    ],
  );
});
