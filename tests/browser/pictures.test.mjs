// The Map, the Fraction, the Code and the Squares, and the first screen.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { PHONE, Visit, inWindow, launch } from '../support/browser.mjs';

const browser = await launch();
after(() => browser.close());
const LONG = 'sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))';

async function show(visit, fragment) {
  await visit.page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener('hashchange', resolve, { once: true });
        location.hash = hash;
      }),
    fragment,
  );
  await visit.page.evaluate(() => window.cfscope.settled());
  await visit.still();
}

test('the first screen says what a continued fraction is, and offers three things to try', async () => {
  const visit = await Visit.open(browser);
  assert.match(await visit.text('#controls'), /A continued fraction is .* π = 3 \+ 1\/\(7 \+ 1\/\(15/);
  assert.equal((await visit.page.$$('[data-id^="try "]')).length, 3);
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.click('try sin(1)');
  assert.match(await visit.text('#controls'), /Map: c₁ = sin\(1\) = cos\(1 − π\/2\)/);
  await visit.click('show-code', 'answer');
  assert.match(await visit.text('#controls'), /Code: Now: start from the a-priori bound/);
  await visit.until(() => window.cfscope.inspect().texts.some(({ text }) => text === '19'));
  await visit.close();
});

test('in a hall every panel is tidy, and no text is under 20 px', async () => {
  const visit = await Visit.open(browser, 'present=1', { before: inWindow });
  for (const [expression, step] of [
    ['415/93', 3],
    ['pi/2', 8],
    ['pi+e', 200],
    ['log(pi)', 90],
    ['log(1000)', 0],
    [LONG, 12],
  ]) {
    for (const panels of ['map', 'fraction,code', 'grid,range', 'squares,narrowing']) {
      await show(visit, `e=${encodeURIComponent(expression)}&step=${step}&panels=${panels}&present=1`);
      assert.deepEqual(await visit.layoutFaults(), [], `${expression} in ${panels}`);
      assert.deepEqual(
        (await visit.inspect()).texts.filter(({ size }) => size < 20),
        [],
      );
    }
  }
  await visit.close();
});

test('on a phone, and embedded, every picture is tidy', async () => {
  for (const [viewport, mode] of [
    [PHONE, 'theme=dark'],
    [{ width: 800, height: 480 }, 'embed=1'],
  ]) {
    const visit = await Visit.open(browser, mode, { viewport });
    for (const expression of ['sqrt(11)', 'sin(1)', LONG]) {
      for (const panel of ['map', 'fraction', 'code', 'squares', 'narrowing']) {
        await show(visit, `e=${encodeURIComponent(expression)}&step=12&panels=${panel}&${mode}`);
        assert.deepEqual(await visit.layoutFaults(), [], `${expression} in ${panel}, ${mode}`);
      }
    }
    await visit.close();
  }
});

test('with two inputs the step before is in view at any step, on a phone too', async () => {
  const visit = await Visit.open(browser, 'e=pi%2Bsqrt(2)&step=40&panels=grid,narrowing', { viewport: PHONE });
  const shown = await visit.shownTexts();
  // The matrices of steps 38 and 39.
  for (const number of ['3375854', '1649415', '−280895', '−75362', '8401123', '217972'])
    assert.ok(shown.includes(number), number);
  assert.match(await visit.text('#controls'), /Grid: Columns xy, x, y and 1\. Top row 8401123/);
  await show(visit, 'e=pi%2Bsqrt(2)&step=2000&panels=grid,narrowing');
  assert.ok((await visit.shownTexts()).filter((text) => /^−?\d\.\d+e\d{3}$/.test(text)).length >= 16);
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.close();
});

test("however low the Narrowing is, it keeps the newest row's numbers", async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=8&panels=narrowing&embed=1', {
    viewport: { width: 700, height: 400 },
  });
  const shown = await visit.shownTexts();
  for (const text of ['344/219', '355/226', '31', '1.5707', '76', '97']) assert.ok(shown.includes(text), text);
  assert.ok(!shown.includes('3/2'));
  await visit.close();
});

test('a clicker follows a request down and its answer up; a machine opens its grid, and M returns', async () => {
  const visit = await Visit.open(browser, 'e=exp(1%2F2)&step=1&present=1', { before: inWindow });
  await visit.press('PageDown');
  assert.match(await visit.text('#narration'), /^y₁ asks y₂ for a first bound/);
  await visit.press('PageDown');
  assert.match(await visit.text('#narration'), /^y₂ passes a bound up to y₁/);
  await visit.click('machine-1');
  assert.match((await visit.shownTexts()).join(''), /Grid of y₂: x is what is left of y₃/);
  await visit.press('m');
  assert.equal((await visit.state()).node, 0);
  assert.doesNotMatch((await visit.shownTexts()).join(''), /Grid of/);
  await visit.close();
});

test('a chain of squarings is one box, which opens', async () => {
  const visit = await Visit.open(browser, 'e=log(1000)&step=0&panels=map');
  const boxes = () =>
    visit.page.$$eval('[data-id^="machine-"]', (all) => all.map((box) => [box.dataset.id, box.textContent]));
  const folded = await boxes();
  await visit.click(folded.find(([, label]) => label.includes('= e⁷'))[0]);
  assert.equal((await boxes()).length, folded.length + 3);
  await visit.close();
});

test('a thousand machines fold to a few boxes', async () => {
  const sum = Array.from({ length: 1001 }, (_, i) => `sqrt(${i * i + 2})`).join('+');
  const visit = await Visit.open(browser, `e=${encodeURIComponent(sum)}&step=3`);
  assert.match((await visit.shownTexts()).join(' '), /\b9\d\d more/);
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.close();
});
