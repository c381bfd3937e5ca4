import dcdist from '@strided/dcdist';
import {
  denseOf,
  matrixTable,
  optionsAfter,
  refuseShapes,
  type Dense,
  type MatrixInput,
  type Table,
} from '@strided/internal-input';
import { MEASURES, NEARLY_PARALLEL, checkedMetric, queryOf, type Metric, type Query } from '@strided/internal-search';
import { addFactors, factorOf } from '../shared/arrays/general-product.ts';
import { newMatrix, type Matrix } from '../values/matrix-class.ts';
import { borrowed } from '../values/read.ts';

/** Each row, ready to be measured from, and all of them scaled so that their products stay in range. */
function scaledRows(table: Table): { rows: Query[]; scaled: Dense } {
  const scaled = denseOf('distances', table);
  const { columns, data } = scaled;
  const rows = Array.from({ length: table.rows }, (_, i) => {
    const row = data.subarray(i * columns, (i + 1) * columns);
    const query = queryOf(row);
    row.set(query.scaled);
    return { ...query, scaled: row };
  });
  return { rows, scaled };
}

function writeCosines(X: Table, Y: Table, D: Float64Array): void {
  const from = scaledRows(X);
  const to = scaledRows(Y);
  addFactors(factorOf(from.scaled, false), factorOf(to.scaled, true), 0, D);
  from.rows.forEach((query, i) => {
    for (let j = 0, k = i * Y.rows; j < Y.rows; j++, k++) {
      const squares = query.square * to.rows[j].square;
      const plain = squares === 0 ? 1 : Math.min(1 - D[k] / Math.sqrt(squares), 2);
      D[k] = plain < NEARLY_PARALLEL ? MEASURES.cosine(query, to.rows[j].scaled) : plain;
    }
  });
}

function writeMinusProducts(X: Table, Y: Table, D: Float64Array): void {
  addFactors(factorOf(borrowed('distances', X), false), factorOf(borrowed('distances', Y), true), 0, D);
  // Subtracting from 0 makes no -0.
  for (let k = 0; k < D.length; k++) D[k] = 0 - D[k];
}

/**
 * Computes the distance from each row of `X` to each row of `Y`.
 *
 * @param X - a matrix with a point in each row
 * @param Y - another, with as many columns
 * @param options - the metric, which is Euclidean by default
 *
 * @example
 * console.log(distances([[0, 0]], [[3, 4], [0, 1]]).row(0).join(' ')); // => 5 1
 */
export function distances(X: MatrixInput, Y: MatrixInput, options?: { metric?: Metric } | number): Matrix;
export function distances(X: MatrixInput, Y: MatrixInput): Matrix {
  const metric = checkedMetric('distances',
    optionsAfter<{ metric: Metric }>('distances', arguments, 2, ['metric']).metric);
  const from = matrixTable('distances', 'X', X);
  const to = matrixTable('distances', 'Y', Y);
  const D = newMatrix('distances', from.rows, to.rows);
  if (D.data.length === 0) return D;
  const K = from.columns;
  if (K !== to.columns) refuseShapes('distances', 'X', from, 'Y', to);
  if (metric === 'cosine') {
    writeCosines(from, to, D.data);
  } else if (metric === 'dot') {
    writeMinusProducts(from, to, D.data);
  } else if (K > 0) {
    dcdist('row-major', D.rows, D.columns, K, from.flat ?? denseOf('distances', from).data, K,
      to.flat ?? denseOf('distances', to).data, K, D.data, D.columns);
  }
  return D;
}
