// The SVD as a product of factors, which dgesdd multiplies out and dgelsd applies to its right-hand sides.
import { NOT_FINITE } from '@strided/internal-strided';
import { copyScaled, get, set, setIdentity } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { elementsOf, take } from '../basics/scratch.ts';
import { block, transposed, type View } from '../basics/view.ts';
import { exponentOf, largestOf, safeScale } from '../norms/range.ts';
import { BLOCK_WORKSPACE } from '../reflections/block.ts';
import { qr } from '../reflections/qr.ts';
import { bidiagonalQr } from './bidiagonal-qr.ts';
import { bidiagonalise } from './bidiagonal.ts';
import { solveByBlocks } from '../spectral/blocks.ts';
import { sortWithVectors } from '../spectral/order.ts';
import { normalise, scaleByPower } from '../spectral/working-copy.ts';

/** From this shape on, it is faster to take the QR first, and to decompose R. */
export function takesQrFirst(A: View): boolean {
  return 2 * A.rows >= 3 * A.columns && A.rows > 32;
}

export function reducedRows(A: View): number {
  return takesQrFirst(A) ? A.columns : A.rows;
}

/** 2^exponent*A = (the Q of its QR, if it takes one)*Q*U*diag(d)*V^T*P^T, with d in descending order. */
export interface SvdFactors {
  qrTau: View;
  Q: View;
  qTau: View;
  P: View;
  pTau: View;
  U: View;
  V: View;
  d: View;
  exponent: number;
}

/** With vectors, this leaves a caller the room for one more square. */
export function svdWorkspace(A: View, wantsVectors: boolean): number {
  const n = A.columns;
  return reducedRows(A) * n + (wantsVectors ? 3 * n * n : 0) + 5 * n + BLOCK_WORKSPACE;
}

/**
 * Takes a finite A of this max norm, with at least as many rows as columns. In place of the factors, it gives 1 if an
 * iteration reaches its cap, and NOT_FINITE if another thread has spoiled A.
 */
export function factorSvd(A: View, norm: number, wantsVectors: boolean): SvdFactors | number {
  const n = A.columns;
  const B = take(reducedRows(A), n);
  const qrTau = take(n);
  let exponent = 0;
  if (takesQrFirst(A)) {
    exponent = exponentOf(safeScale(norm));
    scale(safeScale(norm), A);
    qr(A, qrTau);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) set(B, i, j, i <= j ? get(A, i, j) : 0);
    }
  } else {
    copyScaled(1, A, B);
  }
  const copiedNorm = largestOf(B);
  if (!Number.isFinite(copiedNorm)) return NOT_FINITE;
  exponent += normalise(B, copiedNorm);

  const d = take(n);
  const values = elementsOf(d);
  const e = elementsOf(take(n));
  const qTau = take(n);
  const pTau = take(n);
  bidiagonalise(B, values, e, qTau, pTau);

  const U = take(wantsVectors ? n : 0, n);
  const V = take(wantsVectors ? n : 0, n);
  setIdentity(U);
  setIdentity(V);
  if (solveByBlocks(values, e, (top, bottom) => bidiagonalQr(values, e, top, bottom, U, V))) return 1;
  sortWithVectors(values, -1, U, V);
  return { qrTau, Q: B, qTau, P: transposed(block(B, 0, 1, n - 1, n - 1)), pTau, U, V, d, exponent };
}

export function writeSingularValues({ d, exponent }: SvdFactors, S: View): void {
  copyScaled(1, d, S);
  scaleByPower(-exponent, S);
}
