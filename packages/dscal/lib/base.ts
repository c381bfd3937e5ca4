function byFours(N: number, alpha: number, x: Float64Array, step: number, at: number): void {
  for (; N > 0; N -= 4, at += step) {
    x[at] *= alpha;
    x[at += step] *= alpha;
    x[at += step] *= alpha;
    x[at += step] *= alpha;
  }
}

export function base(N: number, alpha: number, x: Float64Array, step: number, at: number): void {
  const unrolled = N < 16 ? 0 : N - N % 4;
  for (; N > unrolled; N--, at += step) x[at] *= alpha;
  if (N > 0) byFours(N, alpha, x, step, at);
}
