// cfscope beside spigot and PARI/GP, as whole processes that must agree on every term.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { CFSCOPE, ROOT } from '../support/programs.mjs';
import { judged, milliseconds, peakMegabytes, printTable, timeProcess, times } from './measure.mjs';

const ARITHMETIC = ['pi', 'pi+sqrt(2)', 'sqrt(2)+sqrt(3)'];
const FUNCTIONS = ['exp(sqrt(2))', 'log(pi)', 'cos(sqrt(2))', 'asin(1/sqrt(3))', 'sqrt(3/pi^2+e)/(tanh(sqrt(5))-sin(69))'];
const ALL = [...ARITHMETIC, ...FUNCTIONS];

const termsIn = (text) => text.match(/-?\d+/g) ?? [];
const ours = (expression, count) => [CFSCOPE, '--terms', String(count), expression];

/** With just the precision that the terms need. A few more are asked for, since gp may fold a last 1. */
function gp(expression, count) {
  const value = expression.replaceAll('pi', 'Pi').replace(/\be\b/g, 'exp(1)');
  const script = `default(realprecision,${Math.ceil(count * 1.1) + 50})\nprint(contfrac(${value},,${count + 3})[1..${count}])\n`;
  return [['gp', '-q', '-f', '-s', '200M'], script];
}

function agreed(expression, count, own, peer) {
  assert.equal(termsIn(own.stdout).length, count, expression);
  // A peer that was cut off may have been in the middle of a term.
  const theirs = peer.cutOff ? termsIn(peer.stdout).slice(0, -1) : termsIn(peer.stdout);
  assert.ok(peer.cutOff || theirs.length === count, `the peer gave ${theirs.length} terms of ${expression}`);
  assert.ok(theirs.every((term, i, _, mine = (own.terms ??= termsIn(own.stdout))) => term === mine[i]), `the terms of ${expression} differ`);
}

/** A fresh Node for each, timed from the call, so that compiling the code that it runs is counted. */
function inWasm(expression) {
  const script = `import {evaluate} from '${join(ROOT, 'build/wasm/package/index.js')}';
    const start = performance.now(); const {terms} = evaluate('${expression}', {terms: 1000});
    console.log(JSON.stringify({seconds: (performance.now() - start) / 1000, stdout: terms.join()}));`;
  return JSON.parse(timeProcess([process.execPath, '--input-type=module', '-e', script]).stdout);
}

printTable('1,000 terms, beside spigot', ['Expression', 'cfscope', 'as wasm', 'spigot', 'spigot / cfscope', 'spigot / wasm'], ALL.map((expression) => {
  const [own, wasm] = [timeProcess(ours(expression, 1000)), inWasm(expression)];
  const peer = timeProcess(['spigot', '-c', '-d', '999', expression]);
  agreed(expression, 1000, own, peer);
  agreed(expression, 1000, own, wasm);
  const [over, isFunction] = [peer.cutOff ? 'over ' : '', FUNCTIONS.includes(expression)];
  return [`\`${expression}\``, milliseconds(own.seconds), milliseconds(wasm.seconds), over + milliseconds(peer.seconds),
    judged(over + times(peer.seconds / own.seconds), peer.seconds / own.seconds > (isFunction ? 100 : 1), `${expression} beside spigot`),
    judged(over + times(peer.seconds / wasm.seconds), !isFunction || peer.seconds / wasm.seconds > 20, `${expression} as wasm`)];
}));

const earlier = new Map();
for (const [count, most] of [[10_000, 2], [100_000, 1]]) {
  const header = ['Expression', 'cfscope', 'gp', 'cfscope / gp', 'cfscope memory', 'gp memory', ...(earlier.size > 0 ? ['Time over that of 10,000'] : [])];
  printTable(`${count.toLocaleString('en')} terms, beside PARI/GP`, header, ALL.map((expression) => {
    const [own, peer] = [timeProcess(ours(expression, count)), timeProcess(...gp(expression, count))];
    agreed(expression, count, own, peer);
    const memory = peakMegabytes(ours(expression, count));
    const growth = earlier.has(expression) ? [own.seconds / earlier.get(expression)] : [];
    earlier.set(expression, own.seconds);
    return [`\`${expression}\``, milliseconds(own.seconds), milliseconds(peer.seconds),
      judged((own.seconds / peer.seconds).toFixed(2), own.seconds < most * peer.seconds, `${count} terms of ${expression} beside gp`),
      judged(`${memory.toFixed(0)} MB`, memory < 200, `memory for ${expression}`), `${peakMegabytes(...gp(expression, count)).toFixed(0)} MB`,
      ...growth.map((ratio) => judged(times(ratio), ratio <= 30, `growth for ${expression}`))];
  }));
}
