// Timing whole processes, and printing tables.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CFSCOPE, ROOT, output, scratch } from '../support/programs.mjs';

const report = join(scratch(), 'time');

export const SIX = ['pi', 'pi+sqrt(2)', 'exp(sqrt(3))', 'log(1+pi)', 'cos(sqrt(5))', 'cbrt(2)'];
export const OTHERS = ['asin(1/sqrt(3))', 'sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))'];

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function once(command, input = '', mostSeconds = 60) {
  const start = performance.now();
  const { stdout, status, error } = spawnSync(command[0], command.slice(1), {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    timeout: mostSeconds * 1000,
    killSignal: 'SIGKILL',
  });
  if (error && error.code !== 'ETIMEDOUT') throw error;
  return { seconds: (performance.now() - start) / 1000, stdout, status, cutOff: Boolean(error) };
}

/** The median time of up to nine runs, fewer when they are slow. */
function repeated(run) {
  const runs = [run()];
  while (runs.length < (runs[0].seconds > 2 ? 1 : runs[0].seconds > 0.25 ? 3 : 9)) runs.push(run());
  return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) };
}

export const timeProcess = (command, input, mostSeconds) => repeated(() => once(command, input, mostSeconds));
export const ours = (expression, count) => [CFSCOPE, '--terms', String(count), expression];

/** A fresh Node for each run, timed from the call, so that compiling the code that it runs is counted. */
export function timeWasm(expression, count) {
  const script = `import {evaluate} from '${join(ROOT, 'build/wasm/package/index.js')}';
    const start = performance.now(); const {terms} = evaluate('${expression}', {terms: ${count}});
    console.log(JSON.stringify({seconds: (performance.now() - start) / 1000, stdout: terms.join()}));`;
  return repeated(() => JSON.parse(once([process.execPath, '--input-type=module', '-e', script]).stdout));
}

/** The seconds in all, and those of the longest slice, as wasm. A count of 0 is for the way to the first step. */
export function timeSlices(expression, count) {
  const program = join(ROOT, 'build/wasm/bin/cfscope_longest_slice.js');
  return output(process.execPath, [program, String(count), expression])
    .split(' ')
    .map(Number);
}

export function assertSameTerms(expression, count, own, peer) {
  const [mine, theirs] = [own, peer].map(({ stdout }) => stdout.match(/-?\d+/g) ?? []);
  // A peer that was cut off may have been in the middle of a term.
  if (peer.cutOff) theirs.pop();
  assert.equal(mine.length, count, expression);
  assert.ok(peer.cutOff || theirs.length === count, `the peer gave ${theirs.length} terms of ${expression}`);
  assert.ok(
    theirs.every((term, i) => term === mine[i]),
    `the terms of ${expression} differ`,
  );
}

export function peakMegabytes(command) {
  once(['time', '-f', '%M', '-o', report, ...command]);
  return Number(readFileSync(report, 'utf8').trim().split('\n').at(-1)) / 1024;
}

/** The processor's time, in the program and in the system for it. */
export function cpuSeconds(command) {
  return repeated(() => {
    once(['time', '-f', '%U %S', '-o', report, ...command]);
    const [user, system] = readFileSync(report, 'utf8').trim().split('\n').at(-1).split(' ').map(Number);
    return { seconds: user + system };
  }).seconds;
}

export const misses = [];
export const regressions = [];
/** On a shared machine the same run may take half as long again, so a smaller miss shows no regression. */
const TIMING_NOISE = 1.5;

/**
 * Returns the text for a table, marked if the target was missed. `share` is the result over the target, so at most 1 is
 * good. A share above `noise` is a regression.
 */
export function judged(text, share, target, noise = TIMING_NOISE) {
  if (share <= 1) return text;
  (share <= noise ? misses : regressions).push(`${target}: ${text}`);
  return `${text} (missed)`;
}

export const milliseconds = (seconds) => `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 20 ? 1 : 0)}×`;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n## ${title}\n\n${[line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n')}`);
}
