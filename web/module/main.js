// The npm package's entry point. It checks the options, calls the engine, and turns the engine's JSON into objects with
// BigInt for the integers.
import wasm from 'cfscope-wasm';
import { startRuntime } from '../runtime.js';

/** @typedef {{ next(): string, delete(): void }} Steps */
/** @type {{ evaluate(text: string, options: string): string, Steps: new (text: string, options: string) => Steps }} */
const runtime = await startRuntime(wasm);

/** Frees the C++ object behind a steps() generator that is garbage-collected before it has finished. */
const abandoned = new FinalizationRegistry((/** @type {Steps} */ run) => run.delete());

/**
 * The values that each option allows: the least and the greatest for a number, and otherwise a list of choices.
 * @type {Record<string, [number, number] | string[] | boolean[]>}
 */
const ALLOWED = {
  terms: [1, 1e6],
  digits: [0, 1e6],
  base: [2, 36],
  patience: [1, 1e6],
  budget: [1, 1e6],
  schedule: ['width', 'lockstep', 'gosper'],
  reduce: [false, true],
  pace: ['stride', 'step'],
  exact: [false, true],
  convergents: [false, true],
};

/** @param {unknown} number */
const asText = (number) => (number === undefined ? undefined : String(number));

/**
 * Returns the options as JSON for the engine. Throws if the expression is not a string, or an option is invalid.
 * @param {unknown} expression
 * @param {import('./index.js').Options} options
 */
function checked(expression, options) {
  if (typeof expression !== 'string') throw new TypeError('The expression must be a string.');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || name === 'within' || name === 'maxDenominator') continue;
    if (!Object.hasOwn(ALLOWED, name)) throw new TypeError(`There is no option "${name}".`);
    const allowed = ALLOWED[name];
    const [least, most] = allowed;
    if (typeof least === 'number') {
      if (Number.isInteger(value) && value >= least && value <= most) continue;
      throw new RangeError(`${name} must be a whole number from ${least} to ${most}.`);
    }
    if (allowed.some((choice) => choice === value)) continue;
    throw new RangeError(`${name} must be ${allowed.map((choice) => JSON.stringify(choice)).join(' or ')}.`);
  }
  return JSON.stringify({ ...options, within: asText(options.within), maxDenominator: asText(options.maxDenominator) });
}

/**
 * Parses the engine's answer, and throws if the answer reports a bug in cfscope.
 * @param {string} json
 */
function parsed(json) {
  const answer = JSON.parse(json);
  if (answer.broken) throw Object.assign(new Error(answer.broken), { name: 'BrokenInvariant' });
  return answer;
}

/** @param {any} item */
function withBigInts(item) {
  for (const key of ['terms', 'nearest', 'preperiod', 'period', 'matrix']) {
    if (item[key]) item[key] = item[key].map(BigInt);
  }
  for (const numbers of [item.quadratic, item.pell, item.pell?.minus]) {
    for (const key of Object.keys(numbers ?? {})) if (key !== 'minus') numbers[key] = BigInt(numbers[key]);
  }
  if (typeof item.value === 'string' && item.value !== 'inf') item.value = BigInt(item.value);
  return item;
}

/** @type {typeof import('./index.js').evaluate} */
export function evaluate(expression, options = {}) {
  const settings = checked(expression, options);
  const [result, terms] = parsed(runtime.evaluate(expression, settings));
  return withBigInts({ ...result, terms });
}

/** @type {typeof import('./index.js').steps} */
export function* steps(expression, options = {}) {
  const settings = checked(expression, options);
  const run = new runtime.Steps(expression, settings);
  // Only this generator holds on to `alive`, so the two are garbage-collected together.
  const alive = {};
  abandoned.register(alive, run, alive);
  try {
    for (;;) {
      const item = withBigInts(parsed(run.next()));
      if (item.status === 'error') throw Object.assign(new Error(item.message), { position: item.position });
      if (item.status) return item;
      yield item;
    }
  } finally {
    abandoned.unregister(alive);
    run.delete();
  }
}
