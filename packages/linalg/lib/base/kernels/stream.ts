// Some rows of tall data, as the running QR factorization and the running Gram matrix take them. A block of them at a
// time is scaled, centred and weighted in cache. Its columns are a column of ones if the degree is above 0, those of X,
// Chebyshev's higher terms in X if the degree is above 1, and the right-hand sides Y.
import { at, block, get, type View } from '@strided/internal-algorithms';
import { defineKernel, type PrivateKernel } from '@strided/internal-kernels';
import type { Embedded } from '@strided/internal-native';
import type { Reals } from '@strided/internal-strided';

export interface Stream {
  degree: number;
  /** A polynomial's variable is multiplied by this, once it is centred. */
  stretch: number;
  X: View<Reals>;
  Y: View<Reals>;
  /** A factor and a centre for each column of X and Y: an element becomes `x*factor - centre`. */
  centring: View;
  /** It is empty if there are none. */
  weights: View;
}

/** The members of a stream in order, and then the result that it is folded into. */
const PARAMETERS = ['number', 'number', 'reads doubles or floats', 'reads doubles or floats', 'reads doubles',
  'reads doubles', 'updates doubles'] as const;

export type StreamKernel = PrivateKernel<typeof PARAMETERS>;

/** Writes row i of X, centred and weighted, to a row of `to` from a place on. */
function prepareRow(X: View<Reals>, i: number, centring: View, weight: number, to: View, place: number): void {
  const { data, columns, across } = X;
  for (let j = 0, p = at(X, i, 0); j < columns; j++, p += across) {
    to.data[place + j * to.across] = (data[p] * get(centring, 0, j) - get(centring, 1, j)) * weight;
  }
}

/** Writes some rows, from row `first` on. */
export function prepareRows({ degree, stretch, X, Y, centring, weights }: Stream, first: number, to: View): void {
  const { data, across } = to;
  const yCentring = block(centring, 0, X.columns);
  for (let i = first, row = to.offset; i < first + to.rows; i++, row += to.down) {
    const root = weights.rows > 0 ? Math.sqrt(get(weights, i)) : 1;
    if (root === 0) {
      // A row without weight may hold anything, so it is cleared, and not multiplied.
      for (let k = 0; k < to.columns; k++) data[row + k * across] = 0;
      continue;
    }
    if (degree > 0) data[row] = root;
    prepareRow(X, i, centring, root * stretch, to, degree > 0 ? row + across : row);
    prepareRow(Y, i, yCentring, root, to, row + (X.columns + degree) * across);
    for (let k = 2, p = row + 2 * across; k <= degree; k++, p += across) {
      data[p] = 2 * data[row + across] * data[p - across] - data[p - 2 * across];
    }
  }
}

export function defineStreamKernel(name: string, module: Embedded,
  fold: (stream: Stream, result: View) => void): StreamKernel {
  return defineKernel({
    name,
    wasm: module,
    parameters: PARAMETERS,
    base: (degree, stretch, X, Y, centring, weights, result) =>
      fold({ degree, stretch, X, Y, centring, weights }, result),
    work: (degree, _stretch, X, Y) => X.rows * (degree + X.columns + Y.columns),
    from: 100,
    repaysCopy: true,
  });
}
