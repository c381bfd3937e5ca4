// Sums and extremes of each column of X, in one pass. The two rows of `centring` hold a factor and a centre for each
// column, and the deviation d is x*factor - centre. The five rows of `summary` gain the sums of weight*d, of |d| and of
// d^2, and the least and the greatest x. `weights` may be empty, and a row of weight 0 is left out.
import { at, get, set, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';
import type { Reals } from '@strided/internal-strided';

export const SUMS = 0;
export const ABSOLUTE_SUMS = 1;
export const SQUARES = 2;
export const LEAST = 3;
export const MOST = 4;
export const SUMMARY_ROWS = 5;

/** Rows whose sums stay in registers. The cache holds a line of each, for the next columns. */
const BLOCK_ROWS = 512;

function base(X: View<Reals>, centring: View, weights: View, summary: View): void {
  const { data, down } = X;
  const isWeighted = weights.rows > 0;
  for (let first = 0; first < X.rows; first += BLOCK_ROWS) {
    const end = Math.min(first + BLOCK_ROWS, X.rows);
    for (let j = 0; j < X.columns; j++) {
      const factor = get(centring, 0, j);
      const centre = get(centring, 1, j);
      let sum = 0;
      let absoluteSum = 0;
      let squares = 0;
      let least = get(summary, LEAST, j);
      let most = get(summary, MOST, j);
      for (let i = first, p = at(X, first, j); i < end; i++, p += down) {
        const weight = isWeighted ? get(weights, i) : 1;
        if (weight === 0) continue;
        const x = data[p];
        const d = x * factor - centre;
        sum += weight * d;
        absoluteSum += Math.abs(d);
        squares += d * d;
        if (x < least) least = x;
        if (x > most) most = x;
      }
      summary.data[at(summary, SUMS, j)] += sum;
      summary.data[at(summary, ABSOLUTE_SUMS, j)] += absoluteSum;
      summary.data[at(summary, SQUARES, j)] += squares;
      set(summary, LEAST, j, least);
      set(summary, MOST, j, most);
    }
  }
}

export const summarize = /* @__PURE__ */ defineKernel({
  name: 'summarize',
  wasm,
  parameters: ['reads doubles or floats', 'reads doubles', 'reads doubles', 'updates doubles'],
  base,
  work: (X) => X.rows * X.columns,
  from: 300,
  repaysCopy: true,
});
