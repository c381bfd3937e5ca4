const BOUND = '../internal-search/lib/bound.ts';

export default [
  ['no allowance for rounding', BOUND, '2 * (dimensions + 8) * 2 ** -24', '0', 'wasm'],
  ['half an allowance for the lower halves', 'lib/halves.ts', 'Math.sqrt(restSquares)', 'Math.sqrt(restSquares) / 2',
    'wasm'],
  ['a Euclidean limit that is too tight', BOUND, '(1 + SLACK) * distance', '0.9 * distance'],
  ['a cosine limit that is too tight', BOUND, 'distance - 1 + SLACK', 'distance - 1 - 1e-4'],
  ['any length trusted', BOUND, 'length >= 2 ** -40 && length <= 2 ** 40', 'true'],
  ['a tie that goes to the higher id', '../internal-search/lib/closest.ts', 'distance < this.limit',
    'distance <= this.limit'],
  ['a removed row that is still found', 'lib/shelf.ts', '!isRemoved(chunk, first + i) &&', ''],
  ['a bound without the lower halves, in C', '../internal-search/include/strided/search/screen.h',
    '+ (1 + s->margin) * rest', ''],
  ['halves joined the wrong way, in C', 'src/screen_halves.c', 'high << 16 | (low & 0xffff)',
    'low << 16 | (high & 0xffff)'],
  ['a checksum that is not checked', 'lib/bytes.ts', 'checksumOf(view, end) !== view.getUint32(end, true)', 'false'],
];
