import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, WRITE, matrix, pivots, type Operand } from '@strided/internal-strided';
import { base } from './base.ts';

/** Says that a call reads only the band of A from this storage, and writes only that of its factors. */
function banded(KL: number, KU: number, AB: Operand): Operand {
  const { columns, offset, down, across } = AB;
  // The strides are checked later, and before these are used.
  if (![offset, down, across].every(Number.isInteger)) return AB;
  const withBand = (above: number): Operand['read'] => ({
    rows: columns,
    columns,
    offset: offset + (KL + KU) * down,
    across: across - down,
    band: [-above, KL],
  });
  AB.read = withBand(KU);
  AB.written = withBand(KL + KU);
  return AB;
}

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgbsv',
  base,
  operands: (N, KL, KU, NRHS, AB, strideAB1, strideAB2, offsetAB, IPIV, strideIPIV, offsetIPIV, B, strideB1, strideB2,
    offsetB) => [
    banded(KL, KU, matrix('AB', AB, strideAB1, strideAB2, offsetAB, 2 * KL + KU + 1, N, UPDATE)),
    pivots(IPIV, strideIPIV, offsetIPIV, N, WRITE),
    matrix('B', B, strideB1, strideB2, offsetB, N, NRHS, UPDATE),
  ],
  from: 100,
  repaysCopy: (N, KL) => KL >= 4,
});
