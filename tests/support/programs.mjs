// Running the built programs from tests.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CFSCOPE = join(ROOT, 'dist/cfscope');

export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 30, timeout: 600_000, ...options });
  if (result.error) throw result.error;
  return result;
}

/** The output of a program that must succeed. */
export function output(program, args, options) {
  const { status, stdout, stderr } = run(program, args, options);
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} exited with ${status}:\n${stdout.slice(-3000)}${stderr}`);
  return stdout;
}

export const pathOf = (program) => run('sh', ['-c', 'command -v "$0"', program]).stdout.trim();

/** Options for a test that needs programs which only some systems have. tests/run.sh reports each test that is skipped. */
export function needing(...programs) {
  const missing = programs.filter((program) => !pathOf(program));
  return missing.length > 0 ? { skip: `needs ${missing.join(', ')}` } : {};
}
export const LATEX = needing('pdflatex', 'pdftotext');

export const LINUX = process.platform === 'linux' ? {} : { skip: 'needs Linux' };

export const cfscope = (...args) => run(CFSCOPE, args);
export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
export const gp = (script) =>
  output('gp', ['-q', '-f', '-D', 'parisizemax=1G', '-D', 'debugmem=0'], { input: script }).trim();

/** The rows after the header. */
export function table(name) {
  return readFileSync(join(ROOT, 'tests', name), 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
}

/** A folder outside the checkout, removed when the process ends. */
export function scratch() {
  process.setMaxListeners(0);
  const folder = mkdtempSync(join(tmpdir(), 'cfscope-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function eventually(condition, what, mostTries = 1200) {
  for (let tries = 0; tries < mostTries; tries++) {
    const value = await condition();
    if (value) return value;
    await sleep(50);
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Waits for a file that the browser is saving, and returns its contents. */
export async function savedFile(path, encoding) {
  await eventually(() => existsSync(path) && statSync(path).size > 0, path);
  return readFileSync(path, encoding);
}

export async function startDisplay(size = '1600x1200') {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', `${size}x24`, '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  process.on('exit', () => server.kill());
  return { name: `:${String(number).trim()}`, stop: () => server.kill() };
}
