// The arguments of the functions that judge a rank.
import type { View } from '@strided/internal-algorithms';
import { checkNotNegative, checkOptions, optionsAfter } from '@strided/internal-input';
import { readFinite } from '@strided/internal-matrix';

export interface Tolerance {
  /** A singular value counts as zero up to this ratio of the largest. The default is `max(M, N) * 2^-52`. */
  tolerance?: number;
}

export function readWithTolerance(caller: string, args: IArguments): { A: View; tolerance: number } {
  // A callback's index passes. Any other number was meant for the tolerance, and ignoring it would change the answer.
  if (typeof args[1] === 'number' && !Number.isInteger(args[1])) checkOptions(caller, Object(args)[1], ['tolerance']);
  const { tolerance: given } = optionsAfter<Tolerance>(caller, args, 1, ['tolerance']);
  const A = readFinite(caller, 'A', args[0]);
  const tolerance = given === undefined ? Math.max(A.rows, A.columns) * Number.EPSILON : given;
  checkNotNegative(caller, 'tolerance', tolerance);
  return { A, tolerance };
}
