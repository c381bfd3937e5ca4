import { HELPERS, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['gaps in y missed', `${LINALG_C}norms/dot.h`, '&& t.y.step == 1', ''],
  ['a result that is no float', 'lib/base.ts', 'Math.fround', ''],
  ['other arrays copied as doubles', `${HELPERS}staging.ts`, 'constructorOf(operand.kind)', 'Float64Array'],
];
