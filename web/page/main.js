// Starts the page, and defines window.cfscope, through which other scripts can drive it.
import packed from 'cfscope-wasm';
import { startRuntime } from '../runtime.js';
import { Address } from './address.js';
import { Browser } from './browser.js';
import { setCurtain } from './dom.js';
import { connectInput, openFiles } from './input.js';
import { Lettering } from './lettering.js';
import { Screen } from './screen.js';
import { keepUnsentTexts } from './unsent.js';

const MAX_STEP = 200_000;

/** @type {Screen | undefined} */
let running;

// The loading message in page.html warns that a content security policy may block this script. The script is running,
// so replace that message with one that has no warning.
setCurtain('Loading cfscope…');

/**
 * Returns whether a content security policy forbids WebAssembly, by trying to compile the smallest valid module. A
 * policy without 'wasm-unsafe-eval' refuses even that.
 */
function policyForbidsWasm() {
  try {
    return !new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
  } catch {
    return true;
  }
}

/** @returns {Promise<import('./types').Runtime>} */
async function loadRuntime() {
  if (typeof WebAssembly !== 'object')
    throw new Error('cfscope needs WebAssembly, which this browser lacks or has turned off.');
  try {
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
    return await startRuntime(await new Response(unpacked).arrayBuffer());
  } catch (cause) {
    const reason = policyForbidsWasm()
      ? "The content security policy of this site forbids it: script-src must allow 'wasm-unsafe-eval'."
      : 'It needs a browser from 2023 or later.';
    throw new Error(`cfscope could not start its WebAssembly here. ${reason}`, { cause });
  }
}

async function start() {
  const runtime = await loadRuntime();
  const browser = new Browser();
  const page = new runtime.Page(browser, new Lettering());
  const screen = new Screen(page);
  browser.onFiles = (files) => openFiles(screen, files);
  browser.onError = (message) => screen.act(() => page.complain(message));
  browser.onLeftFullScreen = () => screen.act(() => page.stopPresenting());
  connectInput(screen, runtime);

  const preferences = ['(prefers-color-scheme: dark)', '(prefers-reduced-motion: reduce)'].map((query) =>
    matchMedia(query),
  );
  const readPreferences = () => page.setPreferences(preferences[0].matches, preferences[1].matches);
  for (const preference of preferences) preference.addEventListener('change', () => screen.act(readPreferences));
  screen.act(() => {
    readPreferences();
    page.openLink(Address.first());
    keepUnsentTexts(page);
  });
  addEventListener('storage', () => screen.act(() => page.refreshStored()));
  setCurtain('');
  running = screen;
  return screen;
}

const started = start();
started.catch((error) => setCurtain(error.message));

function state() {
  if (!running) throw new Error('cfscope is not ready: wait for cfscope.ready.');
  return JSON.parse(running.page.state());
}

/**
 * Waits for the page to start, applies the change, and resolves once the run has reached the step that was asked for.
 * @param {(page: import('./types').Page) => void} change
 */
async function command(change) {
  const screen = await started;
  screen.act(() => change(screen.page));
  await screen.settled();
}

const ready = started.then((screen) => screen.settled());
// A failure to start is already shown to the user, so do not report it as an unhandled rejection. A script that awaits
// `ready` still gets the error.
ready.catch(() => {});

Object.assign(window, {
  cfscope: {
    ready,
    state,
    /** @param {string} expression */
    load: (expression) => command((page) => page.load(String(expression))),
    /** @param {number} step */
    async seek(step) {
      if (!Number.isInteger(step) || step < 0 || step > MAX_STEP)
        throw new RangeError(`A step is a whole number from 0 to ${MAX_STEP}.`);
      return command((page) => page.seek(step));
    },
    // The last three are for the project's own tests. They wait for any move to finish, count the frames drawn, and
    // describe what was last drawn.
    settled: () => command(() => {}),
    frames: () => running?.page.frames(),
    inspect: () => running && JSON.parse(running.page.inspect()),
  },
});
