// Text that is a great deal of work: how long the command takes, and the longest that it would hold the page.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CFSCOPE, scratch } from '../support/programs.mjs';
import { judged, milliseconds, printTable, timeSlices, timeProcess } from './measure.mjs';

const many = (count, part) => Array.from({ length: count }, (_, i) => part(i + 2)).join('+');
const TEXTS = [
  'polyroot(x^3-10^3000-1)',
  'besselj(10000,1)',
  'sum(1/k!,8000)',
  'polyroot(x^100-2*(10^100*x-1)^2)',
  'kfrac(100000-k,k)',
  'sum(1/k^20,1,100000)',
  '3^600000/7^350000+5^400000/11^290000',
  'exp(3^600000/7^338750)',
  'asin(3^600000/7^338750)',
  many(3000, (i) => `polyroot(x^99-${i})`),
  many(3000, (i) => `sum(1/(100k+${i})!)`),
  many(6000, (i) => `sum(1/(k+${i})/2^k)`),
  many(200, (i) => `binomial(10^6,${500_000 + i})`),
];

const file = join(scratch(), 'text');
printTable(
  'Does all work end?',
  ['Text', '25 terms or a refusal (5 s)', 'Longest slice as wasm (1 s)'],
  TEXTS.map((text) => {
    writeFileSync(file, text);
    const name = text.length > 40 ? `${text.slice(0, text.indexOf(')+') + 2)}…` : text;
    const [native, wasm] = [timeProcess([CFSCOPE, '--terms', '25', '--file', file]).seconds, timeSlices(text, 0)[1]];
    return [
      `\`${name}\``,
      judged(milliseconds(native), native / 5, name),
      judged(milliseconds(wasm), wasm, `${name} as wasm`),
    ];
  }),
);

printTable(
  'Sums that end',
  ['Text', 'Time (1 s)', 'As wasm', 'Longest slice (1 s)'],
  [
    'sum(1/k,1,100000)',
    'sum(1/k^3,1,100000)',
    'sum(1/k^7,1,100000)',
    'sum(1/3^k,1,100000)',
    'sum(1/k!,0,30000)',
    'prod(4k^2/(4k^2-1),1,100000)',
    'kfrac(1,k,50000)',
  ].map((text) => {
    const { seconds } = timeProcess([CFSCOPE, text]);
    const [total, longest] = timeSlices(text, 0);
    return [
      `\`${text}\``,
      judged(milliseconds(seconds), seconds, text),
      milliseconds(total),
      judged(milliseconds(longest), longest, `${text} as wasm`),
    ];
  }),
);

printTable(
  'The closest fraction with a denominator up to 10^10000',
  ['Value', 'Time (1 s)'],
  ['pi', 'exp(sqrt(2))', 'phi'].map((value) => {
    const { seconds } = timeProcess([CFSCOPE, '--max-denominator', '10^10000', value]);
    return [`\`${value}\``, judged(milliseconds(seconds), seconds, `the closest fraction to ${value}`)];
  }),
);
