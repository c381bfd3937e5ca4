import { checkSurplus } from '@strided/internal-input';
import { copyOfPattern, withValues } from '../base/compressed.ts';
import { readSquareSparse, type SparseInput } from '../base/sources.ts';
import { determinantIn, factorizationOf, type Factorization } from './factorization.ts';
import { refill, regularLuState, type LuState } from './lu-system.ts';
import type { SparseSystem } from './solver.ts';

export interface Lu extends Factorization {
  /** The determinant is `sign * Math.exp(logDeterminant)`. */
  readonly sign: number;
}

/**
 * Factors a square matrix once, to solve with it many times. It throws if `A` is singular.
 *
 * @param A - a square matrix
 *
 * @example
 * const factors = lu([[0, 2], [4, 4]]);
 * console.log(factors.solve([4, 12]).join(' '), factors.sign); // => 1 2 -1
 */
export function lu(A: SparseInput): Lu {
  checkSurplus('lu', arguments, 1);
  const given = readSquareSparse('lu', 'A', A);
  const pattern = copyOfPattern(given);
  let state: LuState | undefined;

  function factor(caller: string, values: Float64Array): SparseSystem {
    if (!state || !refill(state, values)) {
      state = regularLuState(caller, withValues(pattern, values.slice()), state?.plan);
    }
    return state.system;
  }
  const [factorization, held] = factorizationOf({ name: 'lu', pattern, factor }, given);
  return Object.defineProperty(factorization, 'sign', { get: () => determinantIn(held).sign, enumerable: true }) as Lu;
}
