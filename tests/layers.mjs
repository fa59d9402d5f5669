// Checks that each folder uses only what docs/architecture.md allows it.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, output } from './support/programs.mjs';

const ENGINE = [
  'core',
  'fast',
  'plan',
  'exact',
  'functions',
  'language',
  'compile',
  'step',
  'stride',
  'algebra',
  'evaluate',
];
const MODEL = ['text', 'draw', 'run', 'view', 'practice', 'figure', 'lesson', 'share', 'viewer'];

const MACHINE_VIEWS = ['explanation', 'record', 'narration', 'grid_view', 'rounds', 'narrowing_view', 'range_view']
  .map((name) => `view/${name}`)
  .concat('figure/grid', 'figure/narrowing', 'figure/range', 'figure/fraction', 'share/worksheet');

/** The folder that implements each public header that is not of `core`. */
const OWNERS = {
  best: 'fast',
  help: 'functions',
  expression: 'compile',
  findings: 'algebra',
  algebra: 'evaluate',
  evaluate: 'evaluate',
  stepper: 'evaluate',
  cfscope: 'evaluate',
};

/** Includes of a later folder, or of a public header that belongs to one. */
function laterThan(folder, folders, prefix = '') {
  const later = folders.slice(folders.indexOf(folder) + 1);
  const headers = Object.keys(OWNERS).filter((header) => later.includes(OWNERS[header]));
  return new RegExp(
    `#include "(${[...later.map((name) => `${prefix}${name}/`), ...headers.map((name) => `cfscope/${name}\\.h`)].join('|')})`,
  );
}

const ORDER = 'a folder uses only those before it';
const publicHeaders = readdirSync(join(ROOT, 'engine/include/cfscope')).map((file) => file.replace('.h', ''));

const RULES = [
  [
    'engine/',
    /#include [<"](imgui|GLFW|model\/|ui\/|emscripten|fstream|chrono|thread)/,
    'the engine has no interface or clock',
  ],
  ['engine/src/', /#include <(iostream|cstdio|filesystem)/, 'the engine has no I/O'],
  ['engine/src/', /\b(float|double|mpz_get_d\w*|get_d)\b/, 'the engine has no floating point'],
  ['engine/src/stride/', /#include "step\//, 'the two paces share only the plan'],
  ['engine/include/', /#include "(?!cfscope\/)/, 'public headers include only each other'],
  ['app/model/', /#include [<"](imgui|GLFW|ui\/|cli\/|desktop\/|emscripten)/, 'the model has no interface'],
  ['app/cli/', /#include [<"](imgui|GLFW|ui\/)/, 'the command needs no window system'],
  ['app/ui/', /#include "(cli|desktop)\//, 'the interface knows no entry point'],
  ['app/ui/', /\b(Integer|Rational|Ratio|Interval|toInteger)\b/, 'the interface does no arithmetic'],
  ...['view', 'figure', 'lesson', 'share'].map((folder) => [
    `app/model/${folder}/`,
    /\b(Playback|Stepper)\b|run\/playback\.h/,
    'views read logs, and never the playback that owns the engine',
  ]),
  ...MACHINE_VIEWS.map((name) => [`app/model/${name}`, /\bRunLog\b/, 'a view of one machine reads only its record']),
  ['app/ui/', /\b(embedding|following|asking)\.|presenting\(\)/, 'the interface reads the rules, not the modes'],
  ...ENGINE.slice(0, -1).map((folder) => [`engine/src/${folder}/`, laterThan(folder, ENGINE), ORDER]),
  ...MODEL.slice(0, -1).map((folder) => [`app/model/${folder}/`, laterThan(folder, MODEL, 'model/'), ORDER]),
  ...publicHeaders
    .filter((name) => OWNERS[name] !== ENGINE.at(-1))
    .map((name) => [`engine/include/cfscope/${name}`, laterThan(OWNERS[name] ?? 'core', ENGINE), ORDER]),
];

const withoutProse = (line) => (line.startsWith('#') ? line : line.replace(/\/\/.*|"[^"]*"/g, ''));

for (const [folder, pattern, rule] of RULES) {
  const files = output('git', ['ls-files', '-co', '--exclude-standard', `${folder}*.cpp`, `${folder}*.h`], {
    cwd: ROOT,
  });
  // A folder that has gone gives an empty name, and fails to be read.
  for (const file of files.trim().split('\n')) {
    readFileSync(join(ROOT, file), 'utf8')
      .split('\n')
      .forEach((line, index) => {
        if (!pattern.test(withoutProse(line))) return;
        console.log(`${file}:${index + 1}: ${rule}`);
        process.exitCode = 1;
      });
  }
}

// The engine's private types share their namespace with the programs', and the linker would merge two of one name.
const declared = new Map();
for (const file of output('git', ['ls-files', '-co', '--exclude-standard', 'engine/*.h', 'app/*.h'], { cwd: ROOT })
  .trim()
  .split('\n')) {
  for (const [, name] of readFileSync(join(ROOT, file), 'utf8').matchAll(/^(?:class|struct) (\w+) [^;\n]*\{/gm)) {
    if (declared.has(name)) {
      console.log(`${file}: ${name} is also a type in ${declared.get(name)}`);
      process.exitCode = 1;
    }
    declared.set(name, file);
  }
}
