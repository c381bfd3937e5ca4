import { BLOCK, isTrusted, scaleFor } from '@strided/internal-strided';

// The norms that treat all elements alike, over `count` lines of n elements, `gap` apart.

function largestInLine(n: number, A: Float64Array, step: number, at: number, max: number): number {
  for (; n % 4 > 0; n--, at += step) max = Math.max(max, Math.abs(A[at]));
  // A new maximum is rare, so comparisons are faster than Math.max. A NaN fails them too.
  for (; n > 0; n -= 4, at += step) {
    const a = Math.abs(A[at]);
    const b = Math.abs(A[at += step]);
    const c = Math.abs(A[at += step]);
    const d = Math.abs(A[at += step]);
    if (!(a <= max && b <= max && c <= max && d <= max)) max = Math.max(max, a, b, c, d);
  }
  return max;
}

export function maxNorm(n: number, count: number, A: Float64Array, step: number, gap: number, start: number): number {
  let max = 0;
  for (; count > 0; count--, start += gap) {
    // A loop that V8 first compiles in mid-run boxes its maximum, so no loop runs for long.
    for (let i = 0; i < n; i += BLOCK) max = largestInLine(Math.min(n - i, BLOCK), A, step, start + i * step, max);
  }
  return Number.isNaN(max) ? NaN : max;
}

/** The sum of (scale*a)^2 over one block. */
function block(n: number, count: number, A: Float64Array, step: number, gap: number, start: number,
  scale: number): number {
  let sum = 0;
  for (; count > 0; count--, start += gap) {
    let left = n;
    let at = start;
    for (; left % 4 > 0; left--, at += step) {
      const a = A[at] * scale;
      sum += a * a;
    }
    for (; left > 0; left -= 4, at += step) {
      const a = A[at] * scale;
      const b = A[at += step] * scale;
      const c = A[at += step] * scale;
      const d = A[at += step] * scale;
      sum += (a * a + b * b) + (c * c + d * d);
    }
  }
  return sum;
}

/** The sum of scaled squares over any size, by halves. */
function squares(n: number, count: number, A: Float64Array, step: number, gap: number, start: number,
  scale: number): number {
  if (n * count <= BLOCK) return block(n, count, A, step, gap, start, scale);
  const half = Math.floor((count > 1 ? count : n) / 2);
  return count > 1
    ? squares(n, half, A, step, gap, start, scale) + squares(n, count - half, A, step, gap, start + half * gap, scale)
    : squares(half, 1, A, step, gap, start, scale) + squares(n - half, 1, A, step, gap, start + half * step, scale);
}

export function frobeniusNorm(n: number, count: number, A: Float64Array, step: number, gap: number,
  start: number): number {
  const sum = squares(n, count, A, step, gap, start, 1);
  if (isTrusted(sum) || Number.isNaN(sum)) return Math.sqrt(sum);
  const scale = scaleFor(sum);
  return Math.sqrt(squares(n, count, A, step, gap, start, scale)) / scale;
}
