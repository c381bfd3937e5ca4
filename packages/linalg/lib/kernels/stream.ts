// Tall data, read a block of rows at a time. Each block is scaled, centred and weighted in cache, so the whole is never
// copied. Its columns are a column of ones if the degree is above 0, the N of X, Chebyshev's higher terms in X if the
// degree is above 1, and the S right sides of Y.
import { at, view, type View } from '@strided/internal-algorithms';
import { READ, UPDATE, matrix, vector, type Description } from '@strided/internal-strided';

export interface Stream {
  degree: number;
  /** A polynomial's variable is multiplied by this, once it is centred. */
  stretch: number;
  X: View;
  Y: View;
  /** A factor and a centre for each column of X and Y: an element becomes `x*factor - centre`. */
  units: View;
  /** It has no rows if there are none. */
  weights: View;
}

export type StreamKernel = (M: number, N: number, S: number, degree: number, stretch: number, isWeighted: number,
  X: Float64Array, xDown: number, xAcross: number, xAt: number, Y: Float64Array, yDown: number, yAcross: number,
  yAt: number, units: Float64Array, unitsDown: number, unitsAcross: number, unitsAt: number, weights: Float64Array,
  weightsStep: number, weightsAt: number, result: Float64Array, resultDown: number, resultAcross: number,
  resultAt: number) => void;

function preparePoints(X: View, i: number, units: View, from: number, weight: number, to: View, place: number): void {
  const { data, columns, across } = X;
  for (let j = 0, p = at(X, i, 0), q = at(units, 0, from); j < columns; j++, p += across, q += units.across) {
    to.data[place + j * to.across] = (data[p] * units.data[q] - units.data[q + units.down]) * weight;
  }
}

/** Writes some rows, from row `first` on. */
export function prepareRows({ degree, stretch, X, Y, units, weights }: Stream, first: number, to: View): void {
  const { data, across } = to;
  for (let i = first, row = to.offset; i < first + to.rows; i++, row += to.down) {
    const root = weights.rows > 0 ? Math.sqrt(weights.data[at(weights, i, 0)]) : 1;
    if (root === 0) {
      // A row without weight may hold anything, so it is cleared, and not multiplied.
      for (let k = 0; k < to.columns; k++) data[row + k * across] = 0;
      continue;
    }
    if (degree > 0) data[row] = root;
    preparePoints(X, i, units, 0, root * stretch, to, degree > 0 ? row + across : row);
    preparePoints(Y, i, units, X.columns, root, to, row + (X.columns + degree) * across);
    for (let k = 2, p = row + 2 * across; k <= degree; k++, p += across) {
      data[p] = 2 * data[row + across] * data[p - across] - data[p - 2 * across];
    }
  }
}

/** Describes a kernel that folds a stream into a result with so many rows, for so many terms and sides. */
export function describeStream(name: string, fold: (stream: Stream, result: View) => void,
  rowsOf: (terms: number, sides: number) => number): Description<StreamKernel> {
  return {
    name,
    base(M, N, S, degree, stretch, isWeighted, X, xDown, xAcross, xAt, Y, yDown, yAcross, yAt, units, unitsDown,
      unitsAcross, unitsAt, weights, weightsStep, weightsAt, result, resultDown, resultAcross, resultAt) {
      const stream = {
        degree,
        stretch,
        X: view(M, N, X, xDown, xAcross, xAt),
        Y: view(M, S, Y, yDown, yAcross, yAt),
        units: view(2, N + S, units, unitsDown, unitsAcross, unitsAt),
        weights: view(isWeighted ? M : 0, 1, weights, weightsStep, 0, weightsAt),
      };
      fold(stream, view(rowsOf(N + degree, S), N + degree + S, result, resultDown, resultAcross, resultAt));
    },
    operands: (M, N, S, degree, stretch, isWeighted, X, xDown, xAcross, xAt, Y, yDown, yAcross, yAt, units, unitsDown,
      unitsAcross, unitsAt, weights, weightsStep, weightsAt, result, resultDown, resultAcross, resultAt) => [
      matrix('X', X, xDown, xAcross, xAt, M, N, READ),
      matrix('Y', Y, yDown, yAcross, yAt, M, S, READ),
      matrix('units', units, unitsDown, unitsAcross, unitsAt, 2, N + S, READ),
      vector('weights', weights, weightsStep, weightsAt, isWeighted ? M : 0, READ),
      matrix('result', result, resultDown, resultAcross, resultAt, rowsOf(N + degree, S), N + degree + S, UPDATE),
    ],
    from: 100,
    repaysCopy: () => true,
  };
}
