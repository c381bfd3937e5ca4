import {
  checkEmptyRows,
  checkOptions,
  checkSurplus,
  eitherTable,
  matrixTable,
  refuseShapes,
  rowReader,
  rowsAtOnce,
  type ByKind,
  type Input,
  type MatrixInput,
  type Table,
} from '@strided/internal-input';
import {
  argumentsFor,
  checkedMetric,
  searchStore,
  type Metric,
  type Neighbours,
  type Store,
} from '@strided/internal-search';
import { checkSize, runKernel, runsInPlace } from '@strided/internal-strided';
import { screenPoints } from '../kernels/screen_points.ts';

/** The add-on reads doubles and floats where they lie. Anything else is screened a megabyte at a time. */
function storeOf(table: Table): Store {
  const { rows: size, columns } = table;
  return {
    size,
    dimensions: columns,
    width: columns,
    *blocks(limit) {
      const isInPlace = table.flat !== undefined && runsInPlace(screenPoints, size * columns);
      const most = isInPlace ? limit : Math.min(limit, rowsAtOnce(columns));
      const read = rowReader(table, most, true);
      for (let first = 0; first < size; first += most) {
        const rows = Math.min(size - first, most);
        const data = read(first, rows);
        yield {
          rows,
          screen: (screen) =>
            runKernel(screenPoints, rows * columns * screen.count, ...argumentsFor(screen, rows), data, columns, 1, 0),
          indexOf: (i) => first + i,
          read(i, to) {
            for (let k = 0; k < columns; k++) to[k] = data[i * columns + k];
          },
        };
      }
    },
  };
}

/**
 * Finds the `k` nearest points exactly, nearest first. Ties go to the lower index.
 *
 * @param queries - one vector, or a matrix with a query in each row
 * @param points - a matrix with a point in each row
 * @param k - how many to find. If there are fewer points, it gives them all.
 * @param options - the metric, which is Euclidean by default
 *
 * @example
 * console.log(nearest([1, 0], [[0, 5], [0, 0], [9, 0]], 2).indices.join(' ')); // => 1 0
 */
export function nearest<T extends Input>(queries: T, points: MatrixInput, k: number,
  options: { metric?: Metric } = {}): ByKind<T, Neighbours, Neighbours[]> {
  checkSurplus('nearest', arguments, 4);
  const given = eitherTable('nearest', 'queries', queries);
  const known = matrixTable('nearest', 'points', points);
  checkSize('nearest', 'k', k);
  checkOptions('nearest', options, ['metric']);
  const metric = checkedMetric('nearest', options.metric);
  if (given.rows > 0 && known.rows > 0 && (given.isVector ? given.rows : given.columns) !== known.columns) {
    refuseShapes('nearest', 'queries', given, 'points', known);
  }
  checkEmptyRows('nearest', known.rows, known.columns);
  return searchStore('nearest', storeOf(known), metric, given, k) as ByKind<T, Neighbours, Neighbours[]>;
}
