// The main job: type, step, go back, and keep the place.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Visit, launch } from '../support/browser.mjs';
import { table } from '../support/programs.mjs';

const browser = await launch();
after(() => browser.close());
const picture = (visit) => visit.screenshot({ clip: { x: 330, y: 200, width: 560, height: 300 } });

test("the arrow keys walk through the paper's grid, and the link reopens it", async () => {
  const visit = await Visit.open(browser);
  assert.deepEqual(await visit.state(), {
    step: 0,
    node: 0,
    op: 'start',
    matrix: ['1', '0', '0', '2'],
    range: ['-inf', 'inf'],
    expression: 'pi/2',
    terms: [],
    status: 'approximate',
    message: '',
  });
  assert.match((await visit.shownTexts()).join(''), /Press → or Step/);
  await visit.press('ArrowRight', ' ', 'PageDown');
  const third = await picture(visit);
  await visit.press(...Array(6).fill('ArrowRight'));
  const state = await visit.state();
  assert.deepEqual(
    [state.step, state.op, state.value, state.matrix.join(), state.terms.join()],
    [9, 'produce', '31', '1,1,1,-1', '1,1,1,3,31'],
  );
  assert.match(await visit.text('[role="status"]'), /floor of z is certain, so produce 31/);
  const shown = await visit.shownTexts();
  for (const cell of table('cases/paper_grid.txt').flatMap(([row]) => row.split(' ')))
    assert.ok(cell === '.' || shown.includes(cell.replace('-', '−')), cell);
  assert.ok(!third.equals(await picture(visit)));
  assert.equal(await visit.fragment(), 'e=pi%2F2&step=9&v=3');

  await visit.reload();
  assert.deepEqual(await visit.state(), state);
  await visit.press('ArrowLeft', 'PageUp', ...Array(4).fill('ArrowLeft'));
  assert.ok(third.equals(await picture(visit)), 'going back shows the same picture');
  await visit.press('Home', 'Shift+ArrowRight');
  assert.equal((await visit.state()).step, 2);
  await visit.close();
});

test('the reading shows while one types, with its note, and the run stays', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9');
  await visit.fill('expression', 'sin(30');
  assert.match((await visit.shownTexts()).join(' '), /Keep typing/);
  await visit.press(')');
  assert.match(await visit.text('#controls'), /Read as sin\(30\)\. The angle is read in radians/);
  assert.deepEqual(await visit.layoutFaults(), []);
  assert.deepEqual([(await visit.state()).expression, await visit.text('#alert')], ['pi/2', '']);
  await visit.press('Enter');
  assert.doesNotMatch(await visit.text('#controls'), /Read as/);
  await visit.close();
});

test('typing, mistyping and mending', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9');
  await visit.type('sqrt(2)*<b>sqrt(2');
  let state = await visit.state();
  assert.deepEqual([state.status, state.position, state.expression, state.step], ['error', 9, 'pi/2', 9]);
  assert.equal(await visit.page.$eval('#expression', (input) => input.value), 'sqrt(2)*<b>sqrt(2');
  assert.match(await visit.text('#alert'), /Unknown name “b”/);
  await visit.keepScreenshot('mistyped');

  await visit.press(...Array(9).fill('Backspace'));
  await visit.page.keyboard.type('sqrt(2)');
  await visit.press('Enter', ...Array(9).fill('ArrowRight'));
  state = await visit.state();
  assert.deepEqual([state.range, state.terms, state.status], [['49/25', '100/49'], [], 'approximate']);
  assert.ok((await visit.shownTexts()).includes('2?'));
  await visit.close();
});

test('long work leaves the page alive, and new work cancels it', async () => {
  const visit = await Visit.open(browser, 'e=exp(sqrt(2))&step=200000', { wait: false });
  await visit.page.waitForSelector('[data-id="stop"]');
  await visit.page.keyboard.press('/');
  await visit.page.keyboard.type('22/7\n');
  await visit.still();
  assert.equal(await visit.fragment(), 'e=22%2F7&step=0&v=3');
  await visit.load('1/(sqrt(2)*sqrt(2)-2)');
  await visit.seek(9999);
  assert.equal((await visit.state()).status, 'undecided');
  await assert.rejects(visit.seek(1e18), /whole number/);
  await visit.close();
});

