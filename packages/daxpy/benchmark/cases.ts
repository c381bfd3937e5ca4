import { random } from '../../../tools/bench/cases.ts';
import { onVectors } from '../../../tools/bench/vector-trials.ts';

export default onVectors({
  name: 'daxpy',
  signature: 'nidaiai',
  make: (N) => [0.7, random(N), 1, random(N), 1],
  output: 3,
});
