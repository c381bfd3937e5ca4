import dcdist from '@strided/dcdist';
import { at, elementsOf, transposed, type View } from '@strided/internal-algorithms';
import {
  checkIntact,
  checkIntactTable,
  copyOfTable,
  matrixTable,
  optionsAfter,
  refuseShapes,
  type MatrixInput,
  type Table,
} from '@strided/internal-input';
import { borrow, gemm, rowOf, syrk, toMatrix, zeroMatrix, type Matrix } from '@strided/internal-matrix';
import { MEASURES, NEARLY_PARALLEL, checkedMetric, queryOf, type Metric, type Query } from '@strided/internal-search';

/** Each row, ready to be measured from, and all of them scaled so that their products stay in range. */
function scaledRows(table: Table): { rows: Query[]; scaled: View } {
  const scaled = copyOfTable(table);
  const rows = Array.from({ length: table.rows }, (_, i) => {
    const row = elementsOf(transposed(rowOf(scaled, i)));
    const query = queryOf(row);
    row.set(query.scaled);
    return { ...query, scaled: row };
  });
  return { rows, scaled };
}

function writeCosines(X: Table, Y: Table, D: View): void {
  const from = scaledRows(X);
  const to = scaledRows(Y);
  const { data } = gemm(1, from.scaled, transposed(to.scaled), 0, D);
  from.rows.forEach((query, i) => {
    for (let j = 0, k = at(D, i, 0); j < Y.rows; j++, k++) {
      const squares = query.square * to.rows[j].square;
      const plain = squares === 0 ? 1 : Math.min(1 - data[k] / Math.sqrt(squares), 2);
      data[k] = plain < NEARLY_PARALLEL ? MEASURES.cosine(query, to.rows[j].scaled) : plain;
    }
  });
}

function writeMinusProducts(X: Table, Y: Table, D: View): void {
  const [A, B] = [X, Y].map(borrow);
  checkIntact('distances', 'X', A);
  checkIntact('distances', 'Y', B);
  const { data } = A.data === B.data ? syrk(A, 0, D) : gemm(1, A, transposed(B), 0, D);
  // Subtracting from 0 makes no -0.
  for (let k = 0; k < data.length; k++) data[k] = 0 - data[k];
}

/** dcdist reads floats where they lie too. */
function writeEuclidean(X: Table, Y: Table, D: View): void {
  const [A, B] = [X, Y].map((table) => table.flat ?? copyOfTable(table).data);
  [X, Y].forEach(checkIntactTable);
  if (X.columns === 0) return;
  dcdist('row-major', D.rows, D.columns, X.columns, A, X.columns, B, X.columns, D.data, D.columns);
}

const WRITERS = { euclidean: writeEuclidean, cosine: writeCosines, dot: writeMinusProducts };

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
  const D = zeroMatrix('distances', from.rows, to.rows);
  if (D.data.length > 0) {
    if (from.columns !== to.columns) refuseShapes('distances', 'X', from, 'Y', to);
    WRITERS[metric](from, to, D);
  }
  return toMatrix(D);
}
