// The benchmark: node bench.mjs [PART...]. It prints Markdown, and exits with 1 if it finds a regression.
import { cpus } from 'node:os';
import { misses, regressions } from './measure.mjs';

const parts =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['arb', 'pieces', 'peers', 'series', 'engine', 'page', 'exact', 'limits', 'growth', 'marking'];
console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.version}`);
for (const part of parts) await import(`./${part}.mjs`);
for (const [title, list] of [
  ['Missed, within the noise of timing', misses],
  ['Regressions', regressions],
]) {
  console.log(`\n${title}:${list.map((line) => `\n- ${line}`).join('') || ' none'}`);
}
process.exit(regressions.length === 0 ? 0 : 1);
