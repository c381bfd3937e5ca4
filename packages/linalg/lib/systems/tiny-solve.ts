// Solves a tiny system in arrays that are kept between calls, since making an array takes as long as the solve.
// It solves only what the driver would accept at its first try, and without a check. Otherwise it returns false, and
// the driver solves or throws.
import { exponentFor, powerOfTwo, type View } from '@strided/internal-algorithms';
import type { Argument } from '@strided/internal-input';
import { LEAST_RIGHT_HAND_SIDE, MOST_RIGHT_HAND_SIDE, MOST_TINY_SCALE } from '@strided/internal-matrix';
import { NEAR_UNITS, areEven, goodRcond } from '@strided/internal-systems';

/** Up to this order no pivot can grow by more than 32. */
export const MOST_TINY_ORDER = 6;

const factors = /* @__PURE__ */ new Float64Array(MOST_TINY_ORDER * MOST_TINY_ORDER);
const pivotRows = /* @__PURE__ */ new Int32Array(MOST_TINY_ORDER);
const rowFactors = /* @__PURE__ */ new Float64Array(MOST_TINY_ORDER);
const columnFactors = /* @__PURE__ */ new Float64Array(MOST_TINY_ORDER);
const x = /* @__PURE__ */ new Float64Array(MOST_TINY_ORDER);

/** Puts the largest absolute value of each line of the factors in `sizes`. */
function measureLines(n: number, gap: number, step: number, sizes: Float64Array): void {
  for (let line = 0; line < n; line++) {
    let largest = 0;
    for (let k = 0; k < n; k++) {
      const size = Math.abs(factors[line * gap + k * step]);
      if (size > largest) largest = size;
    }
    sizes[line] = largest;
  }
}

/** Scales each line by the power of two that suits its size, which takes the size's place. */
function scaleLines(n: number, gap: number, step: number, sizes: Float64Array): void {
  for (let line = 0; line < n; line++) {
    sizes[line] = powerOfTwo(exponentFor(sizes[line]));
    for (let k = 0; k < n; k++) factors[line * gap + k * step] *= sizes[line];
  }
}

/** Copies and scales A, and gives the rcond that it must have. That is Infinity if its units lie far apart. */
function copyAndScale({ rows: n, data }: Argument): number {
  for (let k = 0; k < n * n; k++) factors[k] = data[k];
  measureLines(n, n, 1, rowFactors);
  measureLines(n, 1, n, columnFactors);
  let least = Infinity;
  let most = 0;
  for (let k = 0; k < n; k++) {
    least = Math.min(least, rowFactors[k], columnFactors[k]);
    most = Math.max(most, rowFactors[k]);
  }
  if (!(least > 1 / MOST_TINY_SCALE && most < MOST_TINY_SCALE && most <= least * 2 ** NEAR_UNITS)) return Infinity;
  if (areEven(least, most)) {
    for (let k = 0; k < n; k++) {
      rowFactors[k] = 1;
      columnFactors[k] = 1;
    }
    return goodRcond(n, false);
  }
  scaleLines(n, n, 1, rowFactors);
  measureLines(n, 1, n, columnFactors);
  scaleLines(n, 1, n, columnFactors);
  return goodRcond(n, true);
}

function oneNorm(n: number): number {
  let norm = 0;
  for (let j = 0; j < n; j++) {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += Math.abs(factors[i * n + j]);
    norm = Math.max(norm, sum);
  }
  return norm;
}

/** Gaussian elimination with partial pivoting. Row i of the factors comes from row `pivotRows[i]` of A. */
function eliminate(n: number): void {
  for (let i = 0; i < n; i++) pivotRows[i] = i;
  for (let j = 0; j < n; j++) {
    let row = j;
    for (let i = j + 1; i < n; i++) if (Math.abs(factors[i * n + j]) > Math.abs(factors[row * n + j])) row = i;
    for (let k = 0; k < n && row !== j; k++) {
      const old = factors[j * n + k];
      factors[j * n + k] = factors[row * n + k];
      factors[row * n + k] = old;
    }
    const source = pivotRows[row];
    pivotRows[row] = pivotRows[j];
    pivotRows[j] = source;
    for (let i = j + 1; i < n; i++) {
      const multiplier = factors[i * n + j] / factors[j * n + j];
      factors[i * n + j] = multiplier;
      for (let k = j + 1; k < n; k++) factors[i * n + k] -= multiplier * factors[j * n + k];
    }
  }
}

/**
 * A bound that the inverse's one norm cannot pass: that of factors whose signs let nothing cancel.
 * Higham, "Accuracy and Stability of Numerical Algorithms", section 8.3.
 */
function inverseNormBound(n: number): number {
  for (let j = 0; j < n; j++) {
    let sum = 1;
    for (let i = 0; i < j; i++) sum += Math.abs(factors[i * n + j]) * x[i];
    x[j] = sum / Math.abs(factors[j * n + j]);
  }
  let bound = 0;
  for (let j = n - 1; j >= 0; j--) {
    for (let i = j + 1; i < n; i++) x[j] += Math.abs(factors[i * n + j]) * x[i];
    bound = Math.max(bound, x[j]);
  }
  return bound;
}

/** Factors A, and tells whether `solveTiny` may use the factors. */
export function factorTiny(A: Argument): boolean {
  const n = A.rows;
  if (n !== A.columns || n > MOST_TINY_ORDER || n === 0) return false;
  const needed = copyAndScale(A);
  const norm = oneNorm(n);
  eliminate(n);
  return 1 / (norm * inverseNormBound(n)) >= needed;
}

/** X := A^-1*B, where X may be B. Both are whole arrays. It returns false if B is huge, tiny or not finite. */
export function solveTiny({ rows: n, columns, data: B }: View, { data: X }: View): boolean {
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < n; i++) {
      const given = B[pivotRows[i] * columns + j];
      let rest = given * rowFactors[pivotRows[i]];
      const size = Math.abs(rest);
      if (!(size >= LEAST_RIGHT_HAND_SIDE && size <= MOST_RIGHT_HAND_SIDE) && given !== 0) return false;
      for (let k = 0; k < i; k++) rest -= factors[i * n + k] * x[k];
      x[i] = rest;
    }
    for (let i = n - 1; i >= 0; i--) {
      let rest = x[i];
      for (let k = n - 1; k > i; k--) rest -= factors[i * n + k] * x[k];
      x[i] = rest / factors[i * n + i];
      X[i * columns + j] = x[i] * columnFactors[i];
    }
  }
  return true;
}
