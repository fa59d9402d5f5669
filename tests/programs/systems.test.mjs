// The desktop program on screens, keyboards and fonts other than ours.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, SCREEN } from '../support/desktop.mjs';
import { eventually, output, pathOf, scratch, startDisplay } from '../support/programs.mjs';

const INTER = '/usr/share/fonts/opentype/inter';
const display = SCREEN.skip ? undefined : await startDisplay('1280x720');
after(() => display?.stop());

test('on a small screen the whole window is in sight', SCREEN, async (t) => {
  const desktop = await Desktop.start(t, display, []);
  assert.match(desktop.xdotool('getwindowgeometry', desktop.window), /Position: 0,0 .*\n *Geometry: 1280x720\n/);
  await desktop.quit();
});

test('shortcuts follow the letters of the keyboard, not their places', SCREEN, async (t) => {
  const screen = await startDisplay('1280x720');
  t.after(screen.stop);
  // X's numbers for the keys that an American keyboard calls Q, A and full stop.
  const [q, a, stop] = [24, 38, 60];
  output('setxkbmap', ['-display', screen.name, 'fr']);
  const french = await Desktop.start(t, screen, []);
  await french.keys(`ctrl+${q}`, 'Right');
  await french.shows('pi/2 · step 1');
  await french.quit(`ctrl+${a}`);

  output('setxkbmap', ['-display', screen.name, 'us', 'dvorak']);
  const dvorak = await Desktop.start(t, screen, []);
  dvorak.copy('22/7');
  await dvorak.keys(`ctrl+${stop}`);
  await dvorak.shows('22/7 · step 0');
  await dvorak.quit();

  output('setxkbmap', ['-display', screen.name, 'ru', '']);
  await (await Desktop.start(t, screen, [])).quit(`ctrl+${q}`);
});

/** The screen with a lesson of one stop. */
async function lessonPicture(t, text, env) {
  const home = scratch();
  writeFileSync(join(home, 'a.lesson'), `cfscope lesson 1\nstop: One\nexpression: 22/7\ntext: ${text}\n`);
  const desktop = await Desktop.start(t, display, ['a.lesson'], { home, env });
  await desktop.shows('22/7 · step 0');
  await desktop.idle();
  return desktop;
}

/** Pixels in the light theme's ink for faults. */
const faultInk = ({ data }) =>
  data.filter((red, i) => i % 4 === 0 && red > 150 && data[i + 1] < 70 && data[i + 2] < 70).length;

const hasChinese = pathOf('fc-list') && output('fc-list', [':lang=zh']);
const FONTS = hasChinese && existsSync(INTER) ? {} : { skip: "needs Debian's fonts for Chinese and Inter" };

test("text that our fonts lack is set in the computer's, or else it says so", { ...FONTS, ...SCREEN }, async (t) => {
  const pictures = [];
  for (const text of [
    '连分数 π/2 の項 연분수 الكسر المستمر वितत भिन्न',
    '数分连 π/2 の項 연분수 الكسر المستمر वितत भिन्न',
  ]) {
    const desktop = await lessonPicture(t, text);
    pictures.push(desktop.picture());
    desktop.keepScreenshot('desktop-scripts');
    await desktop.quit();
  }
  assert.ok(!pictures[0].data.equals(pictures[1].data), 'question marks would look the same');

  const fonts = join(scratch(), 'fonts.conf');
  writeFileSync(fonts, `<fontconfig><dir>${INTER}</dir><cachedir>${scratch()}</cachedir></fontconfig>`);
  const bare = await lessonPicture(t, '连分数', { FONTCONFIG_FILE: fonts });
  await eventually(() => faultInk(bare.picture()) > faultInk(pictures[0]) + 100, 'the notice');
  bare.keepScreenshot('desktop-no-font');
  await bare.quit();
});
