// Every number that the course states stands in a fact, and PARI/GP finds each fact true of the run that the stop shows.
// In a fact, M(n), R(n) and V(n) are the matrix, range and term of step n; T is the terms by the stop's last step.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { STOPS } from '../support/course.mjs';
import { cfscope, gp, jsonLines, table } from '../support/programs.mjs';

const facts = new Map(table('cases/course_facts.tsv').map(([lesson, number, fact]) => [`${lesson} ${number}`, fact]));
const numbersIn = (text) => text.replace(/^§[\d.]+/, '').match(/\d+(\.\d+)?/g) ?? [];
const trace = (expression, ...flags) =>
  jsonLines(
    cfscope('--json', '--trace', '--terms', expression.startsWith('polyroot') ? '40' : '30', ...flags, '--', expression)
      .stdout,
  );
const produceSteps = (lines) => lines.filter(({ node, op }) => node === 0 && op === 'produce');

function definitions(stop, fact) {
  const flags = ['--schedule', stop.schedule ?? 'width', ...(stop.reduce ? ['--no-reduction'] : [])];
  const lines = trace(stop.expression, ...flags, ...(stop.schedule === 'gosper' ? ['--budget', '1'] : []));
  const steps = lines
    .filter(({ node }) => node === Number(stop.machine ?? 0))
    .slice(0, Number(stop.until ?? stop.step) + 1);
  const vector = (items) => `[${items.join().replaceAll('inf', 'oo')}]`;
  const lockstep = fact.includes('lockstep') ? trace(stop.expression, '--schedule', 'lockstep') : [];
  return `default(realprecision,200)
    M(n)=${vector(steps.map(({ matrix }) => vector(matrix)))}[n+1];
    R(n)=${vector(steps.map(({ range }) => vector(range)))}[n+1];
    V(n)=${vector(steps.map(({ value }) => (typeof value === 'string' ? value : '[]')))}[n+1];
    stepsToTerm(n)=${vector(produceSteps(lines).map(({ step }) => step))}[n];
    lockstepToTerm(n)=${vector(produceSteps(lockstep).map(({ step }) => step))}[n];
    T=${vector(produceSteps(steps).map(({ value }) => value))}; last=${steps.length - 1}; status="${lines.at(-1).status}";`;
}

for (const stop of STOPS) {
  test(`${stop.lesson}, stop ${stop.number}: ${stop.stop}`, () => {
    const fact = facts.get(`${stop.lesson} ${stop.number}`);
    const known = numbersIn(`${fact} ${stop.expression}`);
    assert.deepEqual(
      numbersIn(`${stop.stop} ${stop.text}`).filter((number) => !known.includes(number)),
      [],
    );
    if (fact) assert.equal(gp(`${definitions(stop, fact)}\nprint(${fact})`), '1');
  });
}
