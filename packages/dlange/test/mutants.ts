import { HEADERS } from '../../../tools/testing/mutate.ts';

export default [
  ['a dropped absolute value', `${HEADERS}fold.h`, 'acc + v_abs(v)', 'acc + v'],
  ['a dropped absolute value across', 'src/kernel.h', 'sum += v_abs(v_load(A + k * step, gap, part))',
    'sum += v_load(A + k * step, gap, part)'],
  ['a NaN that vanishes', `${HEADERS}vector.h`, '_mm256_cmp_pd(v, v, _CMP_UNORD_Q)', '_mm256_setzero_pd()', 'avx2'],
  ['a NaN that vanishes', `${HEADERS}vector.h`, '_mm_cmpunord_pd(v, v)', '_mm_setzero_pd()', 'sse2'],
  ['totals not carried between blocks', 'src/kernel.h', 'i ? totals[k] + partial[k] : partial[k]', 'partial[k]'],
  ['the last vector of a strip dropped', 'src/kernel.h', '(lead + width + W - 1) / W', '(width + W - 1) / W'],
  ['rounding errors not carried', `${HEADERS}fold.h`, 'sum + v_sum(lost) : sum', 'sum : sum'],
  ['accumulators that do not follow the weave', `${HEADERS}fold.h`, 'follows = half &&', 'follows = 0 &&'],
  ['a ring left half turned', `${HEADERS}fold.h`, 'follows && j != runs', '0'],
  ['half the accumulators dropped', `${HEADERS}fold.h`, 'k < count - 4', 'k < 0', 'sse2'],
  ['an odd vector woven past the end', `${HEADERS}vector.h`, 'min64((done - from) ^ W, last)', '((done - from) ^ W)'],
  ['totals on top of the partial sums', 'src/kernel.h', 'partial + most / W + 1 :', 'partial + most / W :', 'sse2'],
  ['the one and infinity norms swapped', 'src/dlange.c', 'norm == STRIDED_ONE_NORM ? columns_of',
    'norm != STRIDED_ONE_NORM ? columns_of'],
  ['a NaN that vanishes', 'lib/base.ts', '!(a <= max && b <= max && c <= max && d <= max)',
    'a > max || b > max || c > max || d > max'],
  ['a dropped absolute value', 'lib/sums.ts', 'sums[j] += Math.abs(A[at]);', 'sums[j] += A[at];'],
  ['totals kept from the last strip', 'lib/sums.ts', 'sums[j] = sums[STRIP + j] = 0', 'sums[j] = 0'],
  ['no scaling', 'lib/base.ts', 'scale = scaleFor(sum)', 'scale = 1'],
];
