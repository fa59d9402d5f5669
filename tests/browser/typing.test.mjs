// What is typed in the page reaches the right place, and outlasts a reload and a second tab.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Visit, launch } from '../support/browser.mjs';

const browser = await launch();
after(() => browser.close());

const valueOf = (visit, id) => visit.page.$eval(`[data-id="${id}"]`, (field) => field.value);

test('on the first screen, letters are an expression and no shortcuts', async () => {
  const visit = await Visit.open(browser);
  await visit.page.keyboard.type('pi/3');
  await visit.press('Enter');
  assert.equal(await visit.fragment(), 'e=pi%2F3&step=0&v=3');
  await visit.close();
});

test('each reading of an ambiguous text is a button', async () => {
  const visit = await Visit.open(browser, 'e=e');
  await visit.type('80-25%');
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.keepScreenshot('readings');
  const firstTerms = [];
  for (const id of ['reading-1', 'reading-2']) {
    await visit.click(id);
    await visit.seek(9);
    firstTerms.push((await visit.state()).terms[0]);
    await visit.type('80-25%');
  }
  assert.deepEqual(firstTerms.sort(), ['60', '79']);
  await visit.close();
});

test('a text that has not had Enter survives a reload', async () => {
  const visit = await Visit.open(browser, 'e=e&step=3');
  await visit.fill('expression', 'sqrt(2)+');
  await visit.reload();
  assert.equal(await valueOf(visit, 'expression'), 'sqrt(2)+');
  assert.equal((await visit.state()).step, 3);
  await visit.close();
});

test("the key that ends Safari's composition does not run the text", async () => {
  const visit = await Visit.open(browser, 'e=e');
  await visit.fill('expression', '22/7');
  await visit.page.$eval('#expression', (input) =>
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true })),
  );
  assert.equal((await visit.state()).expression, 'e');
  await visit.close();
});

test('my lesson shows the stops that another tab adds, and keeps a long text', async () => {
  const visit = await Visit.open(browser, 'e=e&step=3');
  await visit.click('Lessons', 'add-stop');
  const other = await Visit.open(browser, 'e=pi&step=2');
  await other.press('a');
  await other.close();
  await visit.page.bringToFront();
  await visit.page.waitForSelector('[data-id="stop-2"]');
  const text = `${'Seven hundred. '.repeat(47)}End`;
  await visit.click('stop-text');
  await visit.page.evaluate((pasted) => document.execCommand('insertText', false, pasted), text);
  await visit.reload();
  await visit.click('Lessons', 'my-lesson', 'stop-1');
  assert.equal(await valueOf(visit, 'stop-text'), text);
  await visit.keepScreenshot('editor');
  await visit.click('run-lesson');
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.keepScreenshot('long-stop');
  await visit.close();
});
