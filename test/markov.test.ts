// Runs the docs' recipe for a steady state on other chains.
import { join } from 'node:path';
import test from 'tape';
import * as linalg from '@strided/linalg';
import { randomFrom } from '../tools/common/random.ts';
import { ROOT } from '../tools/common/workspace.ts';
import { blocksOf } from '../tools/testing/harness/markdown.ts';

const { code } = blocksOf(join(ROOT, 'docs/jobs.md')).find((block) => block.code.includes('const steady'));
const body = code.replace(/^(import|console).*/gm, '').replace(/matrix\(\[\[.*\]\]\)/, 'matrix(chain)');
const steadyState = new Function(`{ ${Object.keys(linalg)} }`, 'chain', `${body} return steady;`).bind(null, linalg);
const random = randomFrom(5);

/** Random chances, where `leadsTo(i, j)` allows a step from j to i. */
function chainOf(n, leadsTo) {
  const weights = Array.from({ length: n },
    (_, i) => Array.from({ length: n }, (_, j) => Number(leadsTo(i, j)) * random() ** 4));
  return weights.map((row) => row.map((weight, j) => weight / weights.reduce((sum, other) => sum + other[j], 0)));
}

test('a chain with one steady state gets it, and one with two is refused', (t) => {
  t.deepEqual([...steadyState([[1, 0.5], [0, 0.5]])].map(Math.abs), [1, 0], 'an absorbing state');
  t.deepEqual([...steadyState([[1 - 1e-17, 3e-17], [1e-17, 1 - 3e-17]])].map((x) => x.toFixed(9)), ['0.750000000',
    '0.250000000']);
  let wrong = 0;
  for (let run = 0; run < 300; run++) {
    const n = 2 + run % 12;
    const chain = chainOf(n, (i, j) => (run % 2 ? (i + j) % 2 === 1 : true));
    const x = steadyState(chain);
    if (!chain.every((row, i) => Math.abs(row.reduce((sum, chance, j) => sum + chance * x[j], 0) - x[i]) < 1e-12)) {
      wrong++;
    }
    try {
      steadyState(chainOf(n, (i, j) => i % 2 === j % 2));
      wrong++;
    } catch (error) {
      if (error.code !== 'singular') throw error;
    }
  }
  t.equal(wrong, 0);
  t.end();
});
