// The types of the npm package cfscope, which does exact real arithmetic on continued fractions.

export type Status = 'exact' | 'proven' | 'approximate' | 'undecided' | 'error';

export interface StepOptions {
  /**
   * The order in which machines read their inputs. With 'width', the default, a machine asks each input for a bound of
   * a given width. With 'lockstep' it reads one item from each input in turn. 'gosper' is lockstep in which machines
   * pass on terms but no bounds.
   */
  schedule?: 'width' | 'lockstep' | 'gosper';
  /**
   * If false, exp, log, cos and arcsin are computed by their series alone, without first reducing the argument,
   * wherever the conditions in Collins's paper hold. Default true.
   */
  reduce?: boolean;
  /**
   * How long to wait for a term, in bits. For example, the run gives up once the rest of the value is within
   * 2^-patience of an integer and the term is still not proven. Default 1024.
   */
  patience?: number;
  /** The work allowed, in percent of the default. */
  budget?: number;
  /**
   * If true, each part of the expression that algebra proves rational is first replaced by its value. `evaluate` also
   * uses algebra to look for a period.
   */
  exact?: boolean;
}

export interface Options extends StepOptions {
  /** The number of terms wanted, counting the integer part. Default 20. */
  terms?: number;
  /**
   * Asks for the simplest fraction within this tolerance of the value. Give a positive rational such as 1e-6 or
   * '1/1000', or a percentage of the value such as '0.5%'.
   */
  within?: number | string;
  /** Asks for the closest fraction with a denominator up to this. */
  maxDenominator?: number | bigint | string;
  /** If true, the result also lists the convergents. With `maxDenominator` it lists the best fractions too. */
  convergents?: boolean;
  /** Asks for this many digits after the point. */
  digits?: number;
  /** The base of the digits, from 2 to 36. Default 10. */
  base?: number;
  /** 'stride', the default, is the fast way to compute. 'step' runs the machines one operation at a time. */
  pace?: 'stride' | 'step';
}

export interface Ending {
  status: Status;
  message?: string;
  /** The place in the expression that `message` refers to, counted in code points from 0. */
  position?: number;
}

export interface Result extends Ending {
  expression: string;
  /** The terms of the continued fraction that have been proven. */
  terms: bigint[];
  /** `lower` and `upper` are fractions, such as '25/16', between which the value lies. */
  lower?: string;
  upper?: string;
  /**
   * With the status 'approximate', the terms of the simplest fraction between `lower` and `upper`. With a proven answer
   * to `within`, the terms of `fraction`. They are not proven to be terms of the value.
   */
  nearest?: bigint[];
  /** The answer to `maxDenominator` or `within`, such as '22/7', if it is proven. */
  fraction?: string;
  convergents?: string[];
  best?: string[];
  /** How many entries `convergents` and `best` each leave out, if the list was cut short at its limit. */
  omitted?: { convergents?: string; best?: string };
  digits?: string;
  /** If the continued fraction is proven to repeat: the terms before the period, and the terms in it. */
  preperiod?: bigint[];
  period?: bigint[];
  /**
   * Describes each argument that could not be shown to be inside its function's domain, because its range stays on both
   * sides of the edge, as in sqrt(bounds(-5,4)). The status is then 'approximate', and there are no terms.
   */
  assumptions?: string[];
  /** With `exact`: what algebra proved, and why. */
  proof?: string;
  /** With `exact`: the value as (p + √d)/q. */
  quadratic?: { p: bigint; d: bigint; q: bigint };
  /**
   * With `exact`, for a value √d: the least positive solution of x² − dy² = 1. `minus` is that of x² − dy² = −1, if
   * there is one.
   */
  pell?: { x: bigint; y: bigint; minus?: { x: bigint; y: bigint } };
  /** How the expression was read, as plain text that reads back as the same value. Absent if it could not be read. */
  reading?: string;
  /** If the expression was refused because it has several meanings: an accepted spelling of each. */
  readings?: string[];
  /** Remarks for the user, often none. A typical note names another meaning of the expression, and how to write it. */
  notes: string[];
}

/** One operation of one machine. `matrix` and `range` describe the machine after the operation. */
export interface Step {
  /** The number of the step. Each machine counts its own steps from 0. */
  step: number;
  /** The number of the machine. Machine 0 produces the result. */
  node: number;
  op: 'start' | 'ingest_x' | 'ingest_y' | 'bound_x' | 'bound_y' | 'end_x' | 'end_y' | 'produce' | 'narrow' | 'end';
  /** The term or digit that was read or produced, 'inf' for the end of an input, or the two ends of a bound. */
  value?: bigint | 'inf' | [string, string];
  matrix: bigint[];
  range: [string, string];
  level?: number;
  reduction?: string;
}

/**
 * Evaluates an expression. An error in the expression, in `within` or in `maxDenominator` is returned as a result with
 * the status 'error'. Any other invalid option throws a TypeError or a RangeError.
 */
export function evaluate(expression: string, options?: Options): Result;

/**
 * Yields every step of every machine, as `cfscope --trace` prints them. Each step is computed only when it is asked
 * for. If the run ends, the generator returns the reason. If it ends with the status 'error', the generator instead
 * throws an Error that has a `position` property.
 */
export function steps(expression: string, options?: StepOptions): Generator<Step, Ending, void>;
