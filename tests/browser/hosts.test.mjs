// The page as others host it: among many frames, in a sandbox, under a policy, and in other scripts and keyboards.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { BROWSER, Visit, inWindow, launch } from '../support/browser.mjs';
import { ROOT, eventually, scratch } from '../support/programs.mjs';

const VIEWS = 20;
const PAGE = readFileSync(join(ROOT, 'dist/index.html'));
const frames = (size) =>
  `<iframe src="/view#e=pi%2F2&step=9&embed=1" style="${size};border:0;vertical-align:top"></iframe>`.repeat(VIEWS);
const SITE = {
  '/view': [PAGE],
  '/notes': [`<body style="margin:0">${frames('width:100%;height:360px')}`],
  '/wall': [`<body style="margin:0">${frames('width:250px;height:175px')}`],
  '/sandbox': ['<iframe sandbox="allow-scripts" src="/view" width="1200" height="680"></iframe>'],
  '/no-wasm': [PAGE, "script-src 'unsafe-inline'"],
  '/no-script': [PAGE, "default-src 'self'"],
};
const server = createServer(({ url }, response) => {
  const [body, policy] = SITE[url] ?? [''];
  response
    .writeHead(200, { 'content-type': 'text/html', ...(policy && { 'content-security-policy': policy }) })
    .end(body);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const downloads = scratch();
const browser = await launch({ downloads });
after(() => browser.close().then(() => server.close()));

async function openHosted(t, path, before) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.setViewport({ width: 1280, height: 720 });
  await before?.(page);
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`, { timeout: 300_000 });
  return page;
}

function noteContexts() {
  const { getContext } = HTMLCanvasElement.prototype;
  const contexts = new Set();
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind === 'webgl') contexts.add(context);
    return context;
  };
  window.liveContexts = () => [...contexts].filter((context) => !context.isContextLost());
}

const inViews = (page, action) =>
  page.evaluate(`Promise.all(Array.from({ length: ${VIEWS} }, (_, i) => (${action})(window[i], i)))`);
const pictures = (page) => inViews(page, (view) => view.document.getElementById('canvas').toDataURL());

/** Text has many shades, and a blank view one. */
const isDrawn = (picture) => new Set(PNG.sync.read(Buffer.from(picture.split(',')[1], 'base64')).data).size > 100;

test('twenty views down a page hold a context only while in sight, and draw again on return', async (t) => {
  const page = await openHosted(t, '/notes', (blank) => blank.evaluateOnNewDocument(noteContexts));
  await inViews(page, (view) => view.cfscope.ready);
  const holders = async () =>
    (await inViews(page, (view) => view.liveContexts().length)).flatMap((count, i) => (count ? [i] : []));
  await page.evaluate(() => scrollTo(0, 100));
  // While all twenty load, the browser may take the oldest contexts away. Those views keep their pictures.
  await eventually(async () => (await holders()).every((i) => i < 3), 'only the first views to hold a context');
  await eventually(async () => {
    const first = (await pictures(page)).slice(0, 3);
    return new Set(first).size === 1 && isDrawn(first[0]);
  }, 'the first views to be drawn');
  await inViews(page, (view, i) => (i === 0 || i === 10) && view.cfscope.seek(3));
  await page.evaluate(() => scrollTo(0, 3700));
  await eventually(async () => (await holders()).join() === '10,11,12', 'the contexts to follow');
  await eventually(async () => {
    const all = await pictures(page);
    return all[10] === all[0] && all[10] !== all[11] && all[11] === all[1] && isDrawn(all[10]) && isDrawn(all[11]);
  }, 'the step that was taken out of sight');
});

test('twenty views that are all in sight are all drawn, and each can step', async (t) => {
  const page = await openHosted(t, '/wall');
  await inViews(page, (view) => view.cfscope.ready);
  const alike = async (unlike) => {
    const all = new Set(await pictures(page));
    return all.size === 1 && !all.has(unlike) && [...all][0];
  };
  const before = await eventually(alike, 'twenty equal pictures');
  assert.ok(isDrawn(before));
  await inViews(page, (view) => view.cfscope.seek(3));
  assert.ok(isDrawn(await eventually(() => alike(before), 'twenty new pictures')));

  // What a reset of the graphics card does to the copy.
  const stepped = await alike();
  await inViews(page, (view) => {
    const canvas = view.document.getElementById('canvas');
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
  });
  await eventually(async () => (await alike()) === stepped, 'the same pictures again');
});

test('with real painting and real time, the screen comes to show the step that was taken', async () => {
  const options = { viewport: { width: 800, height: 600 }, realTime: true };
  const visit = await Visit.open(browser, 'e=pi%2F2&step=8&present=1', { ...options, before: inWindow });
  // Not visit.screenshot(), which would ask for a frame.
  const seen = async () => Buffer.from(await visit.page.screenshot());
  const eighth = await seen();
  await visit.press('ArrowRight');
  await eventually(async () => !(await seen()).equals(eighth), 'the next step to be painted');
  const ninth = await seen();
  assert.ok(ninth.equals(await visit.screenshot()), 'a frame that is asked for changes nothing');
  await visit.close();
});

test('a restored context has its extensions fetched again', async () => {
  const visit = await Visit.open(browser);
  const fetched = await visit.page.evaluate(async () => {
    const canvas = document.getElementById('canvas');
    const gl = canvas.getContext('webgl');
    const loser = gl.getExtension('WEBGL_lose_context');
    const event = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    const names = [];
    gl.getExtension = (name) => names.push(name) && WebGLRenderingContext.prototype.getExtension.call(gl, name);
    await Promise.all([event('webglcontextlost'), loser.loseContext()]);
    await Promise.all([event('webglcontextrestored'), loser.restoreContext()]);
    return names;
  });
  assert.ok(fetched.includes('OES_vertex_array_object') && fetched.includes('OES_element_index_uint'));
  await visit.close();
});

test('in a sandbox it does not claim to have saved', async (t) => {
  const view = (await openHosted(t, '/sandbox')).frames()[1];
  await view.evaluate(() => window.cfscope.ready);
  for (const id of ['Share', 'grid-svg'])
    await (await view.waitForSelector(`[data-id="${id}"]`)).evaluate((button) => button.click());
  assert.match(
    await view.$eval('#alert', (alert) => alert.textContent),
    /^If grid.svg is not with your downloads, this site blocks them/,
  );
});

test('a content security policy is named as the cause', async (t) => {
  for (const [path, message] of [
    ['/no-wasm', /security policy.*wasm-unsafe-eval/],
    ['/no-script', /security policy.*inline scripts/],
  ]) {
    const page = await openHosted(t, path);
    await eventually(
      async () => message.test(await page.evaluate(() => document.getElementById('curtain').innerText)),
      message,
    );
  }
});

test('an address that the browser refuses, aloud or in silence, is written later', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=1');
  await visit.page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException('too often', 'SecurityError');
    };
  });
  await visit.seek(5);
  await visit.still();
  await visit.page.evaluate(() => (history.replaceState = () => delete history.replaceState));
  await visit.until(() => location.hash.includes('step=5'));
  await visit.close();
});

test('a sign typed with Option or AltGr is a key, and a shortcut is left to the browser', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=1');
  const taken = (key, modifiers) =>
    visit.page.evaluate((init) => !document.body.dispatchEvent(new KeyboardEvent('keydown', init)), {
      key,
      bubbles: true,
      cancelable: true,
      ...modifiers,
    });
  for (const modifiers of [{ altKey: true }, { altKey: true, ctrlKey: true }, { modifierAltGraph: true }])
    assert.ok(await taken(']', modifiers));
  for (const [key, modifiers] of [
    ['ArrowRight', { altKey: true }],
    ['d', { altKey: true }],
    [']', { metaKey: true }],
    ['-', { ctrlKey: true }],
  ])
    assert.ok(!(await taken(key, modifiers)));
  await visit.close();
});

test('the browser draws a lesson in scripts that our fonts lack', async () => {
  const visit = await Visit.open(browser);
  const show = async (text) => {
    await visit.page.evaluate((lesson) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([lesson], 'a.lesson'));
      dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    }, `cfscope lesson 1\nstop: One\nexpression: pi/2\ntext: ${text}\n`);
    await visit.until((wanted) => document.getElementById('lesson').textContent.includes(wanted), text);
    await visit.still();
    assert.deepEqual(
      (await visit.layoutFaults()).filter((fault) => !fault.startsWith('no glyph')),
      [],
    );
    return visit.screenshot();
  };
  // Question marks would look the same in either order.
  for (const word of ['连分数', 'れんぶんすう', '연분수', 'الكسر', 'वितत']) {
    assert.ok(!(await show(word)).equals(await show([...word].reverse().join(''))), word);
  }
  await show(
    `${'连分数的每一项都经过证明。'.repeat(8)} 연분수 π/2 वितत भिन्न का प्रत्येक पद सिद्ध है। الكسر المستمر للعدد π`,
  );
  await visit.keepScreenshot('scripts');
  await visit.close();
});

test('a picture of 200 steps keeps its type at full size', async () => {
  const visit = await Visit.open(browser, 'e=pi%2Be&step=200');
  await visit.click('Share', 'grid-svg', 'grid-png');
  const saved = (name) =>
    eventually(
      () =>
        existsSync(join(downloads, name)) &&
        readFileSync(join(downloads, name)).length > 0 &&
        readFileSync(join(downloads, name)),
      name,
    );
  const [width, height] = String(await saved('grid.svg'))
    .match(/width="(\d+)" height="(\d+)"/)
    .slice(1)
    .map(Number);
  const file = await saved('grid.png');
  writeFileSync(join(ROOT, `build/screenshots/${BROWSER}-folded-grid.png`), file);
  const picture = PNG.sync.read(file);
  assert.ok(picture.width > 0.95 * width && picture.height > 0.9 * height, `${picture.width} by ${picture.height}`);
  const rowBytes = 4 * picture.width;
  for (let row = 0; row + 400 < picture.height; row += 400) {
    const reds = picture.data.subarray(row * rowBytes, (row + 400) * rowBytes).filter((_, i) => i % 4 === 0);
    assert.ok(reds.includes(255) && reds.some((red) => red < 60), `blank from row ${row}`);
  }
  await visit.close();
});
