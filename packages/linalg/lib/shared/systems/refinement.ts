// In a sparse system whose units lie very far apart, the best pivots depend on the solution. With others, the rounding
// of its large elements can swamp the small ones, though the condition is good. The residual shows that. The cure is to
// divide each equation by the size of its terms, and to factor again.
// Skeel, "Scaling for numerical stability in Gaussian elimination", 1979.
import dgetrf from '@strided/dgetrf';
import dgetrs from '@strided/dgetrs';
import type { Dense } from '@strided/internal-input';
import { exponentFor } from '@strided/internal-algorithms';
import { blockOf, sizesOf } from '../arrays/parts.ts';
import { addProduct } from '../arrays/products.ts';
import { rescaled } from '../arrays/scaling.ts';

/** An equation holds if its residual is at most this share of its terms. */
const HARMLESS_SHARE = 2 ** -40;

/** Each round finds the size of the elements that the round before still swamped. */
const MOST_ROUNDS = 6;

interface Judged {
  /** `|A|*|X| + |B|`, and for each side the largest share of that which a residual has. */
  terms: Dense;
  shares: Float64Array;
}

function judged(A: Dense, sizes: Dense, X: Dense, B: Dense): Judged {
  const residuals = addProduct(-1, A, X, 1, B.data.slice());
  const terms = addProduct(1, sizes, sizesOf(X), 1, sizesOf(B).data);
  const shares = new Float64Array(B.columns);
  for (let k = 0; k < terms.length; k++) {
    if (residuals[k] !== 0) shares[k % B.columns] = Math.max(shares[k % B.columns], Math.abs(residuals[k]) / terms[k]);
  }
  return { terms: { rows: B.rows, columns: B.columns, data: terms }, shares };
}

/** Solves for one side, with each equation divided by about the size of its terms. */
function solvedInUnitsOf(terms: Dense, A: Dense, b: Dense): Dense {
  const n = A.rows;
  const ofRows = terms.data.map((size) => Math.min(exponentFor(size), 900));
  const factors = rescaled(A, ofRows).data;
  const x = rescaled(b, ofRows);
  const pivots = new Int32Array(n);
  dgetrf.ndarray(n, n, factors, n, 1, 0, pivots, 1, 0);
  dgetrs.ndarray('no-transpose', n, 1, factors, n, 1, 0, pivots, 1, 0, x.data, 1, 1, 0);
  return x;
}

/** Replaces each column of X that does not satisfy `A*X = B` equation by equation, if it finds one that does. */
export function refine(A: Dense, X: Dense, B: Dense): void {
  const { rows: n, columns: sides } = B;
  const sizes = sizesOf(A);
  const first = judged(A, sizes, X, B);
  for (let side = 0; side < sides; side++) {
    const b = blockOf(B, 0, side, n, 1);
    let terms: Dense = blockOf(first.terms, 0, side, n, 1);
    let share = first.shares[side];
    for (let round = 0; round < MOST_ROUNDS && share > HARMLESS_SHARE; round++) {
      const x = solvedInUnitsOf(terms, A, b);
      const next = judged(A, sizes, x, b);
      terms = next.terms;
      share = next.shares[0];
      for (let i = 0; i < n && share <= HARMLESS_SHARE; i++) X.data[i * sides + side] = x.data[i];
    }
  }
}
