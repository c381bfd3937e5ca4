import { count, type Problem } from '../../../tools/bench/cases.ts';
import { COLUMN, dense, floatsOf } from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function make(n: number, order: string): Problem {
  const [[x], [y]] = [floatsOf(COLUMN, n, 1), floatsOf(COLUMN, n, 1)];
  const rest = [n, n, 1, ...floatsOf(order, n, n), x, 1, 0, y, 1];
  return {
    label: count(n, n),
    args: [order, 'no-transpose', ...rest],
    flops: 2 * n * n,
    output: [y],
    tolerance: 1e-3,
    peers: { OpenBLAS: (peers) => peers.call('OpenBLAS', 'sgemv_', 'nciifaiaifai', letter('no-transpose'), ...rest) },
  };
}

export default dense({ make, nearSizes: true, threaded: [4000] });
