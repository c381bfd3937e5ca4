import { random } from '../../../tools/bench/cases.ts';
import { onVectors } from '../../../tools/bench/vector-trials.ts';

export default onVectors({
  name: 'dnrm2',
  signature: 'diai',
  make: (N) => [random(N), 1],
});
