// Starts the page, and gives scripts window.cfscope.
import create from 'cfscope-runtime';
import packed from 'cfscope-wasm';
import { Address } from './address.js';
import { Browser } from './browser.js';
import { canvas, setCurtain } from './dom.js';
import { connectInput, handleKey, openFile } from './input.js';
import { Screen } from './screen.js';

const MAX_STEP = 200_000;

/** @type {Screen | undefined} */
let running;

// GLFW's own listener would swallow Tab and Backspace, so this one comes first and keeps every key from it.
addEventListener('keydown', (event) => {
  event.stopImmediatePropagation();
  if (running) handleKey(running, event);
}, true);

/**
 * ImGui reads the GL state before each frame, to put it back afterwards. Each such question waits for the
 * graphics process to finish the last frame. Nothing else uses this context, so the first answer will do.
 * @param {WebGLRenderingContext} gl
 */
function stopWaitingOnState(gl) {
  const ask = gl.getParameter.bind(gl);
  const answers = new Map();
  gl.getParameter = (/** @type {number} */ name) => {
    const answer = answers.get(name) ?? ask(name);
    if (typeof answer === 'number' || ArrayBuffer.isView(answer)) answers.set(name, answer);
    return answer;
  };
}

async function loadRuntime() {
  if (typeof WebAssembly !== 'object') throw new Error('cfscope needs WebAssembly, which this browser lacks or has turned off.');
  const gl = canvas.getContext('webgl', { alpha: false, antialias: false, depth: false });
  if (!gl) {
    throw new Error('cfscope needs WebGL, which this browser lacks or has turned off. Turning on hardware acceleration may help.');
  }
  stopWaitingOnState(gl);
  try {
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
    const wasmBinary = new Uint8Array(await new Response(unpacked).arrayBuffer());
    /** @type {import('./types').Runtime} */
    const runtime = await create({ wasmBinary, canvas });
    if (!runtime.openContext()) throw new Error('no WebGL context');
    return runtime;
  } catch (cause) {
    throw new Error('cfscope could not start its WebAssembly here. It needs a browser from 2023 or later.', { cause });
  }
}

async function start() {
  const runtime = await loadRuntime();
  const browser = new Browser();
  const page = new runtime.Page(browser);
  const screen = new Screen(page);
  browser.onFile = (file) => openFile(screen, file);
  browser.onFault = (message) => screen.act(() => page.complain(message));
  browser.onLeftFullScreen = () => screen.act(() => page.stopPresenting());
  connectInput(screen, runtime);

  const preferences = ['(prefers-color-scheme: dark)', '(prefers-reduced-motion: reduce)'].map((query) => matchMedia(query));
  const readPreferences = () => page.setPreferences(preferences[0].matches, preferences[1].matches);
  for (const preference of preferences) preference.addEventListener('change', () => screen.act(readPreferences));
  screen.act(() => {
    readPreferences();
    page.openLink(Address.first());
  });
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

/** @param {(page: import('./types').Page) => void} change */
async function command(change) {
  const screen = await started;
  screen.act(() => change(screen.page));
  await screen.settled();
}

const ready = started.then((screen) => screen.settled());
// The curtain has told the user; a script that waits is told too.
ready.catch(() => {});

Object.assign(window, {
  cfscope: {
    ready,
    state,
    /** @param {string} expression */
    load: (expression) => command((page) => page.load(String(expression))),
    /** @param {number} step */
    async seek(step) {
      if (!Number.isInteger(step) || step < 0 || step > MAX_STEP) throw new RangeError(`A step is a whole number from 0 to ${MAX_STEP}.`);
      return command((page) => page.seek(step));
    },
    // For the project's own tests: a wait for any move to finish, a count of frames, and what was last drawn.
    settled: () => command(() => {}),
    frames: () => running?.page.frames(),
    inspect: () => running && JSON.parse(running.page.inspect()),
  },
});
