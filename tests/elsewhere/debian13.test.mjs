// What bare.sh has built with the compilers of Debian 13: the programs in its chroot, and the page in this Chromium.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Visit, launch } from '../support/browser.mjs';
import { Desktop } from '../support/desktop.mjs';
import { CFSCOPE, ROOT, output, startDisplay, table } from '../support/programs.mjs';

const SYSTEM = join(ROOT, 'build/debian13');
const [ENTER, ...INSIDE] = [...(process.getuid() === 0 ? [] : ['sudo']), 'chroot', SYSTEM];

test('the command gives the same traces', () => {
  assert.match(output(ENTER, [...INSIDE, 'cat', '/etc/debian_version']), /^13\./);
  for (const [expression, schedule, terms] of table('golden/traces.tsv')) {
    const args = ['--json', '--trace', '--schedule', schedule, '--terms', terms, '--', expression];
    assert.equal(output(ENTER, [...INSIDE, '/cfscope/dist/cfscope', ...args]), output(CFSCOPE, args), expression);
  }
});

test('the desktop program steps, and takes typed text', async (t) => {
  const display = await startDisplay('1280x720');
  t.after(display.stop);
  const desktop = await Desktop.start(t, display, ['pi/2'], {
    program: [ENTER, ...INSIDE, 'env', `DISPLAY=${display.name}`, '/cfscope/dist/cfscope-desktop'],
  });
  await desktop.keys('Right', 'Right', 'Right');
  await desktop.shows('pi/2 · step 3');
  await desktop.idle();
  desktop.keepScreenshot('debian13');
  await desktop.keys('slash');
  await desktop.type('22/7');
  await desktop.keys('Return');
  await desktop.shows('22/7 · step 0');
  await desktop.quit();
});

test('the page steps, takes typed text, and catches its own errors', async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const visit = await Visit.open(browser, 'e=pi%2F2&step=8', {
    url: pathToFileURL(join(SYSTEM, 'cfscope/dist/index.html')).href,
  });
  await visit.press('ArrowRight');
  assert.equal((await visit.state()).terms.join(), '1,1,1,3,31');
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.type('sqrt(');
  assert.notEqual(await visit.text('#alert'), '');
  await visit.page.keyboard.type('2)');
  await visit.press('Enter');
  assert.equal((await visit.state()).expression, 'sqrt(2)');
  await visit.close();
});
