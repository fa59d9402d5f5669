// How build.sh finds or installs its tools on other systems. Stand-ins play the package managers.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, output, pathOf, run, scratch } from '../support/programs.mjs';

function addProgram(folder, name, script) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

/** Runs `need` on a system that has only these programs besides the basic ones, and returns what was said and run. */
function need(packages, { programs, system = 'ID=fedora', root = false }) {
  const folder = scratch();
  for (const name of ['.tools', 'environment.yml']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const script = join(folder, '.tools/system.sh');
  writeFileSync(script, readFileSync(script, 'utf8').replaceAll('/etc/os-release', 'os-release'));
  writeFileSync(join(folder, 'os-release'), `${system}\n`);
  const bin = join(folder, 'bin');
  mkdirSync(bin);
  for (const name of ['awk', 'grep', 'sed', 'sort', 'env']) symlinkSync(pathOf(name), join(bin, name));
  for (const name of programs) addProgram(bin, name, `echo ${name} "$@"`);
  const commands = `set -eo pipefail; source ${script}; can_be_root() { ${root}; }; as_root() { "$@"; }; need ${packages}`;
  const { status, stdout, stderr } = run(pathOf('bash'), ['--norc', '-c', commands], {
    cwd: folder,
    env: { PATH: bin },
  });
  return { status, said: stdout + stderr };
}

const UBUNTU = 'ID=ubuntu\nID_LIKE=debian';

test('Ubuntu uses apt, and without root conda-forge', () => {
  const programs = ['apt-get', 'micromamba'];
  assert.match(need('cmake', { programs, system: UBUNTU, root: true }).said, /^apt-get .* install cmake$/m);
  assert.match(need('cmake', { programs, system: UBUNTU }).said, /^micromamba create .* conda-forge cmake=[\d.]+$/m);
});

test('elsewhere any of the three conda programs installs the pinned versions of only what is missing', () => {
  for (const conda of ['micromamba', 'mamba', 'conda']) {
    const { said } = need('cmake ninja-build', { programs: [conda, 'cmake'], root: true });
    assert.match(said, new RegExp(`^${conda} create .*--override-channels --channel conda-forge ninja=[\\d.]+$`, 'm'));
  }
  assert.deepEqual(need('cmake', { programs: ['cmake'] }), { status: 0, said: '' });
});

test('with no way to install, it stops and says in one line what to install', () => {
  const { status, said } = need('cmake ninja-build', { programs: [] });
  assert.equal(status, 1);
  assert.match(said, /^== Install micromamba .*\n$/);
});

test('environment.yml pins exactly the packages that the table names', () => {
  const lines = (name) => readFileSync(join(ROOT, name), 'utf8').trim().split('\n');
  const named = lines('.tools/packages.txt').flatMap((line) => (line.startsWith('#') ? [] : line.split(/ +/).slice(2)));
  const pinned = lines('environment.yml').flatMap((line) => line.match(/(?<=- )\S+(?==)/) ?? []);
  assert.deepEqual(new Set(named), new Set(pinned));
});

test('headers that are links, as Homebrew installs them, are copied whole', () => {
  const folder = scratch();
  mkdirSync(join(folder, 'include'));
  symlinkSync(join('..', 'Cellar/nlohmann'), join(folder, 'include/nlohmann'));
  mkdirSync(join(folder, 'Cellar/nlohmann'), { recursive: true });
  writeFileSync(join(folder, 'Cellar/nlohmann/json.hpp'), 'the header');
  output('cmake', ['-S', ROOT, '-B', join(folder, 'build'), '-G', 'Ninja', `-DCFSCOPE_JSON_DIR=${folder}/include`]);
  assert.equal(readFileSync(join(folder, 'build/app/model/headers/nlohmann/json.hpp'), 'utf8'), 'the header');
});

test('the file dialog for macOS passes a name as it is, and tells Cancel from a failure', () => {
  const answer = (script, ...args) => {
    const bin = scratch();
    addProgram(bin, 'osascript', script);
    const { stdout, stderr } = run(join(ROOT, 'build/native/bin/cfscope_mac_dialog'), args, { env: { PATH: bin } });
    return stdout + stderr;
  };
  assert.equal(answer('for last; do :; done; echo "/Users/$last"', '-π "1".svg'), '/Users/-π "1".svg');
  assert.equal(answer('echo "execution error: User canceled. (-128)" >&2; exit 1'), 'cancelled');
  assert.equal(answer('exit 1'), 'The file dialog could not be opened.');
});
