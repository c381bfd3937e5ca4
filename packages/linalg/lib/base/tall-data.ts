// Reduces tall data to the R of its QR factorization, or to its Gram matrix, without a copy of the whole.
import { block, get, set, transposed, type View } from '@strided/internal-algorithms';
import {
  checkIntactTable,
  ofFlat,
  realRowBlocks,
  rowBlocks,
  rowsAtOnce,
  type RowBlock,
  type Table,
} from '@strided/internal-input';
import {
  EMPTY,
  arrayOf,
  clearBelowDiagonal,
  copy,
  geqrf,
  mirrorLower,
  rowMajor,
  unclearedWork,
  workMatrix,
  zeroMatrix,
} from '@strided/internal-matrix';
import { NO_ARRAY, type Reals } from '@strided/internal-strided';
import { runningGram } from './kernels/running_gram.ts';
import { runningQr } from './kernels/running_qr.ts';
import { prepareRows, type Stream, type StreamKernel } from './kernels/stream.ts';

/** A table, with a factor and a centre for each of its columns. */
export interface Centred {
  table: Table;
  centring: View;
}

/** kernels/stream.ts says what the kernels make of these. */
export interface TallData {
  X: Centred;
  Y?: Centred;
  degree: number;
  stretch?: number;
  weights?: View;
}

/** Data with rows, but no columns. */
export function noColumns(caller: string, rows: number): Centred {
  return { table: ofFlat(caller, '', NO_ARRAY, rows, 0, false), centring: rowMajor(2, 0, NO_ARRAY) };
}

/** The data as streams of up to `most` rows. Floats stay floats only if one stream has all the rows. */
function* streamsOf(data: TallData, most: number, takesFloats: boolean): Generator<Stream> {
  const { X, Y = noColumns(X.table.caller, X.table.rows), degree, stretch = 1, weights } = data;
  const N = X.table.columns;
  const centring = workMatrix(2, N + Y.table.columns);
  copy(X.centring, block(centring, 0, 0, 2, N));
  copy(Y.centring, block(centring, 0, N));
  const blocksOf = takesFloats ? realRowBlocks : rowBlocks;
  const yBlocks = blocksOf(Y.table, most);
  for (const [first, x] of blocksOf(X.table, most)) {
    const [, y] = yBlocks.next().value as RowBlock<Reals>;
    checkIntactTable(X.table);
    yield { degree, stretch, X: x, Y: y, centring, weights: weights ? block(weights, first, 0, x.rows) : EMPTY };
  }
}

/** The add-on reads doubles and floats where they lie. Anything else goes to the kernel a block of rows at a time. */
function fold(kernel: StreamKernel, data: TallData, result: View): void {
  const { rows, flat } = data.X.table;
  const isInPlace = flat !== undefined && (!data.Y || data.Y.table.flat !== undefined)
    && kernel.runsInPlace(rows * result.columns);
  // A block is at least as high as the result, which each call reads and writes.
  const most = isInPlace ? rows : Math.max(rowsAtOnce(result.columns), result.rows);
  for (const { degree, stretch, X, Y, centring, weights } of streamsOf(data, most, isInPlace)) {
    kernel(degree, stretch, X, Y, centring, weights, result);
  }
}

/** What a fit needs of its terms A and a right-hand side b: `|A*x - b|^2` is `|R*x - z|^2 + squares`. */
export interface Reduced {
  /** It is upper triangular, with no more rows than A. */
  R: View;
  /** A column, and a sum of squares, for each right-hand side. */
  z: View;
  squares: Float64Array;
}

export function reduceByQr(data: TallData): Reduced {
  const { caller, rows, columns } = data.X.table;
  const n = columns + data.degree;
  const count = data.Y?.table.columns ?? 0;
  const result = zeroMatrix(caller, Math.min(rows, n) + 1, n + count);
  const top = block(result, 0, 0, result.rows - 1);
  if (rows >= n) {
    fold(runningQr, data, result);
  } else {
    // A square R of wide data would be larger than the data, and would take the cube of its columns in time.
    for (const stream of streamsOf(data, rows, false)) prepareRows(stream, 0, top);
    geqrf(top);
    clearBelowDiagonal(top);
  }
  return { R: block(top, 0, 0, top.rows, n), z: block(top, 0, n), squares: arrayOf(block(result, top.rows, n)) };
}

/** The sums of products of the scaled columns' deviations from their means, and by how much each centre is off. */
export function centredGram(X: Centred, weights?: View): { gram: View; corrections: Float64Array } {
  const { caller, columns: n } = X.table;
  const sums = transposed(zeroMatrix(caller, n + 1, n + 1));
  // The column of ones gives the sums of the deviations, which rounding keeps from being zero.
  fold(runningGram, { X, degree: 1, weights }, sums);
  const corrections = arrayOf(block(sums, 1, 0, n, 1)).map((sum) => sum / get(sums, 0, 0));
  const gram = unclearedWork(n, n);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) set(gram, j, i, get(sums, i + 1, j + 1) - get(sums, i + 1, 0) * corrections[j]);
  }
  mirrorLower(transposed(gram));
  return { gram, corrections };
}
