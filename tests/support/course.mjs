// The built-in course, read from its files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.mjs';

const folder = join(ROOT, 'app/model/lesson/course');

const table = readFileSync(`${folder}.cpp`, 'utf8').match(/std::vector<CourseLesson> lessons\{(.*?)\}\};/s)[1];
/** In the order of teaching. */
export const LESSONS = [...table.matchAll(/\{"([a-z-]+)",/g)].map(([, name]) => name);

/** Each stop with its keys, the name of its lesson, and its number there. */
export const STOPS = LESSONS.flatMap((lesson) =>
  readFileSync(join(folder, `${lesson}.lesson`), 'utf8')
    .split('\n\n')
    .slice(1)
    .map((block, index) => ({
      lesson,
      number: index + 1,
      ...Object.fromEntries(
        block
          .trim()
          .split('\n')
          .map((line) => line.match(/^(\w+): (.*)$/).slice(1)),
      ),
    })),
);
