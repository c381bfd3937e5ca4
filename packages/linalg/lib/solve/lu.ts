import { checkSurplus, type Input, type MatrixInput } from '@strided/internal-input';
import { determinantOf } from '../shared/systems/scaled-lu.ts';
import { regularLu, solveWith } from '../shared/systems/solving.ts';
import { readSides, readSquare, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

export interface Lu {
  /** Solves `A*x = b`. */
  solve<T extends Input>(b: T): SameKind<T>;
  /** The determinant is `sign * Math.exp(logDeterminant)`. */
  sign: number;
  logDeterminant: number;
}

/**
 * Factors a matrix once, to solve with it many times. It throws if `A` is singular.
 *
 * @param A - a square matrix
 *
 * @example
 * const factors = lu([[1, 2], [4, 4]]);
 * console.log(factors.solve([5, 12]).join(' '), factors.sign); // => 1 2 -1
 */
export function lu(A: MatrixInput): Lu {
  checkSurplus('lu', arguments, 1);
  const factors = regularLu('lu', readSquare('lu', A));
  const { n } = factors;
  const { fraction, exponent } = determinantOf(factors);
  return {
    solve<T extends Input>(b: T): SameKind<T> {
      checkSurplus('lu.solve', arguments, 1);
      const sides = readSides('lu.solve', { rows: n, columns: n }, b);
      return sameKind<T>(sides, n, solveWith('lu.solve', factors, sides));
    },
    sign: Math.sign(fraction),
    logDeterminant: Math.log(Math.abs(fraction)) + exponent * Math.LN2,
  };
}
