import { get, timesPower } from '@strided/internal-algorithms';
import { flag, matrixTable, optionsAfter, type Input, type MatrixInput } from '@strided/internal-input';
import { Matrix, refuseTooLarge, toMatrix } from '@strided/internal-matrix';
import { centredGram } from '../base/tall-data.ts';
import { rowWeights, weightedCentres, type Weights } from '../base/weights.ts';
import type { Population } from './reductions.ts';

export interface CovarianceOptions extends Population {
  /** One for each sample, as NumPy's `aweights`. A zero drops its sample. */
  weights?: Input;
}

/** The sum of the weights, less that of their squares over it. As a sum over pairs it does not cancel. */
function unbiasedDivisor({ column, total }: Weights): number {
  if (!column) return total - 1;
  let pairs = 0;
  for (let i = 0, before = 0; i < column.rows; before += get(column, i++)) pairs += get(column, i) * before;
  return 2 * pairs / total;
}

/**
 * Computes the covariance of each pair of columns. It is exactly symmetric, and NaN spreads.
 *
 * @param X - a matrix with a sample in each row
 * @param options - `population` divides by the number of samples, and not by one fewer; `weights` has one for each
 *
 * @example
 * console.log(covariance([[0, 0], [1, 2], [2, 4]]).data.join(' ')); // => 1 2 2 4
 */
export function covariance(X: MatrixInput, options?: CovarianceOptions | number): Matrix;
export function covariance(X: MatrixInput): Matrix {
  const options = optionsAfter<CovarianceOptions>('covariance', arguments, 1, ['population', 'weights']);
  const isPopulation = flag('covariance', 'population', options.population);
  const table = matrixTable('covariance', 'X', X);
  const weights = rowWeights(options.weights, table);
  if (weights.count < (isPopulation ? 1 : 2)) {
    const least = `${isPopulation ? '1 sample' : '2 samples'}${weights.column ? ' with a weight above 0' : ''}`;
    throw new RangeError(`covariance: X must have at least ${least}, but has ${weights.count}`);
  }
  const n = table.columns;
  if (n === 0) return new Matrix(0, 0);
  const divisor = isPopulation ? weights.total : unbiasedDivisor(weights);
  const { exponents, centring } = weightedCentres(table, weights);
  const { gram } = centredGram({ table, centring }, weights.column);
  for (let i = 0, p = gram.offset; i < n; i++) {
    for (let j = 0; j < n; j++, p++) {
      gram.data[p] = timesPower(gram.data[p] / divisor, -exponents[i] - exponents[j]);
      if (Math.abs(gram.data[p]) === Infinity) refuseTooLarge('covariance');
    }
  }
  return toMatrix(gram);
}
