import { HELPERS, OWN_C, SHARED_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['the wrong triangle', 'src/run.h', 'band_transposed(part)', 'part'],
  ['no last vector', `${OWN_C}dlaset.h`, 'V(write)(p + end, 1, n - end, values);', ''],
  ['a band that is not reversed with its matrix', 'src/run.h', 'band_reversed(job.part, job.A)', 'job.part'],
  ['streaming stores that write nothing', `${SHARED_C}simd/sse2.h`, '_mm_stream_pd(p, v);', '', 'sse2'],
  ['padding taken for elements', `${SHARED_C}view.h`, 'A.across == A.rows * A.down', 'A.across >= A.rows * A.down'],
  ['a fill one too long', 'lib/base.ts', 'fillRun(n,', 'fillRun(n + 1,'],
  ['a cell outside the view written with its own value', 'lib/base.ts', 'const merged =',
    'A[0] = +A[0]; const merged ='],
  ['a diagonal one short', 'lib/base.ts', 'k > 0; k--', 'k > 1; k--'],
  ['a hole in a sealed array let through', `${HELPERS}elements.ts`, 'Object.isExtensible(array)', 'true'],
  ['a whole matrix copied back for a triangle', 'lib/native.ts', ', triangle(part)', '', 'wasm'],
];
