import { LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['an overflowed sum trusted', `${LINALG_C}norms/norms.h`, 'is_trusted(sum) ||', 'sum > 1e-270 ||'],
  ['a short sum trusted', 'lib/base.ts', 'if (isTrusted(sum))', ''],
];
