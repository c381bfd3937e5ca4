// When a matrix counts as symmetric.
import { get, set, type View } from '@strided/internal-algorithms';
import { copyOf, workMatrix } from './copies.ts';
import { LinearAlgebraError } from './errors.ts';

export interface Symmetrize {
  /** Takes the mean of each element and its mirror image, however far apart they are. */
  symmetrize?: boolean;
}

/** A computed covariance is often symmetric only to single precision. */
const SYMMETRY_TOLERANCE = 2 ** -20;

/**
 * Whether an element and its mirror image are near enough. `diagonal` is the root of their diagonal elements' product.
 */
export function areMirrored(below: number, above: number, diagonal: number): boolean {
  return Math.abs(below - above) <= SYMMETRY_TOLERANCE * Math.max(Math.abs(below), Math.abs(above), diagonal);
}

/**
 * Mirror images of an eigenvalue problem may also differ by this many roundings of the largest element, for each row.
 */
const ASYMMETRY_ROUNDINGS = 64;

export function roundingSlack(order: number, largest: number): number {
  return ASYMMETRY_ROUNDINGS * order * Number.EPSILON * largest;
}

export function refuseUnsymmetric(caller: string, name: string, [i, j]: number[], below: number, above: number,
  advice = '{ symmetrize: true } takes their mean.'): never {
  const cause = `${name}[${i}][${j}] is ${below}, and ${name}[${j}][${i}] is ${above}`;
  throw new LinearAlgebraError('not-symmetric', `${caller}: ${name} must be symmetric, but ${cause}. ${advice}`);
}

/** A copy with the mean of each pair of mirror images. It refuses a pair that is not near, nor within `slack`. */
export function symmetricPart(caller: string, name: string, A: View, slack: number): View {
  const part = copyOf(A);
  const roots = workMatrix(A.rows, 1);
  for (let i = 0; i < A.rows; i++) {
    set(roots, i, 0, Math.sqrt(Math.abs(get(A, i, i))));
    for (let j = 0; j < i; j++) {
      const below = get(A, i, j);
      const above = get(A, j, i);
      if (below === above) continue;
      if (Math.abs(below - above) > slack && !areMirrored(below, above, get(roots, i) * get(roots, j))) {
        refuseUnsymmetric(caller, name, [i, j], below, above);
      }
      set(part, i, j, below / 2 + above / 2);
      set(part, j, i, below / 2 + above / 2);
    }
  }
  return part;
}
