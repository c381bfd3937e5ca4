import { at, largestOf } from '@strided/internal-algorithms';
import {
  checkEmptyRows,
  checkListable,
  copyOfTable,
  eitherTable,
  matrixTable,
  optionsAfter,
  realRowBlocks,
  refuseShapes,
  rowsAtOnce,
  type ByKind,
  type Input,
  type MatrixInput,
  type Table,
} from '@strided/internal-input';
import { borrow, exponentForSquares } from '@strided/internal-matrix';
import {
  checkedMetric,
  screenArguments,
  searchStore,
  type Metric,
  type Neighbours,
  type Store,
} from '@strided/internal-search';
import { checkSize } from '@strided/internal-strided';
import { screenPoints } from './kernels/screen_points.ts';
import { searchTree } from './tree-search.ts';

/** The add-on reads doubles and floats where they lie. Anything else is screened a megabyte at a time. */
function storeOf(table: Table): Store {
  const { rows: size, columns } = table;
  return {
    size,
    dimensions: columns,
    width: columns,
    *blocks(limit) {
      const isInPlace = table.flat !== undefined && screenPoints.runsInPlace(size * columns);
      for (const [first, points] of realRowBlocks(table, isInPlace ? limit : Math.min(limit, rowsAtOnce(columns)))) {
        yield {
          rows: points.rows,
          screen: (screen) => screenPoints(...screenArguments(screen, points.rows), points),
          indexOf: (i) => first + i,
          read(i, to) {
            for (let k = 0, p = at(points, i, 0); k < columns; k++) to[k] = points.data[p + k];
          },
        };
      }
    },
  };
}

/**
 * In more dimensions a tree measures too many points.
 * Up to this many points, it is a plain loop that beats the screen.
 */
const MOST_TREE_DIMENSIONS = 6;
const FEW_POINTS = 32;

/** Building a tree takes as long as this many scans for each halving of its points. */
const SCANS_PER_LEVEL = 12;

function repaysTree(queries: Table, points: Table, k: number): boolean {
  const { rows, columns } = points;
  const isLow = columns > 0 && columns <= (rows <= FEW_POINTS ? FEW_POINTS : MOST_TREE_DIMENSIONS);
  return isLow && k > 0 && rows > 0 && rows < 2 ** 30 && !queries.isVector
    && queries.rows > SCANS_PER_LEVEL * Math.log2(rows);
}

/** Gives undefined for coordinates that are huge or not finite, which the scan deals with. */
function byTree(queries: Table, points: Table, k: number): Neighbours[] | undefined {
  checkListable('nearest', queries.rows, k, Math.max(queries.rows, k));
  const [P, Q] = [copyOfTable(points), borrow(queries)];
  const largest = Math.max(largestOf(P), largestOf(Q));
  return largest < Infinity && exponentForSquares(largest) === 0 ? searchTree(Q, P, k) : undefined;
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
  options?: { metric?: Metric }): ByKind<T, Neighbours, Neighbours[]>;
export function nearest(queries: Input, points: MatrixInput, k: number): Neighbours | Neighbours[] {
  const metric = checkedMetric('nearest', optionsAfter<{ metric: Metric }>('nearest', arguments, 3, ['metric']).metric);
  const given = eitherTable('nearest', 'queries', queries);
  const known = matrixTable('nearest', 'points', points);
  checkSize('nearest', 'k', k);
  if (given.rows > 0 && known.rows > 0 && (given.isVector ? given.rows : given.columns) !== known.columns) {
    refuseShapes('nearest', 'queries', given, 'points', known);
  }
  checkEmptyRows('nearest', known.rows, known.columns);
  const hasTree = metric === 'euclidean' && repaysTree(given, known, k);
  return (hasTree && byTree(given, known, Math.min(k, known.rows)))
    || searchStore('nearest', storeOf(known), metric, given, k);
}
