// Presenting, lessons, and taking things away.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { PAGE, Visit, inWindow, launch, termInk } from '../support/browser.mjs';
import { STOPS } from '../support/course.mjs';
import { cfscope, output, savedFile, scratch, table } from '../support/programs.mjs';

const downloads = scratch();
const browser = await launch({ downloads });
after(() => browser.close());

const downloaded = (name) => savedFile(join(downloads, name));

/** Pastes into the expression box, as a person would to see what was copied. */
async function pasted(visit) {
  await visit.press('Escape', '/', 'Control+v');
  const text = await visit.page.$eval('#expression', (input) => input.value);
  await visit.press('Escape');
  return text;
}

const drop = (visit, text) =>
  visit.page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'dropped.lesson'));
    dispatchEvent(
      Object.defineProperty(new Event('drop', { cancelable: true }), 'dataTransfer', { value: dataTransfer }),
    );
  }, text);

test('the whole course runs on PageDown alone, and every screen of it is tidy', async () => {
  const visit = await Visit.open(browser, 'course=euclid&present=1', { before: inWindow });
  const seen = [];
  while (!(await visit.text('#alert')).includes('last stop')) {
    await visit.page.evaluate(() => window.cfscope.settled());
    await visit.still();
    const lesson = await visit.text('#lesson');
    const stop = STOPS[lesson === seen.at(-1) ? seen.length - 1 : seen.length];
    assert.equal(lesson, `${stop.stop}. ${stop.text}`);
    assert.equal((await visit.state()).expression, stop.expression);
    assert.deepEqual(await visit.layoutFaults(), [], lesson);
    if (lesson !== seen.at(-1)) {
      seen.push(lesson);
      await visit.keepScreenshot(`course-${String(seen.length).padStart(3, '0')}`);
    }
    await visit.page.keyboard.press('PageDown');
  }
  assert.equal(seen.length, STOPS.length);
  await visit.close();
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`at ${width}×${height} the grid and the narration are at least 28 px high`, async () => {
    const visit = await Visit.open(browser, 'e=pi%2F2&step=9&present=1', {
      viewport: { width, height },
      before: inWindow,
    });
    for (const [expression, step, cells] of [
      ['pi/2', 9, ['32', '30', '−1', '15', '31']],
      ['pi+sqrt(2)', 5, ['65', '29', '14', '2', 'from ']],
    ]) {
      await visit.load(expression);
      await visit.seek(step);
      await visit.still();
      const { texts } = await visit.inspect();
      const inGrid = texts.filter(
        ({ text, box: [x, y] }) => cells.includes(text) && x > (expression === 'pi/2' ? 0.62 : 0.52) * width && y > 100,
      );
      const narration = texts.filter(({ box: [, y] }) => y > height - 145 && y < height - 50);
      assert.ok(inGrid.length >= cells.length && narration.length > 1);
      for (const cell of cells)
        assert.ok(
          inGrid.some(({ text }) => text === cell),
          `“${cell}” is not in the grid`,
        );
      for (const { text, size } of [...inGrid, ...narration]) assert.ok(size >= 28, `“${text}” is ${size} px`);
      assert.deepEqual(await visit.layoutFaults(), []);
    }
    await visit.close();
  });
}

test('no clicker key loses the place', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=5');
  await visit.press('F5');
  await visit.until(() => document.fullscreenElement !== null);
  await visit.press('.');
  assert.deepEqual(await visit.shownTexts(), []);
  await visit.press('PageDown');
  assert.equal(await visit.fragment(), 'e=pi%2F2&step=5&present=1&v=3');
  await visit.press('F5');
  await visit.until(() => document.fullscreenElement === null && location.hash.endsWith('step=5&v=3'));
  await visit.press('f');
  await visit.until(() => document.fullscreenElement !== null);
  // A browser takes Escape for itself, and leaves full screen.
  await visit.page.evaluate(() => document.exitFullscreen());
  await visit.until(() => location.hash.endsWith('step=5&v=3'));
  await visit.close();
});

