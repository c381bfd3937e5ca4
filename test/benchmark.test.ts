import test from 'tape';
import { settledRows } from '../tools/bench/processes.ts';

test('short calls, and gains and losses alike, get the middle row of several processes', async (t) => {
  // Each trial lists its ratio in every process that should measure it.
  const trials = [
    { ourTime: 100, other: 'OpenBLAS', ratios: [3, 1, 2] },
    { ourTime: 1e6, other: 'OpenBLAS', ratios: [0.5] },
    { ourTime: 1e6, other: 'earlier strided', ratios: [0.95] },
    { ourTime: 1e6, other: 'earlier strided', ratios: [3, 1, 0.98] },
    { ourTime: 1e6, other: 'earlier strided', ratios: [0.5, 0.6, 1, 0.7, 0.8, 1, 1] },
  ];
  const rows = await settledRows(async (due = [...trials.keys()]) =>
    due.map((k) => [{ ...trials[k], ratio: trials[k].ratios.shift() }])
  );
  t.deepEqual(rows.map(({ ratio }) => ratio), [2, 0.5, 0.95, 1, 0.8]);
  t.deepEqual(trials.flatMap(({ ratios }) => ratios), [], 'every listed process ran');
  t.end();
});
