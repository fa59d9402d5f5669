// A learner's turn, and a whole homework from its link to its marks.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PHONE, Visit, inWindow, launch } from '../support/browser.mjs';
import { cfscope, savedFile, scratch } from '../support/programs.mjs';

const downloads = scratch();
const browser = await launch({ downloads });
after(() => browser.close());

const downloaded = (name) => savedFile(join(downloads, name), 'utf8');

/** Types each number and presses Enter, which goes on to the next box. */
async function enter(visit, ...numbers) {
  for (const number of numbers) {
    await visit.page.keyboard.type(String(number));
    await visit.press('Enter');
  }
}

/** Euclid's algorithm, on the fraction that the page shows. */
async function expand(visit, { slip = false } = {}) {
  let [top, bottom] = (await visit.state()).expression.split('/').map(Number);
  while (bottom !== 0) {
    const term = Math.floor(top / bottom);
    [top, bottom] = [bottom, top - term * bottom];
    await visit.press('p');
    await enter(visit, term);
    if (slip) {
      await enter(visit, bottom, top);
      assert.match(await visit.text('#narration'), /did not flip/);
      await visit.fill('number-1', String(bottom));
      await visit.fill('number-0', String(top));
      await visit.press('Enter');
      slip = false;
    } else await enter(visit, top, bottom);
  }
}

test('half of π by keyboard alone, with a refusal, a message that costs nothing, and a reload', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=0');
  await visit.press('e', 'x');
  await enter(visit, 3, 1, 2, 0);
  await visit.press('p');
  await enter(visit, 'one');
  assert.notEqual(await visit.text('#alert'), '');
  await enter(visit, '−1');
  assert.match(await visit.text('#narration'), /so far, the tail could have x = 2. There z = 7\/4, whose floor is 1/);
  await enter(visit, 1, 4, 0, 2, 2);
  assert.match(await visit.text('#narration'), /multiple/);
  await visit.reload();
  assert.equal(await visit.text('#result'), 'π/2 = [1; …]');
  await visit.press('e');
  assert.equal(await visit.fragment(), 'e=pi%2F2&step=2&v=3');
  await visit.close();
});

test('a turn is tidy on a phone and in a hall, in every phase', async () => {
  for (const [viewport, venue] of [
    [PHONE, ''],
    [{ width: 1024, height: 768 }, '&present=1'],
  ]) {
    for (const turn of [
      'pi%2Bsqrt(2)&moves=x_d_y',
      'pi%2Bsqrt(2)&moves=x_d_y_d_p5',
      'sqrt(11)&moves=p3_h',
      '3&moves=d_d',
    ]) {
      const visit = await Visit.open(browser, `e=${turn}&practice=1${venue}`, { viewport, before: inWindow });
      assert.deepEqual(await visit.layoutFaults(), [], turn);
      await visit.close();
    }
  }
  const visit = await Visit.open(browser, 'e=pi%2F2&practice=1', { viewport: PHONE });
  for (const id of ['read-x', 'fill-in']) {
    await visit.page.tap(`[data-id="${id}"]`);
    await visit.still();
  }
  assert.match(await visit.fragment(), /moves=x%5Fd&/);
  await visit.close();
});

test('a homework goes from its link to its marks', async () => {
  const teacher = await Visit.open(browser, 'e=pi%2F2&step=1');
  await teacher.click('Practice', 'kind-one-input', 'homework-link');
  await teacher.press('Escape', '/', 'Control+v');
  const link = await teacher.page.$eval('#expression', (input) => input.value);
  assert.equal(link, 'index.html#homework=fraction&level=1&set=1&v=3');

  const files = [];
  for (const [name, file, slip] of [
    ['=1+1', '1-1', false],
    ['<b>Bo', 'b-bo', true],
  ]) {
    const student = await Visit.open(browser, link.split('#')[1]);
    await enter(student, name);
    await expand(student, { slip });
    await student.reload();
    await student.click('next-exercise', 'save-hand-in');
    files.push([`${file}.hand-in.txt`, await downloaded(`${file}.hand-in.txt`)]);
    await student.close();
  }
  files.push(['cut.txt', files[0][1].slice(0, -12)]);

  await teacher.page.bringToFront();
  await teacher.page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of dropped) dataTransfer.items.add(new File([text], name));
    dispatchEvent(
      Object.defineProperty(new Event('drop', { cancelable: true }), 'dataTransfer', { value: dataTransfer }),
    );
  }, files);
  await teacher.until(() => document.getElementById('controls').textContent.includes('cut.txt: It was cut off'));
  assert.match(await teacher.text('#controls'), /1 student: subtracted but did not flip.*<b>Bo: 2 of 3.*=1\+1: 3 of 3/);
  assert.deepEqual(await teacher.layoutFaults(), []);
  await teacher.click('save-marks');
  const marks = await downloaded('marks.csv');
  assert.match(marks, /\r\n'=1\+1,"Set 1, level 1: fraction",3,3,,3\r\n/);
  assert.equal(cfscope('--mark', ...files.slice(0, 2).map(([name]) => join(downloads, name))).stdout, marks);
  await teacher.close();
});
