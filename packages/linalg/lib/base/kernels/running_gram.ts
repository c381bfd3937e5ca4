// The running Gram matrix of a stream: the lower triangle of C := C + B^T*B, for each block B.
import { block, gram, take, transposed, withWorkspace, type View } from '@strided/internal-algorithms';
import { wasm } from '@strided/internal-native/module';
import { defineStreamKernel, prepareRows, type Stream } from './stream.ts';

/** The depth of the multiply. */
const BLOCK_ROWS = 256;

function fold(stream: Stream, C: View): void {
  const M = stream.X.rows;
  withWorkspace('covariance', C.rows * BLOCK_ROWS, () => {
    const room = transposed(take(C.rows, BLOCK_ROWS));
    for (let first = 0; first < M; first += BLOCK_ROWS) {
      const B = block(room, 0, 0, Math.min(M - first, BLOCK_ROWS));
      prepareRows(stream, first, B);
      gram(1, transposed(B), 1, C);
    }
    return 0;
  });
}

export const runningGram = /* @__PURE__ */ defineStreamKernel('running_gram', wasm, fold);
