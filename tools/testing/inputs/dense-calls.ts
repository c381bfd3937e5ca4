// Calls of the routines that are built on the multiply: matrices of chosen condition, rank and magnitude, at the
// edges of every block.
import { randomFrom } from '../../common/random.ts';
import type { Routine } from '../../common/routine.ts';
import { copyArguments, describeCall, runOn, type Test } from '../oracles/compare.ts';
import type { Definition, Judge, Sample } from '../suites/definition.ts';
import { grid, type Grid } from '../oracles/grids.ts';
import { DISTINCT_LAYOUTS, MARKER, ORDERS, matrix, vector, type Matrix, type Vector } from './strided-views.ts';
import { IS_WHOLE } from '../harness/depth.ts';

/** Every size up to past the highest tile, and those beside each leaf, panel, block and depth. */
export const EDGES = [...Array.from({ length: 26 }, (_, n) => n + 1),
  ...[32, 40, 48, 96, 120, 128].flatMap((n) => [n - 1, n, n + 1])];
export const LARGE_EDGES = [239, 241, 256, 257];

export const TRANSES = ['no-transpose', 'transpose', 'conjugate-transpose'];
export const UPLOS = ['upper', 'lower'];

/** The choices that make one call. */
export interface Dice {
  /** A number between -1 and 1. */
  uniform(): number;
  oneOf<T>(...choices: T[]): T;
  /** The arguments of an output, in the call's layout, or of an input, which as often has another. */
  output(A: Grid): Matrix;
  input(A: Grid): Matrix;
  /** The arguments of a vector, whose elements are NaN unless they are given. */
  list(n: number, at?: (i: number) => number): Vector;
  pivots(rows: number[]): [Int32Array, number, number];
}

export function diceOf(seed: number, layout: string): Dice {
  const random = randomFrom(seed);
  const oneOf = <T>(...choices: T[]): T => choices[Math.floor(random() * choices.length)];
  const place = ({ rows, columns, at }: Grid, name: string, poison: number): Matrix =>
    matrix(rows, columns, at, DISTINCT_LAYOUTS[name](rows || 1, columns || 1), poison, oneOf(0, 1, 2, 3, 5));
  const another = (): string => oneOf(layout, layout, oneOf(...ORDERS), oneOf(...Object.keys(DISTINCT_LAYOUTS)));
  return {
    uniform: () => 2 * random() - 1,
    oneOf,
    output: (A) => place(A, A.columns < 4 ? another() : layout, MARKER),
    input: (A) => place(A, another(), NaN),
    list: (n, at = () => NaN) => vector(n, at, oneOf(1, 1, -1, 3), MARKER, 2),
    pivots(rows) {
      const [data, step, offset] = vector(rows.length, (i) => rows[i], oneOf(1, 1, -1, 3), -77, 2);
      return [Int32Array.from(data), step, offset];
    },
  };
}

/** A matrix whose values are drawn once. */
export function drawn(rows: number, columns: number, draw: Grid['at']): Grid {
  const values = new Float64Array(rows * columns);
  for (let k = 0; k < values.length; k++) values[k] = draw(k % rows, Math.floor(k / rows));
  return grid(rows, columns, (i, j) => values[i + j * rows]);
}

/**
 * H*A*G, for Householder reflections H and G, which keep the singular values. With `symmetric`, they are the same one.
 */
export function reflected(dice: Dice, A: Grid, symmetric: boolean): Grid {
  const unit = (n: number): number[] => {
    const v = Array.from({ length: n }, dice.uniform);
    const length = Math.hypot(...v);
    return v.map((value) => value / length);
  };
  const u = unit(A.rows);
  const v = symmetric ? u : unit(A.columns);
  const uA = v.map((_, j) => u.reduce((sum, value, i) => sum + value * A.at(i, j), 0));
  const Av = u.map((_, i) => v.reduce((sum, value, j) => sum + (A.at(i, j) - 2 * u[i] * uA[j]) * value, 0));
  return drawn(A.rows, A.columns, (i, j) => A.at(i, j) - 2 * u[i] * uA[j] - 2 * Av[i] * v[j]);
}

/** Singular values that fall evenly, on a logarithmic scale, from 1 to 1/condition, and are zero from `rank` on. */
export function conditioned(dice: Dice, M: number, N: number, condition: number,
  { rank = Infinity, symmetric = false } = {}): Grid {
  const n = Math.min(M, N);
  const values = Array.from({ length: n }, (_, i) => (i < rank ? condition ** (-i / Math.max(n - 1, 1)) : 0));
  const shift = symmetric ? 0 : dice.oneOf(0, 1, M >> 1);
  return [0, 1].reduce((A) => reflected(dice, A, symmetric),
    grid(M, N, (i, j) => ((i + shift) % M === j ? values[j] : 0)));
}

