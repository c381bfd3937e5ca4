import { checkSurplus, type Input, type MatrixInput } from '@strided/internal-input';
import { EMPTY, copyOf, readRightHandSide, readSquare, sameKind, type SameKind } from '@strided/internal-matrix';
import { solveSystem } from '@strided/internal-systems';
import { determinantOf, regularSystem } from './dense-lu.ts';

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
  const square = readSquare('lu', 'A', A);
  const system = regularSystem('lu', square);
  // A solve that checks its equations reads A again, and the caller may change it before then.
  system.A = system.needsCheck ? copyOf(square) : EMPTY;
  const { fraction, exponent } = determinantOf(system);
  return {
    solve<T extends Input>(b: T): SameKind<T> {
      checkSurplus('lu.solve', arguments, 1);
      const B = readRightHandSide('lu.solve', system.factors.LU.rows, b);
      return sameKind<T>(B, solveSystem('lu.solve', system, B));
    },
    sign: Math.sign(fraction),
    logDeterminant: Math.log(Math.abs(fraction)) + exponent * Math.LN2,
  };
}
