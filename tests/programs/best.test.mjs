// Best fractions, convergents and Pell's equation, against PARI/GP and a search of every denominator.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CFSCOPE, cfscope, gp, jsonLines, run, table } from '../support/programs.mjs';

const all = (expressions, ...flags) =>
  jsonLines(run(CFSCOPE, ['--json', ...flags, '--file', '-'], { input: expressions.join('\n') }).stdout);
const one = (expression, ...flags) => jsonLines(cfscope('--json', ...flags, '--', expression).stdout)[0];
const SLASHED = 'default(realprecision,300)\ns(f)=Str(numerator(f),"/",denominator(f));\n';
const SEARCH = `${SLASHED}best(x,N)=my(L=List(),e=oo);for(q=1,N,my(f=ceil(q*x-1/2)/q);if(abs(f-x)<e,e=abs(f-x);listput(L,s(f))));strjoin(Vec(L)," ");\n`;

test('the table of cases, in both paces', () => {
  for (const [expression, cap, best, convergents] of table('cases/best.tsv')) {
    for (const pace of ['stride', 'step']) {
      const result = one(expression, '--max-denominator', cap, '--convergents', '--pace', pace);
      assert.deepEqual(
        [result.best.join(' '), result.convergents.join(' '), result.fraction],
        [best, convergents, best.split(' ').at(-1)],
        expression,
      );
    }
  }
});

test('every small fraction of either sign, so with every kind of tie, and some irrationals', () => {
  const values = [];
  for (let q = 1; q <= 24; q++) for (let p = -q - 1; p <= q + 1; p++) values.push(`${p}/${q}`);
  for (let n = 2; n < 40; n++) values.push(`log(${n})`, `-sqrt(${n}+1/3)`, `exp(-${n}/7)`);
  for (const cap of [1, 2, 3, 5, 8, 12, 19, 400]) {
    const expected = gp(SEARCH + values.map((value) => `print(best(${value},${cap}))`).join('\n')).split('\n');
    const results = all(values, '--max-denominator', String(cap), '--convergents');
    assert.deepEqual(
      results.map(({ best }) => best.join(' ')),
      expected,
    );
    assert.deepEqual(
      results.map(({ fraction }) => fraction),
      expected.map((line) => line.split(' ').at(-1)),
    );
  }
});

test('a hidden rational has its closest fraction, unless that is a tie, which algebra then breaks', () => {
  for (const [times, cap] of [
    ['1/3', 100],
    ['-5/7', 6],
    ['1/2', 1],
    ['11/26', 13],
    ['11/26', 12],
  ]) {
    const expected = gp(`${SEARCH}print(best(2*${times},${cap}))`);
    const result = one(`sqrt(2)*sqrt(2)*(${times})`, '--max-denominator', String(cap), '--convergents');
    assert.equal(result.fraction, expected.split(' ').at(-1));
    assert.deepEqual(
      result.best.filter((fraction) => !expected.split(' ').includes(fraction)),
      [],
    );
  }
  const tie = one('sqrt(2)*sqrt(2)/4', '--max-denominator', '1');
  assert.deepEqual([tie.status, tie.fraction], ['approximate', undefined]);
  assert.equal(one('sqrt(2)*sqrt(2)/4', '--max-denominator', '1', '--exact').fraction, '0/1');
});

test("the last convergent under a large cap is gp's bestappr", () => {
  for (const [ours, theirs] of [
    ['pi', 'Pi'],
    ['-exp(sqrt(2))', '-exp(sqrt(2))'],
    ['zeta(3)', 'zeta(3)'],
  ]) {
    assert.equal(
      one(ours, '--max-denominator', '10^100', '--convergents').convergents.at(-1),
      gp(`${SLASHED}print(s(bestappr(${theirs},10^100)))`),
    );
  }
});

test('an input that is known too little says so, and a long run is cut short aloud', () => {
  assert.equal(one('3.14159...', '--max-denominator', '10').fraction, '22/7');
  const vague = one('3.14...', '--max-denominator', '1000');
  assert.equal(vague.fraction, undefined);
  assert.match(vague.message, /not known precisely enough/);
  const long = one('1/10^9', '--max-denominator', '10^9', '--convergents');
  assert.deepEqual(
    [long.best.length, long.best.at(-1), long.omitted.best],
    [10_000, '1/1000000000', String(500_000_001 - 10_000)],
  );
  assert.match(cfscope('--max-denominator', '10^9', '--convergents', '1/10^9').stdout, /\(\d+ more\)/);
});

