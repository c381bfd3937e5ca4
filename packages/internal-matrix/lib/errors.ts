import { shareInstances } from '@strided/internal-strided';

export type ErrorCode = 'singular' | 'not-symmetric' | 'not-positive-definite' | 'no-convergence';

/** The input is well formed, but the problem has no answer. `code` says why. */
export class LinearAlgebraError extends Error {
  declare readonly code: ErrorCode;
  /** Of a singular sparse system: an unknown that it does not determine. */
  declare readonly index?: number;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.name = 'LinearAlgebraError';
    Object.assign(this, { code });
  }
}

shareInstances(LinearAlgebraError, 'LinearAlgebraError');

export function checkConverged(caller: string, hasConverged: boolean): void {
  if (!hasConverged) throw new LinearAlgebraError('no-convergence', `${caller}: the iteration did not converge`);
}

export function refuseUnconverged(caller: string, cause: string): never {
  throw new LinearAlgebraError('no-convergence', `${caller}: the iteration did not converge: ${cause}`);
}

export function isFiniteArray(data: Float64Array): boolean {
  for (let k = 0; k < data.length; k++) {
    if (!Number.isFinite(data[k])) return false;
  }
  return true;
}

/** Finite input can have an answer that no double holds. */
export function refuseTooLarge(caller: string, what = 'the result'): never {
  throw new RangeError(`${caller}: ${what} is too large for a double`);
}

export function checkRepresentableArray(caller: string, result: Float64Array): void {
  if (!isFiniteArray(result)) refuseTooLarge(caller);
}
