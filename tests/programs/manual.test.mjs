// The examples of the manual. A block marked `console` is run, and must print what it shows.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { CFSCOPE, ROOT, output, run, scratch, table } from '../support/programs.mjs';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const env = { ...process.env, PATH: `${dirname(CFSCOPE)}:${process.env.PATH}` };

for (const page of PAGES.filter((name) => name.endsWith('.md') && read(name).includes('```console'))) {
  test(`the commands of ${page}`, () => {
    const cwd = scratch();
    for (const [, block] of read(page).matchAll(/^```console\n(.*?)^```/gms)) {
      for (const example of block.split(/^\$ /m).slice(1)) {
        const [command, ...shown] = example.split('\n');
        const { stdout, stderr } = run('bash', ['-c', command], { cwd, env });
        assert.equal(stdout + stderr, shown.join('\n'), command);
      }
    }
  });
}

test("the manual's pictures are what the command exports", () => {
  for (const [file, ...args] of table('cases/pictures.tsv')) {
    assert.equal(read(`docs/pictures/${file}`), output(CFSCOPE, args), `node tests/animate.mjs makes ${file} again`);
  }
});
