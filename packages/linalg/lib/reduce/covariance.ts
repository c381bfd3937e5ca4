import { flag, matrixTable, optionsAt, type MatrixInput } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { centresOf } from '../shared/arrays/centres.ts';
import type { Population } from '../shared/arrays/reductions.ts';
import { scatterOf } from '../shared/fits/streaming.ts';
import { refuseTooLarge } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';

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
  const { population } = optionsAt<Population>('covariance', arguments, 1, ['population']);
  const lost = flag('covariance', 'population', population) ? 0 : 1;
  const table = matrixTable('covariance', 'X', X);
  const { rows, columns: n } = table;
  if (rows <= lost) {
    throw new RangeError(`covariance: X must have at least ${lost ? '2 samples' : '1 sample'}, but has ${rows}`);
  }
  if (n === 0) return new Matrix(0, 0);
  const { exponents, units } = centresOf({ caller: 'covariance', table, per: 'column' });
  const { data } = scatterOf('covariance', table, units).scatter;
  for (let i = 0, k = 0; i < n; i++) {
    for (let j = 0; j < n; j++, k++) {
      data[k] = timesPower(data[k] / (rows - lost), -exponents[i] - exponents[j]);
      if (Math.abs(data[k]) === Infinity) refuseTooLarge('covariance');
    }
  }
  return new Matrix(n, n, data);
}
