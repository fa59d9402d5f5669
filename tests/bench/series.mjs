// Typed series, polynomial roots and special functions: alone, and beside PARI/GP.
import { CFSCOPE, table } from '../support/programs.mjs';
import { assertSameTerms, judged, milliseconds, ours, printTable, timeProcess } from './measure.mjs';

const FUNCTIONS = [
  'eulergamma',
  'catalan',
  'zeta(3)',
  'zeta(5)',
  'gamma(1/3)',
  'gamma(pi)',
  'erf(sqrt(2))',
  'erfc(3*pi)',
  'besselj(1,pi)',
  'besseli(2,10)',
];
const LONG = [
  ['zeta(3)', 'zeta(3)'],
  ['catalan', 'Catalan'],
  ['eulergamma', 'Euler'],
  ['polyroot(x^3-8x-10)', 'polrootsreal(x^3-8*x-10)[1]'],
];

function slowest(name, expressions, limit, command) {
  const [seconds, expression] = expressions
    .map((text) => {
      const { seconds: taken, stdout } = timeProcess(command(text));
      return [stdout.includes('#') ? Infinity : taken, text];
    })
    .sort((a, b) => b[0] - a[0])[0];
  return [name, `${judged(milliseconds(seconds), seconds / limit, name)}, for \`${expression}\``, `${limit} s`];
}

function besideGp([expression, value]) {
  const count = 100_000;
  const script = `default(realprecision,${Math.ceil(count * 1.1) + 50})\nprint(contfrac(${value},,${count + 3})[1..${count}])\n`;
  const [own, peer] = [
    timeProcess(ours(expression, count)),
    timeProcess(['gp', '-q', '-f', '-s', '400M'], script, 120),
  ];
  assertSameTerms(expression, count, own, peer);
  return [
    `100,000 terms of \`${expression}\``,
    judged(milliseconds(own.seconds), own.seconds / (2 * peer.seconds), `${expression} beside gp`),
    `Twice gp's ${milliseconds(peer.seconds)}`,
  ];
}

const cases = table('cases/series.tsv')
  .filter(([, kind]) => kind === 'terms')
  .map(([expression]) => expression);
printTable(
  'Are typed series and special functions quick?',
  ['Measure', 'Result', 'Target'],
  [
    slowest('Slowest 1,000 terms of the special functions and constants', FUNCTIONS, 1, (text) => ours(text, 1000)),
    slowest('Slowest 25 terms of the table of series, step pace', cases, 5, (text) => [
      CFSCOPE,
      '--terms',
      '25',
      '--pace',
      'step',
      '--',
      text,
    ]),
    ...LONG.map(besideGp),
  ],
);