test('Play runs on while the top machine starves', async () => {
  const visit = await Visit.open(browser, 'e=sqrt(2)*sqrt(2)%2Bpi&schedule=gosper&time=9');
  const disabled = (id) =>
    visit.page.$eval(`[data-id="${id}"]`, (button) => button.matches(':disabled, [aria-disabled=true]'));
  assert.equal(await disabled('play'), false);
  assert.equal(await disabled('next-term'), true);
  await visit.close();
});

test('predict mode asks, and explains the answer', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=8');
  await visit.press('q', 'PageDown');
  assert.match(await visit.text('#narration'), /Ingest or produce, and which term\?/);
  assert.equal(await visit.text('[data-id="choice-4"]'), 'Produce 31');
  await visit.click('Far ahead');
  assert.match(await visit.text('#controls'), /give away/);
  await visit.click('close', 'choice-4');
  assert.match(await visit.text('#narration'), /^Right: produce 31\. The floor of z is certain/);
  await visit.close();
});

test('starting from a matrix', async () => {
  const visit = await Visit.open(browser);
  await visit.click('Examples', 'matrix');
  await visit.fill('coefficient-q', '-3');
  await visit.fill('input-x', 'sqrt(7)');
  await visit.click('start');
  const { expression, matrix } = await visit.state();
  assert.deepEqual([expression, matrix.join()], ['matrix(1, -3; 0, 2; sqrt(7))', '1,-3,0,2']);
  await visit.close();
});

test('a lesson is made, survives a reload, and is saved, dropped and linked', async () => {
  const title = '<img src=x onerror=alert(1)> & é';
  const visit = await Visit.open(browser, 'e=pi%2F2&step=4');
  await visit.press('a');
  await visit.type('22/7');
  await visit.click('step', 'Lessons', 'add-stop');
  await visit.fill('stop-title', title);
  await visit.fill('stop-text', 'Euclid, at last.');
  await visit.reload();
  await visit.click('Lessons', 'my-lesson', 'save-lesson', 'lesson-link');
  const file = String(await downloaded('my.lesson'));
  assert.equal(
    file,
    `cfscope lesson 2\n\nstop: π/2, step 4\nexpression: pi/2\nstep: 4\n\nstop: ${title}\nexpression: 22/7\nstep: 1\ntext: Euclid, at last.\n`,
  );
  const link = await pasted(visit);
  await visit.page.evaluate(() => localStorage.clear());
  await visit.close();

  for (const open of [(again) => drop(again, file), (again) => again.page.goto(new URL(link, PAGE).href)]) {
    const again = await Visit.open(browser, 'e=e');
    await open(again);
    await again.until(() => document.getElementById('lesson').textContent.startsWith('π/2, step 4'));
    await again.press('PageDown');
    assert.equal(await again.text('#lesson'), `${title}. Euclid, at last.`);
    assert.equal(await again.page.$('img'), null);
    await drop(again, 'cfscope lesson 1\nstop: A\nexpression: 1+\n');
    await again.until(() => /missing/.test(document.getElementById('alert').textContent));
    assert.match((await again.shownTexts()).join(' '), /Line 3 of the lesson/);
    await again.close();
  }
});

test('a lesson opens from the file picker, even as Notepad saves it', async () => {
  const visit = await Visit.open(browser, 'e=e');
  // No browser lets a test work its own picker alike, so the choice is put where the picker leaves it.
  await visit.page.evaluate(
    (bytes) => {
      HTMLInputElement.prototype.click = function () {
        const choice = new DataTransfer();
        choice.items.add(new File([new Uint8Array(bytes)], 'picked.lesson'));
        this.files = choice.files;
        this.dispatchEvent(new Event('change'));
      };
    },
    [...Buffer.from('\ufeffcfscope lesson 1\r\nstop: Half of π\r\nexpression: π/2\r\nstep: 9\r\n', 'utf16le')],
  );
  await visit.click('Lessons', 'open-lesson');
  await visit.until(() => document.getElementById('lesson').textContent.startsWith('Half of π'));
  assert.deepEqual((await visit.state()).terms, ['1', '1', '1', '3', '31']);
  await visit.close();
});

