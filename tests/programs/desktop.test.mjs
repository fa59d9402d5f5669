// The desktop program under Xvfb, with real key presses. Its title tells where it is.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { ROOT, eventually, output, run, scratch, startDisplay } from '../support/programs.mjs';

const PROGRAM = join(ROOT, 'dist/cfscope-desktop');
const display = await startDisplay('1280x800');
after(display.stop);

class Desktop {
  static async start(t, args, { home = scratch(), screen = display } = {}) {
    const desktop = new Desktop();
    desktop.home = home;
    desktop.options = { cwd: home, env: { ...process.env, DISPLAY: screen.name, XDG_CONFIG_HOME: home, LC_ALL: 'C.UTF-8' } };
    desktop.child = spawn(PROGRAM, args, { ...desktop.options, stdio: 'inherit' });
    t.after(() => desktop.child.kill());
    desktop.window = await eventually(() => run('xdotool', ['search', '--name', 'step .* cfscope'], desktop.options).stdout.trim(), 'the window');
    desktop.xdotool('mousemove', '3', '300', 'windowfocus', '--sync', desktop.window);
    await desktop.idle();
    return desktop;
  }

  xdotool = (...args) => output('xdotool', args, this.options);
  clipboard = () => output('xclip', ['-o', '-selection', 'clipboard'], this.options);
  picture = () => PNG.sync.read(run('import', ['-window', this.window, 'png24:-'], { ...this.options, encoding: 'buffer' }).stdout);
  shows = (text) => eventually(() => this.xdotool('getwindowname', this.window) === `${text} · cfscope\n`, `“${text}”`);

  /** How often its main thread has been given the processor. */
  wakings = () => readFileSync(`/proc/${this.child.pid}/schedstat`, 'utf8');
  idle() {
    return eventually(async () => {
      const before = this.wakings();
      await sleep(150);
      return this.wakings() === before;
    }, 'it to come to rest');
  }

  async keys(...keys) {
    for (const key of keys) {
      this.xdotool('key', key);
      await sleep(120);
    }
  }

  async type(text) {
    this.xdotool('type', '--', text);
    await sleep(200);
  }

  /** Tab walks the controls in the order that they are drawn. */
  pressControl = (tabs) => this.keys(...Array(tabs).fill('Tab'), 'Return');

  async quit() {
    await this.idle();
    this.xdotool('key', 'ctrl+q');
    assert.deepEqual(await once(this.child, 'exit'), [0, null]);
  }
}

test('type, step, go back; the picture changes; and it reopens where it was', async (t) => {
  const desktop = await Desktop.start(t, []);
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

  const again = await Desktop.start(t, [], { home: desktop.home });
  await again.shows('pi+sqrt(2) · step 6');
  assert.ok(again.picture().data[0] < 60, 'the dark theme is remembered');
  mkdirSync(join(ROOT, 'build/screenshots'), { recursive: true });
  writeFileSync(join(ROOT, 'build/screenshots/desktop.png'), PNG.sync.write(again.picture()));
  await again.quit();
});

test('opens a link from the page, copies one, presents, and does nothing when idle', async (t) => {
  const home = scratch();
  mkdirSync(join(home, 'cfscope'));
  writeFileSync(join(home, 'cfscope/settings'), 'width: 1100\nheight: 700\n');
  const desktop = await Desktop.start(t, ['file:///somewhere/index.html#e=pi%2F2&step=9'], { home });
  await desktop.shows('pi/2 · step 9');
  const wakings = desktop.wakings();
  await sleep(1000);
  assert.equal(desktop.wakings(), wakings);

  await desktop.pressControl(5);
  await desktop.pressControl(2);
  assert.equal(desktop.clipboard(), 'index.html#e=pi%2F2&step=9');
  await desktop.pressControl(9);
  await eventually(() => existsSync(join(home, 'grid.png')), 'the exported picture');
  assert.ok(PNG.sync.read(readFileSync(join(home, 'grid.png'))).width > 1000);

  await desktop.keys('Escape', 'F5');
  await eventually(() => desktop.picture().width === 1280, 'full screen');
  await desktop.keys('period');
  await eventually(() => desktop.picture().data.every((byte, i) => byte === 0 || i % 4 === 3), 'a blank screen');
  await desktop.keys('Next', 'Escape');
  await eventually(() => desktop.picture().width === 1100, 'the window again');
  await desktop.shows('pi/2 · step 9');
  await desktop.keys('Home', 'ctrl+v');
  await desktop.shows('pi/2 · step 9');
  await desktop.quit();
});

test('a lesson is made, saved and reopened', async (t) => {
  const desktop = await Desktop.start(t, ['22/7']);
  await desktop.keys('Right', 'a', 'Right', 'Right', 'a', 'l');
  await desktop.pressControl(13);
  await desktop.pressControl(4);
  await desktop.pressControl(3);
  const file = join(desktop.home, 'my.lesson');
  await eventually(() => existsSync(file), 'the saved lesson');
  await desktop.quit();

  const again = await Desktop.start(t, [file]);
  await again.shows('22/7 · step 1');
  await again.keys('Next');
  await again.shows('22/7 · step 3');
  await again.quit();
});

test('follows the scale of a HiDPI screen', async (t) => {
  const screen = await startDisplay('2600x1700');
  t.after(screen.stop);
  output('xprop', ['-display', screen.name, '-root', '-f', 'RESOURCE_MANAGER', '8s', '-set', 'RESOURCE_MANAGER', 'Xft.dpi: 192']);
  const desktop = await Desktop.start(t, [], { screen });
  const picture = desktop.picture();
  assert.equal(picture.width, 2560);
  // The white header is 58 points high.
  assert.deepEqual([110, 122].map((row) => picture.data[4 * (row * picture.width + 4)]), [0xff, 0xf5]);
  await desktop.quit();
});

test('help, wrong usage, and no display', () => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  assert.match(output(PROGRAM, ['--help'], { env }), /^Usage: cfscope-desktop/);
  assert.equal(run(PROGRAM, ['--nope'], { env }).status, 2);
  const { status, stderr } = run(PROGRAM, [], { env });
  assert.deepEqual([status, /cannot open a window[^]*needs a display/.test(stderr)], [1, true]);
});
