import { count, type Problem } from '../../../tools/bench/cases.ts';
import { dense, floatsOf } from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

const PLAIN = 'no-transpose';

function make(n: number, order: string): Problem {
  const c = floatsOf(order, n, n);
  const rest = [n, n, n, 1, ...floatsOf(order, n, n), ...floatsOf(order, n, n), 0, ...c];
  return {
    label: count(n, n, n),
    args: [order, PLAIN, PLAIN, ...rest],
    flops: 2 * n ** 3,
    output: [c[0]],
    tolerance: 1e-3,
    peers: {
      OpenBLAS: (peers) => peers.call('OpenBLAS', 'sgemm_', 'ncciiifaiaifai', letter(PLAIN), letter(PLAIN), ...rest),
    },
  };
}

export default dense({ make, nearSizes: true, threaded: [2000] });
