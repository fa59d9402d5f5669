// The built-in course, read from its files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.mjs';

const folder = join(ROOT, 'app/model/lesson/course');

/** Each stop with its keys, the name of its lesson, and its number there. */
export const STOPS = readdirSync(folder)
  .sort()
  .flatMap((file) =>
    readFileSync(join(folder, file), 'utf8')
      .split('\n\n')
      .slice(1)
      .map((block, index) => ({
        lesson: file.replace(/\.lesson$/, ''),
        number: index + 1,
        ...Object.fromEntries(
          block
            .trim()
            .split('\n')
            .map((line) => line.match(/^(\w+): (.*)$/).slice(1)),
        ),
      })),
  );
