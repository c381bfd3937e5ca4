import test from 'tape';
import { settledRows } from '../tools/bench/processes.ts';

const row = (ourTime, ratio, other = 'OpenBLAS') => ({ ourTime, ratio, other });

test('short calls, and gains and losses alike, get the middle row of three processes', async (t) => {
  const asked = [];
  const later = [2, 1];
  const rows = await settledRows(async (trials) => {
    asked.push(trials);
    if (trials) return trials.map(() => [row(1, later[asked.length - 2])]);
    const earlier = [0.5, 0.95, 3].map((ratio) => [row(1e6, ratio, 'earlier strided')]);
    return [[row(100, 1.5)], [row(1e6, 0.5)], ...earlier];
  });
  t.deepEqual(asked, [undefined, [0, 2, 4], [0, 2, 4]]);
  t.deepEqual(rows.map(({ ratio }) => ratio), [1.5, 0.5, 1, 0.95, 2]);
  t.end();
});
