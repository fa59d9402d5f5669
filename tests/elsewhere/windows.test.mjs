// The zip for Windows, unpacked outside the checkout and run under Wine.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop } from '../support/desktop.mjs';
import { ROOT, cfscope, eventually, output, run, scratch, startDisplay, table } from '../support/programs.mjs';

const version = cfscope('--version').stdout.trim().split(' ')[1];
const folder = join(scratch(), 'für 课');
mkdirSync(folder);
output('cmake', ['-E', 'tar', 'xf', join(ROOT, `dist/cfscope-${version}-windows.zip`)], { cwd: folder });
const [COMMAND, PROGRAM] = ['cfscope.exe', 'cfscope-desktop.exe'].map((name) => join(folder, name));
const unpacked = readdirSync(folder).sort();

const display = await startDisplay('1280x720');
const prefix = join(ROOT, 'build/wine');
// Wine would otherwise offer to fetch .NET and a browser engine, and make menu entries.
const wine = {
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  XDG_CONFIG_HOME: '',
};
const options = { cwd: folder, env: { ...process.env, ...wine, DISPLAY: display.name, LC_ALL: 'C.UTF-8' } };
mkdirSync(prefix, { recursive: true });
run('wineserver', ['--persistent'], { ...options, stdio: 'ignore' });
run('wineboot', [], { ...options, stdio: 'ignore' });
after(() => {
  run('wineserver', ['--kill'], options);
  display.stop();
});
const command = (args, input) => run('wine', [COMMAND, ...args], { ...options, input });
const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`;

test('the programs need only what Windows has; the desktop one has an icon and no console', () => {
  assert.deepEqual(unpacked, ['NOTICES.txt', `cfscope-${version}-source.zip`, 'cfscope-desktop.exe', 'cfscope.exe']);
  assert.match(
    readFileSync(join(folder, 'NOTICES.txt'), 'utf8'),
    /GMP 6[^]*build\.sh windows[^]*source\.zip[^]*GNU LESSER GENERAL PUBLIC LICENSE[^]*GLFW/,
  );
  for (const [file, subsystem] of [
    [COMMAND, 'CUI'],
    [PROGRAM, 'GUI'],
  ]) {
    const headers = output('x86_64-w64-mingw32-objdump', ['-p', file]);
    assert.match(headers, new RegExp(`Subsystem.*Windows ${subsystem}`));
    for (const [, library] of headers.matchAll(/DLL Name: (.*)/g))
      assert.match(library, /^(kernel32|msvcrt|user32|gdi32|shell32|comdlg32|opengl32|usp10|imm32|advapi32)\.dll$/i);
  }
  assert.match(output('wrestool', ['--list', PROGRAM]), /GLFW_ICON.*group_icon/);
});

test('the command gives the same bytes as on Linux', () => {
  // Were the * of 2*3 taken for a pattern, it would match this.
  writeFileSync(join(folder, '2x3'), '');
  const traces = table('golden/traces.tsv').map(([expression, schedule, terms]) => [
    '--json',
    '--trace',
    '--schedule',
    schedule,
    '--terms',
    terms,
    '--',
    expression,
  ]);
  const others = [
    ['2*3'],
    ['--trace', '--terms', '4', '√2·π'],
    ['--terms', '20000', 'exp(pi)'],
    ['--digits', '5000', 'log(3)'],
    ['2^(2^40)'],
    ['1+'],
    [`${'('.repeat(390)}1${')'.repeat(390)}`],
    ['--export', 'grid-svg', '--step', '9', 'pi/2'],
  ];
  for (const args of [...traces, ...others]) {
    const [there, here] = [command(args), cfscope(...args)];
    assert.deepEqual(
      [there.status, there.stdout, there.stderr],
      [here.status, here.stdout, here.stderr],
      args.join(' '),
    );
  }
});

test('a ^ that cmd.exe drops gives no answer, and a reader that goes away no complaint', () => {
  const throughCmd = (line) => {
    writeFileSync(join(folder, 'line.bat'), `@${line}\r\n`);
    return run('wine', ['cmd', '/c', 'line.bat'], options);
  };
  const singly = throughCmd("cfscope.exe '2^10'");
  assert.deepEqual([singly.stdout, /double quotes/.test(singly.stderr)], ['', true]);
  assert.equal(throughCmd('cfscope.exe "2^10"').stdout, '[1024]\n');
  const cut = run('sh', ['-c', 'wine cfscope.exe --terms 200000 pi | head -c 5'], options);
  assert.deepEqual([cut.stdout, cut.stderr], ['[3; 7', '']);
});

test('the command reads and replaces files with any name', () => {
  writeFileSync(join(folder, 'ερώτηση 问题.txt'), '22/7\r\n');
  assert.equal(command(['--file', 'ερώτηση 问题.txt']).stdout, '[3; 7]\n');
  assert.equal(command(['--file', '-'], '22/7\r\n').stdout, '[3; 7]\n');
  for (const [expression, terms] of [
    ['22/7', '[3; 7]\n'],
    ['3/2', '[1; 2]\n'],
  ]) {
    assert.equal(command(['--export', 'terms', '--step', '20', '--output', 'ответ 答案.txt', expression]).stderr, '');
    assert.equal(readFileSync(join(folder, 'ответ 答案.txt'), 'utf8'), terms);
  }
});

test('the desktop program steps, saves and opens a lesson, and keeps its settings in AppData', async (t) => {
  const settings = join(prefix, 'drive_c/users', userInfo().username, 'AppData/Roaming/cfscope');
  rmSync(settings, { recursive: true, force: true });
  const start = async (...args) =>
    Object.assign(await Desktop.start(t, display, args, { home: folder, program: ['wine', PROGRAM], env: wine }), {
      pathKeys: () => ['ctrl+v', 'Return'],
    });
  const file = join(folder, 'leçon 课.lesson');

  const first = await start('22/7');
  await first.saveLesson(onWindows(file));
  await eventually(() => existsSync(file), 'the saved lesson');
  await first.quit();
  assert.match(readFileSync(join(settings, 'settings'), 'utf8'), /step=3/);

  const second = await start();
  await second.shows('22/7 · step 3');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/^stop: .*/m, 'stop: 连分数 연분수\ntext: الكسر المستمر للعدد 22/7'),
  );
  await second.openLesson(onWindows(file));
  await second.shows('22/7 · step 1');
  await second.idle();
  second.keepScreenshot('windows');
  await second.quit();

  const third = await start('leçon 课.lesson');
  await third.shows('22/7 · step 1');
  await third.quit();
});
