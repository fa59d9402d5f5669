// The page in Chromium. Its WebGL is drawn by the processor here, in another process; the times are those of the page's own thread.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Visit, launch } from '../support/browser.mjs';
import { ROOT } from '../support/programs.mjs';
import { judged, median, printTable } from './measure.mjs';

/** Notes how long each animation frame and key press takes, and when the first picture is drawn. */
function instrument() {
  window.tasks = [];
  const timed =
    (callback) =>
    (...values) => {
      const start = performance.now();
      callback(...values);
      window.tasks.push(performance.now() - start);
    };
  const [frame, timeout, listen] = [requestAnimationFrame, setTimeout, addEventListener];
  window.requestAnimationFrame = (callback) =>
    frame(callback.toString().includes('native') ? callback : timed(callback));
  window.setTimeout = (callback, delay) => timeout(timed(callback), delay);
  window.addEventListener = (type, callback, options) =>
    listen(type, type === 'keydown' ? timed(callback) : callback, options);
  const draw = WebGLRenderingContext.prototype.drawElements;
  WebGLRenderingContext.prototype.drawElements = function (...values) {
    window.firstPicture ??= new Promise((resolve) => frame(() => resolve(performance.now())));
    window.draws = (window.draws ?? 0) + 1;
    return draw.apply(this, values);
  };
}

const browser = await launch();
const open = (fragment) =>
  Visit.open(browser, fragment, { before: (page) => page.evaluateOnNewDocument(instrument), realTime: true });
const rows = [];
const row = (name, value, unit, limit) =>
  rows.push([
    name,
    judged(
      `${value.toFixed(value < 10 ? 2 : 0)}${unit}`,
      value === 0 ? 0 : value / limit,
      name,
      unit === ' MB' ? 1 : undefined,
    ),
    `${limit}${unit}`,
  ]);

async function tasksDuring(visit, action) {
  await visit.page.evaluate(() => (window.tasks.length = 0));
  await action();
  await visit.still();
  return visit.page.evaluate(() => window.tasks);
}

/** The pointer moves over an empty corner, so each frame draws everything again and nothing else happens. */
async function frameCost(visit) {
  const costs = [];
  for (let i = 0; i < 40; i++)
    costs.push(Math.max(...(await tasksDuring(visit, () => visit.page.mouse.move(2 + (i % 2), 100)))));
  return median(costs);
}

row('Size of `index.html`', statSync(join(ROOT, 'dist/index.html')).size / 1e6, ' MB', 1.7);
const firsts = [];
for (let i = 0; i < 5; i++) {
  const visit = await open('');
  firsts.push(await visit.page.evaluate(() => window.firstPicture));
  await visit.close();
}
row('First picture', median(firsts), ' ms', 1000);

const visit = await open('e=exp(sqrt(2))');
const longest = async (name, action) =>
  row(`Longest task while ${name}`, Math.max(...(await tasksDuring(visit, action))), ' ms', 50);
await longest('stepping `exp(sqrt(2))`', async () => {
  for (let i = 0; i < 60; i++) await visit.press('ArrowRight');
});
await longest('playing it at full speed', async () => {
  await visit.press(...'>>>>');
  await visit.page.keyboard.press('p');
  await sleep(5000);
  await visit.press('p');
});
await visit.load(Array.from({ length: 1001 }, (_, i) => `sqrt(${i * i + 2})`).join('+'));
await visit.press('m');
await longest('stepping on the Map of 1,000 machines', async () => {
  for (let i = 0; i < 20; i++) await visit.press('ArrowRight');
});
await visit.press('m');
await visit.load('sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))');
await visit.click('Far ahead');
await longest('computing 10,000 terms of the longest expression above', async () => {
  await visit.click('far-10000');
  await visit.page.waitForSelector('[data-id="copy-far"]');
});

await visit.load('pi+sqrt(2)');
const steps = [];
for (let i = 0; i < 40; i++) steps.push(Math.max(...(await tasksDuring(visit, () => visit.press('ArrowRight')))));
row('A step of `pi+sqrt(2)`, derived and drawn: the median of its first 40', median(steps), ' ms', 16);
await visit.seek(100);
const early = await frameCost(visit);
const start = performance.now();
await longest('going to step 100,000 of `pi+sqrt(2)`', () => visit.seek(100_000));
rows.push(['Time to get there', `${((performance.now() - start) / 1000).toFixed(1)} s`, '']);
await longest('stepping there', async () => {
  for (let i = 0; i < 20; i++) await visit.press('ArrowRight');
});
rows.push(['A frame at step 100', `${early.toFixed(2)} ms`, '']);
row('A frame at step 100,000, over that', (await frameCost(visit)) / early, '×', 2);
row(
  'Memory there, wasm and JavaScript',
  ((await visit.inspect()).heap + (await visit.page.metrics()).JSHeapTotalSize) / 1e6,
  ' MB',
  300,
);

const before = await visit.page.evaluate(() => window.draws);
await sleep(3000);
row('Drawing calls in 3 idle seconds', (await visit.page.evaluate(() => window.draws)) - before, '', 0);
await visit.load('pi');
await visit.click('Far ahead');
await longest('computing 1,000,000 terms of `pi`', async () => {
  await visit.click('far-1000000');
  await visit.page.waitForSelector('[data-id="copy-far"]', { timeout: 120_000 });
});
await visit.close();
await browser.close();
printTable('Does the page keep up?', ['Measure', 'Result', 'Target'], rows);
