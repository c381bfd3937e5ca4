import { timesPower } from '@strided/internal-algorithms';
import { flag, matrixTable, optionsAfter, type MatrixInput } from '@strided/internal-input';
import { Matrix, refuseTooLarge, toMatrix } from '@strided/internal-matrix';
import { centresOf } from '../base/centres.ts';
import { centredGram } from '../base/tall-data.ts';
import type { Population } from './reductions.ts';

/**
 * Computes the covariance of each pair of columns. It is exactly symmetric, and NaN spreads.
 *
 * @param X - a matrix with a sample in each row
 * @param options - `population` divides by the number of samples, and not by one fewer
 *
 * @example
 * console.log(covariance([[0, 0], [1, 2], [2, 4]]).data.join(' ')); // => 1 2 2 4
 */
export function covariance(X: MatrixInput, options?: Population | number): Matrix;
export function covariance(X: MatrixInput): Matrix {
  const { population } = optionsAfter<Population>('covariance', arguments, 1, ['population']);
  const lost = flag('covariance', 'population', population) ? 0 : 1;
  const table = matrixTable('covariance', 'X', X);
  const { rows, columns: n } = table;
  if (rows <= lost) {
    throw new RangeError(`covariance: X must have at least ${lost ? '2 samples' : '1 sample'}, but has ${rows}`);
  }
  if (n === 0) return new Matrix(0, 0);
  const { exponents, centring } = centresOf({ table, per: 'column' });
  const { gram } = centredGram({ table, centring });
  for (let i = 0, p = gram.offset; i < n; i++) {
    for (let j = 0; j < n; j++, p++) {
      gram.data[p] = timesPower(gram.data[p] / (rows - lost), -exponents[i] - exponents[j]);
      if (Math.abs(gram.data[p]) === Infinity) refuseTooLarge('covariance');
    }
  }
  return toMatrix(gram);
}
