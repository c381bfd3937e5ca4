import { run } from '../common/process.ts';
import { median } from './timing.ts';
import type { Row } from './results.ts';

const N = 1000;

/** Solves from a given moment on, for a second, and prints the mean nanoseconds of a call. */
const solver = (start: number): string => `
  const dgesv = require('@strided/dgesv'), given = Float64Array.from({ length: ${N * N} }, Math.random);
  const A = given.slice(), IPIV = new Int32Array(${N}), B = new Float64Array(${N});
  let calls = 0, spent = 0;
  while (Date.now() < ${start + 1000}) {
    A.set(given);
    const before = performance.now();
    dgesv('row-major', ${N}, 1, A, ${N}, IPIV, B.fill(1), 1);
    if (Date.now() > ${start}) calls++, spent += performance.now() - before;
  }
  console.log(1e6 * spent / calls);`;

/** Two processes that each run dgesv at once, with all cores and with one thread each. */
export async function measureContention(cwd: string): Promise<Row> {
  const pair = async (STRIDED_THREADS: string | undefined): Promise<number> => {
    const script = solver(Date.now() + 400);
    return median(
      (await Promise.all([0, 1].map(() => run(process.execPath, ['-e', script], { cwd, env: { STRIDED_THREADS } }))))
        .map(Number),
    );
  };
  const all: number[] = [];
  const one: number[] = [];
  for (let round = 0; round < 3; round++) {
    all.push(await pair(undefined));
    one.push(await pair('1'));
  }
  return {
    routine: 'dgesv',
    section: 'threads',
    case: 'in two processes at once',
    group: '1,000',
    label: '1,000',
    ours: 'all cores',
    other: 'strided',
    ourTime: median(all),
    otherTime: median(one),
    ratio: median(one.map((time, k) => time / all[k])),
  };
}
