import { runsDown } from '@strided/internal-strided';

/** A column shorter than this is not worth a loop of its own. */
const SHORT = 8;

/** How fast bands grow. The columns of a lower band would be too short to stream from memory. */
const BAND = 8192;

/** The index of the last non-zero among n elements, or -1. */
function lastNonZero(n: number, A: Float64Array, stride: number, offset: number): number {
  let at = offset + (n - 1) * stride;
  for (; n >= 4; n -= 4) {
    const second = at - stride;
    const third = second - stride;
    const fourth = third - stride;
    if (A[at] !== 0 || A[second] !== 0 || A[third] !== 0 || A[fourth] !== 0) break;
    at = fourth - stride;
  }
  for (; n > 0 && A[at] === 0; at -= stride) n--;
  return n - 1;
}

/** The last non-zero row in [top, end), or top - 1, walking along rows. */
function byRows(top: number, end: number, N: number, A: Float64Array, s1: number, s2: number, ia: number): number {
  let row = end - 1;
  while (row >= top && lastNonZero(N, A, s2, ia + row * s1) < 0) row--;
  return row;
}

/** The last non-zero row, walking up columns. Each find raises `top`, so later columns are searched only below it. */
function byColumns(top: number, end: number, N: number, A: Float64Array, s1: number, s2: number, ia: number): number {
  for (; N > 0 && end - top >= SHORT; N--) top += lastNonZero(end - top, A, s1, ia + top * s1 + (N - 1) * s2) + 1;
  return N > 0 ? byRows(top, end, N, A, s1, s2, ia) : top - 1;
}

export function base(M: number, N: number, A: Float64Array, s1: number, s2: number, ia: number): number {
  if (M >= SHORT) return inTallMatrix(M, N, A, s1, s2, ia);
  if (N >= SHORT) return byRows(0, M, N, A, s1, s2, ia);
  // A tiny matrix is done before an unrolled loop has started.
  for (let row = M - 1; row >= 0; row--) {
    for (let j = 0, at = ia + row * s1; j < N; j++, at += s2) if (A[at] !== 0) return row;
  }
  return -1;
}

function inTallMatrix(M: number, N: number, A: Float64Array, s1: number, s2: number, ia: number): number {
  if (N >= SHORT && !runsDown(M, N, s1, s2)) return byRows(0, M, N, A, s1, s2, ia);
  // Bands of growing height, from the bottom, keep a low answer from costing a walk over the whole matrix.
  for (let end = M, height = 1; end > 0; end -= height, height *= BAND) {
    const top = Math.max(end - height, 0);
    const row = byColumns(top, end, N, A, s1, s2, ia);
    if (row >= top) return row;
  }
  return -1;
}
