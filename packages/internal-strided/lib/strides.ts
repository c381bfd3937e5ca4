/**
 * Where a vector starts in the main form: BLAS walks a negative stride from the far end. Its arguments are checked
 * later.
 */
export function startOf(N: number, stride: number): number {
  return typeof stride === 'number' && stride < 0 ? farEnd(N, stride) : 0;
}

function farEnd(N: number, stride: number): number {
  // A product that overflows must stay an integer, to be refused as a range and not as a type.
  return typeof N === 'number' && N > 1 ? Math.min((1 - N) * stride, Number.MAX_VALUE) : 0;
}

/** The offset of the element with the lowest index, from which a dimension can be walked forward. */
export function lowEnd(N: number, stride: number): number {
  return stride < 0 ? (N - 1) * stride : 0;
}

/**
 * Whether the elements of a column lie closer together than those of a row, so that the inner loop should run down it.
 */
export function runsDown(M: number, N: number, strideA1: number, strideA2: number): boolean {
  return N === 1 || (M > 1 && Math.abs(strideA1) <= Math.abs(strideA2));
}
