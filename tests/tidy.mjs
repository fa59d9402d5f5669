// Runs clang-tidy on every C++ file, with the flags of the native build or, for web/, of the wasm build.
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { ROOT, output } from './support/programs.mjs';

const files = process.argv.length > 2 ? process.argv.slice(2) : output('git', ['ls-files', '-co', '--exclude-standard', '*.cpp'], { cwd: ROOT }).trim().split('\n');
const emscripten = output('em++', ['--cflags']).trim().split(/\s+/).filter((flag, i, all) => ![flag, all[i - 1]].includes('-mllvm'));

async function lint() {
  for (let file = files.pop(); file; file = files.pop()) {
    const flags = file.startsWith('web/') ? ['-p', 'build/wasm', ...emscripten.map((flag) => `--extra-arg=${flag}`)] : ['-p', 'build/native'];
    await promisify(execFile)('clang-tidy', ['--quiet', '--extra-arg=-Wno-unknown-warning-option', ...flags, file], { cwd: ROOT, maxBuffer: 1 << 26 }).catch((error) => {
      console.log(error.stdout || error.message);
      process.exitCode = 1;
    });
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, lint));
