// Finds NaN and Infinity, in an argument or in a result.
import type { View } from '@strided/internal-algorithms';
import { checkFinite, placeOfNonFinite, type Argument } from '@strided/internal-input';
import { normOf } from './blas.ts';
import { refuseTooLarge } from './errors.ts';

/** From this many elements a kernel finds them sooner than a loop does. */
const SCANNED_FROM = 256;

export function isFiniteView(A: View): boolean {
  return A.rows * A.columns >= SCANNED_FROM ? normOf('max', A) < Infinity : !placeOfNonFinite(A);
}

/** Refuses an argument that holds NaN or Infinity. Gives the argument. */
export function allFinite(caller: string, name: string, A: Argument): Argument {
  if (!isFiniteView(A)) checkFinite(caller, name, A, A.isVector);
  return A;
}

/** Refuses a result that has overflowed. Gives the result. */
export function representable(caller: string, result: View): View {
  return isFiniteView(result) ? result : refuseTooLarge(caller);
}
