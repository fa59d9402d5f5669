// Exports stay on the paper, however far the run has gone: compiled with pdflatex, and measured.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CFSCOPE, LATEX, jsonLines, output, scratch } from '../support/programs.mjs';

const folder = scratch();
const RUNS = [
  ['pi+e', 40],
  ['pi+e', 200],
  ['pi/2', 200],
  ['3^150/2^230', 200],
  ['(10^40*pi-e)/(7^50*e+pi)', 30],
  [`pi*${'1234567890'.repeat(9)}-sqrt(2)/${'9'.repeat(70)}`, 12],
];
const exported = (format, expression, step) =>
  output(CFSCOPE, ['--export', format, '--step', String(step), expression]);
const inArticle = (text) => `\\documentclass{article}\\begin{document}${text}\\end{document}`;

/** Returns the words, having checked that each is at least half an inch from the edges. */
function typeset(source) {
  writeFileSync(join(folder, 'a.tex'), source);
  const log = output('pdflatex', ['-halt-on-error', '-no-shell-escape', '-interaction=nonstopmode', 'a.tex'], {
    cwd: folder,
  });
  assert.doesNotMatch(log, /Overfull/);
  const boxes = output('pdftotext', ['-bbox', join(folder, 'a.pdf'), '-']);
  const [width, height] = boxes
    .match(/<page width="(.*?)" height="(.*?)"/)
    .slice(1)
    .map(Number);
  return [...boxes.matchAll(/<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
    ([, left, top, right, bottom, word]) => {
      assert.ok(left > 36 && top > 36 && right < width - 36 && bottom < height - 36, `${word} is at the edge`);
      return word.replace('−', '-');
    },
  );
}

for (const [expression, step] of RUNS) {
  test(`the worksheet and the grid of ${expression.slice(0, 30)} at step ${step}`, LATEX, () => {
    const steps = jsonLines(output(CFSCOPE, ['--json', '--trace', '--terms', '200', expression])).filter(
      (line) => line.node === 0 && line.step <= step,
    );
    const shortCells = steps.flatMap((line) => line.matrix).filter((cell) => cell.length <= 24);
    assert.ok(shortCells.length > 0);
    for (const source of [
      exported('worksheet-latex', expression, step),
      inArticle(exported('grid-latex', expression, step)),
    ]) {
      const words = new Set(typeset(source).flatMap((word) => word.match(/-?\d+/g) ?? []));
      assert.deepEqual(
        shortCells.filter((cell) => !words.has(cell)),
        [],
      );
    }
  });
}

for (const [expression, step] of [
  ['polyroot(x^3-8x-10)', 200],
  ['polyroot(x^5-x-1)', 120],
  ['polyroot(x^99-x-1)', 12],
]) {
  test(`Lagrange's method for ${expression} at step ${step}`, LATEX, () => {
    assert.ok(typeset(exported('worksheet-latex', expression, step)).includes('polynomial'));
    assert.ok(typeset(inArticle(exported('grid-latex', expression, step))).includes('Next:'));
  });
}

test('a wide picture of the grid is folded, and no step is left out', () => {
  const svg = exported('grid-svg', 'pi/2', 200);
  assert.ok(Number(svg.match(/width="(\d+)/)[1]) < 2100);
  const parts = [...svg.matchAll(/Steps (\d+) to (\d+)/g)];
  assert.deepEqual([...parts.map((part) => part[1]), '200'], ['0', ...parts.map((part) => part[2])]);
});

test('the grid of two inputs does not grow wider with the run', () => {
  assert.ok(Number(exported('grid-svg', 'pi+e', 200).match(/width="(\d+)/)[1]) < 2100);
});

for (const [expression, step, word] of [
  ['sqrt(61)', 120, '29718'],
  ['pi', 300, '355'],
  ['415/93', 5, '415'],
]) {
  test(`the table of convergents of ${expression}, and its worksheet`, LATEX, () => {
    assert.ok(typeset(inArticle(exported('convergents-latex', expression, step))).some((text) => text.includes(word)));
    const [sheet, key] = typeset(exported('convergents-worksheet-latex', expression, step))
      .join(' ')
      .split('Answer key');
    assert.ok(key.includes(word) && !sheet.split('q = 1').at(-1).includes(word));
  });
}
