// The right eigenvectors of a real Schur form, by back substitution. A complex one takes two columns.
import { addColumn, get, set } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { block, type View } from '../basics/view.ts';
import { unitScale } from '../norms/range.ts';
import { discriminant, shiftsOfBlock } from './bulge.ts';
import { NEGLIGIBLE } from '../spectral/working-copy.ts';

interface Complex {
  re: number;
  im: number;
}

function sizeOf({ re, im }: Complex): number {
  return Math.abs(re) + Math.abs(im);
}

/** a - b*c */
function lessProduct(a: Complex, b: Complex, c: Complex): Complex {
  return { re: a.re - (b.re * c.re - b.im * c.im), im: a.im - (b.re * c.im + b.im * c.re) };
}

/** a/b. A repeated eigenvalue makes b zero, so a b below `least`, which is a rounding error, counts as `least`. */
function quotient(a: Complex, b: Complex, least: number): Complex {
  if (sizeOf(b) < least) b = { re: least, im: 0 };
  const square = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

/** Element (i, j) of T - value*I. */
function shifted(T: View, i: number, j: number, value: Complex): Complex {
  return i === j ? { re: get(T, i, j) - value.re, im: -value.im } : { re: get(T, i, j), im: 0 };
}

/** (B - value*I)^-1*x, for the 2 by 2 block B at j, with complete pivoting. */
function solveBlock(T: View, j: number, value: Complex, least: number, x: Complex[]): Complex[] {
  const M = (i: number, k: number): Complex => shifted(T, j + i, j + k, value);
  let row = 0;
  let column = 0;
  for (let i = 0; i < 2; i++) {
    for (let k = 0; k < 2; k++) {
      if (sizeOf(M(i, k)) > sizeOf(M(row, column))) [row, column] = [i, k];
    }
  }
  const factor = quotient(M(1 - row, column), M(row, column), least);
  const corner = lessProduct(M(1 - row, 1 - column), factor, M(row, 1 - column));
  const second = quotient(lessProduct(x[1 - row], factor, x[row]), corner, least);
  const first = quotient(lessProduct(x[row], M(row, 1 - column), second), M(row, column), least);
  return column === 0 ? [first, second] : [second, first];
}

/** Stores the elements of a vector from row j on, and takes their products with T's columns from the rows above. */
function settle(T: View, j: number, x: Complex[], X: View): void {
  let largest = 0;
  for (let k = 0; k < x.length; k++) {
    largest = Math.max(largest, sizeOf(x[k]));
    for (let part = 0; part < X.columns; part++) {
      set(X, j + k, part, part ? x[k].im : x[k].re);
      addColumn(j, -get(X, j + k, part), T, j + k, X, part);
    }
  }
  // One step can multiply the vector by 1/NEGLIGIBLE, so it is scaled down long before it could overflow.
  if (largest > 1e18) scale(unitScale(largest), X);
}

/** The rows of the diagonal block that starts at j. */
export function rowsOfBlock(T: View, j: number): number {
  return j + 1 < T.rows && get(T, j + 1, j) !== 0 ? 2 : 1;
}

/** The eigenvalue of that block, which for a pair is the one above the real axis. */
export function valueOfBlock(T: View, j: number): Complex {
  if (rowsOfBlock(T, j) === 1) return { re: get(T, j, j), im: 0 };
  const pair = shiftsOfBlock(T, j);
  return { re: (pair.a + pair.d) / 2, im: Math.sqrt(-discriminant(pair)) };
}

/** X is zero, and has a column for each row of the diagonal block at j. It becomes that block's eigenvector. */
function schurVector(T: View, j: number, X: View): void {
  const value = valueOfBlock(T, j);
  if (X.columns === 1) {
    settle(T, j, [{ re: 1, im: 0 }], X);
  } else {
    const half = (get(T, j, j) - get(T, j + 1, j + 1)) / 2;
    const below = get(T, j + 1, j);
    const factor = unitScale(Math.abs(half) + value.im + Math.abs(below));
    settle(T, j, [{ re: factor * half, im: factor * value.im }, { re: factor * below, im: 0 }], X);
  }
  const least = Math.max(Number.EPSILON * sizeOf(value), NEGLIGIBLE);
  const element = (i: number): Complex => ({ re: get(X, i, 0), im: X.columns === 2 ? get(X, i, 1) : 0 });
  while (j > 0) {
    const count = j > 1 ? rowsOfBlock(T, j - 2) : 1;
    j -= count;
    if (count === 2) settle(T, j, solveBlock(T, j, value, least, [element(j), element(j + 1)]), X);
    else settle(T, j, [quotient(element(j), shifted(T, j, j, value), least)], X);
  }
}

export function schurVectors(T: View, X: View): void {
  scale(0, X);
  for (let j = 0; j < T.rows; j += rowsOfBlock(T, j)) {
    const count = rowsOfBlock(T, j);
    schurVector(T, j, block(X, 0, j, j + count, count));
  }
}
