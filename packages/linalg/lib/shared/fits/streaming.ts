// Feeds tall data to a running QR factorization or Gram matrix. The add-on reads doubles and floats where they lie.
// Anything else is given to the kernel a block of rows at a time.
import { cells, ofFlat, rowReader, rowsAtOnce, zeros, type Dense, type Table } from '@strided/internal-input';
import { NO_ARRAY, runKernel, runsInPlace, type Native } from '@strided/internal-strided';
import { runningScatter } from '../../kernels/scatter.ts';
import type { StreamKernel } from '../../kernels/stream.ts';
import { runningTriangle } from '../../kernels/triangle.ts';
import { newMatrix } from '../../values/matrix-class.ts';
import { blockOf } from '../arrays/parts.ts';

/** kernels/stream.ts says what the kernels make of these. */
export interface TallData {
  caller: string;
  X: Table;
  /** The units of X's columns, as `summaryOf` takes them. */
  units: Float64Array;
  degree: number;
  stretch?: number;
  sides?: { Y: Table; units: Float64Array };
  weights?: Float64Array;
}

const NO_SIDES = { Y: /* @__PURE__ */ ofFlat('', '', NO_ARRAY, 0, 0, false), units: NO_ARRAY };

function feed(native: Native<StreamKernel>, tall: TallData, result: Float64Array, down: number, across: number): void {
  const { X, degree, stretch = 1, sides = NO_SIDES, weights } = tall;
  const { rows: M, columns: N } = X;
  const S = sides.Y.columns;
  const units = new Float64Array(2 * (N + S));
  for (const k of [0, 1]) {
    units.set(tall.units.subarray(k * N, (k + 1) * N), k * (N + S));
    units.set(sides.units.subarray(k * S, (k + 1) * S), k * (N + S) + N);
  }
  const columns = N + degree + S;
  const isInPlace = X.flat !== undefined && runsInPlace(native, M * columns);
  // A block is at least as high as the result, which each call reads and writes.
  const most = isInPlace && sides.Y.flat ? M : Math.max(rowsAtOnce(N + S), N + degree);
  const takesFloats = isInPlace && most === M;
  const readX = rowReader(X, most, takesFloats);
  const readY = rowReader(sides.Y, most, takesFloats);
  for (let first = 0; first < M; first += most) {
    const rows = Math.min(M - first, most);
    runKernel(native, rows * columns, rows, N, S, degree, stretch, weights ? 1 : 0, readX(first, rows), N, 1, 0,
      readY(first, rows), S, 1, 0, units, N + S, 1, 0, weights ?? NO_ARRAY, 1, first, result, down, across, 0);
  }
}

/** What a fit needs of tall data A and b: `|A*x - b|^2` is `|R*x - z|^2 + squares`, for each side. */
export interface Triangle {
  R: Dense;
  z: Dense;
  squares: Float64Array;
}

export function triangleOf(tall: TallData): Triangle {
  const n = tall.X.columns + tall.degree;
  const S = tall.sides?.Y.columns ?? 0;
  const result = newMatrix(tall.caller, n + 1, n + S);
  feed(runningTriangle, tall, result.data, n + S, 1);
  return { R: blockOf(result, 0, 0, n, n), z: blockOf(result, 0, n, n, S), squares: blockOf(result, n, n, 1, S).data };
}

/** The sums of products of the deviations from the mean, in the units of the centres, and by how much those are off. */
export function scatterOf(caller: string, X: Table,
  units: Float64Array): { scatter: Dense; corrections: Float64Array } {
  const n = X.columns;
  const gram = zeros(caller, n + 1, n + 1);
  // The column of ones gives the sums of the deviations, which rounding keeps from being zero.
  feed(runningScatter, { caller, X, units, degree: 1 }, gram, 1, n + 1);
  const corrections = gram.slice(1, n + 1).map((sum) => sum / X.rows);
  const data = cells(caller, n, n);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      data[j * n + i] = gram[(j + 1) * (n + 1) + i + 1] - gram[i + 1] * corrections[j];
      data[i * n + j] = data[j * n + i];
    }
  }
  return { scatter: { rows: n, columns: n, data }, corrections };
}
