// The runner of the tests, on builds that are only scripts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/programs.mjs';

function runPackagePart(t, packing) {
  const root = mkdtempSync(join(tmpdir(), 'cfscope-runner-'));
  t.after(() => rmSync(root, { recursive: true }));
  for (const folder of ['.tools', 'tests/package']) mkdirSync(join(root, folder), { recursive: true });
  for (const script of ['tests/run.sh', 'tests/step.sh']) cpSync(join(ROOT, script), join(root, script));
  const idle =
    'say on_debian want install_node_modules build_native_tests build_cli build_desktop configure_wasm_tests compile build_page';
  const stubs = idle.split(' ').map((name) => `${name}() { :; }`);
  writeFileSync(
    join(root, '.tools/builds.sh'),
    [...stubs, `build_packages() { ${packing}; touch packed; }`].join('\n'),
  );
  writeFileSync(
    join(root, 'tests/package/old.test.mjs'),
    "import { test } from 'node:test'; test('an old package', () => {});",
  );
  const env = { PATH: process.env.PATH };
  const { status, stdout } = spawnSync(join(root, 'tests/run.sh'), ['package'], { encoding: 'utf8', env });
  return [status, stdout.trim().split('\n').at(-1), existsSync(join(root, 'packed'))];
}

test('a command that fails in the middle of a step fails the run, and nothing old is tested', (t) => {
  assert.deepEqual(runPackagePart(t, 'true'), [0, '1 passed, 0 failed', true]);
  for (const fault of ['false', 'false | cat', 'version=$(false; echo 1)']) {
    assert.deepEqual(runPackagePart(t, fault), [1, '0 passed, 1 failed', false], fault);
  }
});
