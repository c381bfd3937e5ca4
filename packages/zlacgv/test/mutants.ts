export default [
  ['an odd lead ignored', 'src/kernel.h', 'alternating + lead % 2', 'alternating'],
  ['a tail one short', 'src/kernel.h', 'EACH_VECTOR(2 * (n - half),', 'EACH_VECTOR(2 * (n - half) - 1,'],
  ['halves in different lanes', 'src/kernel.h', 'n & -W', 'n'],
  ['0 not turned into -0', 'src/kernel.h', '= -z[1]', '= 0.0 - z[1]'],
  ['a negative stride walked from the wrong end', 'src/zlacgv.c', 'z + 2 * low_end(N, stride)',
    'z + low_end(N, stride)'],
  ['0 not turned into -0', 'lib/base.ts', '-parts[at]', '0 - parts[at]'],
  ['the real parts negated', 'lib/ndarray.ts', 'else negate(N, parts, 2 * strideZX, 2 * offsetZX + 1)',
    'else negate(N, parts, 2 * strideZX, 2 * offsetZX)'],
  ['the byte offset ignored', '../complex/lib/view.ts', 'return new Float64Array(buffer, byteOffset, 2 * length)',
    'return new Float64Array(buffer, 0, 2 * length)'],
];
