// cfscope beside spigot and PARI/GP, as whole processes that must agree on every term.
import { OTHERS, assertSameTerms, judged, milliseconds, ours, printTable, timeProcess, timeWasm } from './measure.mjs';

const ARITHMETIC = ['pi', 'sqrt(2)+sqrt(3)'];
const FUNCTIONS = ['exp(sqrt(2))', ...OTHERS];
const SPIGOT_SECONDS = 5;

function besideSpigot(expression) {
  const [own, wasm] = [timeProcess(ours(expression, 1000)), timeWasm(expression, 1000)];
  const peer = timeProcess(['spigot', '-c', '-d', '999', expression], '', SPIGOT_SECONDS);
  assertSameTerms(expression, 1000, own, peer);
  assertSameTerms(expression, 1000, own, wasm);
  const [natively, asWasm] = FUNCTIONS.includes(expression) ? [100, 20] : [1, 0];
  return [
    judged(milliseconds(own.seconds), (natively * own.seconds) / peer.seconds, `${expression} beside spigot`),
    judged(milliseconds(wasm.seconds), (asWasm * wasm.seconds) / peer.seconds, `${expression} as wasm beside spigot`),
    peer.cutOff ? `over ${SPIGOT_SECONDS} s` : milliseconds(peer.seconds),
  ];
}

/** gp has just the precision that the terms need. A few more are asked for, since it may fold a last 1. */
function besideGp(expression) {
  const count = 100_000;
  const value = expression.replaceAll('pi', 'Pi').replace(/\be\b/g, 'exp(1)');
  const script = `default(realprecision,${Math.ceil(count * 1.1) + 50})\nprint(contfrac(${value},,${count + 3})[1..${count}])\n`;
  const [own, peer] = [timeProcess(ours(expression, count)), timeProcess(['gp', '-q', '-f', '-s', '200M'], script)];
  assertSameTerms(expression, count, own, peer);
  return [
    judged(milliseconds(own.seconds), own.seconds / peer.seconds, `${expression} beside gp`),
    milliseconds(peer.seconds),
  ];
}

printTable(
  'Is it faster than spigot and PARI/GP?',
  ['Expression', '1,000 terms', 'As wasm', 'spigot', '100,000 terms', 'gp'],
  [...ARITHMETIC, ...FUNCTIONS].map((expression) => [
    `\`${expression}\``,
    ...besideSpigot(expression),
    ...besideGp(expression),
  ]),
);
