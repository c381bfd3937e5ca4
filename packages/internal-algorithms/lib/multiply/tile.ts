/**
 * Multiplies the packed panels at `a` and `b`, and leaves the 4 by 4 sums at the start of `packed`, column by column.
 */
export function tileSums(packed: Float64Array, a: number, b: number, depth: number): void {
  let s00 = 0;
  let s10 = 0;
  let s20 = 0;
  let s30 = 0;
  let s01 = 0;
  let s11 = 0;
  let s21 = 0;
  let s31 = 0;
  let s02 = 0;
  let s12 = 0;
  let s22 = 0;
  let s32 = 0;
  let s03 = 0;
  let s13 = 0;
  let s23 = 0;
  let s33 = 0;
  // `| 0` spares each index a check for overflow.
  for (const end = a + 4 * depth; a < end; a = a + 4 | 0, b = b + 4 | 0) {
    const a0 = packed[a];
    const a1 = packed[a + 1 | 0];
    const a2 = packed[a + 2 | 0];
    const a3 = packed[a + 3 | 0];
    let factor = packed[b];
    s00 += a0 * factor;
    s10 += a1 * factor;
    s20 += a2 * factor;
    s30 += a3 * factor;
    factor = packed[b + 1 | 0];
    s01 += a0 * factor;
    s11 += a1 * factor;
    s21 += a2 * factor;
    s31 += a3 * factor;
    factor = packed[b + 2 | 0];
    s02 += a0 * factor;
    s12 += a1 * factor;
    s22 += a2 * factor;
    s32 += a3 * factor;
    factor = packed[b + 3 | 0];
    s03 += a0 * factor;
    s13 += a1 * factor;
    s23 += a2 * factor;
    s33 += a3 * factor;
  }
  storeColumn(packed, 0, s00, s10, s20, s30);
  storeColumn(packed, 4, s01, s11, s21, s31);
  storeColumn(packed, 8, s02, s12, s22, s32);
  storeColumn(packed, 12, s03, s13, s23, s33);
}

function storeColumn(sums: Float64Array, at: number, s0: number, s1: number, s2: number, s3: number): void {
  sums[at] = s0;
  sums[at + 1] = s1;
  sums[at + 2] = s2;
  sums[at + 3] = s3;
}
