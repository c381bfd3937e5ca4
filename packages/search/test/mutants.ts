const BOUND = '../internal-search/lib/bound.ts';

export default [
  ['no allowance for rounding', BOUND, '2 * (dimensions + 8) * 2 ** -24', '0', 'wasm'],
  ['half an allowance for the lower halves', 'lib/kernels/split_halves.ts', 'Math.sqrt(restSquares)',
    'Math.sqrt(restSquares) / 2', 'wasm'],
  ['a Euclidean limit that is too tight', BOUND, '(1 + SLACK) * distance', '0.9 * distance'],
  ['a cosine limit that is too tight', BOUND, 'distance - 1 + SLACK', 'distance - 1 - 1e-4'],
  ['any length trusted', BOUND, 'length >= LEAST_LENGTH && length <= MOST_LENGTH', 'true'],
  ['a tie that goes to the higher id', '../internal-search/lib/closest.ts',
    'isFarther(this.limit, this.indices[0], distance, index)', 'distance <= this.limit'],
  ['a removed row that is still found', 'lib/stores.ts', '!isRemoved(chunk, first + i) &&', ''],
  ['a bound without the lower halves, in C', '../internal-search/include/strided/search/kernels/screen.h',
    '+ V(splat)(1 + s->margin) * rest', '+ V(splat)(0) * rest'],
  ['halves joined the wrong way, in C', 'include/strided/kernels/halves.h', 'V(lower_halves)(x, y)',
    'V(lower_halves)(y, x)'],
  ['a centre taken off where that rounds', 'lib/centre.ts', 'ratio >= 0.5 && ratio <= 2', 'true'],
  ['a checksum that is not checked', 'lib/bytes.ts', 'checksumOf(view, end) !== view.getUint32(end, true)', 'false'],
];
