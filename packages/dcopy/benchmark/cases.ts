import { random } from '../../../tools/bench/cases.ts';
import { onVectors } from '../../../tools/bench/vector-trials.ts';

export default onVectors({
  name: 'dcopy',
  signature: 'niaiai',
  make: (N) => [random(N), 1, random(N), 1],
  output: 2,
});
