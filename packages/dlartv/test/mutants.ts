export default [
  ['a fused multiply-add', 'src/kernel.h', 'c * x + s * y', 'v_muladd(c, x, s * y)', 'avx2'],
  ['a wrong sign', 'src/kernel.h', 'c * y - s * x', 'c * y + s * x'],
  ['an overlap of Y and S missed', 'src/dlartv.c', ' && apart(N, Y, sy, S, ss)', ''],
  ['an overlap of one element missed', 'src/dlartv.c', 'abs64(sa) + 1)', 'abs64(sa))'],
  ['a zero stride vectorised', 'src/dlartv.c', 'sx != 0 && sy != 0', 'sx != 0'],
  ['S walked like C', 'src/kernel.h', ' && ss == sc', ' && abs64(ss) == 1'],
  ['the new x used for y', 'lib/base.ts', 'c * y - s * x', 'c * y - s * X[ix]'],
  ['a tail one short', 'lib/base.ts', 'N - N % 4', 'N - N % 4 + 1'],
  ['C and S not started at the far end', 'lib/main.ts', 'startOf(N, strideCS)', '0'],
];
