import { HEADERS } from '../../../tools/testing/mutate.ts';

export default [
  ['the wrong triangle', 'src/dlaset.c', 'fill_upper(fill, N, M, alpha, A, s2, s1)',
    'fill_upper(fill, M, N, alpha, A, s1, s2)'],
  ['a tail one short', 'src/kernel.h', 'PART(0, n - last)', 'PART(0, n - last - 1)'],
  ['a low end that stays put', 'src/dlaset.c', ' + growth * min64(v->step, 0)', ''],
  ['the last run left out', 'src/kernel.h', '(n + RUN * W - 1) &', 'n &'],
  ['the last piece not moved back', 'src/kernel.h', 'n - piece)', 'n)'],
  ['the columns beyond the triangle left out', 'src/dlaset.c', 'if (N > K)', 'if (N > K + 1)'],
  ['streaming stores that write nothing', 'src/kernel.h', 'if (streaming) _mm_stream_pd(p, v);', '', 'sse2'],
  ['padding taken for elements', `${HEADERS}strides.h`, 'view.gap == view.length * view.step',
    'view.gap >= view.length * view.step'],
  ['the wrong triangle', 'lib/ndarray.ts', 'setColumns(part !== UPPER, part !== LOWER',
    'setColumns(part !== LOWER, part !== UPPER'],
  ['a fill one too long', 'lib/base.ts', 'at, at + n)', 'at, at + n + 1)'],
  ['a diagonal one short', 'lib/base.ts', 'k > 0; k--', 'k > 1; k--'],
];