test('what is past a limit is refused, and the text stays', async () => {
  const visit = await Visit.open(browser, 'e=22%2F7&step=10^18');
  assert.match(await visit.text('#alert'), /step=10\^18/);
  for (const text of ['9^9^9', '1e999999999', '('.repeat(100_000)]) {
    await visit.load(text);
    const { status, expression } = await visit.state();
    assert.deepEqual([status, expression], ['error', '22/7']);
    assert.equal(await visit.page.$eval('#expression', (input) => input.value), text);
  }
  for (const text of [
    `[5${', 12345678'.repeat(9999)}]`,
    `${'sqrt(1+'.repeat(200)}1${')'.repeat(200)}`,
    `${'7'.repeat(100_000)}+1/pi`,
  ]) {
    await visit.load(text);
    await visit.seek(3);
    assert.equal((await visit.state()).step, 3);
    assert.deepEqual(await visit.layoutFaults(), []);
  }
  await visit.close();
});

test('the buttons, the timeline, going to a step, and play', async () => {
  const visit = await Visit.open(browser);
  const step = async () => (await visit.state()).step;
  await visit.click('step', 'step', 'next-term', 'back');
  await visit.press(' ');
  assert.equal(await step(), 3);
  await visit.page.mouse.move(600, 688);
  await visit.page.mouse.down();
  await visit.page.mouse.move(1000, 688, { steps: 4 });
  await visit.still();
  assert.ok((await step()) > 12);
  await visit.page.mouse.move(400, 688, { steps: 4 });
  await visit.page.mouse.up();
  await visit.still();
  assert.equal(await step(), 0);
  await visit.press('g', '4', '0', 'Enter');
  assert.equal(await step(), 40);
  await visit.click('speed', 'speed', 'play');
  await visit.until(() => window.cfscope.state().step > 44);
  await visit.press('p');
  const frames = await visit.page.evaluate(() => window.cfscope.frames());
  await sleep(500);
  assert.equal(await visit.page.evaluate(() => window.cfscope.frames()), frames, 'nothing is drawn when idle');
  await visit.close();
});

test('a level of a tower opens in the grid, and can be stepped in', async () => {
  const visit = await Visit.open(browser, 'e=exp(1%2F2)&step=8');
  assert.match(await visit.text('[data-id="machine-2"]'), /^y₃ = 1 \+ y₄\/6, a priori 7\/6 to 5\/3, now 7\/6 to/);
  await visit.click('machine-2');
  assert.deepEqual((await visit.state()).matrix, ['1', '6', '0', '6']);
  await visit.press('ArrowRight');
  assert.deepEqual([(await visit.state()).op, (await visit.state()).value], ['bound_x', ['9/8', '3/2']]);
  await visit.reload();
  await visit.press('i', 'i', 'i');
  assert.equal((await visit.state()).op, 'start');
  await visit.press('o', 'o', 'o', 'o');
  assert.equal((await visit.state()).node, 0);

  await visit.click('View', 'Lockstep');
  assert.match(await visit.fragment(), /schedule=lockstep/);
  await visit.close();
});

test('a tower stays readable 100 levels deep', async () => {
  const visit = await Visit.open(browser, 'e=exp(1%2F2)&node=99&step=6');
  assert.ok((await visit.shownTexts()).some((text) => text.includes('₁₀₀') || text === '100'));
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.keepScreenshot('level-100');
  await visit.close();
});

test('a source opens as its own machine', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=4&panels=map');
  await visit.click('machine-1');
  assert.deepEqual([(await visit.state()).opened, (await visit.state()).level], ['π', 1]);
  await visit.click('close-opened');
  assert.equal(await visit.fragment(), 'e=pi%2F2&step=4&panels=map&v=3');
  await visit.close();
});

