import { flag, matrixTable, optionsAfter, type MatrixInput } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { NO_ARRAY, checkSize, refuse } from '@strided/internal-strided';
import { pcaOf, type Pca } from '../models/pca.ts';
import { centresOf, meansIn } from '../shared/arrays/centres.ts';
import { axesByGram, axesBySvd } from '../shared/fits/principal-axes.ts';
import { checkSummary } from '../shared/arrays/summary.ts';
import { checkRepresentable, refuseTooLarge } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';

export interface PcaOptions {
  /** Divides each column by its standard deviation first. A constant one is left alone. */
  standardize?: boolean;
}

/** From so many elements, and twice as many rows as columns, the Gram matrix is worth trying. */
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
    return pcaOf({
      mean: NO_ARRAY,
      deviations: undefined,
      axes: new Matrix(0, 0),
      variances: NO_ARRAY,
      totalVariance: 0,
    });
  }

  const centres = centresOf({ caller: 'pca', table, per: 'column' });
  checkSummary('pca', 'X', table, centres.summary);
  const samples = { table, centres, standardize };
  const isTall = rows >= 2 * columns && rows * columns >= GRAM_FROM;
  const { lengths, axes, norms, corrections, exponent } = (isTall ? axesByGram(samples, k) : undefined)
    ?? axesBySvd(samples, k);

  const variances = lengths.map((scaled) => timesPower(scaled, -exponent)).map((length) =>
    length * (length / (rows - 1))
  );
  const totalVariance = variances.reduce((total, variance) => total + variance, 0);
  if (totalVariance === Infinity) refuseTooLarge('pca', 'the variance');
  const deviations = standardize
    ? norms.map((norm,
      j) => (norm > 0 ? Math.max(timesPower(norm / Math.sqrt(rows - 1), -centres.exponents[j]), Number.MIN_VALUE) : 1)
    )
    : undefined;
  if (deviations) checkRepresentable('pca', deviations);
  return pcaOf({
    mean: meansIn(centres, corrections),
    deviations,
    axes,
    variances: variances.slice(0, k),
    totalVariance,
  });
}
