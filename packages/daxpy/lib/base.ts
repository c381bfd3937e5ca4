function byFours(N: number, alpha: number, x: Float64Array, sx: number, ix: number, y: Float64Array, sy: number,
  iy: number): void {
  for (; N > 0; N -= 4, ix += sx, iy += sy) {
    y[iy] += alpha * x[ix];
    y[iy += sy] += alpha * x[ix += sx];
    y[iy += sy] += alpha * x[ix += sx];
    y[iy += sy] += alpha * x[ix += sx];
  }
}

/** Each element is written before the next is read, so the vectors may overlap in any way. */
export function base(N: number, alpha: number, x: Float64Array, sx: number, ix: number, y: Float64Array, sy: number,
  iy: number): void {
  if (alpha === 0) return;
  const unrolled = N < 16 ? 0 : N - N % 4;
  for (; N > unrolled; N--, ix += sx, iy += sy) y[iy] += alpha * x[ix];
  if (N > 0) byFours(N, alpha, x, sx, ix, y, sy, iy);
}
