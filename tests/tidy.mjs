// Runs clang-tidy on the C++ files named, or on all but those for Windows, with the flags of the build that has them.
// Nearly all its time goes on the standard headers, so the files of a target are joined and checked as one.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, output, run } from './support/programs.mjs';

const all = () =>
  output('git', ['ls-files', '-co', '--exclude-standard', '*.cpp', ':!*/windows/*'], { cwd: ROOT }).trim().split('\n');
const read = (file) => readFileSync(file, 'utf8');
const buildOf = (file) =>
  relative(ROOT, file).startsWith('web/') ? 'wasm' : relative(ROOT, file).includes('/windows/') ? 'windows' : 'native';
const scratch = join(ROOT, 'build/tidy');

/** Each source file's entry in a build's compile commands. A batch's entry serves the files that it includes. */
function commandsOf(build) {
  const sources = ({ file }) =>
    file.includes('/Unity/') ? [...read(file).matchAll(/#include "(.*)"/g)].map((match) => match[1]) : [file];
  return JSON.parse(read(join(ROOT, 'build', build, 'compile_commands.json'))).flatMap((entry) =>
    sources(entry).map((file) => [file, entry]),
  );
}

/** What a cross compiler knows by itself, and clang-tidy must be told. */
const FLAGS = {
  native: () => [],
  wasm: () =>
    output('em++', ['--cflags'])
      .trim()
      .split(/\s+/)
      .filter((flag, i, flags) => ![flag, flags[i - 1]].includes('-mllvm')),
  windows: () => [
    '--target=x86_64-w64-mingw32',
    ...run('x86_64-w64-mingw32-g++-posix', ['-xc++', '-E', '-v', '/dev/null'])
      .stderr.match(/(?<=^ )\S+\/c\+\+\S*$/gm)
      .map((folder) => `-isystem${folder}`),
  ],
};

const files = (process.argv.length > 2 ? process.argv.slice(2) : all()).map((file) => resolve(ROOT, file));
const builds = [...new Set(files.map(buildOf))];
const commands = new Map(builds.flatMap((build) => commandsOf(build).filter(([file]) => buildOf(file) === build)));
const flagsOf = new Map(builds.map((build) => [build, FLAGS[build]()]));

/** Returns the findings, at their own files and lines. */
async function tidy(group) {
  const { directory, command, file } = commands.get(group[0]);
  const folder = join(scratch, group[0].slice(ROOT.length));
  const joined = join(folder, 'joined.cpp');
  const texts = group.map(read);
  mkdirSync(folder, { recursive: true });
  // Joined, not included: some checks look only at the main file.
  writeFileSync(joined, texts.join(''));
  writeFileSync(
    join(folder, 'compile_commands.json'),
    JSON.stringify([{ directory, file: joined, command: command.replace(`-c ${file}`, `-c ${joined}`) }]),
  );
  const homes = new Set(group.map((source) => `-iquote${dirname(source)}`));
  const extra = ['-Wno-unknown-warning-option', ...homes, ...flagsOf.get(buildOf(group[0]))];
  const findings = await promisify(execFile)(
    'clang-tidy',
    ['--quiet', '-p', folder, ...extra.map((flag) => `--extra-arg=${flag}`), joined],
    { maxBuffer: 1 << 26 },
  ).then(
    () => '',
    (error) => error.stdout || error.message,
  );
  const places = texts.flatMap((text, index) =>
    text
      .split('\n')
      .slice(1)
      .map((_, line) => `${group[index]}:${line + 1}`),
  );
  return findings.replaceAll(joined, '\0').replace(/\0:(\d+)/g, (_, line) => places[line - 1]);
}

const groups = new Map();
for (const file of files) {
  if (!commands.has(file)) throw new Error(`No build compiles ${file}.`);
  const key = commands.get(file).command.match(/CMakeFiles\/\w+/)[0];
  groups.set(key, [...(groups.get(key) ?? []), file]);
}
const queue = [...groups.values()].sort((a, b) => a.length - b.length);

async function work() {
  for (let group = queue.pop(); group; group = queue.pop()) {
    const findings = await tidy(group);
    // Files that are not compiled together may use a name twice.
    if (group.length > 1 && findings.includes('[clang-diagnostic-error]')) {
      queue.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
    } else if (findings) {
      console.log(findings);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
