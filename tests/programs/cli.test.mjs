// The cfscope command, as scripts and people use it.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import {
  CFSCOPE,
  LATEX,
  LINUX,
  needing,
  cfscope,
  gp,
  jsonLines,
  output,
  run,
  scratch,
  table,
} from '../support/programs.mjs';

const folder = scratch();
const json = (...args) => JSON.parse(cfscope('--json', ...args).stdout);
const shell = (script) => run('bash', ['-c', script, CFSCOPE], { cwd: folder });

test('plain output', () => {
  for (const [args, expected] of [
    [['--terms', '5', 'pi/2'], '[1; 1, 1, 3, 31, ...]'],
    [['--terms=010', 'e'], '[2; 1, 2, 1, 1, 4, 1, 1, 6, 1, ...]'],
    [['-7/3'], '[-3; 1, 2]'],
    [['-e', '--terms', '2'], '[-3; 3, ...]'],
    [['--', '--3'], '[3]'],
    [['sqrt(7)/2'], '[1; (3, 10, 3, 2)]'],
    [['--terms', '3', 'sqrt(2)'], '[1; 2, 2, ...]  # It repeats: [1; (2)]'],
    [['--digits', '3', '-e'], '-2.718...'],
    [['--digits', '3', '--base', '2', '25/8'], '11.001_2'],
  ]) {
    assert.equal(output(CFSCOPE, args), `${expected}\n`);
  }
  assert.equal(cfscope('pi').stdout.match(/\d+/g).length, 20);
  assert.match(cfscope('sqrt(2)*sqrt(2)').stdout, /^~ \[2\] {2}# 2 is within .* no term is proven/);
  assert.match(cfscope('--within', '1e-6', 'pi').stdout, /^~ \[3; 7, 16\] {2}# 355\/113 is within 2.7e-7/);
});

test('JSON and exit codes for the five statuses', () => {
  assert.equal(
    cfscope('--json', '--terms', '3', 'pi/2').stdout,
    '{"expression":"pi/2","status":"proven","terms":["1","1","1"],"lower":"25/16","upper":"11/7","reading":"pi/2","notes":[]}\n',
  );
  for (const [expression, status, code] of [
    ['22/7', 'exact', 0],
    ['pi', 'proven', 0],
    ['sqrt(2)*sqrt(2)', 'approximate', 0],
    ['1/(sqrt(2)*sqrt(2)-2)', 'undecided', 3],
    ['2+', 'error', 1],
    ['', 'error', 1],
  ]) {
    assert.equal(json(expression).status, status);
    assert.equal(cfscope(expression).status, code);
  }
  assert.equal(json('π+"\\').position, 3);
  assert.equal(json('"</script>\n').expression, '"</script>\n');
  assert.equal(cfscope('1+sqr(2)').stderr, 'cfscope: Unknown name “sqr”. Did you mean sqrt?\n  1+sqr(2)\n    ^^^\n');
});

test('wrong usage exits with 2', () => {
  for (const args of [
    [],
    ['1', '2'],
    ['--terms'],
    ['--terms', '0', '1'],
    ['--terms', '-1', '1'],
    ['--terms', '1e18', '1'],
    ['--nope', '1'],
    ['--base', '2', '1'],
    ['--digits', '1', '--base', '37', '1'],
    ['--within', '0', '1'],
    ['--within', 'pi', '1'],
    ['--terms', '2', '--digits', '2', '1'],
    ['--schedule', 'x', '1'],
    ['--trace', '--pace', 'stride', '1'],
  ]) {
    const { status, stdout, stderr } = cfscope(...args);
    assert.deepEqual([status, stdout, stderr.length > 0], [2, '', true], args.join(' '));
  }
  assert.match(output(CFSCOPE, ['--help']), /--within EPS/);
});

test('a trace comes before the result', () => {
  const lines = cfscope('--json', '--trace', '--terms', '5', 'pi/2').stdout.trim().split('\n');
  assert.equal(lines.length, 11);
  assert.equal(
    lines[1],
    '{"step":1,"node":0,"op":"ingest_x","value":"3","matrix":["3","1","2","0"],"range":["3/2","2"]}',
  );
  assert.equal(JSON.parse(lines[10]).status, 'proven');
  assert.match(
    cfscope('--trace', '--terms', '5', 'pi/2').stdout,
    /step 9 +produce 31 +\(1 1; 1 -1\) +range \(1, inf\)\n\[1; 1, 1, 3, 31, \.\.\.\]\n$/,
  );
});

test('whatever is printed reads back', () => {
  for (const args of [
    ['22/7'],
    ['sqrt(7)/2'],
    ['--terms', '9', '-pi'],
    ['--terms', '1', 'pi'],
    ['sqrt(2)*sqrt(2)'],
    ['--within', '1e-9', 'e'],
    ['[3;7,15,1,...]/2'],
    ['--digits', '20', '-pi'],
    ['--digits', '20', '--base', '36', '1000pi'],
  ]) {
    const first = json(...args);
    const again = json(cfscope(...args).stdout);
    assert.equal(
      gp(`print(${again.lower} <= ${first.upper} && ${first.lower} <= ${again.upper})`),
      '1',
      args.join(' '),
    );
    assert.equal(json('--terms', '9999', first.lower).lower, first.lower);
  }
});

test('3,000 terms and digits agree with PARI/GP', () => {
  for (const [ours, theirs] of [
    ['pi', 'Pi'],
    ['e', 'exp(1)'],
    ['[0;(k)]', 'besseli(1,2)/besseli(0,2)'],
    ['log(pi)', 'log(Pi)'],
    ['tan(1e30)', 'tan(10^30)'],
    ['acos(-1/e)', 'acos(-exp(-1))'],
    ['root(pi,100)', 'Pi^(1/100)'],
  ]) {
    const [terms, digits] = gp(
      `default(realprecision,22000)\nx=${theirs};print(contfrac(x,,3003)[1..3000]);print(truncate(x*10^3000))`,
    ).split('\n');
    assert.equal(json('--terms', '3000', ours).terms.join(', '), terms.slice(1, -1), ours);
    assert.equal(BigInt(json('--digits', '3000', ours).digits.replace('.', '')), BigInt(digits), ours);
  }
});

test('a file gives one result a line, however it was saved', () => {
  const text = '# mine\r\n22/7\r\n\r\n  1+\r\n3×4 # twelve\r\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const bytes of [text, `\ufeff${text}`, text.replaceAll('\r\n', '\r'), utf16, Buffer.from(utf16).swap16()]) {
    const { stdout, stderr, status } = run(CFSCOPE, ['--file', '-'], { input: bytes });
    assert.match(stdout, /^\[3; 7\]\n# error: A number is missing.*\n\[12\]\n$/);
    assert.match(stderr, /^cfscope: -:4: /);
    assert.equal(status, 1);
  }
  assert.match(cfscope('--file', join(folder, 'none')).stderr, /cannot read .*No such file/);
  assert.match(cfscope('--file', '/dev/null').stderr, /holds no expression/);
  assert.match(cfscope('--file', folder).stderr, /cannot read .*directory/);
});

test('a line in another encoding is named, and never gives a result', () => {
  const advice = 'This line is not UTF-8 text. Save the file as UTF-8.';
  const check = (input, stdout, line, status = 1) => {
    const result = run(CFSCOPE, ['--file', '-'], { input });
    assert.deepEqual(
      [result.stdout, result.stderr, result.status],
      [stdout, `cfscope: -:${line}: ${advice}\n`, status],
    );
  };
  const refused = `# error: ${advice}\n`;
  check(Buffer.from('22/7\n3×4\n5\n', 'latin1'), `[3; 7]\n${refused}[5]\n`, 2);
  check(Buffer.from('# café\n22/7\n', 'latin1'), '[3; 7]\n', 1, 0);
  // The other lines of a b-file are neither a value nor expressions.
  check(Buffer.from('0 3\n1 7\n2\u00a015\n', 'latin1'), refused, 3);

  const text = '22/7\r\n5\r\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const utf32 = Buffer.from(`\ufeff${text}`.replace(/./gs, '$&\0'), 'utf16le');
  for (const bytes of [utf16, Buffer.from(utf16).swap16(), utf32, Buffer.from(utf32).swap32(), utf32.subarray(4)]) {
    check(bytes, refused, 1);
  }
});

test('limits are refused under a 1 GB cap', () => {
  writeFileSync(join(folder, 'large'), ['9^9^9', '1e999999999', '('.repeat(100_000), 'exp(10^100)', '22/7'].join('\n'));
  const results = jsonLines(shell('ulimit -v 1000000; "$0" --json --file large').stdout);
  assert.deepEqual(
    results.map(({ status }) => status),
    ['error', 'error', 'error', 'error', 'exact'],
  );
});

test('a closed pipe and a full disk', LINUX, () => {
  const piped = shell('"$0" --trace --terms 100000 pi/2 | head -1; echo "${PIPESTATUS[0]}"');
  assert.deepEqual([piped.stdout.split('\n')[1], piped.stderr], ['0', '']);
  const full = shell('"$0" pi >/dev/full');
  assert.deepEqual([full.status, /No space left/.test(full.stderr)], [1, true]);
});

test('a failed save leaves the old file whole', () => {
  writeFileSync(join(folder, 'kept.svg'), 'old');
  const { status, stderr } = shell('ulimit -f 1; "$0" --export grid-svg --step 40 --output kept.svg pi/2');
  assert.deepEqual([status, /cannot write kept.svg/.test(stderr)], [1, true]);
  assert.equal(readFileSync(join(folder, 'kept.svg'), 'utf8'), 'old');
  assert.deepEqual(
    readdirSync(folder).filter((name) => name.startsWith('kept')),
    ['kept.svg'],
  );
});

test('long work shows progress on a terminal only', { ...needing('script'), ...LINUX }, () => {
  const command = `${CFSCOPE} --terms 400000 'log(pi)' >/dev/null`;
  assert.match(output('script', ['-qec', command, '/dev/null']), /working: +\d+%/);
  assert.equal(shell(command).stderr, '');
});

function typeset(name, source) {
  writeFileSync(join(folder, `${name}.tex`), source);
  output('pdflatex', ['-halt-on-error', '-no-shell-escape', '-interaction=nonstopmode', `${name}.tex`], {
    cwd: folder,
  });
  return output('pdftotext', ['-layout', join(folder, `${name}.pdf`), '-']);
}

test("the exported grid compiles with pdflatex, and is the paper's", LATEX, () => {
  const grid = output(CFSCOPE, ['--export', 'grid-latex', '--step', '9', 'pi/2']);
  const paper = table('cases/paper_grid.txt').map(([row]) => row.split(' '));
  assert.deepEqual(
    grid
      .split('\n')
      .slice(2, -3)
      .map((row) =>
        row
          .replace(/\\\\.*/, '')
          .split('&')
          .map((cell) => cell.trim() || '.'),
      ),
    paper,
  );
  const page = typeset('grid', `\\documentclass{article}\\pagestyle{empty}\\begin{document}${grid}\\end{document}`);
  assert.deepEqual(
    page
      .replaceAll('−', '-')
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/ +/)),
    paper.map((row) => row.filter((cell) => cell !== '.')),
  );
});

