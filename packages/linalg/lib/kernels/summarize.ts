// Sums and extremes of each column of X, in one pass. The two rows of `units` hold a factor and a centre for each
// column, and d is x*factor - centre. The five rows of `summary` gain the sums of weight*d, of |d| and of d^2, and the
// least and the greatest x. A row of weight 0 is left out.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, matrix, vector } from '@strided/internal-strided';

/** Rows whose sums stay in registers. The cache holds a line of each, for the next columns. */
const BLOCK_ROWS = 512;

function base(M: number, N: number, isWeighted: number, X: Float64Array, xDown: number, xAcross: number, xAt: number,
  units: Float64Array, unitsDown: number, unitsAcross: number, unitsAt: number, weights: Float64Array,
  weightsStep: number, weightsAt: number, summary: Float64Array, summaryDown: number, summaryAcross: number,
  summaryAt: number): void {
  for (let first = 0; first < M; first += BLOCK_ROWS) {
    const end = Math.min(first + BLOCK_ROWS, M);
    for (let j = 0; j < N; j++) {
      const factor = units[unitsAt + j * unitsAcross];
      const centre = units[unitsAt + j * unitsAcross + unitsDown];
      const place = summaryAt + j * summaryAcross;
      let sum = 0;
      let sizes = 0;
      let squares = 0;
      let least = summary[place + 3 * summaryDown];
      let most = summary[place + 4 * summaryDown];
      for (let i = first, p = xAt + first * xDown + j * xAcross; i < end; i++, p += xDown) {
        const weight = isWeighted ? weights[weightsAt + i * weightsStep] : 1;
        if (weight === 0) continue;
        const x = X[p];
        const d = x * factor - centre;
        sum += weight * d;
        sizes += Math.abs(d);
        squares += d * d;
        if (x < least) least = x;
        if (x > most) most = x;
      }
      summary[place] += sum;
      summary[place + summaryDown] += sizes;
      summary[place + 2 * summaryDown] += squares;
      summary[place + 3 * summaryDown] = least;
      summary[place + 4 * summaryDown] = most;
    }
  }
}

export const summarize = /* @__PURE__ */ load(wasm, {
  name: 'summarize',
  base,
  operands: (M, N, isWeighted, X, xDown, xAcross, xAt, units, unitsDown, unitsAcross, unitsAt, weights, weightsStep,
    weightsAt, summary, summaryDown, summaryAcross, summaryAt) => [
    matrix('X', X, xDown, xAcross, xAt, M, N, READ),
    matrix('units', units, unitsDown, unitsAcross, unitsAt, 2, N, READ),
    vector('weights', weights, weightsStep, weightsAt, isWeighted ? M : 0, READ),
    matrix('summary', summary, summaryDown, summaryAcross, summaryAt, 5, N, UPDATE),
  ],
  from: 300,
  repaysCopy: () => true,
});
