// Drives the desktop program under Xvfb with real key presses. Its title tells where it is.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { ROOT, eventually, needing, output, run, scratch } from './programs.mjs';

export const DESKTOP = join(ROOT, 'dist/cfscope-desktop');
export const SCREEN = needing('Xvfb', 'xdotool', 'xclip', 'import', 'setxkbmap');
/** Each has a button that Tab passes. */
const LESSONS = readdirSync(join(ROOT, 'app/model/lesson/course')).length;

export class Desktop {
  /** `home` is its current folder, and holds its settings. */
  static async start(t, screen, args, { home = scratch(), program = [DESKTOP], env = {} } = {}) {
    const desktop = new Desktop();
    desktop.home = home;
    // GTK is kept from the user's own settings and services.
    const alone = {
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      WAYLAND_DISPLAY: '',
    };
    desktop.options = { cwd: home, env: { ...process.env, DISPLAY: screen.name, LC_ALL: 'C.UTF-8', ...alone, ...env } };
    desktop.child = spawn(program[0], [...program.slice(1), ...args], { ...desktop.options, stdio: 'inherit' });
    // Its window must be gone before the next test looks for one.
    t.after(() => desktop.child.kill() && once(desktop.child, 'exit'));
    desktop.child.on(
      'exit',
      (code, signal) => code === 0 || signal === 'SIGTERM' || t.diagnostic(`It ended with ${signal ?? code}.`),
    );
    desktop.window = await eventually(() => desktop.find('step .* cfscope'), 'the window');
    await desktop.focus();
    return desktop;
  }

  xdotool = (...args) => output('xdotool', args, this.options);
  find = (title) =>
    run('xdotool', ['search', '--onlyvisible', '--name', title], this.options).stdout.trim().split('\n')[0];
  clipboard = () =>
    eventually(() => run('xclip', ['-o', '-selection', 'clipboard'], this.options).stdout, 'the clipboard');
  copy = (text) =>
    run('xclip', ['-selection', 'clipboard'], { ...this.options, input: text, stdio: ['pipe', 'ignore', 'ignore'] });
  picture = () =>
    PNG.sync.read(run('import', ['-window', this.window, 'png24:-'], { ...this.options, encoding: 'buffer' }).stdout);
  shows = (text) => eventually(() => this.xdotool('getwindowname', this.window) === `${text} · cfscope\n`, `“${text}”`);

  /** There is no window manager to do it. */
  async focus() {
    this.xdotool('mousemove', '--window', this.window, '3', '300', 'windowfocus', '--sync', this.window);
    await this.idle();
  }

  /** How often its main thread has been given the processor. */
  wakings = () => readFileSync(`/proc/${this.child.pid}/schedstat`, 'utf8');
  idle() {
    return eventually(async () => {
      const before = this.wakings();
      await sleep(150);
      // The main thread also sleeps while those that draw wait for the processor.
      return (
        this.wakings() === before && !/^[RD]/m.test(output('ps', ['-L', '-o', 'stat=', '-p', String(this.child.pid)]))
      );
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
  async pressControl(tabs) {
    // The focus takes a frame or two to move, and a frame in software may be slow.
    for (const key of [...Array(tabs).fill('Tab'), 'Return']) {
      await this.idle();
      this.xdotool('key', key);
    }
  }

  /** Gives the system's file dialog a path, by way of the clipboard, or else cancels it. */
  async answerDialog(title, path) {
    const dialog = await eventually(() => this.find(`^${title}$`), `the dialog “${title}”`);
    if (path) this.copy(path);
    // A dialog that is still filling its list may drop keys.
    await eventually(
      async () => {
        if (!this.find(`^${title}$`)) return true;
        run('xdotool', ['windowfocus', dialog], this.options);
        for (const key of path ? this.pathKeys(title) : ['Escape']) {
          await sleep(400);
          if (this.find(`^${title}$`)) this.xdotool('key', key);
        }
        for (let wait = 0; wait < 40 && this.find(`^${title}$`); wait++) await sleep(100);
      },
      'the dialog to close',
      15,
    );
    await this.focus();
  }

  pathKeys = (title) => [...(title === 'Save' ? [] : ['slash']), 'ctrl+a', 'ctrl+v', 'Return'];

  keepScreenshot(name) {
    mkdirSync(join(ROOT, 'build/screenshots'), { recursive: true });
    writeFileSync(join(ROOT, 'build/screenshots', `${name}.png`), PNG.sync.write(this.picture()));
  }

  async quit(key = 'ctrl+q') {
    await this.idle();
    const exit = once(this.child, 'exit');
    this.xdotool('key', key);
    assert.deepEqual(await exit, [0, null]);
  }

  /** From a step of an expression: two stops, saved through the dialog. */
  async saveLesson(path) {
    await this.keys('Right', 'a', 'Right', 'Right', 'a', 'l');
    await this.pressControl(LESSONS + 3);
    await this.pressControl(4);
    await this.answerDialog('Save', path);
  }

  async openLesson(path) {
    await this.keys('l');
    await this.pressControl(LESSONS + 4);
    await this.answerDialog('Open a lesson', path);
  }
}