test('copying works the first time, and so does pasting', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9');
  await visit.click('show-convergents');
  await visit.click('Share', 'convergents-text');
  assert.deepEqual((await pasted(visit)).match(/\d+\/\d+/g), ['1/1', '2/1', '3/2', '11/7', '344/219']);
  for (const [id, expected] of [
    ['copy-terms', '[1; 1, 1, 3, 31, ...]'],
    ['copy-link', `index.html#e=pi%2F2&step=9&panels=working%2Cgrid%2Cnarrowing%2Cconvergents&v=3`],
  ]) {
    await visit.click('Share', id);
    assert.equal((await pasted(visit)).trim(), expected);
  }
  await visit.load('e');
  await visit.press('Control+v');
  assert.match(await visit.fragment(), /^e=pi%2F2&step=9&panels=working/);
  await visit.click('Share', 'copy-embed');
  assert.match(
    await pasted(visit),
    /^<iframe src=".*#e=pi%2F2&#38;step=0&#38;panels=.*&#38;embed=1&#38;to=9&#38;v=3" title="cfscope: π\/2"/,
  );
  await visit.close();
});

test('the page saves slides: the Beamer file of the command, and numbered pictures of one size', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=2&panels=working,grid');
  await visit.click('Share', 'slides-beamer');
  assert.equal(
    String(await downloaded('slides.tex')),
    cfscope('--export', 'slides-latex', '--step', '2', 'pi/2').stdout,
  );
  await visit.click('slides-png');
  await downloaded('slides.zip');
  output('unzip', ['slides.zip'], { cwd: downloads });
  for (const number of [1, 2, 3]) {
    const picture = PNG.sync.read(await downloaded(`slide-00${number}.png`));
    assert.deepEqual([picture.width, picture.height, termInk(picture) > 0], [1920, 1080, true]);
  }
  await visit.close();
});

test('a wire on the Map opens its stream', async () => {
  const visit = await Visit.open(browser, 'e=sqrt(2)*sqrt(2)%2Bpi&step=4&panels=map');
  await visit.click('wire-2-0');
  assert.match(await visit.text('#controls'), /Stream: What π has given f: term 3/);
  assert.deepEqual(await visit.layoutFaults(), []);
  await visit.close();
});

test('the page exports what the command line does, and pictures', async () => {
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9&panels=map,range,code,convergents');
  const saves = async (...pairs) => {
    for (const [format, name = `${format.split('-')[0]}.svg`] of pairs) {
      await visit.click(format);
      assert.equal(String(await downloaded(name)), cfscope('--export', format, '--step', '9', 'pi/2').stdout);
    }
  };
  await visit.click('Share');
  await saves(['map-svg'], ['range-svg'], ['code-svg'], ['convergents-svg']);
  await visit.page.evaluate(() => (location.hash = 'e=pi%2F2&step=9&panels=fraction,grid,narrowing,squares'));
  await visit.page.waitForSelector('[data-id="grid-svg"]');
  await saves(
    ['grid-svg'],
    ['narrowing-svg'],
    ['fraction-svg'],
    ['squares-svg'],
    ['worksheet', 'worksheet.txt'],
    ['worksheet-latex', 'worksheet.tex'],
  );
  const parse = (svg) =>
    [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map((text) => text.textContent);
  const texts = await visit.page.evaluate(parse, String(await downloaded('grid.svg')));
  for (const cell of table('cases/paper_grid.txt').flatMap(([row]) => row.split(' ')))
    assert.ok(cell === '.' || texts.includes(cell.replace('-', '−')));
  for (const name of ['grid', 'narrowing', 'squares']) {
    await visit.click(`${name}-png`);
    const { data, width } = PNG.sync.read(await downloaded(`${name}.png`));
    assert.ok(width > 1000 && termInk({ data }) > 2000 && data[0] === 255 && data[3] === 255);
  }
  await visit.close();
});