/** A matrix of full rank: of random elements, or of a chosen condition. */
export function general(dice: Dice, M: number, N: number, worst = 1e12): Grid {
  return dice.oneOf(true, false) ? drawn(M, N, dice.uniform) : conditioned(dice, M, N, dice.oneOf(2, 1e4, worst));
}

export const magnitude = (dice: Dice): number => dice.oneOf(1, 1, 1, 1e280, 1e-280);
export const scaled = (factor: number, A: Grid): Grid => grid(A.rows, A.columns, (i, j) => factor * A.at(i, j));

/** Both triangles are well conditioned, with the diagonal or with ones for it. */
export function dominant(dice: Dice, n: number): Grid {
  return drawn(n, n, (i, j) => (i === j ? dice.oneOf(-1, 1) * (1.5 + dice.uniform()) : dice.uniform() / Math.sqrt(n)));
}

/** NaN stands in for every element that a routine must not use. */
export const only = (isUsed: (i: number, j: number) => boolean, A: Grid): Grid =>
  grid(A.rows, A.columns, (i, j) => (isUsed(i, j) ? A.at(i, j) : NaN));

/** What the definition of such a routine adds. */
export interface Dense extends Definition {
  /** The arguments of the `.ndarray` form for some sizes. */
  call(dice: Dice, ...sizes: number[]): unknown[];
  judge: Judge;
}

export function* callsOf(call: Dense['call'], shapes: number[][],
  layouts: readonly string[] = ORDERS): Generator<unknown[]> {
  for (const layout of layouts) {
    for (const [k, shape] of shapes.entries()) yield call(diceOf(1000 * layout.length + k, layout), ...shape);
  }
}

/** A sample leaves out the shapes with a side longer than this. */
const LONGEST_SAMPLED = 130;

/** Every shape in both orders, and a fifth of them in every other layout. A sample has a fifth in every layout. */
export function testShapes(test: Test, { name, ndarray }: Routine, { call, judge }: Dense, shapes: number[][]): void {
  test(`${name}: every layout, on both sides of each tile and block`, (t) => {
    for (const [k, layout] of Object.keys(DISTINCT_LAYOUTS).entries()) {
      const own = k < ORDERS.length && IS_WHOLE
        ? shapes
        : shapes.filter((shape, at) => at % 5 === k % 5 && Math.max(...shape) < (IS_WHOLE ? 300 : LONGEST_SAMPLED));
      let fault = own.length > 0 ? undefined : 'no shapes';
      for (const args of callsOf(call, own, [layout])) {
        const before = copyArguments(args);
        const found = judge(runOn(ndarray, args), before);
        if ((fault = found && `${describeCall(args)} ${found}`)) break;
      }
      t.equal(fault, undefined, `${layout} (${own.length} calls)`);
    }
    t.end();
  });
}

/** Both samples of a routine, from its arguments in order: a matrix as its rows, a vector as a typed array. */
export function samplesOf(values: Sample, hasContiguousVectors = false): Definition['samples'] {
  const sample = (isMain: boolean) => (): Sample => Object.fromEntries([
    ...(isMain && Object.values(values).some(Array.isArray) ? [['order', 'row-major']] : []),
    ...Object.entries(values).flatMap(([name, value]): [string, unknown][] => {
      const suffix = name.toUpperCase();
      const offset = isMain ? 0 : 1;
      const last: [string, unknown][] = isMain ? [] : [[`offset${suffix}`, offset]];
      if (Array.isArray(value)) {
        const rows = value as number[][];
        const [M, N] = [rows.length, rows[0].length];
        const strides = isMain ? [N + 1, 1] : [1, M + 1];
        const array = matrix(M, N, (i, j) => rows[i][j], strides, 9, offset)[0].slice(0, -9);
        const named = strides.map((stride, k): [string, unknown] => [`stride${name}${k + 1}`, stride]);
        return isMain ? [[name, array], [`LD${name}`, N + 1]] : [[name, array], ...named, ...last];
      }
      if (!ArrayBuffer.isView(value)) return [[name, value]];
      const list = value as Float64Array;
      const stride = isMain && (hasContiguousVectors || value instanceof Int32Array) ? 1 : 2;
      const array = (list.constructor as Float64ArrayConstructor).from(
        vector(list.length, (i) => list[i], stride, 0, offset)[0].slice(0, -9),
      );
      return stride === 1 ? [[name, array]] : [[name, array], [`stride${suffix}`, stride], ...last];
    }),
  ]);
  return { main: sample(true), ndarray: sample(false) };
}