test('the working of every kind of step compiles with pdflatex', LATEX, () => {
  const steps = [
    ['pi/2', 0, 1, 4, 5],
    ['[3]/2', 2, 3, 4, 5],
    ['pi+sqrt(2)', 2, 3, 6, 200],
    ['sqrt(11)', 0, 1, 2],
    ['exp(1/2)', 0, 1, 2],
    ['1/(sqrt(2)*sqrt(2)-2)', 5],
    ['polyroot(x^3-8x-10)', 0, 1, 2],
  ];
  const workings = steps.flatMap(([text, ...at]) =>
    at.map((step) => output(CFSCOPE, ['--export', 'working-latex', '--step', String(step), text])),
  );
  const page = typeset(
    'working',
    `\\documentclass{article}\\usepackage{amsmath}\\begin{document}${workings.join('\n')}\\end{document}`,
  );
  assert.match(page, /The next term of π is 7/);
  assert.match(page, /8x ?′ ?\+ 1/);
});

test('slides compile with pdflatex, a page for each step, and a lesson keeps its text as text', LATEX, () => {
  const pages = typeset('slides', output(CFSCOPE, ['--export', 'slides-latex', '--step', '9', 'pi/2'])).split('\f');
  assert.deepEqual(
    pages.slice(0, -1).map((page) => page.match(/step +(\d+)/)[1]),
    [...Array(10).keys()].map(String),
  );
  assert.match(pages[4], /The next term of π is/);
  const lesson = join(scratch(), 'odd.lesson');
  writeFileSync(lesson, 'cfscope lesson 2\nstop: 100% & #1\nexpression: exp(1/2)\ntext: \\input{x} $a_b^c$ }\n');
  assert.match(
    typeset('lesson', output(CFSCOPE, ['--lesson', lesson, '--export', 'slides-latex'])),
    /100% & #1.*input/,
  );
});