test('the tolerance, the convergents, and far ahead', async () => {
  const visit = await Visit.open(browser, 'e=[3;7,15,1,292,...]&step=8&panels=grid,narrowing');
  await visit.click('show-convergents');
  await visit.fill('approximation', '0.01');
  await visit.press('Enter');
  await visit.until(() => document.getElementById('result').textContent.includes('is 22/7'));
  assert.ok((await visit.shownTexts()).includes('+0.0013'));
  await visit.load('pi');
  await visit.click('Far ahead', 'far-10000');
  await visit.page.waitForSelector('[data-id="copy-far"]');
  assert.match(await visit.text('#controls'), /10,000 terms proven.*20776.*42.1% of the terms are 1.*2.663/);
  await visit.fill('far-go', '431');
  assert.match(await visit.text('#controls'), /Term 431 is 20776/);
  await visit.fill('far-go', '0');
  await visit.click('far-entry-3');
  assert.match(await visit.text('#controls'), /its convergent is 355\/113/);
  await visit.load('[1;(k^9)]');
  await visit.click('Far ahead');
  await visit.page.evaluate(() =>
    ['far-10000', 'cancel-far'].forEach((id) =>
      [1, 2].forEach(() => document.querySelector(`[data-id="${id}"]`)?.click()),
    ),
  );
  await visit.still();
  assert.match(await visit.text('#controls'), /Stopped/);
  await visit.close();
});

test('a long number is whole under the pointer, and what belongs to its step lights up', async () => {
  const visit = await Visit.open(browser, 'e=pi%2Be&step=200');
  const whole = (await visit.state()).matrix[0].replace('-', '−');
  const cell = (await visit.inspect()).texts.find(
    ({ text, box }) =>
      box[0] > 310 &&
      text.endsWith(`e${whole.replace('−', '').length - 1}`) &&
      text.startsWith(whole.match(/^−?\d/)[0]),
  );
  const timeline = () => visit.screenshot({ clip: { x: 560, y: 670, width: 620, height: 36 } });
  await visit.page.mouse.move(cell.box[0] + 5, cell.box[1] + 5);
  await visit.still();
  assert.ok((await visit.shownTexts()).join('').includes(whole));
  await visit.load('pi/2');
  await visit.seek(9);
  await visit.page.mouse.move(2, 100);
  await visit.still();
  const before = [await picture(visit), await timeline()];
  const { box } = (await visit.inspect()).texts.find(({ text, box: [, y] }) => text === '3' && y < 150);
  await visit.page.mouse.move(box[0] + 3, box[1] + 3);
  await visit.still();
  assert.ok(!before[0].equals(await picture(visit)) && !before[1].equals(await timeline()));
  await visit.close();
});

test('a step moves and Back reverses it, unless motion is reduced', async () => {
  const visit = await Visit.open(browser);
  const framesForAStep = (key = 'ArrowRight') =>
    visit.page.evaluate(async (pressed) => {
      await new Promise((resolve) => setTimeout(resolve, 500));
      const before = window.cfscope.frames();
      dispatchEvent(new KeyboardEvent('keydown', { key: pressed }));
      const positions = new Set();
      for (let i = 0; i < 8; i++) {
        positions.add(JSON.stringify(window.cfscope.inspect().texts.map(({ box }) => box)));
        await new Promise((resolve) => setTimeout(resolve, 60));
      }
      return [window.cfscope.frames() > before, positions.size > 1];
    }, key);
  await visit.load('sqrt(2)*sqrt(2)');
  await visit.seek(9);
  assert.deepEqual(await framesForAStep(), [true, true]);
  assert.deepEqual(await framesForAStep('ArrowLeft'), [true, true]);
  await visit.click('View', 'motion', 'close');
  assert.deepEqual(await framesForAStep(), [true, false]);
  await visit.close();
});

test('a thousand expressions in a row do not grow the memory', async () => {
  const visit = await Visit.open(browser, 'panels=grid', { viewport: { width: 600, height: 420 } });
  const heapAfter = (from, to) =>
    visit.page.evaluate(
      async (first, last) => {
        for (let i = first; i < last; i++) {
          const loading = window.cfscope.load([`pi/${i}`, `exp(sqrt(${i}))`, `${i}+(`, `log(${i})*e`][i % 4]);
          const seeking = window.cfscope.seek(12);
          if (i % 25 === 0) await Promise.all([loading, seeking]);
        }
        await window.cfscope.load('pi/2');
        await window.cfscope.seek(12);
        return [window.cfscope.inspect().allocated, document.querySelectorAll('*').length];
      },
      from,
      to,
    );
  const [early, elements] = await heapAfter(900, 1100);
  const [late, elementsLater] = await heapAfter(1100, 2100);
  assert.ok(late < early + 200_000, `${early} bytes in use became ${late}`);
  assert.equal(elementsLater, elements);
  await visit.close();
});
