// The benchmark: node bench.mjs [arb] [pieces] [peers] [series] [engine] [page] [exact] [limits] [growth] [marking]. Prints Markdown, and exits with 1 if a target is missed.
import { cpus } from 'node:os';
import { misses } from './measure.mjs';

const parts =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['arb', 'pieces', 'peers', 'series', 'engine', 'page', 'exact', 'limits', 'growth', 'marking'];
console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.version}`);
for (const part of parts) await import(`./${part}.mjs`);
console.log(misses.length === 0 ? '\nEvery target is met.' : `\nMissed:\n- ${misses.join('\n- ')}`);
process.exit(misses.length === 0 ? 0 : 1);
