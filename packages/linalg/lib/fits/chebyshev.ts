// Sums of Chebyshev's polynomials. Between -1 and 1 they stay independent at any degree, which powers do not.
// Clenshaw, "A note on the summation of Chebyshev series", 1955.

/** Their weighted sum at u: `b[k] = weights[k] + 2*u*b[k + 1] - b[k + 2]`, without the 2 for k = 0. */
export function seriesAt(weights: Float64Array, u: number): number {
  let next = weights[weights.length - 1];
  let afterNext = 0;
  for (let k = weights.length - 2; k >= 0; k--) {
    const b = weights[k] + (k > 0 ? 2 : 1) * u * next - afterNext;
    afterNext = next;
    next = b;
  }
  return next;
}

/** That sum in powers of t, by the same recurrence on polynomials, where u = (t - centre)/radius. */
export function inPowers(weights: Float64Array, centre: number, radius: number): Float64Array {
  let next = new Float64Array(weights.length);
  let afterNext = next;
  for (let k = weights.length - 1; k >= 0; k--) {
    const timesU = next.map((value, power) => ((next[power - 1] ?? 0) - centre * value) / radius);
    const b = timesU.map((value, power) => (k > 0 ? 2 : 1) * value - afterNext[power]);
    b[0] += weights[k];
    afterNext = next;
    next = b;
  }
  return next;
}
