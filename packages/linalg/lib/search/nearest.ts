import { checkEmptyRows, checkOptions, checkSurplus, denseOf, eitherTable, finite, matrixTable, refuseShapes, type MatrixSource, type Source, type Table, type VectorSource } from '@strided/internal-input';
import { checkSize, refuse } from '@strided/internal-strided';
import type { Neighbours } from '../shared/closest.ts';
import { search } from '../shared/search.ts';
import { checkRepresentable } from '../values/errors.ts';

export type Metric = 'euclidean' | 'cosine';

function asOneRow(vector: Table): Table {
  const { data } = finite('nearest', 'queries', denseOf('nearest', vector));
  return { rows: 1, columns: data.length, isVector: false, flat: data, read: (_first, _count, to) => to.set(data) };
}

/**
 * Finds the `k` nearest points exactly, nearest first. Ties go to the lower index.
 *
 * @param queries - one vector, or a matrix with a query in each row
 * @param points - a matrix with a point in each row
 * @param k - how many to find. If there are fewer points, it gives them all.
 * @param options - the metric. The cosine distance is `1 - cos`, and 1 for a zero vector.
 *
 * @example
 * console.log(nearest([1, 0], [[0, 5], [0, 0], [9, 0]], 2).indices.join(' ')); // => 1 0
 */
export function nearest<T extends Source>(queries: T, points: MatrixSource, k: number,
  options: { metric?: Metric } = {}): T extends VectorSource ? Neighbours : Neighbours[] {
  checkSurplus('nearest', arguments, 4);
  const given = eitherTable('nearest', 'queries', queries);
  const known = matrixTable('nearest', 'points', points);
  checkSize('nearest', 'k', k);
  checkOptions('nearest', options, 'metric');
  const { metric = 'euclidean' } = options;
  if (metric !== 'euclidean' && metric !== 'cosine') refuse('nearest', 'metric', "'euclidean' or 'cosine'", metric);

  // An empty array is a matrix without queries.
  const isSingle = given.isVector && given.rows > 0;
  const asked = isSingle ? asOneRow(given) : given;
  if (asked.rows > 0 && known.rows > 0 && asked.columns !== known.columns) {
    refuseShapes('nearest', 'queries', given, 'points', known);
  }
  checkEmptyRows('nearest', asked.rows, asked.columns);
  checkEmptyRows('nearest', known.rows, known.columns);
  const found = search(asked, known, k, metric === 'cosine');
  for (const { distances } of found) checkRepresentable('nearest', distances);
  return (isSingle ? found[0] : found) as T extends VectorSource ? Neighbours : Neighbours[];
}
