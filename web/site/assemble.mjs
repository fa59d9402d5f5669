// Makes the site: the page, the manual as HTML, and a service worker that keeps both for use without a network.
// Usage: node assemble.mjs FOLDER PAGE NOTICES SOURCE_ZIP
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const [folder, page, notices, sourceZip] = process.argv.slice(2);
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} path from the root of the repository */
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** @type {Map<string, string | Buffer>} The contents of each file, by its path in the site. */
const files = new Map();

/**
 * Returns the place in the site for a file of the repository. Source files get an ending that every host serves as text.
 * @param {string} path
 */
function placeOf(path) {
  if (path === 'README.md') return 'manual/index.html';
  if (path.endsWith('.md')) return `manual/${path.replace(/md$/, 'html')}`;
  return /\.(png|svg)$/.test(path) ? `manual/${path}` : `manual/${path}.txt`;
}

/**
 * Adds a file of the manual and, if it is Markdown, every file that it links to.
 * @param {string} path
 */
function addToManual(path) {
  const place = placeOf(path);
  if (files.has(place)) return;
  files.set(place, readFileSync(join(ROOT, path)));
  if (!path.endsWith('.md')) return;
  /** @param {string} target */
  const linkTo = (target) => posix.relative(posix.dirname(place), target);
  const markdown = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || /^(#|\w+:)/.test(token.href)) return;
      const [file, anchor = ''] = token.href.split(/(?=#)/);
      const target = posix.join(posix.dirname(path), file);
      addToManual(target);
      token.href = linkTo(placeOf(target)) + anchor;
    },
  });
  const body = markdown.parse(read(path), { async: false });
  /** @type {Record<string, string>} */
  const parts = {
    body,
    title: body.match(/<h1[^>]*>(.*?)<\/h1>/)?.[1] ?? path,
    page: linkTo('index.html'),
    contents: linkTo(placeOf('README.md')),
    notices: linkTo('NOTICES.txt'),
    source: linkTo(basename(sourceZip)),
  };
  files.set(
    place,
    read('web/site/manual.html').replace(/@(\w+)@/g, (_, part) => parts[part]),
  );
}

addToManual('README.md');
const head = `<link rel="help" href="manual/index.html">\n<script>${read('web/site/offline.js')}</script>\n</head>`;
files.set(
  'index.html',
  readFileSync(page, 'utf8').replace('</head>', () => head),
);
files.set('NOTICES.txt', readFileSync(notices));

// A browser installs a service worker again when its text changes, so the text holds a hash of the whole site.
const hash = createHash('sha256');
for (const contents of files.values()) hash.update(contents);
const release = { name: hash.digest('hex').slice(0, 16), files: [...files.keys()] };
files.set('worker.js', `const RELEASE = ${JSON.stringify(release)};\n${read('web/site/worker.js')}`);

rmSync(folder, { recursive: true, force: true });
for (const [place, contents] of files) {
  mkdirSync(dirname(join(folder, place)), { recursive: true });
  writeFileSync(join(folder, place), contents);
}
copyFileSync(sourceZip, join(folder, basename(sourceZip)));
