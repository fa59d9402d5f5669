// Algebra's findings, typed series and polynomial roots on the page.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { PHONE, Visit, inWindow, launch } from '../support/browser.mjs';

const browser = await launch();
after(() => browser.close());

test('algebra proves 2, says why, and one click runs it', async () => {
  const visit = await Visit.open(browser, `e=${encodeURIComponent('sqrt(2)*sqrt(2)')}&step=30`);
  await visit.page.waitForSelector('[data-id="offer-0"]');
  await visit.click('offer-0');
  assert.match((await visit.shownTexts()).join(' '), /differ by at\s+least 1\/8/);
  await visit.click('proof-run');
  await visit.until(() => location.hash.includes('exact=1'));
  await visit.reload();
  await visit.press('ArrowRight');
  assert.deepEqual((await visit.page.evaluate(() => window.cfscope.state())).terms, ['2']);
  await visit.page.evaluate(() => history.back());
  await visit.until(() => window.cfscope.state().step === 30);
  await visit.close();
});

test('offers, typed towers and Horner tables are tidy at a desk, in a hall and on a phone', async () => {
  for (const [mode, options] of [
    ['', {}],
    ['&present=1', { before: inWindow }],
    ['', { viewport: PHONE }],
  ]) {
    const visit = await Visit.open(browser, mode.slice(1), options);
    for (const text of [
      'sin(30°)',
      'polyroot(x^3-8x-10)',
      'polyroot(x^99-x-1)',
      'kfrac(k^2,2k+1)',
      'gamma(pi)',
      'erfc(3)',
    ]) {
      await visit.page.evaluate(async (expression) => {
        await window.cfscope.load(expression);
        await window.cfscope.seek(8);
      }, text);
      await visit.still();
      assert.deepEqual(await visit.layoutFaults(), [], `${text} ${mode}`);
    }
    await visit.close();
  }
});
