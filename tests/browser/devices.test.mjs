// Phones, zoom, keyboards, screen readers, frames, and browsers that lack something.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PAGE, PHONE, Visit, inWindow, launch } from '../support/browser.mjs';
import { ROOT, scratch } from '../support/programs.mjs';

const browser = await launch();
after(() => browser.close());
const canvasSize = (visit) => visit.page.$eval('#canvas', (canvas) => [canvas.width, canvas.height]);

async function touches(visit, ...paths) {
  const fingers = [];
  for (const [from] of paths) fingers.push(await visit.page.touchscreen.touchStart(...from));
  for (let i = 1; i <= 4; i++) {
    await visit.still();
    for (const [index, [from, to]] of paths.entries())
      await fingers[index].move(...from.map((value, axis) => value + ((to[axis] - value) * i) / 4));
  }
  await visit.still();
  for (const finger of fingers) await finger.end();
  await visit.still();
}

test('on a phone: taps, targets for a finger, and a grid that pans and pinches', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=8', { viewport: PHONE });
  assert.deepEqual(await canvasSize(visit), [780, 1688]);
  await visit.page.tap('[data-id="step"]');
  await visit.until(() => window.cfscope.state().step === 9);
  await visit.still();
  const sizes = await visit.page.$$eval('#controls button', (buttons) =>
    buttons.map((button) => [button.textContent, Math.min(button.offsetWidth, button.offsetHeight)]),
  );
  assert.deepEqual(
    sizes.filter(([, size]) => size < 44),
    [],
  );

  await visit.page.tap('[data-id="tab-grid"]');
  await visit.still();
  const cell = async () => (await visit.inspect()).texts.find(({ text }) => text === '30');
  const before = await cell();
  await touches(visit, [
    [200, 400],
    [160, 420],
  ]);
  assert.ok(Math.abs((await cell()).box[0] - (before.box[0] - 40)) < 3);
  await visit.page.tap('[data-id="follow"]');
  await touches(
    visit,
    [
      [100, 400],
      [140, 400],
    ],
    [
      [300, 400],
      [260, 400],
    ],
  );
  assert.ok((await cell()).size < 0.7 * before.size);

  await visit.page.tap('#expression');
  await visit.until(() => document.activeElement.id === 'expression');
  await visit.press('Control+a');
  for (const character of '√2') await visit.page.keyboard.sendCharacter(character);
  await visit.press('Enter');
  assert.equal((await visit.state()).expression, '√2');
  await visit.close();
});

test('sharp and tidy at every size and pixel ratio, right after a resize', async () => {
  const visit = await Visit.open(browser);
  for (const [width, height, deviceScaleFactor] of [
    [390, 844, 2],
    [844, 390, 2],
    [768, 1024, 1],
    [1024, 768, 1.25],
    [1280, 720, 1],
    [1560, 900, 1],
  ]) {
    await visit.page.setViewport({ width, height, deviceScaleFactor });
    await visit.until(
      (across) => document.getElementById('canvas').width === across,
      Math.round(width * deviceScaleFactor),
    );
    for (const [expression, step] of [
      ['pi/2', 9],
      ['sqrt(2)*sqrt(2)', 900],
      ['exp(sqrt(2))', 150],
    ]) {
      await visit.load(expression);
      await visit.seek(step);
      await visit.still();
      assert.deepEqual(await visit.layoutFaults(), [], `${expression} at ${width}×${height}`);
    }
  }
  await visit.close();
});

test('a lesson keeps its grid on a phone, held either way', async () => {
  for (const viewport of [
    { width: 844, height: 390 },
    { width: 360, height: 740 },
  ]) {
    for (const [link, cell] of [
      ['course=euclid&present=1', '22'],
      ['course=the-stall&stop=2', '9'],
      ['course=ingest-and-produce&stop=7', '8'],
      ['course=roots&stop=2&present=1', '11'],
    ]) {
      const visit = await Visit.open(browser, link, { viewport, before: inWindow });
      assert.deepEqual(await visit.layoutFaults(), [], `${link} at ${viewport.width}×${viewport.height}`);
      assert.ok((await visit.shownTexts()).includes(cell), `${link} shows its grid`);
      await visit.close();
    }
  }
});

test('a term too long for a phone is shortened, not left out', async () => {
  const visit = await Visit.open(browser, 'e=10^18%2Bpi&step=2', { viewport: PHONE });
  assert.ok((await visit.inspect()).texts.some(({ text, box: [, y] }) => y < 130 && /^≈1\.0+e18$/.test(text)));
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.close();
});

test('every dialog is tidy, on a phone too', async () => {
  for (const viewport of [
    { width: 900, height: 720 },
    { width: 390, height: 844 },
  ]) {
    const visit = await Visit.open(browser, 'e=pi%2F2&step=9', { viewport });
    for (const path of [
      ['Examples'],
      ['Examples', 'matrix', 'two-inputs'],
      ['Lessons'],
      ['Lessons', 'my-lesson'],
      ['Far ahead'],
      ['Share'],
      ['View'],
      ['Help'],
      ['Help', 'about'],
    ]) {
      await visit.click('Menu', ...path);
      assert.deepEqual(await visit.layoutFaults(), [], path.join());
      if (path.includes('about')) assert.match(await visit.text('[role="dialog"]'), /Gosper.*Collins.*GMP.*LGPL/);
      await visit.press('Escape');
    }
    await visit.close();
  }
});

