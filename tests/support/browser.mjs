// Starts the browsers, and drives the page from file:// as a person would.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { ROOT, pathOf, startDisplay } from './programs.mjs';

export const PAGE = pathToFileURL(join(ROOT, 'dist/index.html')).href;
export const BROWSER = process.env.CFSCOPE_BROWSER ?? (pathOf('chromium') ? 'chromium' : 'firefox');
export const PHONE = { width: 390, height: 844, deviceScaleFactor: 2, hasTouch: true };
const MOTION_MS = 320;

/** Files that the page saves go to `downloads`. */
export async function launch({ downloads, extraArguments = [] } = {}) {
  if (BROWSER === 'chromium') {
    const args = [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-quic',
      '--disable-component-update',
      ...extraArguments,
    ];
    // Each tab would load the address bar's own web pages.
    args.push('--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI');
    if (process.getuid?.() === 0) args.push('--no-sandbox');
    return puppeteer.launch({
      executablePath: pathOf('chromium'),
      args,
      downloadBehavior: downloads && { policy: 'allow', downloadPath: downloads },
    });
  }
  // Firefox has WebGL only in a window.
  const display = await startDisplay();
  const executablePath = pathOf('firefox-esr') || pathOf('firefox');
  // conda-forge's Firefox does not look for GTK in its own environment.
  const conda = join(ROOT, 'build/env');
  const libraries = executablePath.startsWith(conda) && { LD_LIBRARY_PATH: join(conda, 'lib') };
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    env: { ...process.env, ...libraries, DISPLAY: display.name },
    extraPrefsFirefox: {
      'webgl.force-enabled': true,
      'dom.w3c_touch_events.enabled': 1,
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'full-screen-api.ignore-widgets': true,
      ...(downloads && {
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
      }),
    },
  });
  browser.on('disconnected', display.stop);
  return browser;
}

/** Pixels in the light theme's ink for terms. */
export const termInk = ({ data }) =>
  data.filter((red, i) => i % 4 === 0 && red === 0x02 && data[i + 1] === 0x75).length;

/** Full screen would take the size of the display, not the one under test. */
export const inWindow = (page) =>
  page.evaluateOnNewDocument(() => Object.defineProperty(document, 'fullscreenEnabled', { value: false }));

/** Painting in software is four fifths of what a key costs, so the screen is left blank until a test looks at it. */
function paintOnlyWhenAsked() {
  const { drawElements, getParameter } = WebGLRenderingContext.prototype;
  WebGLRenderingContext.prototype.drawElements = function (...values) {
    if (window.painting || getParameter.call(this, this.FRAMEBUFFER_BINDING)) drawElements.apply(this, values);
  };
}

export class Visit {
  complaints = [];

  static async open(
    browser,
    fragment = '',
    { viewport = { width: 1280, height: 720 }, before, wait = true, url = PAGE, realTime = false } = {},
  ) {
    const visit = Object.assign(new Visit(), { realTime });
    const page = (visit.page = await browser.newPage());
    page.on('console', (message) => message.type() === 'error' && visit.complaints.push(message.text()));
    page.on('pageerror', (error) => visit.complaints.push(String(error)));
    page.on(
      'request',
      (request) =>
        /^(file|data|blob|about):/.test(request.url()) || visit.complaints.push(`request for ${request.url()}`),
    );
    await page.setViewport(viewport);
    if (!realTime) await page.evaluateOnNewDocument(paintOnlyWhenAsked);
    await before?.(page);
    await page.goto(fragment ? `${url}#${fragment}` : url);
    if (wait) await visit.ready();
    return visit;
  }

  async ready() {
    await this.page.evaluate(() => window.cfscope.ready);
    await this.still();
  }

  /** Waits until nothing more is being drawn. Frames in software are slow, so the clock skips all but the start of a motion. */
  still() {
    return this.page.evaluate(
      async (skip) => {
        for (let quiet = 0, last = -1, round = 0; quiet < 3; round++) {
          await new Promise(requestAnimationFrame);
          const frames = window.cfscope.frames();
          quiet = frames === last ? quiet + 1 : 0;
          last = frames;
          if (round !== 1 || quiet > 0) continue;
          window.skipped = (window.skipped ?? 0) + skip;
          performance.now = () => Performance.prototype.now.call(performance) + window.skipped;
        }
      },
      this.realTime ? 0 : MOTION_MS,
    );
  }

