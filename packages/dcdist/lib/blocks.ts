import { base } from './base.ts';

/** The elements of X, Y and D in a block, and the rows that repay copying the other side once more. */
const MOST_ELEMENTS = 524288;
const LEAST_ROWS = 64;

/** Halves a call until its copies fit the cache. */
export function inBlocks(run: typeof base): typeof base {
  const halves: typeof base = (M, N, K, X, x1, x2, x, Y, y1, y2, y, D, d1, d2, d) => {
    if ((M + N) * K + M * N <= MOST_ELEMENTS || Math.max(M, N) < 2 * LEAST_ROWS) {
      return run(M, N, K, X, x1, x2, x, Y, y1, y2, y, D, d1, d2, d);
    }
    const m = M > N ? Math.floor(M / 2) : 0;
    const n = M > N ? 0 : Math.floor(N / 2);
    halves(m || M, n || N, K, X, x1, x2, x, Y, y1, y2, y, D, d1, d2, d);
    halves(M - m, N - n, K, X, x1, x2, x + m * x1, Y, y1, y2, y + n * y1, D, d1, d2, d + m * d1 + n * d2);
  };
  return halves;
}
