// B := A, for two layouts of one matrix.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, WRITE, matrix } from '@strided/internal-strided';

/** Rows that are taken together, so that each cache line of a column-major B is written whole. */
const BAND = 16;

function base(M: number, N: number, A: Float64Array, aDown: number, aAcross: number, aAt: number, B: Float64Array,
  bDown: number, bAcross: number, bAt: number): void {
  for (let first = 0; first < M; first += BAND) {
    const end = Math.min(first + BAND, M);
    for (let j = 0; j < N; j++) {
      for (let i = first; i < end; i++) B[bAt + i * bDown + j * bAcross] = A[aAt + i * aDown + j * aAcross];
    }
  }
}

export const transposition = /* @__PURE__ */ load(wasm, {
  name: 'transposition',
  base,
  operands: (M, N, A, aDown, aAcross, aAt, B, bDown, bAcross, bAt) => [
    matrix('A', A, aDown, aAcross, aAt, M, N, READ),
    matrix('B', B, bDown, bAcross, bAt, M, N, WRITE),
  ],
  from: 200,
});
