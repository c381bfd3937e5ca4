import { random } from '../../../tools/bench/cases.ts';
import { onVectors } from '../../../tools/bench/vector-trials.ts';

export default onVectors({
  name: 'ddot',
  signature: 'diaiai',
  make: (N) => [random(N), 1, random(N), 1],
});
