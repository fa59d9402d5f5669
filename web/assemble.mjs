// Bundles compiled WebAssembly with its JavaScript, to make either the page as one HTML file or the npm package.
// web/CMakeLists.txt runs it as: node assemble.mjs page|module BUILD-FOLDER ESBUILD VERSION
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const [name, build, esbuild, version] = process.argv.slice(2);
const source = fileURLToPath(new URL(name, import.meta.url));
const runtime = join(build, 'bin', `cfscope_${name}_runtime`);

/** @param {string} path */
const read = (path) => readFileSync(path, 'utf8');

/**
 * Runs esbuild on the script `entry`, and returns one minified script that has the file `wasm` embedded in it.
 * @param {string} entry
 * @param {string} wasm
 * @param {string[]} flags
 */
function bundle(entry, wasm, flags) {
  const aliases = [`--alias:cfscope-runtime=${runtime}.js`, `--alias:cfscope-wasm=${wasm}`];
  const common = ['--bundle', '--minify', '--target=es2022', '--loader:.wasm=binary', '--loader:.gz=binary'];
  return execFileSync(esbuild, [join(source, entry), ...aliases, ...common, ...flags], {
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
}

/** Writes index.html, by filling in each placeholder in page.html, such as the one for the script. */
function assemblePage() {
  writeFileSync(`${runtime}.gz`, gzipSync(readFileSync(`${runtime}.wasm`), { level: 9 }));
  /** @type {Record<string, string>} */
  const parts = {
    icon: `data:image/svg+xml,${encodeURIComponent(read(join(source, '../../app/ui/cfscope.svg')).trim())}`,
    style: read(join(source, 'page.css')),
    script: bundle('main.js', `${runtime}.gz`, ['--format=iife']).replaceAll('</script', '<\\/script'),
    notices: read(join(build, 'NOTICES.txt')).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  };
  writeFileSync(
    join(build, 'index.html'),
    read(join(source, 'page.html')).replace(/@(\w+)@/g, (_, part) => parts[part]),
  );
}

function assemblePackage() {
  const folder = join(build, 'package');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...JSON.parse(read(join(source, 'package.json'))), version }, null, 2),
  );
  for (const file of ['index.d.ts', 'README.md']) copyFileSync(join(source, file), join(folder, file));
  copyFileSync(join(build, 'NOTICES.txt'), join(folder, 'LICENSE'));
  writeFileSync(join(folder, 'index.js'), bundle('main.js', `${runtime}.wasm`, ['--format=esm']));
}

if (name === 'page') assemblePage();
else assemblePackage();
