// The desktop program under Xvfb.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { DESKTOP, Desktop, SCREEN } from '../support/desktop.mjs';
import { eventually, needing, output, run, scratch, startDisplay } from '../support/programs.mjs';

const display = SCREEN.skip ? undefined : await startDisplay('1280x800');
after(() => display?.stop());

test('type, step, go back; the picture changes; and it reopens where it was', SCREEN, async (t) => {
  const desktop = await Desktop.start(t, display, []);
  await desktop.shows('pi/2 · step 0');
  const first = desktop.picture();
  await desktop.keys('Right', 'space', 'Next');
  await desktop.shows('pi/2 · step 3');
  await desktop.idle();
  assert.ok(!desktop.picture().data.equals(first.data));
  await desktop.keys('Left', 'Prior', 'Home');
  await desktop.idle();
  await desktop.shows('pi/2 · step 0');

  await desktop.keys('slash');
  await desktop.type('pi+sqrt(');
  await desktop.keys('Return', 'End');
  await desktop.shows('pi/2 · step 0');
  await desktop.type('2)');
  await desktop.keys('Return', 'shift+Right', 'd');
  await desktop.shows('pi+sqrt(2) · step 6');
  await desktop.quit();

  const again = await Desktop.start(t, display, [], { home: desktop.home });
  await again.shows('pi+sqrt(2) · step 6');
  assert.ok(again.picture().data[0] < 60, 'the dark theme is remembered');
  again.keepScreenshot('desktop');
  await again.quit();
});

test('opens a link from the page, copies one, presents, and does nothing when idle', SCREEN, async (t) => {
  const home = scratch();
  mkdirSync(join(home, 'cfscope'));
  writeFileSync(join(home, 'cfscope/settings'), 'width: 1100\nheight: 700\n');
  const desktop = await Desktop.start(t, display, ['file:///somewhere/index.html#e=pi%2F2&step=9'], { home });
  await desktop.shows('pi/2 · step 9');
  const wakings = desktop.wakings();
  await sleep(1000);
  assert.equal(desktop.wakings(), wakings);

  await desktop.pressControl(6);
  await desktop.pressControl(2);
  assert.equal(await desktop.clipboard(), 'index.html#e=pi%2F2&step=9&v=3');
  await desktop.pressControl(6);
  await desktop.answerDialog('Save', join(home, 'picture.png'));
  await eventually(() => existsSync(join(home, 'picture.png')), 'the exported picture');
  assert.ok(PNG.sync.read(readFileSync(join(home, 'picture.png'))).width > 1000);

  await desktop.keys('Escape', 'F5');
  await eventually(() => desktop.picture().width === 1280, 'full screen');
  await desktop.keys('period');
  await eventually(() => desktop.picture().data.every((byte, i) => byte === 0 || i % 4 === 3), 'a blank screen');
  await desktop.keys('Next', 'Escape');
  await eventually(() => desktop.picture().width === 1100, 'the window again');
  await desktop.shows('pi/2 · step 9');
  desktop.copy('index.html#e=pi%2F2&step=9');
  await desktop.keys('Home', 'ctrl+v');
  await desktop.shows('pi/2 · step 9');
  await desktop.quit();
});

test("a lesson is made, and saved and opened through the system's dialog", SCREEN, async (t) => {
  const desktop = await Desktop.start(t, display, ['22/7']);
  const file = join(desktop.home, 'leçon 课.lesson');
  await desktop.saveLesson(file);
  await eventually(() => existsSync(file), 'the saved lesson');
  await desktop.quit();

  const again = await Desktop.start(t, display, [file]);
  await again.shows('22/7 · step 1');
  await again.quit();

  const third = await Desktop.start(t, display, ['pi/2']);
  await third.openLesson();
  await third.keys('Escape');
  await third.shows('pi/2 · step 0');
  await third.openLesson(file);
  await third.shows('22/7 · step 1');
  await third.keys('Next');
  await third.shows('22/7 · step 3');
  await third.quit();
});

test('on the first screen, letters are an expression and no shortcuts', SCREEN, async (t) => {
  const desktop = await Desktop.start(t, display, []);
  await desktop.type('pi/3');
  await desktop.keys('Return');
  await desktop.shows('pi/3 · step 0');
  await desktop.quit();
});

test('a learner types a term and its numbers, and hands back', SCREEN, async (t) => {
  const desktop = await Desktop.start(t, display, ['#e=22%2F7&practice=1']);
  await desktop.keys('p');
  for (const number of ['3', '7', '1']) {
    await desktop.idle();
    await desktop.type(number);
    await desktop.keys('Return');
  }
  await desktop.idle();
  await desktop.keys('e');
  await desktop.shows('22/7 · step 1');
  await desktop.quit();
});

test('follows the scale of a HiDPI screen', { ...needing('xprop'), ...SCREEN }, async (t) => {
  const screen = await startDisplay('2600x1700');
  t.after(screen.stop);
  output('xprop', [
    '-display',
    screen.name,
    '-root',
    '-f',
    'RESOURCE_MANAGER',
    '8s',
    '-set',
    'RESOURCE_MANAGER',
    'Xft.dpi: 192',
  ]);
  const desktop = await Desktop.start(t, screen, []);
  const picture = desktop.picture();
  assert.equal(picture.width, 2560);
  // The white header is 54 points high.
  assert.deepEqual(
    [102, 114].map((row) => picture.data[4 * (row * picture.width + 4)]),
    [0xff, 0xf5],
  );
  await desktop.quit();
});

test('help, wrong usage, and no display', () => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  assert.match(output(DESKTOP, ['--help'], { env }), /^Usage: cfscope-desktop/);
  assert.equal(run(DESKTOP, ['--nope'], { env }).status, 2);
  const { status, stderr } = run(DESKTOP, [], { env });
  assert.deepEqual([status, /cannot open a window[^]*needs a display/.test(stderr)], [1, true]);
});