test('slides come as numbered SVG files too, and too many are refused', () => {
  const folder = join(scratch(), 'deck');
  output(CFSCOPE, ['--export', 'slides-svg', '--from', '2', '--step', '4', '--output', folder, 'pi/2']);
  assert.deepEqual(readdirSync(folder), ['slide-001.svg', 'slide-002.svg', 'slide-003.svg']);
  assert.match(cfscope('--export', 'slides-latex', '--step', '200', 'pi/2').stderr, /more than 200 slides/);
});

test('a worksheet compiles, whatever its expression holds', LATEX, () => {
  const sheet = output(CFSCOPE, [
    '--export',
    'worksheet-latex',
    '--step',
    '12',
    '|⌊π²⌋ − 1_2| ^ (1/2) * sin(45°) # \\input{x} %',
  ]);
  assert.match(typeset('sheet', sheet), /The continued fraction of[^]*Answer key[^]*produce/);
});

test('a lesson is checked line by line', () => {
  writeFileSync(join(folder, 'a.lesson'), 'cfscope lesson 1\nstop: One\nexpression: pi/2\nstep: x\n');
  const { status, stdout, stderr } = shell('"$0" --lesson a.lesson');
  assert.deepEqual([status, stdout], [1, 'One: pi/2, step 0\n']);
  assert.match(stderr, /^cfscope: a.lesson:4: /);
});

