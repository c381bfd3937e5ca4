// What dsyevd, dgesdd, dgelsd and dgeev promise alike.
import type { Routine } from '../../common/routine.ts';
import { refusalFault } from '../inputs/bad-calls.ts';
import type { Test } from '../oracles/compare.ts';
import type { Definition } from './definition.ts';

/** The values of the row-major `A` of order n, which is given as a flat array. */
type ValuesOf = (A: Float64Array, n: number) => ArrayLike<number>;

export function testDecomposition(test: Test, routine: Routine, { samples, traits }: Definition,
  valuesOf: ValuesOf): void {
  const { name } = routine;

  test(`${name}: NaN and Infinity are refused by name, and nothing is written`, (t) => {
    for (const value of [NaN, Infinity, -Infinity]) {
      for (const key of traits.read) {
        for (const Kind of [Float64Array, Float32Array, Array] as ArrayConstructor[]) {
          const call = samples.ndarray();
          for (const other of traits.written) call[other] = Kind.from(call[other] as number[]);
          const array = call[key] as number[];
          array[array.length - 1] = value;
          const cause = new RegExp(`^${name}: ${key}\\[${array.length - 1}\\] must be finite, but is ${value}$`);
          t.equal(refusalFault(routine.ndarray, Object.values(call), RangeError, cause), undefined,
            `${value} in ${key}`);
        }
      }
    }
    t.end();
  });

  test(`${name}: any magnitude works, from subnormals to 1e308`, (t) => {
    for (const n of [2, 5, 45]) {
      // The elements have few digits, so scaling them to subnormals is exact.
      const A = Float64Array.from({ length: n * n }, (_, k) => ((k % n + 2) * (Math.floor(k / n) + 2) % 7 - 3) / 4);
      const expected = Array.from(valuesOf(A.slice(), n));
      for (const exponent of [1024 - Math.ceil(Math.log2(n)), 520, -520, -1022, -1050]) {
        const half = 2 ** (exponent >> 1);
        const rest = 2 ** (exponent - (exponent >> 1));
        const actual = valuesOf(A.map((value) => value * half * rest), n);
        const bound = 1e-12 + Number.MIN_VALUE / half / rest;
        t.equal(expected.every((value, k) => Math.abs(actual[k] / half / rest - value) <= bound), true,
          `order ${n}, times 2^${exponent}`);
      }
    }
    t.end();
  });
}

/** Orders on both sides of the switch to divide and conquer, and of its second level. */
const ORDERS = [3, 20, 21, 25, 41, 43];

const squareOf = (n: number, at: (i: number, j: number) => number): Float64Array =>
  Float64Array.from({ length: n * n }, (_, k) => at(Math.floor(k / n), k % n));

/** What the solvers of symmetric eigenvalues and of singular values promise of a matrix that falls apart. */
export function testSeparateBlocks(test: Test, title: string, valuesOf: ValuesOf): void {
  const ascending = (A: Float64Array, n: number): Float64Array => Float64Array.from(valuesOf(A, n)).sort();

  test(`${title}: the values of zeros, and of a diagonal, are exact`, (t) => {
    for (const n of ORDERS) {
      for (const [first, rest] of [[0, 0], [1, 0], [1e20, 1], [1e150, 1e-150]]) {
        const actual = ascending(squareOf(n, (i, j) => (i !== j ? 0 : i === 0 ? first : rest)), n);
        t.equal(actual.join(), [...new Array<number>(n - 1).fill(rest), first].join(), `order ${n}, from ${first}`);
      }
    }
    t.end();
  });

  test(`${title}: each separate block keeps its own scale`, (t) => {
    for (const n of ORDERS) {
      // The matrix min(i, j) + 1 is the inverse of a second difference, so its values are known.
      const known = Array.from({ length: n }, (_, k) => 0.25 / Math.sin((2 * k + 1) * Math.PI / (4 * n + 2)) ** 2);
      for (const sizes of [[1e20, 1], [1, 1e20], [1e-200, 1, 1e-100], [0, 1e-30, 1]]) {
        const A = squareOf(sizes.length * n, (i, j) => {
          const block = Math.floor(i / n);
          return block === Math.floor(j / n) ? sizes[block] * (Math.min(i, j) % n + 1) : 0;
        });
        const expected = Float64Array.from(sizes.flatMap((size) => known.map((value) => size * value))).sort();
        const actual = ascending(A, sizes.length * n);
        t.equal(expected.every((value, k) => Math.abs(actual[k] - value) <= 1e-11 * value), true,
          `order ${n}, times ${sizes}`);
      }
    }
    t.end();
  });
}

/** Numbers rounded to ten decimals, without -0. */
export const rounded = (values: ArrayLike<number>): number[] => Array.from(values, (x) => Number(x.toFixed(10)) + 0);