test('a percentage is a share of the value', () => {
  const values = ['1.27', 'log(3)', '-1000*sqrt(2)', 'exp(-5)'];
  for (const share of ['5', '0.5', '0.001']) {
    const script = values.map(
      (value) =>
        `x=${value};for(q=1,10^6,my(e=abs(x)*${share}/100,p=if(x>0,ceil(q*(x-e)),floor(q*(x+e))));if(abs(p/q-x)<=e,print(s(p/q));break))`,
    );
    assert.deepEqual(
      all(values, '--within', `${share}%`).map(({ fraction }) => fraction),
      gp(SLASHED + script.join('\n')).split('\n'),
    );
  }
});

test('a tolerance has the simplest fraction within it, at either pace', () => {
  const values = ['pi', '-pi', '355/113', '1.58', '-7/2', 'exp(-5)', '-1000*sqrt(2)', 'log(3)', '22/7+exp(-40)'];
  const search = `${SLASHED}pi=Pi;\nf(x,e)=for(q=1,10^6,my(p=if(x>0,max(0,ceil(q*(x-e))),min(0,floor(q*(x+e)))));if(abs(p/q-x)<=e,return(s(p/q))));\n`;
  for (const [flag, reach] of [
    ['1e-3', '1/1000'],
    ['1/2', '1/2'],
    ['7', '7'],
    ['1e-8', '10^-8'],
    ['100%', 'abs(x)'],
    ['250%', 'abs(x)*5/2'],
    ['1%', 'abs(x)/100'],
  ]) {
    const expected = gp(search + values.map((value) => `x=${value};print(f(x,${reach}))`).join('\n')).split('\n');
    for (const pace of ['stride', 'step']) {
      assert.deepEqual(
        all(values, '--within', flag, '--pace', pace).map(({ fraction }) => fraction),
        expected,
        `${flag}, ${pace}`,
      );
    }
  }
  assert.equal(
    one('1e-500*pi', '--within', '1%').fraction,
    gp('default(realprecision,900)\nprint(1/ceil(10^502/101/Pi))'),
  );
  assert.match(cfscope('--within', '(1/3)%', 'pi').stdout, /simplest fraction within 1\/3%/);
});

test('a tolerance has an answer only if the input decides it', () => {
  for (const pace of ['stride', 'step']) {
    // 1.58 has 11/7 and 1.59 has 8/5; 3.141 has 179/57 and 3.142 has 22/7; a hidden 7/4 may be just out of reach of 1.
    for (const [expression, within] of [
      ['1.58...', '1%'],
      ['3.141...', '0.001'],
      ['sqrt(2)*sqrt(2)-1/4', '3/4'],
      ['sin(pi)', '1%'],
    ]) {
      const { status, fraction } = one(expression, '--within', within, '--pace', pace);
      assert.deepEqual([status, fraction], ['approximate', undefined], expression);
    }
    assert.equal(one('3.14...', '--within', '0.008', '--pace', pace).fraction, '22/7');
  }
});

test('the convergents are those of the value, however near it is to a wall', () => {
  for (const value of ['22/7+exp(-40)', '22/7-exp(-40)', '2-exp(-90)', '-1/3+exp(-200)', '5/8+exp(-70)']) {
    const script = `${SLASHED}c=contfracpnqn(contfrac(${value}),9);print(strjoin([s(c[1,i]/c[2,i])|i<-[1..#c],c[2,i]<=100]," "))`;
    for (const pace of ['stride', 'step']) {
      const { convergents } = one(value, '--max-denominator', '100', '--convergents', '--pace', pace);
      assert.equal(convergents.join(' '), gp(script), value);
    }
  }
  // Beyond patience the second term may be 6 or 7, so it is not listed.
  const near = one('22/7+exp(-4000)', '--max-denominator', '100', '--convergents');
  assert.deepEqual([near.fraction, near.convergents], ['22/7', ['3/1']]);
});

test('the closest fraction under a long cap is a convergent or the last wall before the next', () => {
  for (const value of ['sqrt(2)', '-exp(1)', 'log(2)', '1/3+exp(-900)', '3^900/7^500']) {
    const script = `${SLASHED}default(realprecision,3000)\nx=${value};N=10^300;c=contfracpnqn(contfrac(x),10^4);i=#[q|q<-c[2,],q<=N];`;
    const choose =
      'a=c[1,i]/c[2,i];k=(N-c[2,i-1])\\c[2,i];b=(k*c[1,i]+c[1,i-1])/(k*c[2,i]+c[2,i-1]);print(s(if(abs(b-x)<abs(a-x),b,a)))';
    assert.equal(one(value, '--max-denominator', '10^300').fraction, gp(script + choose), value);
  }
});

