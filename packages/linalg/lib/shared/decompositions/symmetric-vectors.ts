import dsyevd from '@strided/dsyevd';
import type { Dense } from '@strided/internal-input';
import { checkConverged, checkRepresentable } from '../../values/errors.ts';
import { negate, signOfLargest } from './signs.ts';
import { temporary } from '../arrays/temporary.ts';

/** `vectors[k]` is the eigenvector of `values[k]`. It has length 1, and its largest component is positive. */
export interface Eigenpairs<T> {
  values: T;
  vectors: T[];
}

/** Overwrites its matrix with the vectors. `restore` may change those before their signs are fixed. */
export function symmetricPairs(caller: string, { rows: n, data: columns }: Dense,
  restore?: (vectors: Float64Array) => void): Eigenpairs<Float64Array> {
  const values = temporary(n);
  checkConverged(caller, dsyevd.ndarray('compute-vectors', 'lower', n, columns, 1, n, 0, values, 1, 0) === 0);
  checkRepresentable(caller, values);
  restore?.(columns);
  const vectors: Float64Array[] = [];
  for (let j = 0; j < n; j++) {
    if (signOfLargest(columns, j * n, n, 1) < 0) negate(columns, j * n, n, 1);
    vectors.push(columns.slice(j * n, (j + 1) * n));
  }
  return { values: values.slice(), vectors };
}

/** Overwrites its matrix. */
export function symmetricValues(caller: string, { rows: n, data }: Dense): Float64Array {
  const values = new Float64Array(n);
  checkConverged(caller, dsyevd.ndarray('no-vectors', 'lower', n, data, 1, n, 0, values, 1, 0) === 0);
  checkRepresentable(caller, values);
  return values;
}
