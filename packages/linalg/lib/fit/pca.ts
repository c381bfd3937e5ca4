import { checkSurplus, finite, refuseShapes, type Dense, type MatrixSource, type Source } from '@strided/internal-input';
import { checkSize, refuse } from '@strided/internal-strided';
import { product } from '../shared/products.ts';
import { shifted } from '../shared/scaling.ts';
import { svdOf } from '../shared/singular.ts';
import { checkRepresentable, isFiniteThroughout, refuseTooLarge } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { readEither, readFinite, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

export interface Pca {
  mean: Float64Array;
  /** Orthonormal vectors, by descending variance. The largest element of each is positive. */
  components: Float64Array[];
  /** The variance along each component, with `samples - 1` for its divisor. */
  variances: Float64Array;
  /** The variance along all directions, kept or not. */
  totalVariance: number;
  /** The coordinates along the components, of one sample or of each row. */
  transform<T extends Source>(Y: T): SameKind<T>;
}

/** Adds up the differences from a guess, so that a large offset costs no accuracy and constant data is exact. */
function meanOf({ rows, columns, data }: Dense, guess: Float64Array): Float64Array {
  const sums = new Float64Array(columns);
  for (let start = 0; start < data.length; start += columns) {
    for (let j = 0; j < columns; j++) sums[j] += data[start + j] - guess[j];
  }
  return sums.map((sum, j) => guess[j] + sum / rows);
}

function centred({ rows, columns, data }: Dense, mean: Float64Array): Dense {
  const moved = data.slice();
  for (let start = 0; start < data.length; start += columns) {
    for (let j = 0; j < columns; j++) moved[start + j] -= mean[j];
  }
  return { rows, columns, data: moved };
}

/** (Y - mean)*axes. A difference can overflow though the result does not, and then both are scaled down. */
function scoresOf(Y: Dense, mean: Float64Array, axes: Dense): Dense {
  const scores = product('transform', centred(Y, mean), axes);
  if (isFiniteThroughout(scores.data)) return scores;
  const scaled = centred(shifted(Y, -32), mean.map((x) => x * 2 ** -32));
  const again = shifted(product('transform', scaled, axes), 32);
  checkRepresentable('transform', again.data);
  return again;
}

/**
 * Finds the directions in which samples vary most: their principal components.
 *
 * @param X - a matrix with a sample in each row
 * @param k - how many components to keep
 *
 * @example
 * const { variances, transform } = pca([[0, 0], [3, 4], [6, 8]], 1);
 * console.log(variances[0].toFixed(1), transform([6, 8])[0].toFixed(1)); // => 25.0 5.0
 */
export function pca(X: MatrixSource, k: number): Pca {
  checkSurplus('pca', arguments, 2);
  const samples = readFinite('pca', 'X', X);
  const { rows, columns } = samples;
  checkSize('pca', 'k', k);
  if (rows < 2) throw new RangeError(`pca: X must have at least 2 samples, but has ${rows}`);
  if (k > Math.min(rows, columns)) {
    refuse('pca', 'k', `at most ${Math.min(rows, columns)}, as X is ${rows} by ${columns}`, k, RangeError);
  }

  // The first row is the first guess, and the second round corrects the rounding of the first.
  const mean = meanOf(samples, meanOf(samples, samples.data));
  const deviations = centred(samples, mean);
  checkRepresentable('pca', deviations.data);
  const { S, V } = svdOf('pca', deviations, false);
  const variances = S.map((value) => value * (value / (rows - 1)));
  const totalVariance = variances.reduce((sum, value) => sum + value, 0);
  if (totalVariance === Infinity) refuseTooLarge('pca', 'the variance');
  const axes = new Matrix(columns, k);
  for (let i = 0; i < columns; i++) axes.data.set(V.row(i).subarray(0, k), i * k);
  return {
    mean: mean.slice(),
    components: Array.from({ length: k }, (_, j) => axes.column(j)),
    variances: variances.slice(0, k),
    totalVariance,
    transform<T extends Source>(Y: T): SameKind<T> {
      checkSurplus('transform', arguments, 1);
      const given = finite('transform', 'Y', readEither('transform', 'Y', Y));
      const asRows = given.isVector && given.rows > 0 ? { rows: 1, columns: given.rows, data: given.data } : given;
      if (asRows.rows > 0 && asRows.columns !== columns) refuseShapes('transform', 'X', { rows, columns }, 'Y', given);
      const scores = scoresOf({ ...asRows, columns }, mean, axes);
      return sameKind<T>({ ...scores, isVector: given.isVector }, scores.rows, scores.data);
    },
  };
}
