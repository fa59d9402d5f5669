// Timing whole processes, and printing tables.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/programs.mjs';

export const CUT_OFF_SECONDS = 30;
const report = join(scratch(), 'time');

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

function once(command, input) {
  const start = performance.now();
  const { stdout, status, error } = spawnSync(command[0], command.slice(1), { input, encoding: 'utf8', maxBuffer: 1 << 30, timeout: CUT_OFF_SECONDS * 1000, killSignal: 'SIGKILL' });
  if (error && error.code !== 'ETIMEDOUT') throw error;
  return { seconds: (performance.now() - start) / 1000, stdout, status, cutOff: Boolean(error) };
}

/** The median of up to nine runs, fewer when they are slow. */
export function timeProcess(command, input = '') {
  const runs = [once(command, input)];
  if (runs[0].cutOff) return { ...runs[0], seconds: CUT_OFF_SECONDS };
  while (runs.length < (runs[0].seconds > 3 ? 1 : runs[0].seconds > 0.5 ? 3 : 9)) runs.push(once(command, input));
  return { ...runs[0], seconds: median(runs.map((run) => run.seconds)) };
}

export function peakMegabytes(command, input = '') {
  once(['time', '-f', '%M', '-o', report, ...command], input);
  return Number(readFileSync(report, 'utf8').trim().split('\n').at(-1)) / 1024;
}

export const misses = [];

/** Returns the text for a table, marked if the target was missed. */
export function judged(text, met, target) {
  if (!met) misses.push(`${target}: ${text}`);
  return met ? text : `${text} (missed)`;
}

export const milliseconds = (seconds) => `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 20 ? 1 : 0)}×`;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n### ${title}\n\n${[line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n')}`);
}
