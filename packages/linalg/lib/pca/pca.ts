import { timesPower, transposed } from '@strided/internal-algorithms';
import { flag, matrixTable, optionsAfter, type MatrixInput } from '@strided/internal-input';
import { EMPTY, checkRepresentableArray, copyOf, refuseTooLarge } from '@strided/internal-matrix';
import { NO_ARRAY, checkSize, refuse } from '@strided/internal-strided';
import { centresOf, meansIn } from '../base/centres.ts';
import { checkSummary } from '../base/summary.ts';
import { pcaOf, type Pca } from './pca-model.ts';
import { axesByGram, axesBySvd } from './principal-axes.ts';

export interface PcaOptions {
  /** Divides each column by its standard deviation first. One that is constant, but for rounding, is left alone. */
  standardize?: boolean;
}

/** From this many elements, and twice as many rows as columns, the Gram matrix is worth trying. */
const GRAM_FROM = 10_000;

/**
 * Finds the directions in which samples vary most: their principal components.
 *
 * @param X - a matrix with a sample in each row
 * @param k - how many components to keep
 * @param options - `standardize` gives every column the same weight, whatever its units
 *
 * @example
 * const { variances, transform } = pca([[0, 0], [3, 4], [6, 8]], 1);
 * console.log(variances[0].toFixed(1), transform([6, 8])[0].toFixed(1)); // => 25.0 5.0
 */
export function pca(X: MatrixInput, k: number, options?: PcaOptions | number): Pca;
export function pca(X: MatrixInput, k: number): Pca {
  const standardize = flag('pca', 'standardize',
    optionsAfter<PcaOptions>('pca', arguments, 2, ['standardize']).standardize);
  const table = matrixTable('pca', 'X', X);
  const { rows, columns } = table;
  checkSize('pca', 'k', k);
  if (rows < 2) throw new RangeError(`pca: X must have at least 2 samples, but has ${rows}`);
  if (k > Math.min(rows, columns)) {
    refuse('pca', 'k', `at most ${Math.min(rows, columns)}, as X is ${rows} by ${columns}`, k, RangeError);
  }
  if (columns === 0) {
    return pcaOf({ mean: NO_ARRAY, deviations: undefined, axes: EMPTY, variances: NO_ARRAY, totalVariance: 0 });
  }

  const samples = { table, ...centresOf({ table, per: 'column' }), standardize };
  checkSummary(table, samples.summary);
  const isTall = rows >= 2 * columns && rows * columns >= GRAM_FROM;
  const { lengths, V, norms, corrections, exponent } = (isTall ? axesByGram(samples, k) : undefined)
    ?? axesBySvd(samples, k);

  const varianceOf = (length: number): number => length * (length / (rows - 1));
  const variances = lengths.map((length) => varianceOf(timesPower(length, -exponent)));
  const totalVariance = variances.reduce((total, variance) => total + variance, 0);
  if (totalVariance === Infinity) refuseTooLarge('pca', 'the variance');
  const deviationOf = (norm: number, j: number): number =>
    norm > 0 ? Math.max(timesPower(norm / Math.sqrt(rows - 1), -samples.exponents[j]), Number.MIN_VALUE) : 1;
  const deviations = standardize ? norms.map(deviationOf) : undefined;
  if (deviations) checkRepresentableArray('pca', deviations);
  const mean = meansIn(samples, corrections);
  return pcaOf({ mean, deviations, axes: copyOf(transposed(V)), variances: variances.slice(0, k), totalVariance });
}
