// Checks that each folder includes only what docs/architecture.md allows it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, output } from './support/programs.mjs';

const RULES = [
  ['engine/src/', /#include [<"](imgui|GLFW|model\/|ui\/|emscripten|iostream|fstream|cstdio|chrono|thread)/, 'the engine has no interface, I/O or clock'],
  ['engine/src/', /\b(float|double|mpz_get_d\w*|get_d)\b/, 'the engine has no floating point'],
  ['engine/include/', /#include "(?!cfscope\/)/, 'public headers include only each other'],
  ['app/model/', /#include [<"](imgui|GLFW|ui\/|cli\/|desktop\/|emscripten)/, 'the model has no interface'],
  ['app/cli/', /#include [<"](imgui|GLFW|ui\/)/, 'the command needs no window system'],
  ['app/ui/', /\b(Integer|Rational|Ratio|Interval|toInteger)\b/, 'the interface does no arithmetic'],
];

const faults = RULES.flatMap(([folder, pattern, rule]) =>
  output('git', ['ls-files', '-co', '--exclude-standard', `${folder}*.cpp`, `${folder}*.h`], { cwd: ROOT }).trim().split('\n').flatMap((file) =>
    readFileSync(join(ROOT, file), 'utf8').split('\n').flatMap((line, index) => (pattern.test(line.startsWith('#') ? line : line.replace(/\/\/.*|"[^"]*"/g, '')) ? [`${file}:${index + 1}: ${rule}`] : []))));
console.log(faults.join('\n'));
process.exit(faults.length === 0 ? 0 : 1);
