// The running QR factorization of a stream. Each block is put below the R of the rows before it, and the two are
// factored together. The result is R, with the reflected right-hand sides beside it, and below those the squares of
// their residuals.
import {
  BLOCK_WORKSPACE,
  applyQ,
  at,
  block,
  copyScaled,
  dot,
  qr,
  take,
  withWorkspace,
  type View,
} from '@strided/internal-algorithms';
import { wasm } from '@strided/internal-native/module';
import { defineStreamKernel, prepareRows, type Stream } from './stream.ts';

/** The factorization does not skip R's zeros, so a block has at least these rows, and several times R's. */
const LEAST_BLOCK_ROWS = 512;
const BLOCK_ROWS_PER_TERM = 3;

function fold(stream: Stream, result: View): void {
  const n = result.rows - 1;
  const { columns } = result;
  const M = stream.X.rows;
  const most = Math.min(Math.max(LEAST_BLOCK_ROWS, BLOCK_ROWS_PER_TERM * n), M);
  withWorkspace('leastSquares', (n + most + 1) * columns + BLOCK_WORKSPACE, () => {
    const room = take(n + most, columns);
    const tau = take(n);
    copyScaled(1, block(result, 0, 0, n), room);
    for (let first = 0; first < M; first += most) {
      const stack = block(room, 0, 0, n + Math.min(M - first, most));
      const terms = block(stack, 0, 0, stack.rows, n);
      prepareRows(stream, first, block(stack, n, 0));
      qr(terms, tau);
      applyQ(true, terms, tau, block(stack, 0, n));
      for (let j = n; j < columns; j++) {
        const start = at(stack, n, j);
        result.data[at(result, n, j)] += dot(stack.rows - n, stack.data, 1, start, stack.data, 1, start);
      }
    }
    copyScaled(1, block(room, 0, 0, n), result);
    return 0;
  });
}

export const runningQr = /* @__PURE__ */ defineStreamKernel('running_qr', wasm, fold);