  state = () => this.page.evaluate(() => window.cfscope.state());
  // Firefox hands over a text far sooner than a large object.
  inspect = async () => JSON.parse(await this.page.evaluate(() => JSON.stringify(window.cfscope.inspect())));
  fragment = () => this.page.evaluate(() => location.hash.slice(1));
  text = (selector) => this.page.evaluate((wanted) => document.querySelector(wanted).textContent, selector);
  shownTexts = async () => (await this.inspect()).texts.map(({ text }) => text);
  load = (expression) => this.page.evaluate((text) => window.cfscope.load(text), expression);
  seek = (step) => this.page.evaluate((to) => window.cfscope.seek(to), step);
  until = (condition, ...values) => this.page.waitForFunction(condition, { timeout: 60_000 }, ...values);

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  /** Keys such as 'ArrowRight' or 'Shift+ArrowRight'. */
  async press(...keys) {
    for (const key of keys) {
      const [modifier, plain] = key.length > 1 && key.includes('+') ? key.split('+') : [undefined, key];
      if (modifier) await this.page.keyboard.down(modifier);
      await this.page.keyboard.press(plain);
      if (modifier) await this.page.keyboard.up(modifier);
    }
    await this.still();
  }

  async type(expression) {
    await this.press('/');
    await this.page.keyboard.type(expression);
    await this.press('Enter');
  }

  async click(...ids) {
    for (const id of ids) {
      // The focus scrolls a control into view.
      await this.page.focus(`[data-id="${id}"]`);
      await this.still();
      await this.page.click(`[data-id="${id}"]`);
      await this.still();
    }
  }

  async fill(id, text) {
    await this.click(id);
    await this.press('Control+a');
    await this.page.keyboard.type(text);
    await this.still();
  }

  /** Any text that is cut off, off the screen or on top of other text, and any missing glyph. */
  async layoutFaults() {
    const { texts, missing } = await this.inspect();
    const { width, height } = this.page.viewport();
    const faults = missing ? [`no glyph for ${missing}`] : [];
    const visible = texts.filter(({ text }) => text.trim());
    visible.forEach(({ text, box: [x, y, w, h], cut, layer }, i) => {
      if (cut || x < -1 || y < -1 || x + w > width + 1 || y + h > height + 1) faults.push(`"${text}" is cut off`);
      for (const other of visible.slice(0, i)) {
        const [ox, oy, ow, oh] = other.box;
        const overlaps =
          Math.min(x + w, ox + ow) - Math.max(x, ox) > 1 && Math.min(y + h, oy + oh) - Math.max(y, oy) > 1;
        if (overlaps && other.layer === layer) faults.push(`"${text}" overlaps "${other.text}"`);
      }
    });
    return faults;
  }

  /** From the first one on, every frame is painted. */
  async screenshot(options) {
    const painted = await this.page.evaluate(() => {
      const already = window.painting;
      window.painting = true;
      // It makes the page draw, and changes nothing.
      if (!already) document.getElementById('canvas').dispatchEvent(new Event('webglcontextrestored'));
      return already;
    });
    if (!painted) await this.still();
    // To look beyond the viewport Chromium resizes it for a moment, and the pointer may leave the page.
    return Buffer.from(await this.page.screenshot({ ...options, captureBeyondViewport: false }));
  }

  /** Kept under build/screenshots, to be looked at. */
  async keepScreenshot(name) {
    mkdirSync(join(ROOT, 'build/screenshots'), { recursive: true });
    await this.screenshot({ path: join(ROOT, 'build/screenshots', `${BROWSER}-${name}.png`) });
    await this.page.evaluate(() => (window.painting = false));
  }

  async close() {
    await this.page.close();
    assert.deepEqual(this.complaints, []);
  }
}
