// The eigenvalues and eigenvectors of a symmetric matrix.
import { NOT_FINITE } from '@strided/internal-strided';
import { copyScaled, get, set, setIdentity } from '../basics/lines.ts';
import { elementsOf, take } from '../basics/scratch.ts';
import { block, type View } from '../basics/view.ts';
import { largestOf } from '../norms/range.ts';
import { BLOCK_WORKSPACE, applyQ } from '../reflections/block.ts';
import { solveByBlocks } from '../spectral/blocks.ts';
import { sortWithVectors } from '../spectral/order.ts';
import { tridiagonalQr } from './tridiagonal-qr.ts';
import { tridiagonalise } from './tridiagonal.ts';
import { normalise, scaleByPower } from '../spectral/working-copy.ts';

export function symmetricWorkspace(n: number, wantsVectors: boolean): number {
  return (wantsVectors ? 2 : 1) * n * n + 3 * n + BLOCK_WORKSPACE;
}

/**
 * Reads the lower triangle of A. W gets the eigenvalues in ascending order, and `vectors` has no rows or gets
 * those.
 */
export function symmetricEigen(A: View, W: View, vectors: View): number {
  const n = A.rows;
  if (n === 0) return 0;
  const T = take(n, n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) set(T, i, j, i >= j ? get(A, i, j) : 0);
  }
  const norm = largestOf(T);
  if (!Number.isFinite(norm)) return NOT_FINITE;
  const exponent = normalise(T, norm);

  const values = take(n);
  const d = elementsOf(values);
  const e = elementsOf(take(n));
  const tau = take(n);
  tridiagonalise(T, d, e, tau);
  const Q = take(vectors.rows, n);
  setIdentity(Q);
  if (solveByBlocks(d, e, (top, bottom) => tridiagonalQr(d, e, top, bottom, Q))) return 1;

  sortWithVectors(d, 1, Q);
  scaleByPower(-exponent, values);
  copyScaled(1, values, W);
  if (Q.rows === 0) return 0;
  applyQ(false, block(T, 1, 0, n - 1, n - 1), tau, block(Q, 1, 0));
  copyScaled(1, Q, vectors);
  return 0;
}