test('the keyboard reaches every control, with its focus shown', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9');
  const ids = await visit.page.$$eval('#controls [data-id]', (controls) =>
    controls.map((control) => control.dataset.id),
  );
  const focus = () =>
    visit.page.evaluate(() => [
      document.activeElement.dataset.id,
      getComputedStyle(document.activeElement).outlineStyle,
    ]);
  assert.ok(ids.length > 15);
  await visit.press('/');
  for (const id of ids) {
    assert.deepEqual(await focus(), [id, 'solid']);
    if (id !== ids.at(-1)) await visit.press('Tab');
  }
  await visit.press('/', 'Tab', 'Enter');
  assert.equal(await visit.page.$eval('[role="dialog"]', (dialog) => dialog.getAttribute('aria-label')), 'Examples');
  await visit.press('Escape');
  assert.equal((await focus())[0], 'Examples');
  await visit.press('Enter', 'Tab', 'Tab', ' ');
  assert.equal((await visit.state()).expression, '22/7');
  await visit.press('Shift+ArrowRight');
  assert.match(await visit.text('#result'), /^22\/7: 1 proven term: 3/);
  await visit.close();
});

test('the browser keeps its shortcuts, and Back goes by expression', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=0');
  const taken = (init) =>
    visit.page.evaluate((key) => !dispatchEvent(new KeyboardEvent('keydown', { ...key, cancelable: true })), init);
  for (const key of [
    { key: 'p', ctrlKey: true },
    { key: 'f', metaKey: true },
    { key: '+', ctrlKey: true },
    { key: 'ArrowLeft', altKey: true },
    { key: 'F12' },
    { key: 'Tab' },
  ]) {
    assert.equal(await taken(key), false, key.key);
  }
  assert.equal(await taken({ key: 'ArrowRight' }), true);
  await visit.press('ArrowRight', 'ArrowRight');
  await visit.type('e');
  await visit.press('ArrowRight', 'ArrowRight');
  for (const [direction, expected] of [
    ['back', 'pi/2 3'],
    ['forward', 'e 2'],
  ]) {
    await visit.page.evaluate((way) => history[way](), direction);
    await visit.until(
      (place) => `${window.cfscope.state().expression} ${window.cfscope.state().step}` === place,
      expected,
    );
  }
  await visit.close();
});

test('two embedded views disturb neither each other nor the page', async () => {
  const host = join(scratch(), 'notes.html');
  const frame = (fragment) => `<iframe src="${PAGE}#${fragment}&embed=1" width="600" height="420"></iframe>`;
  writeFileSync(
    host,
    `<!doctype html><body style="height:4000px">${frame('e=pi%2F2&step=2&from=2&to=4&panels=grid')}${frame('e=22%2F7&panels=range')}`,
  );
  const visit = await Visit.open(browser, '', { url: pathToFileURL(host).href, wait: false });
  const frames = await Promise.all((await visit.page.$$('iframe')).map((element) => element.contentFrame()));
  const steps = () =>
    Promise.all(
      frames.map((view) => view.evaluate(() => window.cfscope.ready.then(() => window.cfscope.state().step))),
    );
  assert.deepEqual(await steps(), [2, 0]);
  const entries = await visit.page.evaluate(() => history.length);
  assert.equal(await visit.page.evaluate(() => document.activeElement.tagName), 'BODY');

  await visit.page.mouse.click(100, 200);
  for (let i = 0; i < 5; i++) await visit.page.keyboard.press('ArrowRight');
  assert.deepEqual(await steps(), [4, 0]);
  await visit.page.mouse.wheel({ deltaY: 100 });
  await visit.until(() => scrollY > 50);
  await visit.page.mouse.click(100, 650);
  await visit.page.keyboard.press('PageDown');
  await visit.until(() => scrollY > 400);
  assert.deepEqual(await steps(), [4, 0]);
  assert.equal(await visit.page.evaluate(() => history.length), entries);
  await visit.close();
});

test('it recovers from a lost WebGL context', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9');
  const before = await visit.screenshot();
  await visit.page.evaluate(() =>
    (window.loser = document
      .getElementById('canvas')
      .getContext('webgl')
      .getExtension('WEBGL_lose_context')).loseContext(),
  );
  await visit.until(() => !document.getElementById('curtain').hidden);
  await visit.page.evaluate(() => window.loser.restoreContext());
  await visit.until(() => document.getElementById('curtain').hidden);
  await visit.still();
  assert.ok(before.equals(await visit.screenshot()));
  await visit.close();
});

test('it works with storage blocked', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  const visit = await Visit.open(browser, '', { before: (page) => page.evaluateOnNewDocument(block) });
  await visit.press('ArrowRight', 'd', 'a');
  assert.equal((await visit.state()).step, 1);
  assert.match(await visit.text('#alert'), /Storage is blocked/);
  await visit.close();
});

test('it says that it is loading, and what is missing', async () => {
  for (const [remove, message] of [
    [() => delete window.WebAssembly, /needs WebAssembly/],
    [() => (HTMLCanvasElement.prototype.getContext = () => null), /needs WebGL/],
    [() => (WebAssembly.instantiate = () => new Promise(() => {})), /Loading/],
  ]) {
    const visit = await Visit.open(browser, '', { before: (page) => page.evaluateOnNewDocument(remove), wait: false });
    await visit.until(
      (pattern) => new RegExp(pattern).test(document.getElementById('curtain').innerText),
      message.source,
    );
    await visit.close();
  }
  const host = join(scratch(), 'no-script.html');
  writeFileSync(
    host,
    `<iframe sandbox="allow-same-origin" src="${pathToFileURL(join(ROOT, 'dist/index.html'))}"></iframe>`,
  );
  const visit = await Visit.open(browser, '', { url: pathToFileURL(host).href, wait: false });
  const frame = await (await visit.page.$('iframe')).contentFrame();
  assert.match(await frame.evaluate(() => document.body.innerText), /needs JavaScript/);
  await visit.page.close();
});
