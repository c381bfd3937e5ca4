import { random } from '../../../tools/bench/cases.ts';
import { onVectors } from '../../../tools/bench/vector-trials.ts';

export default onVectors({
  name: 'dscal',
  signature: 'nidai',
  make: (N) => [-1, random(N), 1],
  output: 1,
});
