// Each package is installed outside the checkout, and computes pi/2.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Visit, launch } from '../support/browser.mjs';
import { ROOT, gp, output, run, scratch } from '../support/programs.mjs';

const HALF_OF_PI = '[1; 1, 1, 3, 31, ...]\n';
const version = output(join(ROOT, 'dist/cfscope'), ['--version']).trim().split(' ')[1];
const packaged = (ending) =>
  join(
    ROOT,
    'dist',
    readdirSync(join(ROOT, 'dist')).find((name) => name.includes(version) && name.endsWith(ending)),
  );

function buildExamples(targets, ...flags) {
  const folder = scratch();
  cpSync(join(ROOT, 'engine/examples'), folder, { recursive: true });
  output('cmake', ['-S', folder, '-B', join(folder, 'build'), '-G', 'Ninja', ...flags]);
  output('cmake', ['--build', join(folder, 'build'), ...targets.flatMap((target) => ['--target', target])]);
  return join(folder, 'build');
}

function checkInstalled(prefix) {
  assert.equal(output(join(prefix, 'bin/cfscope'), ['--terms', '5', 'pi/2']), HALF_OF_PI);
  assert.equal(output(join(prefix, 'bin/cfscope-desktop'), ['--version']), `cfscope-desktop ${version}\n`);
  output('desktop-file-validate', [join(prefix, 'share/applications/cfscope.desktop')]);
  const manual = output('sh', ['-c', 'zcat -f share/man/man1/cfscope.1*'], { cwd: prefix }).replaceAll('\\-', '-');
  for (const flag of output(join(prefix, 'bin/cfscope'), ['--help']).match(/--[a-z]+/g))
    assert.ok(manual.includes(flag), `the man page lacks ${flag}`);
}

test('cmake --install, and the examples through find_package', () => {
  const prefix = scratch();
  output('cmake', ['--install', join(ROOT, 'build/native'), '--prefix', prefix]);
  checkInstalled(prefix);
  const build = buildExamples([], `-DCMAKE_PREFIX_PATH=${prefix}`);
  assert.equal(output(join(build, 'half_of_pi'), []), HALF_OF_PI);

  const terms = (value) =>
    gp(`default(realprecision,200)\nprint(contfrac(${value})[1..8])`).replace(',', ';').replace(']', ', ...]');
  const squares = 'my(m=contfracpnqn(vector(40,i,i^2)));2*m[1,1]/m[2,1]';
  const morse = 'sum(i=0,600,hammingweight(i)%2/2^(i+1))';
  assert.equal(
    output(join(build, 'own_numbers'), []),
    `2 * squares = ${terms(`(()->${squares})()`)}\ndelian = ${terms('2^(1/3)')}\nmorse = ${terms(morse)}\n`,
  );
  const bessel = terms('besselj(0,2*2^(1/4))');
  assert.equal(
    output(join(build, 'own_series'), []),
    `${bessel}\n${bessel
      .match(/-?\d+/g)
      .slice(0, 3)
      .map((term) => `produce ${term}\n`)
      .join('')}`,
  );
});

test('FetchContent from a git URL builds the engine alone', () => {
  // A repository of the files as they are now, committed or not.
  const repository = scratch();
  for (const file of output('git', ['ls-files', '-co', '--exclude-standard'], { cwd: ROOT }).trim().split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  for (const args of [
    ['init', '-b', 'main'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '-m', 'All'],
  ])
    output('git', args, { cwd: repository });
  const build = buildExamples(['half_of_pi'], `-DCFSCOPE_GIT=${pathToFileURL(repository)}`);
  assert.equal(output(join(build, 'half_of_pi'), []), HALF_OF_PI);
  assert.deepEqual(
    ['engine', 'app', 'tests'].map((name) => existsSync(join(build, '_deps/cfscope-build', name))),
    [true, false, false],
  );
});

test('a project that takes the engine under Emscripten gets its kind of exceptions', () => {
  const folder = scratch();
  const gmp = readFileSync(join(ROOT, 'build/wasm/CMakeCache.txt'), 'utf8').match(/^CFSCOPE_GMP_DIR:\w+=(.*)/m)[1];
  const flags = [`-DCFSCOPE_GIT=${ROOT}`, `-DFETCHCONTENT_SOURCE_DIR_CFSCOPE=${ROOT}`, `-DCFSCOPE_GMP_DIR=${gmp}`];
  output('emcmake', ['cmake', '-S', join(ROOT, 'engine/examples'), '-B', folder, '-G', 'Ninja', ...flags]);
  const commands = output('ninja', ['-C', folder, '-t', 'commands', 'half_of_pi'])
    .split('\n')
    .filter((line) => /-o \S*half_of_pi/.test(line));
  assert.deepEqual(
    commands.map((line) => line.includes('-fwasm-exceptions')),
    [true, true],
  );
});

test('the .deb', () => {
  const root = scratch();
  output('dpkg-deb', ['--extract', packaged('.deb'), root]);
  checkInstalled(join(root, 'usr'));
  assert.match(output('dpkg-deb', ['--field', packaged('.deb'), 'Depends']), /libgmp10.*libgtk-3/);
  assert.match(output('apt-get', ['--simulate', 'install', packaged('.deb')]), /^Inst cfscope/m);
  // The project has no address to give as its maintainer's.
  const errors = run('lintian', ['--allow-root', packaged('.deb')]).stdout.match(/^E: .*/gm);
  assert.deepEqual(
    errors.map((line) => line.split(' ')[2]),
    ['malformed-contact'],
  );
});

test('the npm tarball in Node and in a browser, with its types; and the site, from a server', async (t) => {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  output('npm', ['install', '--offline', '--no-audit', packaged('.tgz')], { cwd: folder });
  const use = `import { evaluate, steps } from 'cfscope';
    const terms = evaluate('pi/2', { terms: 5 }).terms;
    const [start] = steps('pi/2');
    console.log(terms[4] + 1n, start.matrix[3] * 1n);`;
  writeFileSync(join(folder, 'use.js'), use);
  assert.equal(output(process.execPath, ['use.js'], { cwd: folder }), '32n 2n\n');
  writeFileSync(join(folder, 'use.ts'), `${use}\n// @ts-expect-error\nevaluate('pi', { terms: '5' });`);
  output(
    join(ROOT, 'tests/node_modules/.bin/tsc'),
    ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
    { cwd: folder },
  );

  output('cmake', ['-E', 'tar', 'xf', packaged('site.zip')], { cwd: folder });
  assert.match(
    readFileSync(join(folder, 'NOTICES.txt'), 'utf8'),
    /Its source is https:\S+gmp-6[^]*GNU LESSER GENERAL PUBLIC LICENSE/,
  );
  const files = { '/': 'index.html', '/module.js': 'node_modules/cfscope/index.js' };
  const server = createServer(({ url }, response) => {
    const file = join(folder, files[url] ?? url);
    const type = file.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type }).end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launch();
  t.after(() => browser.close().then(() => server.close()));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const visit = await Visit.open(browser, 'e=pi%2F2&step=9', { url });
  assert.equal((await visit.state()).terms.join(), '1,1,1,3,31');
  assert.equal(
    await visit.page.evaluate(async () => (await import('/module.js')).evaluate('pi/2', { terms: 5 }).terms.join()),
    '1,1,1,3,31',
  );
  assert.deepEqual(
    visit.complaints.filter((complaint) => !complaint.startsWith(`request for ${url}`)),
    [],
  );
});
