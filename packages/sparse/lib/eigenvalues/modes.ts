// The eigenvalue and the residual of each vector that was found, from the pencil itself.
import type { View } from '@strided/internal-algorithms';
import { asColumn, axpy, inner, refuseUnconverged } from '@strided/internal-matrix';
import type { Compressed } from '../base/compressed.ts';
import { writeProduct } from '../base/products.ts';
import { columnsOf, vectorOf, type Basis } from './basis.ts';
import { PROMISED_RESIDUAL } from './operator.ts';
import type { Pencil } from './pencil.ts';

export interface Modes {
  /** In the order of the columns of X. */
  values: Float64Array;
  X: View;
  /** The largest residual, as a ratio of the pencil's norm. */
  residual: number;
}

/** Below this ratio of the norm, rounding in A*x would leave an eigenvalue fewer than nine digits. */
export const SMALL_VALUE = 1e-7;

/** A double times this splits into two halves whose products are exact. Dekker, 1971. */
const SPLITTER = 2 ** 27 + 1;

function upperHalf(x: number): number {
  const stretched = SPLITTER * x;
  return stretched - (stretched - x);
}

/** y := A*x, with each sum in twice the precision. The terms of a stiff structure cancel to nearly nothing. */
function writeAccurateProduct({ rows, rowStarts, columnIndices, values }: Compressed, x: View, y: View): void {
  for (let i = 0, p = 0; i < rows; i++) {
    let sum = 0;
    let error = 0;
    for (; p < rowStarts[i + 1]; p++) {
      const a = values[p];
      const b = x.data[x.offset + columnIndices[p]];
      const aHigh = upperHalf(a);
      const bHigh = upperHalf(b);
      const term = a * b;
      const next = sum + term;
      const added = next - sum;
      error += aHigh * bHigh - term + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
      error += sum - (next - added) + (term - added);
      sum = next;
    }
    y.data[y.offset + i] = sum + error;
  }
}

/** Each value is a Rayleigh quotient, whose error is the square of its vector's. */
export function modesOf({ A, B, normOfA, normOfB }: Pencil, { vectors, found }: Basis): Modes {
  const [Ax, Bx] = [0, 1].map(() => asColumn(new Float64Array(A.rows)));
  let residual = 0;
  const values = Float64Array.from(found, (_, k) => {
    const x = vectorOf(vectors, k);
    const squares = inner(x, x);
    writeProduct(A, x, Ax);
    if (Math.abs(inner(x, Ax)) < SMALL_VALUE * normOfA * squares) writeAccurateProduct(A, x, Ax);
    if (B) writeProduct(B, x, Bx);
    const weighted = B ? Bx : x;
    const value = inner(x, Ax) / inner(x, weighted);
    axpy(-value, weighted, Ax);
    const length = Math.sqrt(inner(Ax, Ax) / squares);
    if (length !== 0) residual = Math.max(residual, length / Math.max(normOfA, Math.abs(value) * normOfB));
    return value;
  });
  return { values, X: columnsOf(vectors, 0, found.length), residual };
}

export function checkResidual(caller: string, residual: number): void {
  if (!(residual <= PROMISED_RESIDUAL)) {
    refuseUnconverged(caller, `a residual is ${residual.toExponential(1)} of the norm`);
  }
}
