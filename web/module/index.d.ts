export type Status = 'exact' | 'proven' | 'approximate' | 'undecided' | 'error';

export interface StepOptions {
  /** How machines read their inputs. Default 'width'. With 'gosper' they pass on terms and nothing else. */
  schedule?: 'width' | 'lockstep' | 'gosper';
  /** If false, exp, log, cos and arcsin run by their series alone, wherever the paper allows that. */
  reduce?: boolean;
  /** Bits to follow a value that will not settle. Default 1024. */
  patience?: number;
  /** The work allowed, in percent of the default. */
  budget?: number;
  /** First put its value in place of each part that algebra proves rational, and find any period. */
  exact?: boolean;
}

export interface Options extends StepOptions {
  /** Counts the integer part. Default 20. */
  terms?: number;
  /** A positive rational such as 1e-6 or '1/1000', or a share of the value such as '0.5%'. */
  within?: number | string;
  /** Asks for the closest fraction with a denominator up to this. */
  maxDenominator?: number | bigint | string;
  /** Also list the convergents, and with `maxDenominator` the best fractions. */
  convergents?: boolean;
  /** Places after the point. */
  digits?: number;
  base?: number;
  pace?: 'stride' | 'step';
}

export interface Ending {
  status: Status;
  message?: string;
  /** In code points, from 0. */
  position?: number;
}

export interface Result extends Ending {
  expression: string;
  /** Proven terms only. */
  terms: bigint[];
  /** Fractions such as '25/16' that enclose the value. */
  lower?: string;
  upper?: string;
  /** The simplest fraction between them. Not proven. */
  nearest?: bigint[];
  /** The answer to `maxDenominator` or `within`, such as '22/7', if it is proven. */
  fraction?: string;
  convergents?: string[];
  best?: string[];
  /** How many a list leaves out, if it meets a limit. */
  omitted?: { convergents?: string; best?: string };
  digits?: string;
  preperiod?: bigint[];
  period?: bigint[];
  /** Each argument that stays wide across the edge of its domain. The status is then 'approximate', with no term. */
  assumptions?: string[];
  /** With `exact`: what algebra proved, and why. */
  proof?: string;
  /** With `exact`: the value as (p + √d)/q. */
  quadratic?: { p: bigint; d: bigint; q: bigint };
  /** With `exact`, for √d: the least positive solution of x² − dy² = 1, and of −1 if there is one. */
  pell?: { x: bigint; y: bigint; minus?: { x: bigint; y: bigint } };
  /** How the expression was read, as plain text that reads back as the same value. Absent if it could not be read. */
  reading?: string;
  /** Where the text is also a common way to write something else, each says how to write that. */
  notes: string[];
}

export interface Step {
  step: number;
  node: number;
  op: 'start' | 'ingest_x' | 'ingest_y' | 'bound_x' | 'bound_y' | 'end_x' | 'end_y' | 'produce' | 'narrow' | 'end';
  /** A term or digit; 'inf' for the end of a fraction; or the ends of a bound. */
  value?: bigint | 'inf' | [string, string];
  matrix: bigint[];
  range: [string, string];
  level?: number;
  reduction?: string;
}

/** A fault in the expression comes back as a result with the status 'error'. Bad options throw. */
export function evaluate(expression: string, options?: Options): Result;

/**
 * Every step of every machine, as `cfscope --trace` gives them, for as long as they are asked for. Returns
 * why the run ended, or throws an Error with a `position` if that was a fault.
 */
export function steps(expression: string, options?: StepOptions): Generator<Step, Ending, void>;
