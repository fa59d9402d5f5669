// The page in WebKitGTK, which has Safari's engine, through WebDriver.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { PAGE, termInk } from '../support/browser.mjs';
import { ROOT, eventually, output, run, scratch, startDisplay } from '../support/programs.mjs';

const [RIGHT, ENTER] = ['\uE014', '\uE007'];

const probe = createServer();
await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
const { port } = probe.address();
await new Promise((resolve) => probe.close(resolve));
const display = await startDisplay('1280x800');
const env = { ...process.env, DISPLAY: display.name, HOME: scratch(), NO_AT_BRIDGE: '1' };
const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
process.on('exit', () => driver.kill());

async function call(path, body, method = body ? 'POST' : 'GET') {
  const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  assert.ok(response.ok, `${path}: ${JSON.stringify(value)}`);
  return value;
}

await eventually(() => call('status').catch(() => false), 'the driver');
const session = `session/${(await call('session', { capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } } })).sessionId}`;
after(() => call(session, undefined, 'DELETE').finally(() => [driver.kill(), display.stop()]));
await call(`${session}/window/rect`, { width: 1280, height: 800 });

const evaluate = (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
const until = (expression) => eventually(() => evaluate(expression), expression);
const type = (text) =>
  call(`${session}/actions`, {
    actions: [
      {
        type: 'key',
        id: 'keys',
        actions: [...text].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      },
    ],
  });

async function open(fragment) {
  await call(`${session}/url`, { url: 'about:blank' });
  await call(`${session}/url`, { url: `${PAGE}#${fragment}` });
  await evaluate('window.cfscope.ready');
}

async function click(id) {
  const [element] = Object.values(await until(`document.querySelector('[data-id="${id}"]')`));
  await call(`${session}/element/${element}/click`, {});
}

function screenshot() {
  const file = run('import', ['-window', 'root', 'png24:-'], { env, encoding: 'buffer' }).stdout;
  mkdirSync(join(ROOT, 'build/screenshots'), { recursive: true });
  writeFileSync(join(ROOT, 'build/screenshots/webkit.png'), file);
  return PNG.sync.read(file);
}

test('it starts, steps and draws', async () => {
  await open('e=pi%2F2');
  await type(RIGHT.repeat(9));
  await until('window.cfscope.state().step === 9');
  assert.equal(await evaluate('window.cfscope.state().terms.join()'), '1,1,1,3,31');
  await until('location.hash.includes("step=9")');
  // WebKit composites in another process, so the screen can be a few frames behind the page.
  await eventually(() => termInk(screenshot()) > 300, 'the ink of the terms on the screen', 100);
});

test('it takes typed text, and catches its own errors', async () => {
  await open('e=pi%2F2');
  await type('/');
  await type(`sqrt(2${ENTER}`);
  await until('document.getElementById("alert").textContent !== ""');
  await type(`)${ENTER}`);
  await until('window.cfscope.state().expression === "sqrt(2)"');
});

test('it copies without the clipboard API, which plain http lacks', async () => {
  await open('e=pi%2F2&step=9');
  await evaluate('delete Navigator.prototype.clipboard');
  await click('Share');
  await click('copy-link');
  assert.match(await until('document.getElementById("alert").textContent'), /^Copied/);
  assert.match(output('xclip', ['-o', '-selection', 'clipboard'], { env }), /#.*e=pi%2F2&step=9/);
});