test('a long list of best fractions has each wall that is closer than the convergent before it', () => {
  const walls =
    'walls(x,N)=my(t=contfrac(x),c=contfracpnqn(t,#t),L=List([s(ceil(x-1/2))]),e=abs(ceil(x-1/2)-x));' +
    'for(i=2,#t,if(c[2,i-1]>N,break);for(k=1,t[i],my(w=k*c[,i-1]+if(i>2,c[,i-2],[1,0]~),f=w[1]/w[2]);' +
    'if(w[2]<=N&&abs(f-x)<e,e=abs(f-x);listput(L,s(f)))));strjoin(Vec(L)," ");\n';
  const values = ['sqrt(2)', 'sqrt(3)', '-sqrt(7)', 'sqrt(94)/3', 'exp(1)', 'log(2)', '1/sqrt(6)', '7^40/3^70'];
  const mirrored = ['[0,1,2,2,4,2,3]', '[2,2,2,2,2,2,2,2]', '[0,1,1,2,6,2,2]', '[1,3,2,4,2,3,2,4,2,3]'];
  const fractions = gp(mirrored.map((t) => `m=contfracpnqn(${t});print(m[1,1]/m[2,1])`).join('\n')).split('\n');
  for (const value of [...values, ...fractions]) {
    const { best } = one(value, '--max-denominator', '10^40', '--convergents');
    assert.equal(best.join(' '), gp(`${SLASHED}${walls}print(walls(${value},10^40))`), value);
  }
});

test("Pell's solution is printed whole", () => {
  const solution = gp('u=quadunit(4*991);print("x = ",real(u),", y = ",imag(u),".")');
  assert.ok(cfscope('--exact', 'sqrt(991)').stdout.includes(solution));
});

test("Pell's equation with 1 and −1 has the least power of the fundamental unit", () => {
  const ds = Array.from({ length: 300 }, (_, i) => i + 2).filter((d) => !Number.isInteger(Math.sqrt(d)));
  const script = ds.map(
    (d) =>
      `u=quadunit(4*${d});m=norm(u)<0;v=if(m,u^2,u);print(real(v)," ",imag(v),if(m,Str(" ",real(u)," ",imag(u)),""))`,
  );
  const found = all(
    ds.map((d) => `sqrt(${d})`),
    '--exact',
  ).map(({ pell }) => [pell.x, pell.y, ...Object.values(pell.minus ?? {})].join(' '));
  assert.deepEqual(found, gp(script.join('\n')).split('\n'));
  assert.match(one('(1+sqrt(5))/2', '--exact').proof, /z² − z − 1 = 0/);
});

test('each row of the table of a surd is true', () => {
  const [headings, ...rows] = cfscope('--export', 'convergents-csv', '--step', '120', 'sqrt(61)')
    .stdout.replaceAll(/"=""(\d{16,})"""/g, '$1')
    .trim()
    .split('\r\n');
  assert.equal(headings, 'n,P,Q,term,p,q,error,p^2-61q^2');
  assert.ok(rows.length > 11);
  const check =
    'ok(n,P,Q,a,p,q,e,N)=a==T[n+1]&&contfrac((P+x)/Q)[1..30]==T[n+1..n+30]&&[p,q]~==contfracpnqn(T[1..n+1])[,1]&&abs(e/(p/q-x)-1)<0.06&&N==p^2-61*q^2;';
  assert.equal(
    gp(`${SLASHED}x=sqrt(61);T=contfrac(x);\n${check}\nprint(${rows.map((row) => `ok(${row})`).join('&&')})`),
    '1',
  );
});

test('what a typed number tells is remarked on, and other ways to ask are answered', () => {
  for (const [expression, note] of [
    ['0.334 +/- 0.0005', '96/287'],
    ['71.47058824', '1215/17'],
    ['[1;3,5,1,3,5,...]', '[1; (3, 5, 1)]'],
    ['[1;2,3,3,2,1]', 'folded'],
  ]) {
    assert.ok(one(expression).notes.join().includes(note), expression);
  }
  for (const expression of ['71.47058825', '3.14159265', '0.25', '[3;7,15,1,292,...]'])
    assert.deepEqual(one(expression).notes, [], expression);
  for (const [expression, advice] of [
    ['x^2-61y^2=1', 'sqrt(61)'],
    ['bestappr(Pi,100)', '--max-denominator'],
    ['Fraction(3.43).limit_denominator(51)', '--max-denominator'],
  ]) {
    assert.ok(one(expression).message.includes(advice), expression);
  }
  assert.match(
    cfscope('--export', 'convergents', '--step', '8', 'log(3/2)/log(2)').stdout,
    /No term is proven by step 8/,
  );
});