test("--exact gives the proof, the period and Pell's solution", () => {
  assert.match(cfscope('--exact', 'sin(30°)').stdout, /^\[0; 2\] {2}# sin\(30°\) is exactly 1\/2: /);
  assert.match(
    cfscope('--exact', 'phi^2').stdout,
    /^\[2; \(1\)\] {2}# The value is proven to solve z² − 3z \+ 1 = 0, and is its larger root, \(3 \+ √5\)\/2/,
  );
  const { quadratic, pell, period } = json('--exact', 'sqrt(1000099)');
  assert.deepEqual([quadratic, period.length], [{ p: '0', d: '1000099', q: '1' }, 2174]);
  assert.equal(`${pell.x} ${pell.y}`, gp('u = quadunit(4 * 1000099); print(real(u), " ", imag(u))'));
  assert.deepEqual([cfscope('tan(pi/2)').status, cfscope('--exact', 'tan(pi/2)').status], [3, 1]);
  assert.equal(
    cfscope('--exact', '--export', 'terms', '--step', '9', 'cos(pi)+pi').stdout,
    cfscope('--export', 'terms', '--step', '9', '-1+pi').stdout,
  );
});

test('an unknown option is named', () => {
  for (const words of [
    ['--max-numerator', '5', 'pi'],
    ['pi', '--max-numerator=5'],
    ['-terms', '5', 'pi'],
  ]) {
    const { status, stderr } = cfscope(...words);
    assert.equal(status, 2);
    assert.match(stderr, /--max-numerator: there is no such option|-terms is not an option/);
  }
});

test('a trace prints an open end as open', () => {
  // The tail of π after 3 is above 1 and finite, while that of a fraction may be 1 or ∞.
  assert.match(cfscope('--trace', '--terms', '1', 'pi/2').stdout, /ingest_x 3 .* range \(3\/2, 2\)/);
  assert.match(cfscope('--trace', '--terms', '1', '22/7+1/2').stdout, /range \[3, 5\]/);
});

test('the command adds its flag to what algebra proves, and says when there is no such machine', () => {
  assert.match(cfscope('sqrt(2)*sqrt(2)').stdout, /With --exact, algebra proves that it is 2\./);
  for (const node of ['1', '2']) {
    const { stderr } = cfscope('--export', 'terms', '--step', '0', '--node', node, 'polyroot(x^3-2)');
    assert.match(stderr, /there is no such machine/);
  }
});

test('hand-ins are marked however they were saved, and a damaged one does not stop the others', () => {
  const work = readFileSync(new URL('../golden/level-1.hand-in.txt', import.meta.url), 'utf8');
  writeFileSync(join(folder, 'wide.txt'), `\ufeff${work.replaceAll('\n', '\r\n')}`, 'utf16le');
  writeFileSync(join(folder, 'cut.txt'), work.slice(0, 200));
  const { stdout, stderr, status } = shell('"$0" --mark cut.txt wide.txt missing.txt');
  assert.match(stdout, /^name,homework,marks,out of,.*\r\nA1,".*",18,18,,3,4,3,1,3,4\r\n$/);
  assert.match(stderr, /cut.txt: It was cut off.*\n.*missing.txt/);
  assert.equal(status, 1);
});

test('the printed sets have a different sheet for each name, and the keys after them', () => {
  const { stdout } = shell(`printf 'A1\\nB2\\n' | "$0" --print-sets 'homework=fraction&level=1' --file -`);
  const sections = stdout.split('<section').slice(1);
  assert.deepEqual(
    sections.map((section) => section.match(/<h1>(.*?):/)[1]),
    ['A1', 'B2', 'Key for A1', 'Key for B2'],
  );
  assert.deepEqual([sections[0].includes('117/19'), sections[1].includes('117/19')], [true, false]);
  assert.match(sections[2], /The terms are \[6; 6, 3\]/);
});
