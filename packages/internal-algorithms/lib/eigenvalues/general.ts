// The eigenvalues of any square matrix, and its left and right eigenvectors.
import { NOT_FINITE } from '@strided/internal-strided';
import { addColumn, copyScaled, get, rotateColumns, set, setIdentity } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { giveBack, take } from '../basics/scratch.ts';
import { block, mirrored, reversed, transposed, type View } from '../basics/view.ts';
import { multiply } from '../multiply/multiply.ts';
import { frobeniusNorm } from '../norms/norms.ts';
import { largestOf, powerOfTwo } from '../norms/range.ts';
import { equalise, isolate } from './balance.ts';
import { doubleShift } from './double-shift.ts';
import { reduceToHessenberg } from './hessenberg.ts';
import { makeRotation, rotation } from '../spectral/rotation.ts';
import { rowsOfBlock, schurVectors, valueOfBlock } from './schur-vectors.ts';
import { normalise, scaleByPower } from '../spectral/working-copy.ts';

export function generalWorkspace(n: number, wantsVectors: boolean): number {
  return (wantsVectors ? 4 : 1) * n * n + 7 * n;
}

/** 2^exponent*A = P*D*Z*H*Z^T*D^-1*P^T, with H in real Schur form. The two columns of `values` are H's eigenvalues. */
interface SchurFactors {
  H: View;
  Z: View;
  origins: View;
  exponents: View;
  values: View;
  exponent: number;
  isScaled: boolean;
}

/** In place of the factors, it gives 1 if the iteration reaches its cap, and NOT_FINITE if A is not finite. */
function factorSchur(A: View, wantsVectors: boolean, mayScale: boolean): SchurFactors | number {
  const n = A.rows;
  const H = take(n, n);
  const Z = take(wantsVectors ? n : 0, n);
  const origins = take(n);
  const exponents = take(n);
  copyScaled(1, A, H);
  if (!Number.isFinite(largestOf(H))) return NOT_FINITE;
  isolate(H, origins);
  scale(0, exponents);
  const isScaled = mayScale && equalise(H, exponents);
  const exponent = normalise(H, largestOf(H));
  setIdentity(Z);
  reduceToHessenberg(H, Z);
  if (doubleShift(H, Z)) return 1;

  const values = take(n, 2);
  for (let j = 0; j < n; j += rowsOfBlock(H, j)) {
    const { re, im } = valueOfBlock(H, j);
    for (let k = 0; k < rowsOfBlock(H, j); k++) {
      set(values, j + k, 0, re);
      set(values, j + k, 1, k === 0 ? im : -im);
    }
  }
  return { H, Z, origins, exponents, values, exponent, isScaled };
}

/** Gives a vector of one or two columns the length 1, and makes its largest component real. */
function normaliseVector(x: View): void {
  scale(1 / frobeniusNorm(x.rows, x.columns, x.data, x.down, x.across, x.offset), x);
  if (x.columns === 1) return;
  const square = (i: number): number => get(x, i, 0) * get(x, i, 0) + get(x, i, 1) * get(x, i, 1);
  let place = 0;
  for (let i = 1; i < x.rows; i++) {
    if (square(i) > square(place)) place = i;
  }
  makeRotation(get(x, place, 0), get(x, place, 1));
  rotateColumns(x, 0, 1, rotation.cosine, rotation.sine);
  set(x, place, 1, 0);
}

/** Whether A*X - X*diag(values) is a rounding error of A. Left vectors are those of A^T, for the conjugate values. */
function areAccurate(A: View, isLeft: boolean, factors: SchurFactors, X: View, room: View): boolean {
  const n = A.rows;
  const values = take(n, 2);
  const residual = take(n);
  copyScaled(1, isLeft ? transposed(A) : A, room);
  copyScaled(1, factors.values, values);
  scaleByPower(normalise(room, largestOf(room)) - factors.exponent, values);
  for (let j = 0; j < n; j++) {
    const im = get(values, j, 1);
    multiply(1, room, block(X, 0, j, n, 1), 0, residual);
    addColumn(n, -get(values, j, 0), X, j, residual, 0);
    if (im !== 0) addColumn(n, isLeft ? -im : im, X, im > 0 ? j + 1 : j - 1, residual, 0);
    if (!(largestOf(residual) <= 8 * n * Number.EPSILON)) return false;
  }
  return true;
}

/** Writes the vectors of one side, if they are wanted, and tells whether they are accurate. Only D can spoil them. */
function writeVectors(A: View, isLeft: boolean, factors: SchurFactors, to: View): boolean {
  if (to.rows === 0) return true;
  const { H, Z, origins, exponents, values } = factors;
  const n = A.rows;
  const X = take(n, n);
  const Y = take(n, n);
  // Read backwards, H^T is in Schur form too, and its right vectors are H's left ones.
  schurVectors(isLeft ? reversed(transposed(H)) : H, X);
  multiply(1, isLeft ? mirrored(Z) : Z, X, 0, isLeft ? mirrored(Y) : Y);

  for (let i = 0; i < n; i++) {
    const factor = powerOfTwo(isLeft ? -get(exponents, i) : get(exponents, i));
    copyScaled(factor, block(Y, i, 0, 1), block(X, get(origins, i) | 0, 0, 1));
  }
  for (let j = 0; j < n; j++) {
    if (get(values, j, 1) >= 0) normaliseVector(block(X, 0, j, n, rowsOfBlock(H, j)));
  }
  copyScaled(1, X, to);
  const isAccurate = !factors.isScaled || areAccurate(A, isLeft, factors, X, Y);
  giveBack(X);
  return isAccurate;
}

/** Vectors that nobody wants have no rows. Gives 1 if an iteration reaches its cap. */
export function generalEigen(A: View, WR: View, WI: View, VL: View, VR: View, mayScale = true): number {
  const n = A.rows;
  if (n === 0) return 0;
  const factors = factorSchur(A, VL.rows > 0 || VR.rows > 0, mayScale);
  if (typeof factors === 'number') return factors;
  if (!writeVectors(A, false, factors, VR) || !writeVectors(A, true, factors, VL)) {
    // Scaling helps most matrices, but harms the vectors of a few. Those are solved again without it.
    giveBack(factors.H);
    return generalEigen(A, WR, WI, VL, VR, false);
  }
  const { values, exponent } = factors;
  copyScaled(1, block(values, 0, 0, n, 1), WR);
  copyScaled(1, block(values, 0, 1), WI);
  scaleByPower(-exponent, WR);
  scaleByPower(-exponent, WI);
  for (let j = 0; j < n; j++) {
    // An imaginary part must not underflow to zero, since it says how the vectors are stored.
    if (get(WI, j) === 0) set(WI, j, 0, Math.sign(get(values, j, 1)) * Number.MIN_VALUE);
  }
  return 0;
}
