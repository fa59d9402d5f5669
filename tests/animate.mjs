// Makes the manual's pictures: figures from dist/cfscope, and animations from dist/index.html with one frame for each
// press of the clicker. It needs Chromium and apngasm, which writes a PNG with all of the page's colours.
import assert from 'node:assert/strict';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Visit, inWindow, launch } from './support/browser.mjs';
import { CFSCOPE, ROOT, output, scratch, table } from './support/programs.mjs';

const ANIMATIONS = [
  { file: 'steps.png', link: 'e=pi%2F2&step=2&present=1', frames: 9 },
  { file: 'tower.png', link: 'e=exp(sqrt(2))&step=8&present=1', frames: 14 },
];
const TENTHS_OF_A_SECOND_EACH = '18';

for (const [file, ...args] of table('cases/pictures.tsv')) {
  writeFileSync(join(ROOT, 'docs/pictures', file), output(CFSCOPE, args));
}

const browser = await launch();
for (const { file, link, frames } of ANIMATIONS) {
  const folder = scratch();
  const frame = (index) => join(folder, `frame${String(index).padStart(2, '0')}.png`);
  const visit = await Visit.open(browser, link, { before: inWindow });
  for (let index = 0; index < frames; index++) {
    await visit.press('PageDown');
    await visit.screenshot({ path: frame(index) });
  }
  await visit.close();
  const target = join(ROOT, 'docs/pictures', file);
  output('apngasm', [target, frame(0), TENTHS_OF_A_SECOND_EACH, '10', '-z0']);
  assert.ok(statSync(target).size < 1e6, 'An animation must stay under 1 MB.');
}
await browser.close();
