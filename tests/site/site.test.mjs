// The site, served from a sub-path as GitHub Pages serves it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join } from 'node:path';
import { test } from 'node:test';
import { Visit, launch } from '../support/browser.mjs';
import { ROOT, eventually, output, scratch } from '../support/programs.mjs';

const SITE = join(ROOT, 'dist/site');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml', '.png': 'image/png' };

test('every link and anchor of the manual leads somewhere, and every page of docs/ is there', () => {
  const pages = readdirSync(SITE, { recursive: true }).filter((name) => /^manual.*\.html$/.test(name));
  for (const name of readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'))) {
    assert.ok(pages.includes(`manual/docs/${name.replace(/md$/, 'html')}`), `nothing links to ${name}`);
  }
  for (const page of pages) {
    for (const [, link] of readFileSync(join(SITE, page), 'utf8').matchAll(/<(?:a href|img src)="(?!\w+:)(.*?)"/g)) {
      const [file, anchor] = link.split('#');
      const target = join(SITE, file ? join(dirname(page), file) : page);
      assert.ok(existsSync(target), `${page} links to ${link}`);
      if (anchor) assert.ok(readFileSync(target, 'utf8').includes(`id="${anchor}"`), `${page} links to ${link}`);
    }
  }
});

test('after one visit it opens with no network, and a newer release replaces the stored one', async (t) => {
  const folder = scratch();
  cpSync(SITE, folder, { recursive: true });
  let online = true;
  const server = createServer(({ url, socket }, response) => {
    if (!online) return socket.destroy();
    const file = join(folder, url.replace(/^\/maths\/cfscope\/|\?.*/g, '').replace(/(^|\/)$/, '$1index.html'));
    if (!url.startsWith('/maths/cfscope/') || !existsSync(file)) return response.writeHead(404).end();
    const headers = { 'content-type': TYPES[extname(file)] ?? 'text/plain', 'cache-control': 'max-age=600' };
    response.writeHead(200, headers).end(readFileSync(file));
  });
  const browser = await launch();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => browser.close().then(() => server.close()));
  const url = `http://127.0.0.1:${server.address().port}/maths/cfscope/`;

  const visit = await Visit.open(browser, 'e=pi%2F2&step=9', { url });
  const { page } = visit;
  // The page may be loading again just then.
  const holds = (condition) => page.evaluate(condition).catch(() => false);
  await eventually(() => holds(() => navigator.serviceWorker.controller !== null), 'the service worker');
  await visit.press('?');
  assert.match(await visit.text('#controls'), /Open the manual/);

  online = false;
  await page.goto(`${url}manual/docs/tutorial.html`);
  assert.deepEqual(new Set(await page.$$eval('img', (all) => all.map((img) => img.naturalWidth > 0))), new Set([true]));
  await page.goto(`${url}?from=course#e=415%2F93&step=4`);
  await page.evaluate(() => window.cfscope.ready);
  assert.equal((await visit.state()).terms.join(), '4,2,6,7');

  const newer = join(scratch(), 'index.html');
  writeFileSync(newer, readFileSync(join(ROOT, 'dist/index.html'), 'utf8').replace('<body>', '<body id="newer">'));
  const zip = readdirSync(SITE).find((name) => name.endsWith('.zip'));
  output('node', [join(ROOT, 'web/site/assemble.mjs'), folder, newer, join(SITE, 'NOTICES.txt'), join(SITE, zip)]);
  online = true;
  await page.goto(`${url}#e=pi%2F2&step=9`);
  await eventually(() => holds(() => document.body.id === 'newer' && 'cfscope' in window), 'the newer release');
  await page.evaluate(() => window.cfscope.ready);
  assert.equal((await visit.state()).terms.join(), '1,1,1,3,31');
  await eventually(() => holds(async () => (await caches.keys()).length === 1), 'the older release to go');
});
