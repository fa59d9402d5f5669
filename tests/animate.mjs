// Makes the README's animation from dist/index.html: a tower at work, one frame for each press of the clicker.
// It needs Chromium and apngasm, which writes a PNG with all of the page's colours.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Visit, inWindow, launch } from './support/browser.mjs';
import { ROOT, output, scratch } from './support/programs.mjs';

const LINK = 'e=exp(sqrt(2))&step=8&present=1';
const FRAMES = 14;
const TENTHS_OF_A_SECOND_EACH = '18';

const folder = scratch();
const frame = (index) => join(folder, `frame${String(index).padStart(2, '0')}.png`);
const browser = await launch();
const visit = await Visit.open(browser, LINK, { before: inWindow });
for (let index = 0; index < FRAMES; index++) {
  await visit.press('PageDown');
  await visit.screenshot({ path: frame(index) });
}
await visit.close();
await browser.close();

const target = join(ROOT, 'docs/tower.png');
output('apngasm', [target, frame(0), TENTHS_OF_A_SECOND_EACH, '10', '-z0']);
assert.ok(statSync(target).size < 1e6, 'The animation must stay under 1 MB.');
