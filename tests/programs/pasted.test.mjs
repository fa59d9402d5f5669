// PARI/GP and SymPy print seeded values in their own ways, and the command reads them back.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CFSCOPE, ROOT, cfscope, gp, jsonLines, output, pathOf, run, scratch } from '../support/programs.mjs';

const answers = (texts) =>
  jsonLines(run(CFSCOPE, ['--json', '--terms', '200', '--file', '-'], { input: texts.join('\n') }).stdout);

/** Each line is a printed value, a tab, and its first terms, at most 200, as the same program computes them. */
function checkPrinted(lines, least) {
  const rows = lines
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  assert.ok(rows.length >= least);
  const results = answers(rows.map(([text]) => text));
  const again = answers(results.map((result) => result.reading ?? result.message));
  rows.forEach(([text, terms], i) => {
    const expected = terms.match(/-?\d+/g).slice(0, 200);
    const whole = results[i].status === 'exact';
    assert.deepEqual(
      whole ? results[i].terms : results[i].terms.slice(0, expected.length),
      expected,
      `${text}: ${results[i].message}`,
    );
    assert.deepEqual(again[i].terms, results[i].terms, text);
  });
}

test('what PARI/GP prints', () => {
  checkPrinted(
    gp(String.raw`setrand(11);
    show(text, value) = print(text, "\t", contfrac(value));
    {for(i = 1, 60,
      q = (random(2 * 10^9) - 10^9) / (1 + random(10^6));
      show(q, q); show(contfrac(q), q); show(Str("%", i, " = ", contfrac(q)~), q);
      d = (random(2 * 10^12) - 10^12) * 10^(random(120) - 60);
      localprec(38); show(d * 1., d); show(strprintf("%.15e", d), d); show(strprintf("%.15g", d), d))}`),
    360,
  );
});

const pythonWithSympy = () =>
  ['/usr/bin/python3', `${ROOT}build/env/bin/python3`, 'python3']
    .filter(pathOf)
    .find((python) => run(python, ['-c', 'import sympy']).status === 0);

test('what SymPy prints', () => {
  checkPrinted(
    output(pythonWithSympy(), [
      '-c',
      String.raw`
import random
from itertools import islice
from mpmath import mp
from sympy import *
random.seed(11)
mp.dps = 120
def show(text, terms): print(text, list(terms), sep='\t')
def terms_of(value):
    x = mp.mpf(str(value.evalf(120)))
    for _ in range(20):
        whole = int(mp.floor(x))
        yield whole
        x = 1 / (x - whole)
for _ in range(25):
    p, q, d = random.randint(-20, 20), random.randint(1, 4), random.choice([2, 3, 5, 6, 7, 11, 13])
    surd, ratio = (p + sqrt(d)) / q, Rational(random.randint(-9999, 9999), random.randint(1, 999))
    mixed = random.choice([log, exp, atan, cbrt])(Rational(d, q) + 1) * surd + random.choice([pi, E, GoldenRatio]) / q
    show(continued_fraction_periodic(p, q, d), terms_of(surd))
    for printer in (str, latex):
        for value in (surd, mixed): show(printer(value), terms_of(value))
    for printer in (str, latex, srepr, continued_fraction): show(printer(ratio), continued_fraction(ratio))
    decimal = N(ratio * Rational(10)**random.randint(-30, 30), 12)
    for printer in (str, latex): show(printer(decimal), continued_fraction(Rational(str(decimal))))
`,
    ]),
    275,
  );
});

test('a file that is a b-file or one wrapped number is that one value', () => {
  const file = join(scratch(), 'pasted.txt');
  const read = (text) => {
    writeFileSync(file, text);
    return jsonLines(cfscope('--json', '--file', file).stdout).map((result) => result.terms.join());
  };
  assert.deepEqual(read('\ufeff# A001203\r\n0 3\r\n1 7\r\n2 15\r\n3 1\r\n4 292\r\n\r\n'), ['3,7,15,1,292']);
  assert.deepEqual(read(`${gp('default(realprecision, 200); Pi').replace(/.{60}/g, '$&\n')}\n`), [
    gp('contfrac(Pi)[1..20]').match(/\d+/g).join(),
  ]);
  assert.deepEqual(read('3.25\n22\n7\n'), ['3,4', '22', '7']);
});

test('the JSON of an ambiguous text has its readings', () => {
  const [result] = answers(['80-25%']);
  assert.deepEqual(
    answers(result.readings).map(({ terms }) => terms.join()),
    ['60', '79,1,3'],
  );
});

test('plain output says how a respelled or noted text was read', () => {
  assert.equal(cfscope('2.5 E-1').stdout, '[0; 4]  # Read as 2.5e-1\n');
  assert.match(cfscope('1.25(3)').stdout, /^\[1; 3, 1, 18\] {2}# Read as 1.25\(3\)\. .* write 1.25 \+\/- 3e-2\.\n$/);
  assert.equal(cfscope('1/4').stdout, '[0; 4]\n');
});
