import { random } from '../../../tools/bench/cases.ts';
import { onVectors } from '../../../tools/bench/vector-trials.ts';

export default onVectors({
  name: 'sdot',
  signature: 'fiaiai',
  make: (N) => [Float32Array.from(random(N)), 1, Float32Array.from(random(N)), 1],
  // The peers add in single precision.
  tolerance: 1e-3,
});
