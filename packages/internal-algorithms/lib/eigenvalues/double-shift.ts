// The QR iteration with two shifts at a time. Francis, "The QR transformation", 1961 and 1962.
import { get, rotateColumns, set } from '../basics/lines.ts';
import { block, transposed, type View } from '../basics/view.ts';
import {
  chase,
  discriminant,
  exceptionalShifts,
  fartherOffset,
  shiftsOfBlock,
  startOfBlock,
  type ShiftPair,
} from './bulge.ts';
import { makeRotation, rotation } from '../spectral/rotation.ts';
import { NEGLIGIBLE } from '../spectral/working-copy.ts';

// Sweeps without a new eigenvalue: between exceptional shifts, until any rounding error counts as zero, and in all.
const EXCEPTIONAL_EVERY = 10;
const LENIENT_FROM = 20;
const MOST_STALLED_SWEEPS = 1000;

/**
 * Makes the 2 by 2 block at j triangular if its eigenvalues are real, by turning an eigenvector into the first
 * axis.
 */
function splitIfReal(H: View, Z: View, j: number): void {
  const pair = shiftsOfBlock(H, j);
  if (discriminant(pair) < 0) return;
  makeRotation(fartherOffset(pair), get(H, j + 1, j));
  for (const columns of [transposed(block(H, 0, j)), block(H, 0, 0, j + 2), Z]) {
    rotateColumns(columns, j, j + 1, rotation.cosine, rotation.sine);
  }
  set(H, j + 1, j, 0);
}

/** The eigenvalues of the last 2 by 2 block. If they are real, the one nearer to the corner serves twice. */
function cornerShifts(H: View, last: number): ShiftPair {
  const pair = shiftsOfBlock(H, last - 1);
  if (discriminant(pair) <= 0) return pair;
  const nearer = pair.d - pair.bc / fartherOffset(pair);
  return { a: nearer, d: nearer, bc: 0 };
}

/** Brings H to real Schur form, and multiplies Z, if it has rows, by the transformations. Gives 1 at its cap. */
export function doubleShift(H: View, Z: View): number {
  for (let last = H.rows - 1, stalled = 0; last >= 0;) {
    const first = startOfBlock(H, last, stalled < LENIENT_FROM ? NEGLIGIBLE : Number.EPSILON);
    if (first >= last - 1) {
      if (first < last) splitIfReal(H, Z, first);
      last = first - 1;
      stalled = 0;
      continue;
    }
    if (++stalled > MOST_STALLED_SWEEPS) return 1;
    const isExceptional = stalled % EXCEPTIONAL_EVERY === 0;
    const shifts = isExceptional ? exceptionalShifts(H, last, stalled / EXCEPTIONAL_EVERY) : cornerShifts(H, last);
    for (let k = first; k < last; k++) chase(H, Z, first, last, shifts, k);
  }
  return 0;
}
